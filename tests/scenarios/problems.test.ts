import assert from "node:assert/strict";
import { test } from "node:test";
import { run, shows } from "../support/run.js";
import { at, context, menu, option, stoneAt } from "../support/script.js";

const problem = (lines) => `(;CA[UTF-8]SZ[9]AB[cc]AW[dd]${lines})`;
const solve = menu("Study", "Problem Mode");
const attempt = (lines, moves) => run(problem(lines), [solve, at(moves), "dump"]).last;

const RIGHT_AND_WRONG = [
  ["(;B[aa];W[bb])(;B[bb];W[aa];B[ee]C[+])", "bb ee", "aa"],
  ["G[KILL](;B[aa];W[bb]S[ALIVE])(;B[bb]S[DEAD])", "bb", "aa"],
  ["G[LIVE](;B[aa]S[DEAD])(;B[bb]S[ALIVE])", "bb", "aa"],
  [";B[aa];W[ba];C[Now what?];B[ii]C[Correct.]", "aa ii", "aa hh"],
  [";B[aa];W[ba];AW[gg];B[ii]C[Correct.]", "aa ii", "aa hh"],
  ["(;B[aa]N[失败])(;B[bb]N[正解])", "bb", "aa"],
  ["(;B[aa]C[실패])(;B[bb]C[정해])", "bb", "aa"],
  ["(;B[aa]C[不正解])(;B[bb]C[正解です])", "bb", "aa"],
  ["(;B[aa])(;B[bb]GB[1])", "bb", "aa"],
  ["(;B[aa]C[Right, it lives.])(;B[bb]C[Right, also lives.])(;B[ee])", "bb", "ee"],
  ["(;B[aa]C[Right, it lives.])(;B[bb]C[Right, also lives.])(;B[ee])", "aa", "ee"],
  ["(;B[aa]C[Not Correct])(;B[bb]C[Correct])", "bb", "aa"],
  ["(;B[aa]C[The right side dies.])(;B[bb]C[Correct])", "bb", "aa"],
  ["PL[B](;W[aa]C[RIGHT])(;W[ff])", "aa", "ff"],
];
for (const [lines, right, wrong] of RIGHT_AND_WRONG) {
  test(`in ${lines}, ${right} is right and ${wrong} wrong`, () =>
    assert.deepEqual([attempt(lines, right).status, attempt(lines, wrong).status], ["Right", "Wrong"]));
}

test("the side that the solution starts with is to play, whatever PL says", () => {
  const { last, said } = run(problem("PL[B](;W[aa]C[RIGHT])(;W[ff])"), [solve, "dump"]);
  assert.deepEqual([last.toPlay, said], ["W", "White to play."]);
});

test("the answer is a CHOICE line, and no keyword is shown", () => {
  const lines = ";B[aa](;W[ba];B[ca]C[RIGHT])(;W[ab];B[ac]C[RIGHTCHOICE])";
  assert.equal(stoneAt(attempt(lines, "aa"), "ab"), "O");
  shows(attempt(lines, "aa ac"), { status: "Right", comment: "" });
});

test("the answer varies among several CHOICE lines", () => {
  const sgf = problem(";B[aa](;W[ba];B[ca]C[RIGHTCHOICE])(;W[ab];B[ac]C[RIGHTCHOICE])");
  const { dumps } = run(sgf, [solve, at("aa"), "dump", context("Retry"), at("aa"), "dump"]);
  assert.deepEqual(dumps.map((dump) => stoneAt(dump, "ab")).sort(), [".", "O"]);
});

test("FORCE and NOTTHIS refuse a move without judging it", () => {
  shows(attempt("C[FORCE];B[aa]C[RIGHT]", "gg"), { status: "Solve", move: 0 });
  shows(attempt("(;B[aa]C[RIGHT])(;B[gg]C[NOTTHIS])", "gg"), { status: "Solve", move: 0 });
});

test("a file that marks nothing says that its main line is assumed", () => {
  assert.match(run(problem("(;B[aa])(;B[bb])"), [solve]).said, /main line is assumed/);
  assert.doesNotMatch(run(problem("(;B[aa])(;B[bb]GB[1])"), [solve]).said, /assumed/);
});

test("solving one problem does not mark another with the same diagram", () => {
  const { messages } = run("(;SZ[9];B[aa]C[RIGHT])(;SZ[9];B[cc]C[RIGHT])", [solve, at("aa"), context("Next Problem")]);
  assert.deepEqual(messages, ["Black to play.", "Right!", "Black to play."]);
});

test("Next Problem skips a file that cannot be read", () => {
  const files = { "/1.sgf": problem(";B[aa]"), "/2.sgf": "", "/3.sgf": problem(";B[bb]") };
  const { last } = run(null, [solve, context("Next Problem"), "dump"], { files, file: "/1.sgf" });
  shows(last, { file: "/3.sgf", mode: "Problem Mode" });
});

test("a pass after the verdict leaves it", () =>
  shows(run(problem(";B[aa]C[RIGHT]"), [solve, at("aa"), context("Pass"), "dump"]).last, { status: "Right" }));

test("Show Solution goes along the right line after a wrong try, with the next problem at hand", () => {
  const book = problem("(;B[aa];W[ba]C[No.WRONG])(;B[bb];W[ff];B[gg]C[Yes.RIGHT])") + problem("C[two];B[aa]");
  const { dumps } = run(book, [solve, at("aa"), context("Show Solution"), "do forward 3", "dump", "do select", "dump"]);
  shows(dumps[0], { mode: "Problem Mode", cursor: "gg", comment: "Yes." });
  shows(dumps[1], { game: 2, status: "Solve" });
});

test("a problem opens with none of its first moves on show", () => {
  const frameOf = (first) => run(problem(`(;B[${first}]C[RIGHT])(;B[ff])`), ["frame"]).frames[0];
  assert.ok(frameOf("aa").equals(frameOf("gb")));
});

test("the colours stay where the task's words could not be swapped", () => {
  const sidesWith = (task) => {
    const book = [..."abcdefgh"].map((column) => problem(`C[${task}]AE[${column}i];B[aa]C[RIGHT]`)).join("");
    return new Set(
      run(book, [option("Turn Problems", "choose Yes"), solve, Array(7).fill(context("Next Problem"))]).messages,
    ).size;
  };
  assert.deepEqual(["黑先杀白", "Schwarz am Zug", "Black to kill"].map(sidesWith), [1, 1, 2]);
});

test("Next Problem passes over a game in the folder", () => {
  const files = { "/easy.sgf": problem(";B[aa]"), "/game.sgf": "(;SZ[9];B[ee];W[cc])", "/hard.sgf": problem(";B[bb]") };
  shows(run(null, [solve, context("Next Problem"), "dump"], { files, file: "/easy.sgf" }).last, { file: "/hard.sgf" });
});

test("the next file's task is spoken", () => {
  const files = { "/1.sgf": problem("C[Task one];B[aa]"), "/2.sgf": problem("C[Task two];B[bb]") };
  assert.ok(
    run(null, [solve, "voice on", context("Next Problem")], { files, file: "/1.sgf" })
      .values("speech")
      .includes("Task two"),
  );
});
