// What each move of the book loses by KataGo, in an opening where the other corners have a stone each.
import { type KataGo, type Query, type Stone, vertexOf } from "../katago.js";
import { BLACK, Board, PASS, WHITE } from "../problems/board.js";
import { type CornerMove, SIZE } from "./corners.js";
import type { Branch } from "./tree.js";

const WELL_TRODDEN = 500;
const OTHER_CORNERS: Stone[] = [
  ["W", "Q16"],
  ["B", "Q4"],
  ["W", "D4"],
];
/** Where a side plays when it leaves the corner. */
const ELSEWHERE = { B: ["O3", "R6", "R9", "L3", "P8", "M5"], W: ["R14", "F3", "R17", "C3", "P13", "G5"] };

/** The moves, with one elsewhere put between any two of a colour. */
export function lineAfter(line: Stone[], { x, y, isBlack }: CornerMove): Stone[] {
  const [colour, other] = isBlack ? (["B", "W"] as const) : (["W", "B"] as const);
  const free = ELSEWHERE[other].find((point) => !line.some(([, used]) => used === point)) ?? "pass";
  const elsewhere: Stone[] = line.at(-1)?.[0] === colour ? [[other, free]] : [];
  return [...line, ...elsewhere, [colour, vertexOf(x, y, SIZE)]];
}

export async function lossOfLast(katago: KataGo, line: Stone[], maxVisits: number): Promise<number> {
  const query = (moves: Stone[]): Query => ({ size: SIZE, komi: 7, moves: [...OTHER_CORNERS, ...moves], maxVisits });
  const lead = (moves: Stone[]): Promise<number> => katago.recall(query(moves), ({ rootInfo }) => rootInfo.scoreLead);
  return (await lead(line.slice(0, -1))) + (await lead(line));
}

/**
 * The quicker net, which finds too much, judges the moves of a single game. It also drops the moves that were legal
 * only thanks to stones outside the corner.
 */
export async function judged(
  nets: { careful: KataGo; quick: KataGo },
  branches: Branch[],
  board: Board = new Board(SIZE),
  line: Stone[] = [],
): Promise<Branch[]> {
  const kept: Branch[] = [];
  for (const branch of branches) {
    const { x, y, isBlack } = branch.move;
    const longer = lineAfter(line, branch.move);
    const ko = longer.length > line.length + 1 ? PASS : board.ko;
    const after = y * SIZE + x === ko ? undefined : board.after(y * SIZE + x, isBlack ? BLACK : WHITE);
    if (!after) continue;
    const loss = await lossOfLast(branch.games > 1 ? nets.careful : nets.quick, longer, 1);
    kept.push({ ...branch, loss, next: await judged(nets, branch.next, after, longer) });
  }
  return kept;
}

/**
 * One evaluation favours one side of the turn, which adds to every loss alike. That is taken to be the median loss of the
 * best answer, over the positions that so many games reached that one of the answers must be right.
 */
export function withoutBias(book: Branch[]): Branch[] {
  const all = (branches: Branch[]): Branch[] => branches.flatMap((branch) => [branch, ...all(branch.next)]);
  const least = all(book)
    .filter(({ games, next }) => games >= WELL_TRODDEN && next.length)
    .map(({ next }) => Math.min(...next.map(({ loss }) => loss!)))
    .sort((a, b) => a - b);
  const bias = least[least.length >> 1];
  console.log(`The bias is ${bias.toFixed(2)} points`);
  const corrected = (branches: Branch[]): Branch[] =>
    branches.map((branch) => ({ ...branch, loss: branch.loss! - bias, next: corrected(branch.next) }));
  return corrected(book);
}
