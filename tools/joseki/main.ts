// Usage: main.ts GAMES_FOLDER
// Derives data/joseki.sgf from the corners of those games, less the ones that are held out, and of KataGo's own.
import { KataGo, LARGE_NET, SMALL_NET } from "../katago.js";
import { inRoot, writeCreatingFolders } from "../paths.js";
import { readRecords } from "../records.js";
import { toSgf } from "./book.js";
import { SIZE, cornersOf } from "./corners.js";
import { judged, withoutBias } from "./losses.js";
import { playOpening } from "./self-play.js";
import { type Branch, type Walk, branchesOf } from "./tree.js";

const KATAGO_GAMES = 250;

function walksOf(moves: ArrayLike<number>, isKataGos: boolean): Walk[] {
  return cornersOf(moves).map((corner) => ({ moves: corner, at: 0, isKataGos }));
}

function count(branches: Branch[]): number {
  return branches.reduce((sum, { next }) => sum + 1 + count(next), 0);
}

const records = readRecords(process.argv[2]).filter(({ size, isHeldOut }) => size === SIZE && !isHeldOut);
const walks = records.flatMap(({ moves }) => walksOf(moves, false));
const nets = { careful: new KataGo(LARGE_NET, SIZE), quick: new KataGo(SMALL_NET, SIZE) };
for (let seed = 0; seed < KATAGO_GAMES; seed++) walks.push(...walksOf(await playOpening(nets.careful, seed), true));
const book = withoutBias(await judged(nets, branchesOf(walks)));
for (const net of Object.values(nets)) net.close();
writeCreatingFolders(inRoot("data/joseki.sgf"), toSgf(book));
console.log(`${count(book)} moves, from ${records.length} games and ${KATAGO_GAMES} of KataGo's`);
