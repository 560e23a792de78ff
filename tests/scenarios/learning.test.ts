import assert from "node:assert/strict";
import { test } from "node:test";
import { BLACK, WHITE } from "../../tools/problems/board.js";
import { setUp } from "../../tools/problems/reading.js";
import { booksIn, linesInTurn, linesOf } from "../support/books.js";
import { SHIPPED } from "../support/disk.js";
import { Module } from "../support/module.js";
import { GAME, atFullSpeed, run, runOn, shows } from "../support/run.js";
import { at, context, menu, option, pointsWith, save, saveAs } from "../support/script.js";

const lesson = (label) => menu("Learn", "Lessons", label);
const set = (label) => menu("Learn", "Problems", label);
const play = (moves) => moves.map((move) => (move ? at(move) : context("Pass")));
const [LESSONS, SETS] = ["lessons", "problems"].map(booksIn);
const solution = (book, index) => play(linesOf(book.problems[index]).find(({ isRight }) => isRight).moves);
const failure = (book, index) => play(linesOf(book.problems[index]).find(({ isRight }) => !isRight).moves);

for (const [books, begin] of [
  [LESSONS, lesson],
  [SETS, set],
]) {
  for (const { label, problems } of books.filter(({ problems }) => problems[0].children.length)) {
    test(`every line of ${label} gets its verdict and its words`, atFullSpeed, () => {
      // The right lines come first, so that no problem counts as failed and comes back.
      const lines = problems.map(linesInTurn);
      const tries = lines.map((own, index) => [
        index ? context("Next") : [],
        own.map(({ moves, skips }) => [`do back ${skips}`, play(moves), "dump", "do back"]),
      ]);
      const { dumps, said, disk } = run(null, [begin(label), tries]);
      assert.deepEqual(
        dumps.map(({ game, move, status, comment, modified }) => ({ game, move, status, comment, modified })),
        lines.flatMap((own, index) =>
          own.map(({ length, comment, isRight }) => ({
            game: index + 1,
            move: length,
            status: isRight ? "Right" : "Wrong",
            comment,
            modified: false,
          })),
        ),
      );
      assert.doesNotMatch(said, /Illegal|assumed/);
      assert.ok(!Object.keys(disk.contents()).some((path) => path.includes("goban_wasm/")));
    });
  }
}

test("every move of the lessons and problems is legal", () => {
  const check = (node, board, name) => {
    assert.ok(
      board.chains().every(({ liberties }) => liberties.length),
      name,
    );
    for (const child of node.children) {
      const move = board.points().findIndex((at) => board.sgfPoint(at) === (child.data.B ?? child.data.W)[0]);
      const next = board.after(move, child.data.B ? BLACK : WHITE);
      assert.ok(next && (move < 0 || move !== board.ko), name);
      check(child, next, name);
    }
  };
  for (const { label, problems } of [...LESSONS, ...SETS])
    for (const problem of problems) check(problem, setUp(problem), label);
});

test("there are 620 problems, no two alike, and each refutes a wrong move", () => {
  const all = SETS.flatMap(({ problems }) => problems);
  assert.ok(all.length >= 620);
  assert.ok(LESSONS.length >= 37 && LESSONS.slice(17).flatMap(({ problems }) => problems).length >= 150);
  assert.equal(new Set(all.map((problem) => problem.data.C + setUp(problem).identity())).size, all.length);
  assert.ok(all.every((problem) => linesOf(problem).some(({ isRight }) => !isRight)));
});

test("the first start leads into the lessons, which follow each other and forgive a stray move", () => {
  const script = [
    "choose Learn",
    "choose 1",
    at("aa"),
    "dump",
    LESSONS[0].problems.map((_, index) => [solution(LESSONS[0], index), "do select"]),
    "dump",
  ];
  const { dumps, said, disk } = run(null, script, { flags: ["--welcome"] });
  shows(dumps[0], { mode: "Lesson Mode", status: "Solve", move: 0 });
  assert.match(said, /Not there/);
  assert.match(dumps[1].file, /02 Liberties/);
  const { menus, last } = runOn(disk, ["dump", menu("Learn", "Lessons")]);
  shows(last, { mode: "Lesson Mode", file: dumps[1].file });
  assert.deepEqual([menus.at(-1).items[0], menus.at(-1).selected], ["1 The board, 4/4", "2 Liberties"]);
});

test("Capture Go ends with the first capture", atFullSpeed, () => {
  const edge = "aa ba ca da ea fa ga gb gc gd ge gf gg fg eg dg cg bg ag af ae ad ac ab".split(" ");
  const { dumps, said } = run(null, [lesson("5"), "do select", "dump", edge.map((point) => [at(point), "dump"])]);
  shows(dumps[0], { mode: "Computer Mode", width: 7 });
  const end = dumps.find(({ captures }) => captures.B + captures.W);
  assert.deepEqual([end.mode, end.info.RE], ["Play Mode", end.captures.W ? "W+" : "B+"]);
  assert.match(said, /captured first/);
});

test("the last lesson starts a game with a handicap", () => {
  const { last } = run(null, [lesson("17"), "do select", "dump"]);
  assert.deepEqual([last.mode, pointsWith(last, "X").length, pointsWith(last, "O").length], ["Computer Mode", 4, 1]);
});

test("a failed problem comes back after 3 others, then after 10, and the order goes on", () => {
  const order = [1, 2, 3, 4, 1, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 1, 15];
  const turns = order.map((game, turn) => [
    "dump",
    (turn ? solution : failure)(SETS[0], game - 1),
    context("Next Problem"),
  ]);
  const { dumps, said } = run(null, [set("1"), turns]);
  assert.deepEqual(
    dumps.map(({ game }) => game),
    order,
  );
  assert.match(said, /missed this one/);
});

test("it also comes back the next day, and a set shows its progress and its next problem", () => {
  const { disk } = run(null, [
    "clock 2026-12-24",
    set("1"),
    failure(SETS[0], 0),
    context("Next Problem"),
    solution(SETS[0], 1),
    "do select",
    solution(SETS[0], 2),
  ]);
  const { last, menus } = runOn(disk, [
    "clock 2026-12-25",
    set("1"),
    "dump",
    solution(SETS[0], 0),
    context("Next Unsolved"),
    "dump",
  ]);
  assert.equal(menus[2].items[0], "1 Capture in one, 2/30");
  shows(last, { game: 4 });
});

test("as an option problems are turned and swapped, and are solved all the same", () => {
  const turns = [0, 1, 2, 3, 4, 5].map((index) => ["frame", solution(SETS[3], index), "dump", "do select"]);
  const [plain, turned] = [[], option("Turn Problems", "choose Yes")].map((before) =>
    run(null, [before, set("4"), turns]),
  );
  assert.ok(turned.dumps.every(({ status }) => status === "Right"));
  assert.ok(turned.frames.some((frame, index) => !frame.equals(plain.frames[index])));
  assert.match(turned.said, /White to play/);
});

test("a shipped file is never written", () => {
  const path = `${SHIPPED}/problems/1 Capture in one.sgf`;
  const { said, disk } = run(null, [set("1"), context("Play Mode"), at("aa"), save, "type mine", saveAs(path)]);
  assert.match(said, /Saved \/sgf\/mine.sgf\nNot saved: that folder/);
  assert.ok(!(path in disk.contents()));
});

test("a damaged or missing file gets a message", () => {
  const { said, last } = run("(;SZ[9])", [lesson("1"), "dump"], {
    files: { [`${SHIPPED}/lessons/01 The board.sgf`]: "junk" },
  });
  assert.deepEqual([said, last.file], ['Not a Go record: no "(;" starts a game in 01 The board.sgf.', GAME]);
  assert.match(new Module({}).send(menu("Learn", "Problems")).said, /Nothing is in \/.rockbox\/goban_wasm\/problems/);
});

const THREE = "(;SZ[19]AW[ab:db][da]AB[ac:ec][ea:eb]";
const solve = menu("Study", "Problem Mode");

test("the reader answers and judges where the file has no solution, and the file stays as it was", atFullSpeed, () => {
  const { dumps, messages } = run(`${THREE})`, [solve, at("aa"), "dump", "do select", "dump", at("ba"), "dump"]);
  assert.deepEqual(
    dumps.map(({ status, move, modified }) => [status, move, modified]),
    [
      ["Wrong", 2, false],
      ["Solve", 0, false],
      ["Right", 2, false],
    ],
  );
  assert.ok(pointsWith(dumps[0], "O").includes("ba"));
  assert.deepEqual(messages.slice(1), ["Wrong, by Goban's own reading.", "Right, by Goban's own reading."]);
});

test("it judges a move that the file lacks, and says so when it cannot", atFullSpeed, () => {
  assert.match(run(`${THREE};B[ss]C[RIGHT])`, [solve, at("ba")]).said, /Right, by Goban/);
  const { said, last } = run("(;SZ[19]AB[cc][ce][cg][ci]AW[ec][ee][eg][ei])", [solve, at("dd"), "dump"]);
  assert.deepEqual([said.split("\n").at(-1), last.status], ["Goban cannot tell whether that works.", "Solve"]);
});

test("a side trip takes the reader's moves off the board", atFullSpeed, () => {
  const trip = [context("Tools", "Add/Edit Comment"), "type mine", "dump", save];
  const { last, saved } = run(`${THREE})`, [solve, at("aa"), trip]);
  shows(last, { move: 0, comment: "mine" });
  assert.equal(saved(), `${THREE}C[mine])`);
});

test("no step of a lesson is passed by pressing Select where the cursor starts", atFullSpeed, () => {
  for (const { label, problems } of LESSONS.filter(({ problems }) => problems[0].children.length)) {
    const steps = problems.map((_, index) => [index ? context("Next Step") : [], "dump"]);
    run(null, [lesson(label), steps]).dumps.forEach(({ cursor }, index) => {
      const answers = linesOf(problems[index]).filter(({ isRight }) => isRight);
      assert.ok(!answers.some(({ moves }) => moves[0] === cursor), `${label}, step ${index + 1}`);
    });
  }
});

test("a slower capture, and a good move that a lesson is not about, are not called wrong", atFullSpeed, () => {
  const slower = run(null, [set("3"), Array(28).fill(context("Next Problem")), at("fc fa"), "dump"]);
  assert.deepEqual(
    [slower.messages.at(-1), slower.last.status],
    ["That works too, but there is a faster way.", "Solve"],
  );
  const alsoGood = LESSONS[31].problems[0].children.find(({ data }) => data.C?.[0] === "NOTTHIS");
  const other = run(null, [lesson("32"), at(alsoGood.data.B[0]), "dump"]);
  assert.deepEqual(
    [other.messages.at(-1), other.last.status],
    ["That is a good move too, but this step is about another.", "Solve"],
  );
  shows(run(null, [lesson("15"), context("Next Step"), at("ee"), "dump"]).last, { status: "Right" });
});

test("in a lesson the wheel names the buttons that move the cursor", () =>
  assert.match(
    run(null, [lesson("1"), "press SCROLL_FWD"], { target: "ipodvideo" }).said,
    /The cursor moves with MENU, PLAY, /i,
  ));

test("after Capture Go one item goes on to lesson 6", atFullSpeed, () => {
  const { last } = run(null, [lesson("5"), "do select", context("Resign"), context("Next Lesson"), "dump"]);
  assert.deepEqual([last.mode, last.file], ["Lesson Mode", `${SHIPPED}/lessons/06 Connect and cut.sgf`]);
});

test("Hint gives one of our problems its proved move", () => {
  for (const index of [0, 2, 7]) {
    const { last } = run(null, [set(`${index + 1} `), menu("Study", "Hint"), "dump"]);
    assert.ok(linesOf(SETS[index].problems[0]).some(({ moves, isRight }) => isRight && moves[0] === last.cursor));
  }
});

test("a lesson is shown and spoken in each language, and is the same lesson in all", atFullSpeed, () => {
  const starts = { de: /^Wer mehr/, ja: /^盤を多く/, ko: /^판을 더/, ru: /^Побеждает тот/, zh: /^围得多/ };
  for (const [code, start] of Object.entries(starts)) {
    const { values, disk } = run(null, [lesson("1"), `language ${code}`, "voice on", "do back", at("cc"), "do back"]);
    assert.ok(
      values("speech").some((words) => start.test(words)),
      code,
    );
    assert.equal(runOn(disk, [menu("Learn", "Lessons")]).menus.at(-1).items[0], "1 The board, 1/4");
  }
});
