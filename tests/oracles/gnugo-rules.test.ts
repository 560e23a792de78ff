import assert from "node:assert/strict";
import { test } from "node:test";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { filesUnder } from "../../tools/paths.js";
import { bytes } from "../support/disk.js";
import { gnugo, toPoints, toVertex } from "../support/gnugo.js";
import { Module } from "../support/module.js";
import { Random } from "../../tools/random.js";
import { GAME, run } from "../support/run.js";
import { onlyIfLong } from "../support/size.js";
import { at, context, forward, newGame, pointsWith, save, stoneAt, undo } from "../support/script.js";

const QUESTIONS = ["list_stones black", "list_stones white", "captures black", "captures white"];
const ours = (dump) => [pointsWith(dump, "X").sort(), pointsWith(dump, "O").sort(), dump.captures.B, dump.captures.W];
const theirs = ([black, white, byBlack, byWhite], size) => [
  toPoints(black, size),
  toPoints(white, size),
  Number(byBlack),
  Number(byWhite),
];

// These records play on an occupied point. GNU Go stops at such a move; FF[4] says it replaces the stone, as Force Play needs.
const PLAY_ON_STONES = ["M-65-5.sgf", "M-77-1.mgt", "M-77-2.mgt", "M-77-4.mgt", "T-22-4.mgt"];

/** The record as far as its first move on an occupied point. */
function untilOccupied(sgf) {
  const script = [context("Go To", "End"), "dump"];
  for (const { index, 1: point } of sgf.matchAll(/(?<=;\s*[BW]\[)([a-s]{2})\]/g)) {
    const shortened = `${sgf.slice(0, index)}])`;
    if (stoneAt(new Module({ [GAME]: shortened }, GAME).send(script).last, point) !== ".") return shortened;
  }
  assert.fail("no move is on an occupied point");
}

const RECORDS = "/usr/share/goban";
const ifInstalled = existsSync(RECORDS) ? onlyIfLong : { skip: `left out, since ${RECORDS} is missing` };

test("Debian's 596 game records end on GNU Go's position and captures", ifInstalled, () => {
  const paths = filesUnder(RECORDS, /\.(sgf|mgt)$/);
  assert.equal(paths.length, 596);
  const answers = gnugo(paths.flatMap((path) => [`loadsgf ${path}`, ...QUESTIONS]));
  paths.forEach((path, index) => {
    const original = readFileSync(path, "latin1");
    const sgf = PLAY_ON_STONES.includes(basename(path)) ? untilOccupied(original) : original;
    const { last, disk } = run(bytes(sgf), [context("Go To", "End"), "dump", "powercut"]);
    assert.deepEqual(ours(last), theirs(answers.slice(index * 5 + 1, index * 5 + 5), last.width), path);
    disk.remove();
  });
});

for (const [rules, flags] of [
  ["Japanese", []],
  ["NZ", ["--allow-suicide"]],
]) {
  test(`random games agree with GNU Go on which moves are legal under ${rules} rules`, () => {
    const [commands, expected, refusals] = [[], new Map(), new Set()];
    for (let seed = 1; seed <= 12; seed++) {
      const random = new Random(seed);
      const size = 3 + (seed % 5);
      const player = new Module({ [GAME]: `(;SZ[${size}]RU[${rules}])` }, GAME);
      commands.push(`boardsize ${size}`, "clear_board");
      const seen = new Set();
      const situation = ({ board, toPlay }) => board.join() + toPlay;
      for (let move = 0; move < 120; move++) {
        const dump = player.send("dump").last;
        seen.add(situation(dump));
        const repeating = [];
        const legal = pointsWith(dump, ".").filter((point) => {
          const { said } = player.send(at(point));
          // GNU Go is asked without superko, which is checked against the positions seen.
          if (/repeats/.test(said)) repeating.push(point);
          if (/repeats/.test(said)) player.send(context("Force Play"), at(point), context("Play Mode"));
          if (!said || /repeats/.test(said)) {
            const { last } = player.send("dump", undo);
            if (flags.length) assert.equal(seen.has(situation(last)), Boolean(said));
          }
          return !(said && refusals.add(said));
        });
        expected.set(commands.push(`all_legal ${dump.toPlay}`) - 1, [[...legal.sort(), ...repeating].sort(), size]);
        const point = legal.length ? random.pick(legal) : undefined;
        player.send(point ? at(point) : context("Pass"));
        commands.push(`play ${dump.toPlay} ${point ? toVertex(point, size) : "pass"}`);
      }
    }
    const answers = gnugo(commands, flags);
    for (const [index, [legal, size]] of expected)
      assert.deepEqual(legal, toPoints(answers[index], size), `command ${index}`);
    assert.equal(refusals.size, flags.length ? 3 : 2, "each kind of refusal came up");
  });
}

test("handicap stones stand where GNU Go's fixed_handicap puts them", () => {
  for (let size = 7; size <= 19; size++) {
    for (let stones = 2; stones <= (size > 7 && size % 2 ? 9 : 4); stones++) {
      const [, , expected] = gnugo([`boardsize ${size}`, "clear_board", `fixed_handicap ${stones}`]);
      assert.deepEqual(
        pointsWith(new Module({}).send(newGame(size, stones), "dump").last, "X").sort(),
        toPoints(expected, size),
        `${stones} on ${size}`,
      );
    }
  }
});

test("GNU Go reads a game that was saved after a move", () => {
  const { last, disk } = run("(;GM[1]SZ[9];B[ba](;W[aa])(;W[ee]))", [forward(2), at("ab"), "dump", save]);
  assert.deepEqual(ours(last), theirs(gnugo([`loadsgf ${join(disk.folder, GAME)}`, ...QUESTIONS]).slice(1), 9));
});
