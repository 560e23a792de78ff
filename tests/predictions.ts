// Usage: predictions.ts names FOLDER | presses COLLECTION.sgf
// Records games with Fast Recording, in the real module. `names` reports how many moves of the folder's held-out games
// the first suggestion names. `presses` reports what a move takes with and without the suggestions.

import { readFileSync } from "node:fs";
import { readRecords } from "../tools/records.js";
import { Module } from "./support/module.js";
import { LETTERS, at, context, forward, option, pointName } from "./support/script.js";

const SUGGESTIONS = 9;
/** Of each held-out game, every so many moves are asked for. */
const STRIDE = 12;

function recorder(root) {
  const player = new Module({ "/g.sgf": root }, "/g.sgf");
  player.send(option("Fast Recording", "choose Yes"));
  return player;
}

const suggested = (player) => player.send(forward(), "dump").last.cursor;

function reportNames(folder) {
  const games = readRecords(folder).filter(({ isHeldOut, size }) => isHeldOut && size === 19);
  let [asked, named] = [0, 0];
  games.forEach(({ moves }, game) => {
    const player = recorder("(;SZ[19])");
    moves.forEach((move, turn) => {
      const point = move >= 0 && pointName(move % 19, Math.floor(move / 19));
      if (point && (turn + game) % STRIDE === 0) [asked, named] = [asked + 1, named + (suggested(player) === point)];
      player.send(point ? at(point) : context("Pass"), "board");
    });
  });
  console.log(`named ${((100 * named) / asked).toFixed(1)}% of ${asked} moves from ${games.length} held-out games`);
}

/** The cursor wraps at the edges. */
function distance(from, to, size) {
  const along = (axis) => Math.abs(LETTERS.indexOf(from[axis]) - LETTERS.indexOf(to[axis]));
  return Math.min(along(0), size - along(0)) + Math.min(along(1), size - along(1));
}

/** The user walks to a point that is two steps off. Else they press Forward, see the numbers, and take the best way. */
function reportPresses(path) {
  let [moves, plain, fast] = [0, 0, 0];
  for (const game of readFileSync(path, "utf8")
    .trim()
    .split(/(?=\(;)/)) {
    const player = recorder(`${/^\(;.*?(?=;[BW]\[)/s.exec(game)[0]})`);
    const { cursor: first, width } = player.send("dump").last;
    let cursor = first;
    for (const [, point] of game.matchAll(/;[BW]\[([a-s]{2})?\]/g)) {
      const walk = point ? distance(cursor, point, width) : 0;
      const ways = Array.from(
        { length: walk > 2 ? SUGGESTIONS : 0 },
        (_, rank) => rank + 1 + distance(suggested(player), point, width),
      );
      player.send(point ? at(point) : context("Pass"), "board");
      if (!point) continue;
      [moves, plain, fast, cursor] = [
        moves + 1,
        plain + walk + 1,
        fast + (ways.length ? Math.min(...ways) : walk) + 1,
        point,
      ];
    }
  }
  console.log(
    `${moves} moves: ${(plain / moves).toFixed(2)} presses each, and ${(fast / moves).toFixed(2)} with Fast Recording`,
  );
}

if (process.argv[2] === "names") reportNames(process.argv[3]);
else reportPresses(process.argv[3]);
