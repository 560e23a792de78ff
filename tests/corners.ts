// Usage: corners.ts GAMES_FOLDER
// Looks up each corner of 100 games that the joseki book was not made from. Then KataGo's b10c128 net, with search,
// judges some of the book's unmarked moves, drawn as often as they are played.
import { readFileSync } from "node:fs";
import sabaki from "@sabaki/sgf";
import { lineAfter, lossOfLast } from "../tools/joseki/losses.js";
import { KataGo, LARGE_NET } from "../tools/katago.js";
import { inRoot } from "../tools/paths.js";
import { Random } from "../tools/random.js";
import { PASS, readRecords } from "../tools/records.js";
import { run } from "./support/run.js";
import { context, menu, pointName } from "./support/script.js";

const games = readRecords(process.argv[2]).filter(({ size, isHeldOut }) => size === 19 && isHeldOut);
let [long, known] = [0, 0];
for (const { moves } of games.slice(0, 100)) {
  const nodes = [...moves].map(
    (at, turn) => `;${"BW"[turn % 2]}[${at === PASS ? "" : pointName(at % 19, Math.floor(at / 19))}]`,
  );
  const lookUps = ["aa", "as", "sa", "ss"].map((corner) => [
    menu("Go To", "End"),
    `cursor ${corner}`,
    menu("Study", "Look Up"),
    "dump",
    context("Back to"),
  ]);
  for (const [, matched, all] of run(`(;SZ[19]${nodes.join("")})`, lookUps).said.matchAll(
    /has (\d+) of the corner's (\d+)/g,
  )) {
    long += Number(all >= 6);
    known += Number(matched >= 6);
  }
}
console.log(`The book has the first six moves of ${known} of the ${long} corners that have as many`);

const SAMPLES = 150;
const [book] = sabaki.parse(readFileSync(inRoot("data/joseki.sgf"), "utf8"));
const answersTo = ({ children }) => children.flatMap((child) => (child.data.C ? [child] : child.children));
const katago = new KataGo(LARGE_NET, 19);
const random = new Random(1);
const losses = new Map();
while (losses.size < SAMPLES) {
  let [node, line] = [book, []];
  for (let left = 2 + random.below(7); left && node.children.length; left--) {
    const answers = answersTo(node);
    let drawn = random.below(answers.reduce((sum, { data }) => sum + parseInt(data.C[0]), 0));
    node = answers.find(({ data }) => (drawn -= parseInt(data.C[0])) < 0);
    const [x, y] = [...(node.data.B ?? node.data.W)[0]].map((letter) => letter.charCodeAt(0) - 97);
    line = lineAfter(line, { x: 18 - x, y, isBlack: Boolean(node.data.B) });
  }
  if (!node.data.DO && !node.data.BM && !losses.has(node)) losses.set(node, await lossOfLast(katago, line, 16));
}
katago.close();
console.log(
  `Of ${SAMPLES} unmarked moves, ${[...losses.values()].filter((loss) => loss > 2).length} lose over 2 points`,
);
