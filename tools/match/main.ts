// Usage: main.ts SIZE GAMES LEVEL RIVAL FIRST_SEED FOLDER
// Plays goban-gtp against GNU Go at level 10, or with a RIVAL of 1 to 7 against that level, with "katago" against
// the first choice of its b6c96 net, or with the path of another goban-gtp against that one at the same level.
// GNU Go counts, by area and with komi 7.5. Each game is kept in the folder, and is not played again.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SMALL_NET, kataGoCommand } from "../katago.js";
import { inRoot, writeCreatingFolders } from "../paths.js";
import { Engine } from "./engine.js";

const [size, games, level, rival, firstSeed] = process.argv.slice(2, 7).map(Number);
const folder = process.argv[7];
const facesKataGo = process.argv[5] === "katago";
const otherBuild = process.argv[5].includes("/") ? process.argv[5] : undefined;
const rivalName = facesKataGo ? "KataGo" : otherBuild ? "another build" : rival ? `level ${rival}` : "GNU Go";
const COLUMNS = "ABCDEFGHJKLMNOPQRST";

function goban(strength: number, seed: number, program = process.env.GOBAN_GTP ?? inRoot("build/goban-gtp")): Engine {
  return new Engine([program, "--level", `${strength}`, "--seed", `${seed}`]);
}

function kataGo(): Engine {
  const logs = "logAllGTPCommunication=false,logSearchInfo=false";
  const play = "maxVisits=1,chosenMoveTemperature=0,chosenMoveTemperatureEarly=0,ponderingEnabled=false";
  const resigning = "allowResignation=false,resignThreshold=-1";
  return new Engine(kataGoCommand("gtp", SMALL_NET, size, `rules=chinese,${logs},${play},${resigning}`));
}

/** Two stones from the third line inwards. Each opening is played twice, with the colours swapped. */
function opening(seed: number): string[] {
  const span = Math.max(size - 4, 2);
  let state = Math.imul((seed >> 1) + 1, 0x9e3779b1);
  const line = (): number => (((state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 1) >>> 8) % span) + 2;
  const points = new Set<string>();
  while (points.size < 2) points.add(`${COLUMNS[line()]}${line() + 1}`);
  return [...points];
}

function sgfPoint(vertex: string): string {
  return /pass/i.test(vertex)
    ? ""
    : String.fromCharCode(97 + COLUMNS.indexOf(vertex[0]), 97 + size - Number(vertex.slice(1)));
}

function playGame(seed: number): string {
  const gnugo = new Engine([
    "gnugo",
    "--mode",
    "gtp",
    "--level",
    "10",
    "--chinese-rules",
    "--positional-superko",
    "--seed",
    `${seed}`,
  ]);
  const isRivalOurs = rival || otherBuild;
  const players = [
    goban(level, seed),
    facesKataGo ? kataGo() : isRivalOurs ? goban(rival || level, -seed, otherBuild) : gnugo,
  ];
  const names = [`Goban level ${level}`, rivalName];
  if (seed % 2) for (const list of [players, names]) list.reverse();
  const engines = new Set([...players, gnugo]);
  for (const engine of engines) for (const line of [`boardsize ${size}`, "komi 7.5", "clear_board"]) engine.send(line);

  const given = opening(seed);
  let [moves, result] = ["", ""];
  for (let turn = 0, passes = 0; !result; turn++) {
    const colour = "BW"[turn % 2];
    const mover = turn < given.length ? undefined : players[turn % 2];
    const vertex = mover ? mover.send(`genmove ${colour}`) : given[turn];
    if (/resign/i.test(vertex)) {
      result = `${"WB"[turn % 2]}+R`;
      break;
    }
    for (const engine of engines) if (engine !== mover) engine.send(`play ${colour} ${vertex}`);
    moves += `;${colour}[${sgfPoint(vertex)}]`;
    passes = sgfPoint(vertex) ? 0 : passes + 1;
    if (passes === 2 || turn > 3 * size * size) result = gnugo.send("final_score");
  }
  for (const engine of engines) engine.close();
  return `(;GM[1]FF[4]SZ[${size}]KM[7.5]RU[Chinese]PB[${names[0]}]PW[${names[1]}]RE[${result}]\n${moves})\n`;
}

let wins = 0;
for (let seed = firstSeed; seed < firstSeed + games; seed++) {
  const path = join(folder, `${size}-level${level}-${rivalName.replace(" ", "").toLowerCase()}-${seed}.sgf`);
  if (!existsSync(path)) writeCreatingFolders(path, playGame(seed));
  const result = /RE\[(.*?)\]/.exec(readFileSync(path, "utf8"))?.[1] ?? "";
  const hasWon = result[0] === "BW"[seed % 2];
  wins += Number(hasWon);
  console.log(`game ${seed} as ${seed % 2 ? "White" : "Black"}: ${result}, ${hasWon ? "won" : "lost"}`);
}
console.log(`${size}x${size}: level ${level} won ${wins} of ${games} against ${rivalName}`);
