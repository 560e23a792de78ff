// Usage: reviews.ts FOLDER VISITS
// Reviews the games that `make match` left in a folder, and has KataGo's b10c128 net judge each move that is named.

import { readFileSync } from "node:fs";
import { KataGo, LARGE_NET, vertexOf } from "../tools/katago.js";
import { filesUnder } from "../tools/paths.js";
import { Module } from "./support/module.js";
import { LETTERS, menu } from "./support/script.js";

let katago;
let [games, named, lost, gained] = [0, 0, 0, 0];
for (const path of filesUnder(process.argv[2], /\.sgf$/)) {
  const sgf = readFileSync(path, "utf8");
  const { mistakes, width: size } = new Module({ "/g.sgf": sgf }, "/g.sgf").send(menu("Study", "Review"), "dump").last;
  const vertex = (point) => (point ? vertexOf(LETTERS.indexOf(point[0]), LETTERS.indexOf(point[1]), size) : "pass");
  const moves = [...sgf.matchAll(/;([BW])\[(\w*)\]/g)].map(([, colour, point]) => [colour, vertex(point)]);
  katago ??= new KataGo(LARGE_NET, size);
  const leadAfter = async (line) =>
    (await katago.analyse({ size, komi: 7.5, moves: line, maxVisits: Number(process.argv[3]) })).rootInfo.scoreLead;
  for (const { move, better } of mistakes) {
    const before = moves.slice(0, move - 1);
    const played = -(await leadAfter(moves.slice(0, move)));
    lost += Number((await leadAfter(before)) - played >= 3);
    gained += Number(-(await leadAfter([...before, [moves[move - 1][0], vertex(better)]])) - played >= 2);
    named++;
  }
  games++;
}
katago?.close();
console.log(
  `In ${games} games Review named ${named} moves: ${lost} lose 3 points or more, and ${gained} of its suggestions gain 2`,
);
