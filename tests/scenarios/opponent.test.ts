import assert from "node:assert/strict";
import { test } from "node:test";
import { Module } from "../support/module.js";
import { run, runOn, shows } from "../support/run.js";
import { at, context, forward, menu, option, pointsWith, save, stoneAt } from "../support/script.js";

const newComputerGame = (size, ...choices) => [
  menu("New", "Play the Computer", "Board Size"),
  `type ${size}`,
  choices,
  "choose Start",
];
const level = (number) => ["choose Level", `type ${number}`];
const fromHere = (...choices) => [menu("Study", "Play the Computer"), choices, "choose Start"];

test("the computer answers, Undo takes back both moves, and the game is an ordinary SGF", () => {
  const { dumps, disk } = run(null, [
    newComputerGame(7, level(5)),
    at("dd"),
    "dump",
    context("Undo"),
    "dump",
    at("cc"),
    save,
  ]);
  shows(dumps[0], { move: 2, toPlay: "B", mode: "Computer Mode" });
  shows(dumps[1], { move: 0, markers: "" });
  assert.match(disk.text("/sgf/gbn_def.sgf"), /SZ\[7\].*PB\[You\]PW\[Goban L5\];B\[cc\];W\[[a-g]{2}\]\)/s);
});

test("it moves first as Black, and after a handicap as White", () => {
  shows(run(null, [newComputerGame(7, "choose Your Colour", "choose White"), "dump"]).last, { move: 1, toPlay: "W" });
  const { last } = run(null, [newComputerGame(9, "choose Handicap", "type 2"), "dump"]);
  assert.deepEqual([pointsWith(last, "X").length, pointsWith(last, "O").length, last.toPlay], [2, 1, "B"]);
});

test("the game resumes after a restart", () => {
  const { disk } = run(null, [newComputerGame(7), at("dd"), "usb"]);
  const { dumps } = runOn(disk, ["dump", context("Pass"), "dump"]);
  shows(dumps[0], { move: 2, mode: "Computer Mode" });
  assert.equal(dumps[1].move, 4);
});

const FINISHED = "(;SZ[7]KM[0.5]RU[Chinese]AB[ca:cg][aa:ba][bd]AW[da:dg][fd]PL[B])";

test("it passes when the game is over, which leads into Score", () =>
  shows(run(FINISHED, [fromHere(level(5)), context("Pass"), "dump"]).last, { mode: "Score Mode", status: "W+7.5" }));

test("it resigns a lost game, and the result is recorded", () => {
  const lost = "(;SZ[9]KM[0.5]AB[ga:gi][ca:ci]AW[ha:hi];MN[60]B[ee];W[])";
  const { last, said } = run(lost, [forward(9), fromHere(), at("ed"), "dump"]);
  assert.match(said, /computer resigns/);
  assert.equal(last.info.RE, "B+R");
});

test("it says which boards it knows", () => {
  for (const size of [4, 21])
    assert.match(run(`(;SZ[${size}])`, [menu("Study", "Play the Computer")]).said, /5x5 to 19x19/);
});

const ATARI = "(;SZ[7]KM[0.5]AB[cb:eb][bc][fc][cd][ed]AW[cc:ec][df][bf][ff]PL[B])";

test("Hint and Estimate see a capture and a lead, and change nothing", () => {
  const hint = run(ATARI, [menu("Study", "Hint"), "dump"]).last;
  assert.match(hint.notice, /^Hint: /);
  const estimate = run(FINISHED, [menu("Study", "Estimate"), "dump"]).last;
  assert.match(estimate.status, /W\+[5-9]/);
  assert.deepEqual([hint.modified, estimate.modified], [false, false]);
});

test("with Fast Recording, Forward at the end of a line offers one likely move after another", () => {
  const { dumps } = run("(;SZ[9];B[ee])", [
    option("Fast Recording", "choose Yes"),
    [forward(), forward(), "dump", forward(), "dump", "do select", "dump"],
  ]);
  assert.notEqual(dumps[0].cursor, dumps[1].cursor);
  assert.deepEqual([dumps[1].move, stoneAt(dumps[2], dumps[1].cursor)], [1, "O"]);
});

test("the host's layers give every channel as the reference does, on each size and from each side", () => {
  const views = [1, 4, 6].map((symmetry) => `evaluate ${symmetry}`);
  const digests = ["5", "9", "13", "19", "7:12"].flatMap((size) => {
    const sgf = `(;SZ[${size}]AB[aa:ab]AW[ba];B[cc];W[dc];B[dd];W[cd];B[ec])`;
    const script = ["do forward 5", views];
    const expected = new Module({ "/g.sgf": sgf }, "/g.sgf").send(script).values("net");
    assert.deepEqual(run(sgf, script).values("net"), expected);
    return expected;
  });
  assert.equal(new Set(digests).size, 15);
});

test("after two ordinary opening moves Estimate finds the game about even", () => {
  const { status } = new Module({ "/g.sgf": "(;SZ[19]KM[6.5];B[pd];W[dp])" }, "/g.sgf").send(
    "do forward 2",
    menu("Study", "Estimate"),
    "dump",
  ).last;
  assert.ok(Number(status.replace(/^[BW]\+/, "")) < 7, status);
});
