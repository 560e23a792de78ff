import assert from "node:assert/strict";
import { test } from "node:test";
import { vertexOf } from "../../tools/katago.js";
import { Engine } from "../../tools/match/engine.js";
import { inRoot } from "../../tools/paths.js";
import { Random } from "../../tools/random.js";
import { leadOf } from "../support/result.js";
import { sized } from "../support/size.js";

const GAMES = sized(10, 40);
const INVADING_MOVES = 12;
const MOST_MOVES = 60;
const SETUP = ["boardsize 9", "komi 7.5", "clear_board"];
const GNU_GO = ["gnugo", "--mode", "gtp", "--level", "0", "--chinese-rules", "--never-resign"];

const isPass = (vertex) => /pass/i.test(vertex);

function started(command, seed, lines) {
  const engine = new Engine([...command, "--seed", `${seed}`]);
  for (const line of lines) engine.send(line);
  return engine;
}

/** GNU Go's game against itself, with Black's lead and the winner's territory. */
function finishedGame(seed) {
  const random = new Random(seed);
  const opening = [2, 5].map((column) => vertexOf(column + random.below(2), 6 - random.below(5), 9));
  const lines = [...SETUP, `play B ${opening[0]}`, `play W ${opening[1]}`];
  const gnugo = started(GNU_GO, seed, lines);
  for (let turn = 0, passes = 0; passes < 2; turn++) {
    const vertex = gnugo.send(`genmove ${"BW"[turn % 2]}`);
    passes = isPass(vertex) ? passes + 1 : 0;
    if (!passes) lines.push(`play ${"BW"[turn % 2]} ${vertex}`);
  }
  const lead = leadOf(gnugo.send("final_score"));
  const territory = gnugo.send(`final_status_list ${lead > 0 ? "black" : "white"}_territory`).split(/\s+/);
  gnugo.close();
  return { lines, lead, territory };
}

/** The loser throws stones into the winner's territory, and takes whatever GNU Go then sees. */
function pointsLostToInvasion(seed) {
  const { lines, lead, territory } = finishedGame(seed);
  const [owner, invader] = lead > 0 ? "BW" : "WB";
  const random = new Random(seed);
  const gnugo = started(GNU_GO, seed, lines);
  const goban = started([inRoot("build/goban-gtp"), "--level", "1"], seed, lines);
  for (let turn = 0; turn < MOST_MOVES; turn++) {
    const isOpen = (vertex) => turn < INVADING_MOVES && gnugo.send(`is_legal ${invader} ${vertex}`) === "1";
    const thrown = random.pick(territory.filter(isOpen)) ?? "pass";
    const seen = gnugo.send(`reg_genmove ${invader}`);
    const move = isPass(seen) ? thrown : seen;
    for (const engine of [gnugo, goban]) engine.send(`play ${invader} ${move}`);
    const answer = goban.send(`genmove ${owner}`);
    if (/resign/i.test(answer)) break;
    gnugo.send(`play ${owner} ${answer}`);
    if (isPass(move) && isPass(answer)) break;
  }
  const lost = (lead - leadOf(gnugo.send("final_score"))) * Math.sign(lead);
  for (const engine of [gnugo, goban]) engine.close();
  return lost;
}

test("level 1 answers play inside its finished territory", (context) => {
  const losses = Array.from({ length: GAMES }, (_, game) => pointsLostToInvasion(game + 1));
  const large = losses.filter((points) => points > 10).length;
  context.diagnostic(`it lost over 10 points in ${large} of ${GAMES} games`);
  assert.ok(large <= GAMES / 5, `points lost: ${losses.join(" ")}`);
});
