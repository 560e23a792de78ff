import assert from "node:assert/strict";
import { test } from "node:test";
import { join } from "node:path";
import { Disk } from "../support/disk.js";
import { gnugo, toPoints, toVertex } from "../support/gnugo.js";
import { Module } from "../support/module.js";
import { Random } from "../../tools/random.js";
import { leadOf } from "../support/result.js";
import { GAME } from "../support/run.js";
import { at, context, menu, pointName } from "../support/script.js";

const GAMES = Number(process.env.SELF_PLAY_GAMES ?? 10);
const SIZE = 9;
const RULES = { Japanese: "--japanese-rules", Chinese: "--chinese-rules" };

/** GNU Go counts at the level it played at. At another it would first play on, and count a different position. */
const flagsFor = (seed) => ["--level", "0", "--seed", String(seed), "--never-resign"];

function selfPlay(seed) {
  const random = new Random(seed);
  const opening = [0, 1].flatMap((half) =>
    [0, 1].map((side) =>
      toVertex(pointName(2 + half * 3 + random.below(2), 2 + ((side + half) % 2) * 3 + random.below(2)), SIZE),
    ),
  );
  const turns = Array.from(
    { length: 160 },
    (_, move) => `${opening[move] ? "play" : "genmove"} ${"BW"[move % 2]} ${opening[move] ?? ""}`,
  );
  const answers = gnugo([`boardsize ${SIZE}`, "komi 6.5", ...turns], [...flagsFor(seed), "--chinese-rules"]);
  const moves = [...opening, ...answers.slice(2 + opening.length)];
  const end = moves.findIndex((move, index) => move === "PASS" && moves[index - 1] === "PASS");
  assert.ok(end > 0, "the game ended");
  return moves
    .slice(0, end + 1)
    .map((move, index) => `;${"BW"[index % 2]}[${move === "PASS" ? "" : toPoints(move, SIZE)}]`)
    .join("");
}

/** Toggles groups until the dead stones are the given ones. Returns the first guess and the result. */
function countWith(sgf, dead) {
  const player = new Module({ [GAME]: sgf }, GAME);
  let { last } = player.send(context("Go To", "End"), menu("Study", "Score"), "dump");
  const guess = last.dead.sort();
  for (const point of [...dead, ...guess]) {
    if (last.dead.includes(point) !== dead.includes(point)) ({ last } = player.send(at(point), "dump"));
  }
  return { guess, result: last.status };
}

test(`given the dead stones, ${GAMES} self-play games count as GNU Go counts them, both ways`, (context) => {
  const differences = [];
  let guessedRight = 0;
  for (let seed = 1; seed <= GAMES; seed++) {
    const moves = selfPlay(seed);
    for (const [rules, flag] of Object.entries(RULES)) {
      const sgf = `(;GM[1]FF[4]SZ[${SIZE}]KM[6.5]RU[${rules}]${moves})`;
      const path = join(new Disk({ [GAME]: sgf }).folder, GAME);
      const [, expected, deadStones, seki] = gnugo(
        [`loadsgf ${path}`, "final_score", "final_status_list dead", "final_status_list seki"],
        [flag, ...flagsFor(seed)],
      );
      const dead = toPoints(deadStones, SIZE);
      const { guess, result } = countWith(sgf, dead);
      // In a seki one side may have a dame that only it can fill. GNU Go fills it first, which area counting rewards.
      const isUnfilledDame = seki && rules === "Chinese" && Math.abs(leadOf(result) - leadOf(expected)) === 1;
      if (isUnfilledDame)
        context.diagnostic(`seed ${seed}: ${result}, not ${expected}, for an unfilled dame in a seki`);
      else if (result !== expected) differences.push(`seed ${seed}, ${rules}: ${result}, not ${expected}`);
      if (rules === "Japanese" && guess.join() === dead.join()) guessedRight++;
    }
  }
  context.diagnostic(`the first guess at the dead stones was wholly right in ${guessedRight} of ${GAMES} games`);
  assert.deepEqual(differences, []);
  assert.ok(guessedRight >= 0.9 * GAMES);
});
