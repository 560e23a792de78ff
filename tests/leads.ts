// Usage: leads.ts COLLECTION.sgf VISITS
// Compares Estimate with KataGo's b10c128 net and its search, in the first 40 games on 19x19. Its answers are kept.

import { existsSync, readFileSync } from "node:fs";
import { KataGo, LARGE_NET, vertexOf } from "../tools/katago.js";
import { parseBook } from "../tools/match/books.js";
import { inRoot, writeCreatingFolders } from "../tools/paths.js";
import { Module } from "./support/module.js";
import { LETTERS, forward, menu } from "./support/script.js";

const SHARES = [0.1, 0.3, 0.5, 0.75];
const OPENING_MOVES = 12;
const [collection, visits] = process.argv.slice(2);
const KEPT = inRoot(`build/leads-${visits}.json`);
const known = existsSync(KEPT) ? JSON.parse(readFileSync(KEPT, "utf8")) : {};
const vertex = (point) => (point ? vertexOf(LETTERS.indexOf(point[0]), LETTERS.indexOf(point[1]), 19) : "pass");
const mean = (values) => (values.reduce((sum, value) => sum + value) / values.length).toFixed(1);
let katago;

function movesOf({ data, children }) {
  return [
    ...["B", "W"].flatMap((colour) => (data[colour] ? [[colour, data[colour][0]]] : [])),
    ...(children[0] ? movesOf(children[0]) : []),
  ];
}

async function judgedLead({ AB = [], KM = [0], RU }, moves) {
  const key = `${AB}${KM}${moves}`;
  if (key in known) return known[key];
  const { rootInfo } = await (katago ??= new KataGo(LARGE_NET, 19)).analyse({
    size: 19,
    komi: Number(KM[0]),
    rules: /chinese/i.test(RU) ? "chinese" : "japanese",
    initialStones: AB.map((point) => ["B", vertex(point)]),
    moves: moves.map(([colour, point]) => [colour, vertex(point)]),
    maxVisits: Number(visits),
  });
  known[key] = moves.at(-1)[0] === "W" ? rootInfo.scoreLead : -rootInfo.scoreLead;
  writeCreatingFolders(KEPT, JSON.stringify(known));
  return known[key];
}

function estimates({ AB, ...terms }, moves, counts) {
  const root = ["KM", "RU", "HA"].map((id) => (terms[id] ? `${id}[${terms[id][0]}]` : "")).join("");
  const sgf = `(;SZ[19]${root}${AB ? `AB[${AB.join("][")}]` : ""}${moves.map(([colour, point]) => `;${colour}[${point}]`).join("")})`;
  const player = new Module({ "/g.sgf": sgf }, "/g.sgf");
  return counts.map((count, index) => {
    const { status } = player.send(
      forward(count - (counts[index - 1] ?? 0)),
      menu("Study", "Estimate"),
      "dump",
      "do select",
    ).last;
    return Number(status.replace("B+", "").replace("W+", "-"));
  });
}

const games = parseBook(readFileSync(collection, "utf8")).filter(({ data }) => (data.SZ?.[0] ?? "19") === "19");
const errors = SHARES.map(() => []);
const swings = [];
for (const game of games.slice(0, 40)) {
  const moves = movesOf(game);
  const counts = SHARES.map((share) => Math.round(share * moves.length));
  for (const [index, lead] of estimates(game.data, moves, counts).entries())
    errors[index].push(lead - (await judgedLead(game.data, moves.slice(0, counts[index]))));
  const opening = estimates(
    game.data,
    moves,
    [...Array(OPENING_MOVES).keys()].map((count) => count + 1),
  );
  swings.push(...opening.slice(1).map((lead, index) => Math.abs(lead - opening[index])));
}
katago?.close();
for (const [index, share] of SHARES.entries())
  console.log(
    `At ${share * 100}% the mean error is ${mean(errors[index].map(Math.abs))}, and the bias to Black ${mean(errors[index])}`,
  );
console.log(`One of the first ${OPENING_MOVES} moves changes the lead by ${mean(swings)}`);
