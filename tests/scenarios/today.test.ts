import assert from "node:assert/strict";
import { test } from "node:test";
import sabaki from "@sabaki/sgf";
import { booksIn, linesOf } from "../support/books.js";
import { DATA, Disk } from "../support/disk.js";
import { atFullSpeed, run, runOn, shows } from "../support/run.js";
import { at, context, menu } from "../support/script.js";
import { Session } from "../support/session.js";

const SETS = booksIn("problems");
const MISTAKES = `${DATA}/goban_wasm.mistakes.sgf`;
const today = menu("Learn", "Today");
const BLUNDER = "(;SZ[7]KM[6.5]PB[You];B[dd];W[de];B[ce];W[ee];B[aa];W[cd])";

/** Goes through one day's session. Returns its tasks, as "set.problem" or "own.problem", and what it suggested. */
function practise(disk, day, fails = () => false) {
  const player = new Session(disk);
  const tasks = [];
  let reply = player.send(`clock 2027-01-${`${day}`.padStart(2, "0")}`, today, "dump");
  while (!reply.menus.at(-1)?.menu.startsWith("Done")) {
    const { file, game } = reply.last;
    const set = file === MISTAKES ? "own" : parseInt(file.split("/").at(-1));
    const problems = set === "own" ? sabaki.parse(disk.text(MISTAKES)) : SETS[set - 1].problems;
    const task = `${set}.${game}`;
    const isRight = !fails(task);
    const { moves } = linesOf(problems[game - 1]).find((line) => line.isRight === isRight && line.comesAtTry(0));
    shows(player.send(at(moves.join(" ")), "dump").last, { status: isRight ? "Right" : "Wrong" });
    tasks.push(task);
    reply = player.send(context("Next Problem"), "dump");
  }
  player.end();
  return { tasks, suggested: reply.menus.at(-1).items };
}

test(
  "over thirty days Today brings back failed problems and own mistakes, and moves the learner up",
  atFullSpeed,
  () => {
    const { disk } = run(BLUNDER, [menu("Study", "Review"), context("Stop")]);
    const days = [];
    for (let day = 1; day <= 30; day++)
      days.push(practise(disk, day, (task) => day === 1 && ["1.2", "own.1"].includes(task)).tasks);
    const daysWith = (task) => days.flatMap((tasks, index) => (tasks.includes(task) ? [index + 1] : []));
    assert.deepEqual(days[0].slice(0, 5), ["1.1", "1.2", "1.3", "1.4", "own.1"]);
    assert.deepEqual(daysWith("own.1"), [1, 2, 6, 20]);
    assert.deepEqual(daysWith("1.2").slice(0, 3), [1, 2, 6]);
    assert.deepEqual(daysWith("1.1"), [1]);
    const newest = days.map((tasks) => Math.max(...tasks.map((task) => parseInt(task) || 0)));
    assert.ok(newest[3] > 1 && newest[20] > 8 && days.every(({ length }) => length >= 4 && length <= 12), `${newest}`);
  },
);

test("a learner who fails stays at the first set", atFullSpeed, () => {
  const disk = new Disk();
  for (let day = 1; day <= 4; day++)
    assert.ok(practise(disk, day, () => true).tasks.every((task) => task.startsWith("1.")));
});

test("a problem of the user's own book comes back, also when the book is no longer recent", () => {
  const book = "(;C[book](;AB[cc]C[one];B[aa]C[RIGHT])(;AB[dd]C[two];B[aa]C[RIGHT]))";
  const fail = ["clock 2027-01-01", menu("Study", "Problem Mode"), context("Next Problem"), at("bb")];
  const { disk } = run(book, fail);
  disk.delete(`${DATA}/goban_wasm.recent`);
  const { last, said } = runOn(disk, ["clock 2027-01-02", today, "dump"]);
  shows(last, { file: "/game.sgf", comment: "two", mode: "Problem Mode" });
  assert.match(said, /missed this one/);
});

test("the session goes on after a restart, and ends with the next lesson and the next game", atFullSpeed, () => {
  const next = context("Next Problem");
  const { disk } = run(null, [today, context("Show Solution"), next, context("Show Solution")]);
  const { menus, last } = runOn(disk, [next, context("Show Solution"), next, next, "choose Lesson", "dump"]);
  assert.deepEqual(menus.at(-1).items, ["Play the computer: 9x9, Level 1, Handicap 4", "Lesson 1 The board"]);
  shows(last, { mode: "Lesson Mode", game: 1 });
});

test("after a lost game it suggests an easier one", atFullSpeed, () => {
  const lose = [
    menu("New", "Play the Computer", "Board Size", "9", "Level", "3", "Start"),
    at("ee"),
    context("Resign"),
  ];
  assert.equal(practise(run(null, lose).disk, 1).suggested[0], "Play the computer: 9x9, Level 2");
});

test("in an own mistake the net judges a move that the review did not name", atFullSpeed, () => {
  const { disk } = run(BLUNDER, [menu("Study", "Review")]);
  const { last } = runOn(disk, [menu("Study", "Problem Mode"), at("gg"), "dump"], { file: MISTAKES });
  shows(last, { status: "Wrong", modified: false });
  const before = disk.text(MISTAKES);
  runOn(disk, [menu("Study", "Review")], { file: "/game.sgf" });
  assert.equal(disk.text(MISTAKES), before);
});

test("a task that is passed over gives way to another", () =>
  shows(run(null, ["clock 2027-01-01", today, context("Next Problem"), "dump"]).last, { game: 2 }));
