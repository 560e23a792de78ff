import assert from "node:assert/strict";
import { test } from "node:test";
import { Disk } from "../support/disk.js";
import { GAME, atFullSpeed, run, runOn, shows } from "../support/run.js";
import { at, back, context, forward, menu, redo, save, undo } from "../support/script.js";

const edit = (label) => context("Edit", label);
const TREE = "(;SZ[9];B[aa]C[one];W[bb]C[two](;B[cc];W[dd])(;B[ee]C[B[x\\]]))\n(;SZ[5];B[aa])";
const ending = "\n(;SZ[5];B[aa])";

for (const [name, script, expected, move] of [
  [
    "Insert Move",
    [forward(), edit("Insert Move"), at("ii")],
    ";B[aa]C[one];W[ii];B[bb]C[two](;W[cc];B[dd])(;W[ee]C[B[x\\]])",
    2,
  ],
  [
    "Insert Pair",
    [edit("Insert Pair"), at("ii hh")],
    ";B[ii];W[hh];B[aa]C[one];W[bb]C[two](;B[cc];W[dd])(;B[ee]C[B[x\\]])",
    2,
  ],
  ["Remove Move", [forward(2), edit("Remove Move")], ";B[aa]C[one](;W[cc];B[dd])(;W[ee]C[B[x\\]])", 1],
  ["Move Earlier", [forward(3), edit("Move Earlier")], ";B[aa]C[one];W[cc](;B[bb]C[two];W[dd])(;B[ee]C[B[x\\]])", 2],
  ["Move Later", [forward(), edit("Move Later")], ";B[bb]C[two];W[aa]C[one](;B[cc];W[dd])(;B[ee]C[B[x\\]])", 2],
]) {
  test(`${name} keeps the comments and variations, and is one step of undo`, () => {
    const { saved, last } = run(TREE, [script, "dump", save]);
    assert.equal(saved(), `(;SZ[9]${expected})${ending}`);
    shows(last, { move, mode: "Play Mode", modified: true });
    const undone = run(TREE, [script, undo, "dump", save]);
    assert.deepEqual([undone.saved(), undone.last.modified], [TREE, false]);
    assert.equal(run(TREE, [script, undo, redo, save]).saved(), saved());
  });
}

test("a variation's only node can go, and a side's second move in a row leaves the colours alone", () => {
  const nested = "(;SZ[9](;B[aa](;W[bb])(;W[cc]))(;B[dd]))";
  assert.equal(run(nested, [forward(), edit("Remove Move"), save]).saved(), "(;SZ[9](;B[bb])(;B[cc])(;B[dd]))");
  const twice = "(;SZ[9];B[aa];B[bb];W[cc])";
  assert.equal(run(twice, [forward(2), edit("Remove Move"), save]).saved(), "(;SZ[9];B[aa];W[cc])");
  assert.equal(
    run(twice, [forward(), edit("Insert Move"), at("ii"), save]).saved(),
    "(;SZ[9];B[aa];W[ii];B[bb];W[cc])",
  );
});

test("a later move that becomes illegal is named and gone to, and stays", () => {
  const { said, last, saved } = run("(;SZ[9];B[aa];W[bb];B[cc];W[dd])", [edit("Insert Move"), at("cc"), "dump", save]);
  assert.match(said, /move 4 is now illegal/);
  assert.deepEqual([last.move, saved()], [4, "(;SZ[9];B[cc];W[aa];B[bb];W[cc];B[dd])"]);
});

test("Back leaves an insertion, with half a pair taken off the board", () =>
  shows(run("(;SZ[9];B[aa])", [edit("Insert Pair"), at("ee"), back(), "dump"]).last, {
    move: 0,
    modified: false,
    mode: "Play Mode",
  }));

test("whichever call of the disk fails, the game is the old one or the new", atFullSpeed, () => {
  const game = "(;SZ[9];B[aa];W[bb];B[cc])";
  const outcomes = new Set();
  for (let call = 1; call < 30; call++) {
    const disk = new Disk({ [GAME]: game });
    const script = [
      forward(2),
      "do context",
      "choose Edit",
      `fault fail ${call}`,
      "choose Remove Move",
      "board",
      "fault fail 999",
      save,
    ];
    outcomes.add(runOn(disk, script, { file: GAME }).saved());
  }
  assert.deepEqual([...outcomes].sort(), [game, "(;SZ[9];B[aa];W[cc])"].sort());
});

test("a slip that is noticed five moves later gives way to the real game", () => {
  const { saved } = run("(;SZ[19])", [at("pd dp pq dd fq cn jp"), back(5), at("pp dd fq cn jp qf nc"), save]);
  assert.match(saved(), /^\(;SZ\[19\];B\[pd\];W\[dp\]\(;B\[pp\]/);
});

test("Next Variation at a fork picks its next branch", () =>
  shows(run("(;SZ[9];B[ee](;W[cc])(;W[gg]))", [forward(), "do variation", "dump"]).last, { cursor: "gg", move: 2 }));

test("a result that differs from the game's is written only when the user says so", () => {
  const game = "(;SZ[9]KM[6.5]RE[B+R];B[ee];W[cc];B[gg];W[cg])";
  const resultAfter = (answer) =>
    run(game, [forward(2), menu("Study", "Score"), context("Accept"), answer, "dump"]).last.info.RE;
  assert.deepEqual([resultAfter([]), resultAfter("choose No")], ["B+R", "B+R"]);
  assert.match(resultAfter("choose Yes"), /^[BW]\+\d/);
});

test("far back in a record the cursor is on the move, ready for Move Stone", () => {
  const script = [at("aa cc ee gg ii ai ia"), back(5), edit("Move Stone"), at("cd"), save];
  assert.match(run("(;SZ[9])", script).saved(), /;B\[aa\];W\[cd\];B\[ee\]/);
});
