// Usage: endings.ts count|finish COLLECTION.sgf
// On games that were played to a count, in the real module. `count` compares Estimate and Score with the result.
// `finish` has the computer go on from the last stone, for the winner and against passes, and counts what it loses.

import { readFileSync } from "node:fs";
import { Module } from "./support/module.js";
import { leadOf } from "./support/result.js";
import { context, menu } from "./support/script.js";

const LEVELS = [3, 4, 5, 6, 7];
const MOST_PASSES = 30;

const games = readFileSync(process.argv[3], "utf8")
  .trim()
  .split(/(?=\(;)/)
  .map((sgf) => sgf.replace(/(;[BW]\[\]\s*)+\)\s*$/, ")"));
const mean = (values) => (values.reduce((sum, value) => sum + value, 0) / values.length).toFixed(2);
const opened = (sgf) => new Module({ "/g.sgf": sgf }, "/g.sgf");
const toEnd = context("Go To", "End");

function reportCounts() {
  const errors = games.map((sgf) => {
    const player = opened(sgf);
    const { lastMove, info } = player.send("dump").last;
    const errorOf = (tool, share) => {
      const move = [context("Go To", "Go to Move"), `type ${Math.round(share * lastMove)}`];
      const { status } = player.send(move, menu("Study", tool), "dump", context("Play Mode")).last;
      return Math.abs(leadOf(status) - leadOf(info.RE));
    };
    return [errorOf("Estimate", 0.75), errorOf("Estimate", 0.95), errorOf("Score", 1)];
  });
  const [early, late, counted] = [0, 1, 2].map((column) => errors.map((row) => row[column]));
  console.log(`Estimate is off by ${mean(early)} at 75% of the moves, and by ${mean(late)} at 95%`);
  const [exact, farOff] = [counted.filter((error) => !error).length, counted.filter((error) => error > 10).length];
  console.log(`Score is exact in ${exact} of ${games.length} games, and off by more than 10 in ${farOff}`);
}

/** The lead of the side that Score has ahead, before and after. */
function finish(sgf, level) {
  const player = opened(sgf);
  const before = leadOf(player.send(toEnd, menu("Study", "Score"), "dump", context("Play Mode")).last.status);
  const start = menu("Study", "Play the Computer", "Your Colour", before > 0 ? "White" : "Black", "Level");
  let { last } = player.send(start, `type ${level}`, "choose Start", "dump");
  let passes = 0;
  for (; last.mode === "Computer Mode" && passes < MOST_PASSES; passes++)
    last = player.send(context("Pass"), "dump").last;
  const after = last.mode === "Score Mode" ? leadOf(last.status) * Math.sign(before) : -Math.abs(before);
  return { lost: Math.abs(before) - after, isLost: after <= 0, passes };
}

function reportFinishes() {
  const japanese = games.filter((sgf) => sgf.includes("RU[Japanese]"));
  for (const level of LEVELS) {
    const ends = japanese.map((sgf) => finish(sgf, level));
    console.log(
      `Level ${level} lost ${ends.filter(({ isLost }) => isLost).length} of ${ends.length} won games,`,
      `and ${mean(ends.map(({ lost }) => Math.max(lost, 0)))} points a game;`,
      `the user passed ${mean(ends.map(({ passes }) => passes))} times, and at most ${Math.max(...ends.map(({ passes }) => passes))}`,
    );
  }
}

if (process.argv[2] === "count") reportCounts();
else reportFinishes();
