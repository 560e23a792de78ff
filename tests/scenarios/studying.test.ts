import assert from "node:assert/strict";
import { test } from "node:test";
import { run, runOn, shows } from "../support/run.js";
import { at, back, context, forward, menu, pointsWith } from "../support/script.js";

const SETUP = "SZ[19]AB[ba][bb]AW[ca][cb]";
const solve = menu("Study", "Problem Mode");
const verdictOf = (lines, moves) => {
  const { last } = run(`(;${SETUP}${lines})`, [solve, at(moves), "dump"]);
  assert.equal(last.modified, false);
  return last.status;
};

const CONVENTIONS = {
  RIGHT: "(;B[ee];W[ff])(;B[aa];W[ab];B[ac]C[White is deadRIGHT])",
  Correct: "(;B[ee]C[Incorrect];W[ff])(;B[aa];W[ab];B[ac]C[Correct.])",
  TE: "(;B[ee];W[ff])(;B[aa]TE[1];W[ab];B[ac])",
  BM: "(;B[ee]BM[1];W[ff])(;B[aa];W[ab]BM[1];B[ac])",
  WV: "(;B[ee]WV[];W[ff])(;B[aa];W[ab];B[ac])",
  "the main line alone": "(;B[aa];W[ab];B[ac])(;B[ee];W[ff])",
};
for (const [name, lines] of Object.entries(CONVENTIONS)) {
  test(`a problem marked by ${name}`, () => {
    assert.deepEqual(
      ["aa", "aa ac", "ee", "hh", "aa hh"].map((moves) => verdictOf(lines, moves)),
      ["Solve", "Right", "Wrong", "Wrong", "Wrong"],
    );
  });
}

test("the other side answers, by CHOICE if there is one, and refutes a wrong move", () => {
  const sgf = `(;${SETUP}(;B[aa](;W[ab];B[ee]C[RIGHT])(;W[ac]C[CHOICE];B[ff]C[RIGHT]))(;B[gg];W[hh]))`;
  const { dumps, messages } = run(sgf, [solve, at("aa"), "dump", context("Retry"), at("gg"), "dump", back(), "dump"]);
  assert.deepEqual(
    dumps.map((dump) => pointsWith(dump, "O").at(-1)),
    ["ac", "hh", "cb"],
  );
  assert.deepEqual(messages, ["Black to play.", "Wrong."]);
});

test("Problem Mode zooms in and gives nothing away", () => {
  const look = (lines) =>
    run(`(;${SETUP}${lines})`, [solve, "frame", forward(), "do variation", "dump", context("Show Solution"), "dump"]);
  const [first, second] = [look("(;B[aa]C[RIGHT])(;B[ab])"), look(";B[ab]")];
  assert.ok(first.frames[0].equals(second.frames[0]));
  assert.deepEqual(
    first.dumps.map(({ move, markers, zoom }) => [move, markers, zoom]),
    [
      [0, "", 23],
      [0, "", 23],
    ],
  );
});

test("a problem whose stones are in the second node, with White to play", () => {
  assert.deepEqual(run("(;SZ[9];AB[aa]AW[cc];W[bb]C[RIGHT])", [solve, at("bb")]).messages, [
    "White to play.",
    "Right!",
  ]);
});

test("a problem with no solution says so", () => {
  const { messages, last } = run(`(;${SETUP})`, [solve, at("aa"), "dump"]);
  assert.deepEqual(
    [new Set(messages), last.modified],
    [new Set(["The file holds no solution to this problem."]), false],
  );
});

const problem = (name, point) => `(;AB[${point}]C[${name}];B[aa]C[RIGHT])`;
const FOLDER = {
  "/p/1.sgf": `(;C[book]${problem("one", "cc")}${problem("two", "dd")})`,
  "/p/2.sgf": problem("three", "ee") + problem("four", "ff"),
  "/p/3.txt": "",
  "/p/4.SGF": problem("five", "gg"),
};

test("Next Problem goes through a book, a collection and the folder", () => {
  const next = [context("Next Problem"), "dump"];
  const { dumps, said } = run(null, [solve, "dump", next, next, next, next, next], { files: FOLDER, file: "/p/1.sgf" });
  assert.deepEqual(
    dumps.map(({ comment }) => comment),
    ["one", "two", "three", "four", "five", "five"],
  );
  assert.match(said, /last problem/);
});

test("solved problems are remembered, and can be skipped", () => {
  const next = context("Next Problem");
  const { disk } = run(null, [solve, at("aa"), next, at("aa"), next, at("aa"), next, at("bb")], {
    files: FOLDER,
    file: "/p/1.sgf",
  });
  const { last, messages } = runOn(disk, [solve, context("Next Unsolved"), "dump"], { file: "/p/1.sgf" });
  assert.deepEqual([messages[0], last.comment], ["Black to play. You have solved this one.", "four"]);
});

test("Guess Mode hints after a miss and keeps the score", () => {
  const script = [
    menu("Study", "Guess Mode"),
    at("ee"),
    "dump",
    at("hh dc cc"),
    "dump",
    forward(),
    "dump",
    at("aa"),
    "dump",
  ];
  const { dumps, messages } = run("(;SZ[9];B[ee];W[cc];B[];W[gg];B[aa])", script);
  assert.deepEqual(
    dumps.map(({ status, markers }) => status + markers),
    ["1/1", "1/2", "1/3", "Play"],
  );
  assert.deepEqual(messages, [
    "No: further up and left.",
    "Close: a little left.",
    "The game is over. You found 2 of 4 moves.",
  ]);
  shows(dumps[3], { move: 5, modified: false });
});
