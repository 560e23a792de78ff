import assert from "node:assert/strict";
import { test } from "node:test";
import { run, shows } from "../support/run.js";
import { at, comment, context, forward, menu, pointsWith, save } from "../support/script.js";

test("added stones capture nothing and share one node", () => {
  const { last, saved } = run("(;SZ[9])", [
    context("Add White Mode"),
    at("aa"),
    context("Add Black Mode"),
    at("ba ab"),
    "dump",
    save,
  ]);
  shows(last, { move: 0, captures: { B: 0, W: 0 }, mode: "Add Black Mode" });
  assert.deepEqual(pointsWith(last, "O"), ["aa"]);
  assert.equal(saved(), "(;SZ[9]AW[aa]AB[ba][ab])");
});

test("setup stones never share a node with a move", () => {
  const script = [
    forward(),
    context("Add White Mode"),
    at("aa"),
    context("Erase Stone Mode"),
    at("ee"),
    context("Play Mode"),
    at("cc"),
    "dump",
    save,
  ];
  const { last, saved } = run("(;SZ[9];B[ee])", script);
  assert.equal(saved(), "(;SZ[9];B[ee];AW[aa]AE[ee];W[cc])");
  shows(last, { captures: { B: 0, W: 0 } });
});

test("a point is in one setup list at most", () => {
  assert.equal(
    run("(;SZ[9]AB[aa]AW[bb])", [
      context("Add White Mode"),
      at("aa"),
      context("Erase Stone Mode"),
      at("bb cc"),
      save,
    ]).saved(),
    "(;SZ[9]AW[aa])",
  );
});

for (const [mode, id] of Object.entries({ Mark: "MA", Circle: "CR", Square: "SQ", Triangle: "TR" })) {
  test(`${mode} Mode adds, replaces and removes`, () => {
    const { last, saved } = run("(;SZ[9]SL[aa])", [context(`${mode} Mode`), at("aa bb cc bb"), "dump", save]);
    shows(last, { marks: { aa: id, cc: id }, modified: true, mode: `${mode} Mode` });
    assert.equal(saved(), `(;SZ[9]${id}[aa][cc])`);
  });
}

test("a label goes from a to z and is then gone", () => {
  const script = [
    context("Label Mode"),
    at("cc"),
    "dump",
    "do select",
    "dump",
    save,
    "do select 24",
    "dump",
    "do select",
    "dump",
  ];
  const { dumps, saved } = run("(;SZ[9])", script);
  assert.deepEqual(
    dumps.map(({ labels }) => labels),
    [{ cc: "a" }, { cc: "b" }, { cc: "z" }, {}],
  );
  assert.equal(saved(), "(;SZ[9]LB[cc:b])");
});

test("a comment is added, escaped, edited and removed", () => {
  const text = "a]b\\c (;W[aa]) %s";
  const added = run("(;SZ[9];B[ee])", [forward(), comment(text), "dump", save]);
  shows(added.last, { comment: text, markers: "C" });
  assert.equal(added.saved(), "(;SZ[9];B[ee]C[a\\]b\\\\c (;W[aa\\]) %s])");
  const removed = run(added.saved(), [forward(), comment(""), save]);
  assert.deepEqual(removed.values("value"), [text]);
  assert.equal(removed.saved(), "(;SZ[9];B[ee])");
});

test("cancelling the keyboard, or accepting it unchanged, changes nothing", () => {
  shows(run("(;C[a\\:b])", [context("Add/Edit Comment"), "cancel", comment("a:b"), "dump"]).last, {
    comment: "a:b",
    modified: false,
  });
});

const LONG = Array.from({ length: 1500 }, (_, index) => `word${index}é`).join(" ");

test("editing a comment longer than the keyboard keeps the rest", () => {
  const { last, values, said } = run(`(;CA[UTF-8]C[${LONG}])`, [comment("new"), "dump"]);
  assert.equal(last.comment, `new${LONG.slice(values("value")[0].length)}`);
  assert.match(said, /rest is kept/);
});

test("a later part of a long comment can be edited", () => {
  const { last, values } = run(`(;CA[UTF-8]C[${LONG}])`, [
    context("Edit", "Edit Long Comment", "3:"),
    "type <>",
    "dump",
  ]);
  assert.equal(last.comment, LONG.replace(values("value")[0], "<>"));
});

test("a comment of any length can be read whole", () => {
  const { texts } = run(`(;C[${LONG.repeat(3)}])`, [menu("View", "Read Comment"), "dump"]);
  assert.ok(texts.length > 1);
  assert.equal(texts.join(""), LONG.repeat(3));
});

test("a comment too long for the panel turns its pages, and rests on the first", () => {
  const { frames } = run(`(;C[${LONG.slice(0, 200)}])`, ["frame", "idle 12", "frame", "idle 600", "frame"]);
  assert.ok(!frames[1].equals(frames[0]));
  assert.ok(frames[2].equals(frames[0]));
});
