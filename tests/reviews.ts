// Usage: reviews.ts VISITS FILE_OR_FOLDER [FIRST COUNT]
// Has KataGo's b10c128 net judge every move of some games, and then what Review says of them.
import { readFileSync, statSync } from "node:fs";
import sabaki from "@sabaki/sgf";
import { KataGo, LARGE_NET, vertexOfPoint } from "../tools/katago.js";
import { filesUnder } from "../tools/paths.js";
import { run } from "./support/run.js";
import { LETTERS, menu } from "./support/script.js";

const [visits, source, first = 0, count = Infinity] = process.argv.slice(2);
const paths = statSync(source).isFile() ? [source] : filesUnder(source, /\.sgf$/);
const roots = paths.flatMap((path) => sabaki.parse(readFileSync(path, "utf8"))).splice(Number(first), Number(count));
const ABOUT_STONES = ["caught", "dies", "could-catch", "could-kill"];
const tally = { large: 0, found: 0, named: 0, real: 0, gains: 0, aboutStones: 0, proved: 0 };
let katago;

for (const root of roots) {
  const size = Number(root.data.SZ[0]);
  const stone = (colour, point) => [colour, vertexOfPoint(point === "tt" ? "" : point, size)];
  const moves = [];
  for (let node = root; node; node = node.children[0])
    for (const colour of ["B", "W"]) if (node.data[colour]) moves.push(stone(colour, node.data[colour][0]));
  const terms = {
    size,
    komi: Number(root.data.KM?.[0] ?? 0),
    rules: /chinese/i.test(root.data.RU?.[0]) ? "chinese" : "japanese",
    initialStones: (root.data.AB ?? []).map((point) => stone("B", point)),
    initialPlayer: moves[0][0],
    maxVisits: Number(visits),
  };
  katago ??= new KataGo(LARGE_NET, size);
  const after = (line) =>
    katago.recall({ ...terms, moves: line }, ({ rootInfo, ownership }) => ({ lead: rootInfo.scoreLead, ownership }));
  const leads = [];
  for (let played = 0; played <= moves.length; played++) leads.push((await after(moves.slice(0, played))).lead);
  const lossOf = (move) => leads[move - 1] + leads[move];

  const { mistakes } = run(sabaki.stringify([root]), [menu("Study", "Review"), "dump"]).last;
  for (let move = 1; move <= moves.length; move++) {
    tally.large += Number(lossOf(move) >= 10);
    tally.found += Number(lossOf(move) >= 10 && mistakes.some((mistake) => mistake.move === move));
  }
  for (const { move, colour, better, reason, stones, line } of mistakes) {
    const instead = [...moves.slice(0, move - 1), stone(colour, better)];
    tally.named++;
    tally.real += Number(lossOf(move) >= 3);
    tally.gains += Number(leads[move] - (await after(instead)).lead >= 2);
    if (!ABOUT_STONES.includes(reason)) continue;
    // After the move that is to take them, the stones' own side is to play, and must not expect to keep them.
    const blow = reason.startsWith("could")
      ? instead
      : [...moves.slice(0, move), stone(colour === "B" ? "W" : "B", line[0])];
    const { ownership } = await after(blow);
    const held = stones.reduce((sum, [x, y]) => sum + ownership[LETTERS.indexOf(y) * size + LETTERS.indexOf(x)], 0);
    tally.aboutStones++;
    tally.proved += Number(held < 0);
    if (held >= 0)
      console.log(`Game ${roots.indexOf(root) + 1}, move ${move}: KataGo does not find that ${stones} "${reason}"`);
  }
}
katago?.close();
const share = (part, whole) => `${part} of ${whole} (${Math.round((100 * part) / whole)}%)`;
console.log(`${roots.length} games. Moves that lose 10 or more and are named: ${share(tally.found, tally.large)}
Named moves that lose 3 or more: ${share(tally.real, tally.named)}
Better moves that gain 2 or more: ${share(tally.gains, tally.named)}
Named moves with a reason about stones: ${share(tally.aboutStones, tally.named)}
Such reasons that are true: ${share(tally.proved, tally.aboutStones)}`);
