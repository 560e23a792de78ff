// The tree as an SGF file. It has the upper right corner, as is the custom.
import { variations } from "../sgf-text.js";
import { type CornerMove, SIZE } from "./corners.js";
import type { Branch } from "./tree.js";

/** One evaluation is often half a point out, so the mark begins below the 2 points that it stands for. */
const DOUBTFUL_LOSS = 1.5;
const BAD_LOSS = 5;
const MOST_NUMBERED = 5;
const LEAST_NUMBERED_GAMES = 20;

const HEAD =
  "GM[1]FF[4]CA[UTF-8]SZ[19]GN[Goban's joseki]C[Corners as professionals and KataGo play them. " +
  "Each move tells in how many games it was played. The likeliest are numbered.]";

function pointOf({ x, y }: CornerMove): string {
  return String.fromCharCode(97 + SIZE - 1 - x, 97 + y);
}

function gamesOf(branches: Branch[]): number {
  return branches.reduce((sum, { games }) => sum + games, 0);
}

function numbers(branches: Branch[]): string {
  const usual = branches.filter(({ games }) => games >= LEAST_NUMBERED_GAMES).slice(0, MOST_NUMBERED);
  return usual.length ? `LB${usual.map(({ move }, index) => `[${pointOf(move)}:${index + 1}]`).join("")}` : "";
}

function lineOf({ move, games, loss = 0, next }: Branch, total: number): string {
  const mark = loss > BAD_LOSS ? "BM[1]" : loss > DOUBTFUL_LOSS ? "DO[]" : "";
  const share = Math.round((100 * games) / total);
  const count = games > 1 ? `${games} games${share && total >= LEAST_NUMBERED_GAMES ? `, ${share}%` : ""}` : "1 game";
  return `;${move.isBlack ? "B" : "W"}[${pointOf(move)}]${mark}C[${count}]${sequel(next, move.isBlack)}`;
}

/** A side that plays twice has a pass of the other's between. */
function sequel(branches: Branch[], hasBlackMoved: boolean): string {
  const total = gamesOf(branches);
  const [again, answers] = [true, false].map((isSame) =>
    branches.filter(({ move }) => (move.isBlack === hasBlackMoved) === isSame),
  );
  const lines = (own: Branch[]): string[] => own.map((branch) => lineOf(branch, total));
  const elsewhere = again.length ? [`;${hasBlackMoved ? "W" : "B"}[]${numbers(again)}${variations(lines(again))}`] : [];
  return numbers(answers) + variations([...lines(answers), ...elsewhere]);
}

export function toSgf(branches: Branch[]): string {
  return `(;${HEAD}${sequel(branches, false)})\n`;
}
