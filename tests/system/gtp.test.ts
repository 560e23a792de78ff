import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { inRoot } from "../../tools/paths.js";
import { Disk } from "../support/disk.js";
import { gnugo } from "../support/gnugo.js";
import { Module } from "../support/module.js";

const talk = (lines, ...flags) =>
  execFileSync(inRoot("build/goban-gtp"), flags, { input: `${lines.join("\n")}\n`, encoding: "utf8" })
    .split("\n\n")
    .slice(0, -1);

test("goban-gtp speaks GTP 2, with ids, comments and errors", () => {
  const lines = ["1 protocol_version", "# nothing", "name", "boardsize 4", "boardsize 9", "play b E5", "7 play w e5"];
  assert.deepEqual(talk([...lines, "undo", "undo", "known_command genmove", "dance", "quit", "name"]), [
    ...["=1 2", "= Goban", "? unacceptable size", "= ", "= ", "?7 illegal move"],
    ...["= ", "? cannot undo", "= true", "? unknown command", "= "],
  ]);
});

test("a seed fixes the moves, under wasm3 as under V8", () => {
  const lines = ["boardsize 7", "komi 7.5", "genmove b", "genmove w", "genmove b", "genmove w"];
  const player = new Module({}, null);
  const underV8 = lines.map((line) => player.gtp(line, 2, 9));
  assert.deepEqual(
    talk(lines, "--level", "2", "--seed", "9").map((reply) => reply.trim()),
    underV8,
  );
});

test("at every level whole games end, with only moves that GNU Go takes as legal", () => {
  for (const [level, size] of [
    [1, 9],
    [2, 5],
    [3, 13],
    [4, 6],
    [5, 9],
    [1, 19],
  ]) {
    const player = new Module({}, null);
    const lines = [`boardsize ${size}`];
    player.gtp(lines[0]);
    for (let passes = 0; passes < 2;) {
      const colour = "wb"[lines.length % 2];
      const move = player.gtp(`genmove ${colour}`, level, level).slice(2);
      if (move === "resign") break;
      passes = move === "pass" ? passes + 1 : 0;
      assert.ok(lines.push(`play ${colour} ${move}`) < 3 * size * size, "the game goes on and on");
    }
    assert.ok(lines.length * 3 > size * size, "it gives up too soon");
    assert.deepEqual(
      gnugo(lines, ["--positional-superko"]),
      lines.map(() => ""),
    );
  }
});

const answers = (...lines) => talk(lines, "--seed", "1").map((reply) => reply.replace(/^= /, ""));

test("two games without a seed differ", () => {
  const opening = () =>
    talk(["boardsize 9", ...[..."bwbwbw"].map((colour) => `genmove ${colour}`)], "--level", "1").join();
  assert.ok(new Set([opening(), opening(), opening()]).size > 1);
});

test("handicaps are placed as asked, and counted by Chinese rules", () => {
  const placed = answers("place_free_handicap 12", "clear_board", "set_free_handicap D4");
  assert.deepEqual([new Set(placed[0].split(" ")).size, placed[2]], [12, "? bad vertex list"]);
  assert.equal(answers("boardsize 5", "komi 0", "set_free_handicap B2 D4 C3", "final_score").at(-1), "B+22");
});

test("what cannot be served is refused", () => {
  assert.deepEqual(
    answers("boardsize 13 9", "komi 200", "loadsgf nothing.sgf", "kgs-rules chess").map((reply) => reply[0]),
    [..."????"],
  );
});

test("loadsgf goes to a move, showboard has coordinates, and stones in seki are listed", () => {
  const seki = "(;SZ[9:9]AB[ba][ab:cb][ga:gi][dc:fc]AW[da][fa][db:fb][ac:cc][cd:fd][fe:fi])";
  const { folder } = new Disk({ "/game.sgf": "(;SZ[5];B[aa];W[bb];B[cc])", "/seki.sgf": seki });
  const [toPlay, board, , stones] = answers(
    `loadsgf ${folder}/game.sgf 2`,
    "showboard",
    `loadsgf ${folder}/seki.sgf`,
    "final_status_list seki",
  );
  assert.deepEqual(
    [toPlay, ...board.split("\n").slice(1, 4)],
    ["white", "   A B C D E", " 5 X . . . .", " 4 . . . . ."],
  );
  assert.match(stones, /B9 D9/);
});

test("rules, clean-up, the time used and analysis are served", () => {
  const suicide = [
    "boardsize 5",
    "play b A1",
    ..."A2 B2 C1".split(" ").map((vertex) => `play w ${vertex}`),
    "play b B1",
  ];
  assert.deepEqual(
    [answers(...suicide).at(-1), answers("kgs-rules new_zealand", ...suicide).at(-1)],
    ["? illegal move", ""],
  );
  const [, move, seconds, analysis] = answers("boardsize 7", "kgs-genmove_cleanup b", "cputime", "lz-analyze w 50");
  assert.match(`${move} ${seconds}${analysis}`, /^[A-G]\d [\d.]+\ninfo move [A-G]\d visits \d+ winrate \d+ order 0 pv/);
});

test("a vital point that the reader finds is played only if it is legal", () => {
  const game =
    "cc cd dd ce de df ef dg eg dc ec db cb eb fc fb gc gb cf bf cg dh bg bd bc ae eh ch bh hc hd gd ee he ac ad ag ba ca ab af gg gh hh gf hf fg hg hb id ib";
  const vertex = ([x, y]) => `${"ABCDEFGHJ"[x.charCodeAt(0) - 97]}${9 - (y.charCodeAt(0) - 97)}`;
  const moves = game.split(" ").map((point, turn) => `play ${"BW"[turn % 2]} ${vertex(point)}`);
  assert.match(answers("boardsize 9", ...moves, "genmove W").at(-1), /^([A-J]\d|pass|resign)$/);
});

const KO = "(;SZ[9]KM[6.5];B[de];W[ee];B[ed];W[fd];B[ef];W[ff];B[cc];W[ge];B[fe])";
const onDisk = (text) => `${new Disk({ "/game.sgf": text }).folder}/game.sgf`;

test("without a seed, one process plays different games", () => {
  const game = ["boardsize 9", "clear_board", ...Array.from({ length: 12 }, (_, turn) => `genmove ${"bw"[turn % 2]}`)];
  const replies = talk(Array(8).fill(game).flat(), "--level", "2");
  const games = Array.from({ length: 8 }, (_, index) => `${replies.slice(index * 14, index * 14 + 14)}`);
  assert.ok(new Set(games).size > 1);
});

test("loadsgf keeps the ko, and its moves can be undone as far as the last set-up", () => {
  const load = `loadsgf ${onDisk(KO)}`;
  assert.deepEqual(talk([load, "play w E5", "undo", "play b F5"]), ["= white", "? illegal move", "= ", "= "]);
  assert.notEqual(talk([load, "genmove w"], "--level", "3", "--seed", "1")[1], "= E5");
  const setUp = `loadsgf ${onDisk("(;SZ[9];B[aa];AW[bb];B[cc])")}`;
  assert.deepEqual(talk([setUp, "undo", "undo", "play b B8"]), ["= white", "= ", "? cannot undo", "? illegal move"]);
});

test("a file that loadsgf refuses changes nothing, and one without rules leaves them", () => {
  const before = ["boardsize 9", "komi 0.5", "play b e5"];
  const after = ["showboard", "final_score", "undo"];
  for (const text of ["(;SZ[21])", "(;SZ[9:13])", "no game"])
    assert.deepEqual(talk([...before, `loadsgf ${onDisk(text)}`, ...after]).slice(3), [
      "? cannot load file",
      ...talk([...before, ...after]).slice(3),
    ]);
  const walls = [..."123456789"].flatMap((row) => [`play b D${row}`, `play w E${row}`]);
  const game = ["clear_board", "komi 0.5", ...walls, "play w g5", "play w g3", "final_score"];
  assert.equal(talk([`loadsgf ${onDisk(KO)}`, ...game]).at(-1), "= W+9.5");
});

test("the version is the package's, and lz-analyze refuses limits that it would not obey", () => {
  const { version } = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));
  assert.deepEqual(talk(["version", "lz-analyze 10 avoid b E5 1"]), [
    `= ${version.replace(/\.\d+$/, "")}`,
    "? limits on the moves are not supported",
  ]);
});

test("level 1 never resigns, however lost", () => {
  const player = new Module({}, null);
  for (const line of ["boardsize 9", "komi 0.5", "fixed_handicap 9"]) player.gtp(line);
  for (let turn = 0; turn < 80; turn++) assert.notEqual(player.gtp(`genmove ${"wb"[turn % 2]}`, 1, 1), "= resign");
});
