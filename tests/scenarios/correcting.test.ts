import assert from "node:assert/strict";
import { test } from "node:test";
import { run, shows } from "../support/run.js";
import { at, back, comment, context, forward, menu, pointsWith, redo, save, undo } from "../support/script.js";

const TREE = "(;SZ[9];B[ee]\n(;W[cc];B[gg])\n(;W[gc]\n(;B[aa])\n(;B[bb]C[best])))";

test("Undo and Redo go back to where the edit was made", () => {
  const { dumps, messages } = run("(;SZ[9])", [
    at("ee"),
    comment("x"),
    back(),
    undo,
    "dump",
    undo,
    "dump",
    undo,
    redo,
    redo,
    "dump",
    redo,
  ]);
  assert.deepEqual(
    dumps.map(({ move, comment, modified }) => [move, comment, modified]),
    [
      [1, "", true],
      [0, "", false],
      [1, "x", true],
    ],
  );
  assert.deepEqual(messages, ["Nothing to undo.", "Nothing to redo."]);
});

test("a new edit ends the chance to redo", () => {
  const { saved, said } = run("(;SZ[9])", [at("ee"), undo, at("cc"), redo, save]);
  assert.equal(saved(), "(;SZ[9];B[cc])");
  assert.match(said, /Nothing to redo/);
});

test("Undo reaches into another game of the file", () => {
  shows(run("(;SZ[9])(;SZ[13])", [at("aa"), menu("Files", "Next Game"), undo, "dump"]).last, {
    game: 1,
    width: 9,
    modified: false,
  });
});

test("Delete Node takes all that follows it, but never the root", () => {
  const { saved, last, said } = run(TREE, [
    context("Edit", "Delete Node"),
    at("ee gc"),
    context("Edit", "Delete Node"),
    "dump",
    save,
  ]);
  assert.equal(saved(), "(;SZ[9];B[ee]\n(;W[cc];B[gg])\n)");
  shows(last, { move: 1 });
  assert.match(said, /cannot be deleted/);
});

test("Make Main Line promotes at every fork above", () => {
  const { saved } = run(TREE, [at("ee gc bb"), context("Edit", "Make Main Line"), save]);
  assert.equal(saved().replaceAll("\n", ""), "(;SZ[9];B[ee](;W[gc](;B[bb]C[best])(;B[aa]))(;W[cc];B[gg]))");
});

test("Move Stone keeps the later moves, and takes the stone's circle along", () => {
  const { saved, last, said } = run("(;SZ[9];B[ee]CR[ee];W[cc];B[gg])", [
    forward(3),
    "cursor ee",
    context("Edit", "Move Stone"),
    at("ed"),
    "dump",
    save,
  ]);
  assert.equal(saved(), "(;SZ[9];B[ed]CR[ed];W[cc];B[gg])");
  assert.deepEqual([last.move, last.mode, pointsWith(last, "X")], [3, "Play Mode", ["ed", "gg"]]);
  assert.doesNotMatch(said, /illegal/);
});

test("Move Stone says when a later move becomes illegal, in any variation", () => {
  assert.match(
    run(TREE, [forward(), "cursor hh", context("Edit", "Move Stone"), at("ee bb")]).said,
    /move 3 is now illegal/,
  );
});
