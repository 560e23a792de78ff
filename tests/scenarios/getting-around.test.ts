import assert from "node:assert/strict";
import { test } from "node:test";
import { run, runOn, shows } from "../support/run.js";
import { LETTERS, at, context, forward, menu, open, stoneAt } from "../support/script.js";

const TREE = "(;SZ[9];B[ee];W[cc](;B[gg];W[gc]C[A Tesuji](;B[aa])(;B[bb]))(;B[cg]C[other tesuji];W[dd]))";
const LONG = `(;${Array.from({ length: 300 }, (_, move) => `;B[${LETTERS[move % 19]}${LETTERS[Math.floor(move / 19)]}]`).join("")})`;
const goTo = (item) => context("Go To", item);
const cursors = (...steps) => {
  const { dumps } = run(
    TREE,
    steps.map((step) => [step, "dump"]),
  );
  assert.ok(dumps.every(({ modified }) => !modified));
  return dumps.map(({ move, cursor }) => `${move}${move ? cursor : ""}`).join(" ");
};

test("Go to Move, End and Start", () => {
  const move = (number) => [goTo("Go to Move"), `type ${number}`];
  assert.equal(cursors(move(3), move(1), move(99), goTo("Start"), goTo("End")), "3gg 1ee 5aa 0 5aa");
});

test("Next Fork and Previous Fork", () => {
  assert.equal(
    cursors(goTo("Next Fork"), goTo("Next Fork"), goTo("Next Fork"), goTo("Previous Fork")),
    "2cc 4gc 4gc 2cc",
  );
});

test("Next Comment", () => assert.equal(cursors(goTo("Next Comment"), goTo("Next Comment")), "4gc 4gc"));

test("Main Line goes back to where it was left, and Forward then follows it", () => {
  assert.equal(cursors(at("ee cc cg dd"), goTo("Main Line"), forward()), "4dd 2cc 3gg");
});

test("Move at Cursor finds an earlier or a later move", () => {
  assert.equal(cursors(["cursor gc", goTo("Move at Cursor")], ["cursor ee", goTo("Move at Cursor")]), "4gc 1ee");
});

test("the list of variations has each one's first move and comment", () => {
  const { menus, last } = run(TREE, [forward(2), goTo("Variations"), "choose 2.", "dump"]);
  assert.deepEqual(menus[2].items, ["1. B G3", "2. B C3 other tesuji"]);
  shows(last, { cursor: "cg" });
});

test("in the tree view the arrows move through the tree", () => {
  assert.equal(
    cursors([menu("View", "Tree View"), "do right 3"], "do down", "do right", ["do select", "do left"]),
    "3gg 3cg 4dd 4cd",
  );
});

test("Search Comments ignores case, crosses variations and goes round", () => {
  const search = [goTo("Search Comments"), "type TESUJI"];
  assert.equal(cursors(search, search, search), "4gc 3cg 4gc");
  assert.match(run(TREE, [goTo("Search Comments"), "type %s"]).said, /No comment has "%s"/);
  for (const padding of [4085, 4089]) {
    shows(run(`(;;C[${"x".repeat(padding)}needle é])`, [goTo("Search Comments"), "type needle é", "dump"]).last, {
      markers: "C",
    });
  }
});

test("holding forward or back speeds up; a wheel does not", () => {
  const { dumps } = run(LONG, ["hold VOL_UP 5", "dump", "hold VOL_UP 30", "dump", "hold VOL_DOWN 30", "dump"], {
    target: "sansaclipplus",
  });
  assert.deepEqual(
    dumps.map(({ move }) => move),
    [6, 140, 6],
  );
  shows(run(LONG, ["hold SCROLL_FWD 30", "dump"]).last, { move: 31 });
});

test("a burst of input is painted once", () => {
  const pixels = (command) => {
    const [before, after] = run(LONG, ["meter", command, "meter"]).values("lcdPixels");
    return after - before;
  };
  shows(run(LONG, ["spin SCROLL_FWD 100", "dump"]).last, { move: 100 });
  assert.ok(pixels("spin SCROLL_FWD 100") * 2 < pixels("press SCROLL_FWD 100"));
});

test("Autoplay keeps its pace until a key or the end", () => {
  const { dumps } = run(LONG, [
    goTo("Autoplay"),
    "type 2",
    "idle 9",
    "dump",
    "do select",
    "idle 9",
    "dump",
    goTo("Autoplay"),
    "type 0.5",
    "idle 999",
    "dump",
  ]);
  assert.deepEqual(
    dumps.map(({ move, modified }) => [move, modified]),
    [
      [4, false],
      [4, false],
      [300, false],
    ],
  );
});

test("recent files reopen where they were left", () => {
  const { disk } = run(
    `(;SZ[5])${TREE}`,
    [menu("Files", "Next Game"), at("ee cc cg dd"), open("/long.sgf"), forward(77)],
    { files: { "/long.sgf": LONG } },
  );
  const { dumps, menus } = runOn(disk, [
    menu("Files", "Recent Files", "game"),
    "dump",
    menu("Files", "Recent Files", "long"),
    "dump",
  ]);
  assert.deepEqual(menus[2].items, ["long.sgf", "game.sgf"]);
  assert.deepEqual(
    dumps.map(({ game, move, cursor }) => [game, move, cursor]),
    [
      [2, 4, "dd"],
      [1, 77, "ae"],
    ],
  );
});

test("a recent file that has changed or gone does no harm", () => {
  const { disk } = run(TREE, [at("ee cc cg dd")]);
  disk.write("/game.sgf", "(;SZ[5];B[aa])");
  shows(runOn(disk, [menu("Files", "Recent Files", "game"), "dump"]).last, { width: 5, move: 1 });
});

test("Rotate and Flip turn the view and the arrows, not the game", () => {
  const rotate = menu("View", "Rotate");
  const { dumps, frames } = run("(;SZ[9:5];B[aa])", [
    forward(),
    "frame",
    rotate,
    "do down",
    "dump",
    "do up",
    rotate,
    rotate,
    rotate,
    "frame",
    menu("View", "Flip"),
    "do left",
    "dump",
  ]);
  assert.deepEqual(
    dumps.map((dump) => [dump.cursor, stoneAt(dump, "aa"), dump.modified]),
    [
      ["ba", "X", false],
      ["ba", "X", false],
    ],
  );
  assert.ok(frames[1].equals(frames[0]));
});

test("Coordinates and Move Numbers are remembered", () => {
  const { disk, frames } = run(TREE, [
    forward(4),
    "frame",
    menu("View", "Coordinates", "Yes"),
    "board",
    "frame",
    menu("View", "Move Numbers"),
    "type 3",
    "board",
    "frame",
  ]);
  assert.equal(new Set(frames.map((frame) => frame.toString("hex"))).size, 3);
  assert.ok(runOn(disk, [forward(4), "frame"], { file: "/game.sgf" }).frames[0].equals(frames[2]));
});
