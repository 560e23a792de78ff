// What a new user does, by the buttons of an iPod where the presses are counted.

import assert from "node:assert/strict";
import { test } from "node:test";
import { SCRATCH } from "../support/disk.js";
import { GAME, run, runOn, shows } from "../support/run.js";
import { at, back, context, forward, menu, newGame, open, pointsWith, save, undo } from "../support/script.js";

const IPOD = { target: "ipodvideo" };
const PERSON = { ...IPOD, flags: ["--welcome"] };
const KEYS = {
  menu: "hold SELECT",
  select: "press SELECT",
  down: "press SCROLL_FWD",
  up: "press SCROLL_BACK",
  on: "press SCROLL_FWD",
  variation: "press SELECT+PLAY",
};

function presses(most, names) {
  assert.ok(names.split(" ").length <= most);
  return names.split(" ").map((name) => KEYS[name]);
}

const againstComputer = (...choices) => [
  menu("New", "Play the Computer", "Board Size"),
  "type 7",
  choices,
  "choose Start",
];

test("the first start names the menu's button, and Play is 9x9 at level 1", () => {
  const { menus, last, disk } = run(null, [presses(4, "select"), "dump"], PERSON);
  assert.equal(menus[0].menu, "Menu: hold SELECT");
  shows(last, { width: 9, mode: "Computer Mode", info: { KM: "6.5", PB: "You", PW: "Goban L1" } });
  assert.deepEqual(runOn(disk, [], PERSON).menus, []);
  assert.match(run("(;C[A comment])", [], PERSON).said, /hold SELECT/);
});

test("the same game again keeps its handicap, komi and rules, also after a restart", () => {
  const terms = ["choose Handicap", "type 2", "choose Komi", "type 3", "choose Rules", "choose Chinese"];
  const { disk, last } = run(null, [againstComputer(...terms), "dump", context("Resign")], IPOD);
  const again = runOn(disk, [presses(2, "menu select"), "dump", menu("New", "Play the Computer", "Level")], IPOD);
  shows(again.last, { mode: "Computer Mode", width: 7, info: last.info });
  assert.deepEqual([last.info.HA, last.info.KM, last.info.RU], ["2", "3", "Chinese"]);
  assert.ok(again.menus.at(-1).items.includes("Handicap: 2"));
  assert.equal(again.values("selected").at(-1), "3 Steady, won 0 of 1");
});

test("Pass and Undo head the menu against the computer, and Undo outlasts a restart", () => {
  const { disk } = run(null, [againstComputer(), at("cc"), at("ab"), at("ga")], IPOD);
  const undoing = [presses(3, "menu down select"), "dump"];
  const { dumps } = runOn(disk, [undoing, undoing, presses(3, "menu select"), "dump"], IPOD);
  assert.deepEqual(
    dumps.map(({ move, lastMove }) => [move, lastMove]),
    [
      [4, 4],
      [2, 2],
      [4, 4],
    ],
  );
});

test("the computer's move is named and has the cursor, and the game stays the main line", () => {
  const { dumps, disk } = run(null, [againstComputer(), at("cc"), "dump", back(), at("ee"), "dump"]);
  assert.deepEqual([dumps[0].cursor], pointsWith(dumps[0], "O"));
  assert.match(dumps[0].notice, /^White [A-G]\d$/);
  assert.match(disk.text(SCRATCH), /\(;B\[ee\];W\[..\]\)\(;B\[cc\]/);
});

test("the end says who won, and suggests the next game", () => {
  const script = [againstComputer(), at("cc"), menu("Study", "Score"), menu("Accept"), "dump", "do menu"];
  const { last, menus } = run(null, script);
  assert.match(last.notice, /^You (win|lose) by [\d.]+/);
  assert.deepEqual(menus.at(-1).items.slice(0, 2), ["Play Again", `Try Level ${/win/.test(last.notice) ? 4 : 2}`]);
});

test("the next variation, and the recent files, are a few presses away", () => {
  shows(run("(;SZ[9](;B[aa])(;B[bb]))", [presses(2, "on variation"), "dump"], IPOD).last, { cursor: "bb" });
  assert.equal(run("(;)", presses(5, "menu up up select"), IPOD).menus.at(-1).menu, "Recent Files");
});

const BOOK = ["cc", "dd", "ee"]
  .map((point) => `(;SZ[9]PB[Black]PW[White]AB[${point}]C[${point}];B[aa]C[RIGHT])`)
  .join("");
const solve = menu("Study", "Problem Mode");

test("yesterday's problems go on, with nothing given away, and one press leads to the next", () => {
  const { disk, last } = run(BOOK, [solve, at("aa"), presses(1, "select"), "dump", at("aa")], IPOD);
  shows(last, { comment: "dd", status: "Solve" });
  const expected = { mode: "Problem Mode", comment: "ee", markers: "C", move: 0 };
  shows(runOn(disk, ["dump", newGame(9)], IPOD).last, expected);
  const { menus, dumps } = runOn(disk, [open(GAME), "dump", menu("Files", "Game List")], IPOD);
  shows(dumps[0], expected);
  assert.deepEqual(menus.at(-1).items, ["1. (solved) cc", "2. (solved) dd", "3. ee"]);
});

test("Estimate follows a replay", () => {
  const script = [menu("Study", "Estimate"), "dump", presses(1, "on"), "dump"];
  const { dumps } = run("(;SZ[7];B[aa];W[cc])", script, IPOD);
  shows(dumps[1], { mode: "Estimate Mode", move: 1 });
  assert.match(dumps[1].status, /^[BW]\+/);
  assert.notEqual(dumps[0].status, dumps[1].status);
});

test("a slip gives way once the new line is the longer, and a file's own line never does", () => {
  const slip = [at("pd dp pq"), back(), "dump", at("pp")];
  assert.equal(run("(;)", [slip, save]).saved(), "(;;B[pd];W[dp](;B[pq])(;B[pp]))");
  const { saved, dumps } = run("(;)", [slip, at("dd fq"), save]);
  assert.deepEqual([saved(), dumps[0].cursor], ["(;;B[pd];W[dp](;B[pp];W[dd];B[fq])(;B[pq]))", "pq"]);
  assert.equal(run("(;)", [slip, at("dd"), undo, save]).saved(), "(;;B[pd];W[dp](;B[pq])(;B[pp]))");
  assert.equal(run("(;;B[pd])", [at("pp dd fq"), save]).saved(), "(;(;B[pd])(;B[pp];W[dd];B[fq]))");
});

test("the panel shows when one is off the main line", () => {
  const frameOf = (sgf, script) => run(sgf, [script, forward(), "frame"]).frames[0];
  const main = frameOf("(;SZ[9](;B[aa];W[bb])(;B[cc]))", forward());
  assert.ok(!main.equals(frameOf("(;SZ[9](;B[cc])(;B[aa];W[bb]))", [forward(), "do variation"])));
});

test("result and rules are picked from the usual few", () => {
  shows(run("(;)", [menu("Game Info", "Result", "W+R", "Ruleset", "AGA"), "board", "dump"]).last, {
    info: { RE: "W+R", RU: "AGA" },
  });
});

test("a game has the date of its first move, and what Save wrote keeps a name of its own", () => {
  const { disk } = run(null, ["clock 2026-12-24", at("aa"), save, newGame(9)]);
  assert.match(disk.text("/sgf/2026-12-24.sgf"), /DT\[2026-12-24\].*B\[aa\]/s);
});

const JOSEKI = "(;SZ[19](;B[pd]LB[qf:A](;W[qf];B[nc]C[calm])(;W[qc]))(;B[qd]))";

test("a dictionary is browsed from any corner, and never edited", () => {
  const { dumps, menus, said } = run(JOSEKI, [
    [menu("Study", "Joseki Mode"), at("dp"), "dump", menu("Go To", "Variations"), "board"],
    ["do right 2", "do down", "do select", "dump", at("jj"), "dump"],
  ]);
  assert.deepEqual(
    dumps.map(({ move, modified }) => [move, modified]),
    [
      [1, false],
      [2, false],
      [2, false],
    ],
  );
  assert.deepEqual(menus.at(-1).items, ["1. W R14 [A]", "2. W R17"]);
  assert.match(said, /no such move/);
});

test("the corner under the cursor is looked up, and the game comes back", () => {
  const script = [
    at("pq dd fc"),
    "cursor cc",
    menu("Study", "Look Up Corner"),
    "type /book.sgf",
    "dump",
    context("Back to"),
    "dump",
  ];
  const { dumps, said } = run("(;SZ[19])", script, { files: { "/book.sgf": JOSEKI } });
  assert.match(said, /2 of the corner's 2 moves/);
  shows(dumps[0], { file: "/book.sgf", move: 2, mode: "Joseki Mode" });
  shows(dumps[1], { file: GAME, move: 3, mode: "Play Mode", modified: true });
});

test("characters without width, and long rows of dashes, are not drawn", () => {
  const frameOf = (name, remark) => run(`(;CA[UTF-8]PB[${name}]C[${remark}])`, ["frame"], IPOD).frames[0];
  assert.ok(frameOf("\u3164Ann\u200b", `${"-".repeat(300)} a\u200bb`).equals(frameOf("Ann", "--- ab")));
});
