import assert from "node:assert/strict";
import { test } from "node:test";
import { GAME, atFullSpeed, run, runOn, shows } from "../support/run.js";
import { at, comment, context, forward, menu, open, pointName, save, undo } from "../support/script.js";

const padded = (kib, remark = "x") => `(;SZ[9]C[${remark.repeat(kib << 10)}];B[ee])`;
const SMALL = { target: "sansam200v4" };

test("only a file that needs the audio buffer takes it, and says so", () => {
  assert.deepEqual(run(padded(32), ["dump"]).messages, []);
  const { messages, values } = run("(;)", [menu("Playback Control", "Play"), "board", open("/big.sgf")], {
    files: { "/big.sgf": padded(200), "/music/a.ogg": "" },
  });
  assert.deepEqual(
    [messages, values("music")],
    [["This game needs more memory: music stops."], ["/music/a.ogg", "stopped"]],
  );
  assert.deepEqual(run(padded(200), [], { target: "ipod6g" }).messages, []);
});

test("two files that each fit can be opened in turn without it", () => {
  const files = { "/a.sgf": padded(45, "a"), "/b.sgf": padded(20, "b") };
  const { messages, dumps } = run(
    padded(45),
    ["/a.sgf", "/b.sgf", GAME, "/b.sgf", "/b.sgf", "/a.sgf"].map((path) => [open(path), "dump"]),
    { files },
  );
  assert.deepEqual([messages, dumps.map(({ comment }) => comment[0]).join("")], [[], "abxbba"]);
});

test("a game that had to make room comes back, with its changes, when the newcomer is refused", () => {
  const files = { "/chess.sgf": padded(45).replace("SZ[9]", "GM[3]") };
  const { last, saved } = run(padded(45), [at("aa bb"), open("/chess.sgf"), "dump", save], { files });
  shows(last, { move: 2, modified: true, file: GAME });
  assert.match(saved(), /\(;B\[aa\];W\[bb\]\)/);
});

test("a file past a limit is refused with the cause, and the open game stays", () => {
  const { said, dumps } = run("(;SZ[9])", [at("aa"), "dump", open("/big.sgf"), "dump", undo, "dump"], {
    ...SMALL,
    files: { "/big.sgf": padded(1100) },
  });
  assert.match(said, /too large/);
  assert.deepEqual([dumps[1].board, dumps[1].modified, dumps[2].move], [dumps[0].board, true, 0]);
});

test("a large file opens, is edited and is saved with the music playing", () => {
  const variations = Array.from({ length: 3000 }, (_, index) => `(;B[ee]C[line ${index} ${"x".repeat(60)}];W[cc])`);
  const sgf = `(;SZ[9]${variations.join("")})`;
  const { messages, saved } = run(sgf, [forward(), "do variation", forward(), at("aa"), "idle 420", save]);
  assert.doesNotMatch(messages.join(), /music/);
  assert.ok(saved() === sgf.replace(variations[1], variations[1].replace(")", ";B[aa])")));
});

test("whatever is saved at the edge of memory opens again", atFullSpeed, () => {
  const grow = Array.from({ length: 12 }, (_, index) => [context("Label Mode"), at(pointName(index % 9, index >> 3))]);
  for (const kib of [400, 800, 850]) {
    const { disk, last } = run(padded(kib), [grow, "dump", save], SMALL);
    assert.deepEqual(runOn(disk, ["dump"], { ...SMALL, file: GAME }).last.labels, last.labels);
  }
});

const retyped = (count) => Array.from({ length: count }, (_, index) => comment(String(index % 10).repeat(1400)));

test("a full arena is a message, and the game can still be saved", atFullSpeed, () => {
  const script = [forward(), retyped(60).map((edit) => ["fault full 1", edit]), "dump", "fault full 1000000", save];
  const { said, last, saved } = run(padded(850), script, SMALL);
  assert.match(said, /Memory is full, so nothing was changed/);
  assert.ok(saved().endsWith(`;B[ee]C[${last.comment}])`));
});

test("edits that outgrow the plugin buffer go to the disk, and the music plays on", () => {
  const { messages, saved } = run(padded(40), [forward(), retyped(20), "dump", save]);
  assert.deepEqual(messages, ["Saved /game.sgf"]);
  assert.ok(saved().endsWith(`C[${"9".repeat(1400)}])`));
});

test("a long load can be cancelled", () => {
  const { said, last } = run("(;SZ[13])", ["fault cancel 2", open("/big.sgf"), "dump"], {
    files: { "/big.sgf": padded(200) },
  });
  assert.match(said, /was cancelled/);
  shows(last, { width: 13 });
});

test("a long save can be cancelled, which leaves the old file", () => {
  const { said, last, disk } = run(padded(200), [at("aa"), "fault cancel 2", save, "dump", "powercut"]);
  assert.match(said, /Could not save.*cancelled/);
  assert.deepEqual([last.modified, disk.text(GAME), disk.paths(/tmp$/)], [true, padded(200), []]);
});

const HOSTILE = {
  "a million open parentheses": ["(".repeat(1e6), /Not a Go record/],
  "100,000 open parentheses in a game": [`(;${"(".repeat(1e5)}`, /cut short/],
  "one 10 MB value": [`(;XX[${"v".repeat(1e7)}];B[aa])`, /Saved/],
  "100,000 siblings": [`(;${"(;B[aa])".repeat(1e5)})`, /Variation 2 of 100000/],
  "100,000 games": ["(;B[aa])".repeat(1e5), /Saved/],
  "a million backslashes and brackets": [`(;C[${"\\".repeat(1e6)}]XX[${"[a] ".repeat(25e4)}])`, /Saved/],
};
for (const [name, [sgf, outcome]] of Object.entries(HOSTILE)) {
  test(`${name} end in a load or a refusal`, atFullSpeed, () => {
    const { said, last } = run(sgf, [forward(), "do variation", context("Go To", "End"), at("bb"), "dump", save]);
    assert.match(said, outcome);
    assert.equal(last.modified, true);
  });
}
