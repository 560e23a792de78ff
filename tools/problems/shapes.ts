// Life and death, from shapes: an eye space in a corner or on a side, its wall, some flaws, and the other side's wall.

import type { Random } from "../random.js";
import { BLACK, Board, EMPTY, WHITE } from "./board.js";
import { type Problem, isSound, lineLength, wins } from "./problem.js";
import { LifeSearch, favouring } from "./proofs.js";

const SIZE = 9;
/** So that the group shows large on a small screen, and its wall has room behind it. */
const [WIDEST, TALLEST] = [8, 5];

export const KILL: Problem["words"] = ["Kill the group.", "It cannot make two eyes.", "The group lives."];
export const LIVE: Problem["words"] = ["Make your group live.", "It lives.", "The group dies."];

export const KILL_BY_KO: Problem["words"] = [
  "You cannot kill outright. Make it a ko.",
  "Its life now hangs on a ko.",
  "The group lives.",
];
export const LIVE_BY_KO: Problem["words"] = [
  "You cannot live outright. Make it a ko.",
  "Its life now hangs on a ko.",
  "The group dies.",
];

export function ringAround(board: Board, inner: number[]): number[] {
  return board
    .points()
    .filter((at) => !inner.includes(at) && inner.some((other) => Math.max(...board.distances(at, other)) === 1));
}

function growSpace(board: Board, random: Random, points: number, starts: number[]): number[] {
  const space = [random.pick(starts)];
  while (space.length < points) {
    const next = random.pick(board.neighbours[random.pick(space)]);
    if (!space.includes(next) && random.below(1 + 2 * Math.floor(next / SIZE)) === 0) space.push(next);
  }
  return space;
}

/** With `isKo`, Black has their way by winning a ko. */
export function lifeProblem(
  board: Board,
  target: number,
  region: number[],
  isKo: boolean = false,
): Problem & { search: LifeSearch } {
  const defender = board.stones[target];
  const search = new LifeSearch(region, target, defender);
  const proof: Problem["proof"] = (position, toPlay, doubts) =>
    search.lives(position, toPlay, doubts ? favouring(BLACK) : { ko: isKo ? BLACK : WHITE, seki: WHITE }) ===
    (defender === BLACK);
  const words = defender === BLACK ? (isKo ? LIVE_BY_KO : LIVE) : isKo ? KILL_BY_KO : KILL;
  return { board, target, region, proof, words, difficulty: 0, tempting: region, search };
}

export function composeLife(
  random: Random,
  points: number,
  flaws: number,
  kind?: "corner" | "ko",
): Problem | undefined {
  const board = new Board(SIZE);
  const defender = random.pick([BLACK, WHITE]);
  const space = growSpace(board, random, points, kind === "corner" ? [0] : [0, 0, 3, 4]);
  const border = ringAround(board, space);
  const isCorner = (at: number): boolean => !board.neighbours[at].some((next) => space.includes(next));
  const wall = border.filter((at) => !isCorner(at) || random.below(3));
  const region = [...space, ...wall];
  const outer = ringAround(board, region);
  if (outer.some((at) => at % SIZE >= WIDEST || at >= SIZE * TALLEST)) return undefined;
  for (const at of outer) board.stones[at] = 3 - defender;
  for (const at of wall) board.stones[at] = defender;
  for (let left = flaws; left; left--) {
    const at = random.pick(random.below(2) ? space : wall);
    board.stones[at] = random.pick(
      space.includes(at) ? [3 - defender, 3 - defender, defender] : [EMPTY, EMPTY, 3 - defender],
    );
  }
  const chains = board.chains();
  const own = chains
    .filter(({ stones }) => board.stones[stones[0]] === defender)
    .sort((a, b) => b.stones.length - a.stones.length);
  const isWalled =
    board.chainAt(outer[0]).stones.length >= outer.length && board.chainAt(outer[0]).liberties.length > 6;
  if (!isWalled || !own.length || own[0].stones.length < 3 || own[0].liberties.length < 2) return undefined;
  if (chains.some(({ liberties }) => !liberties.length)) return undefined;

  const target = own[0].stones[0];
  const problem = lifeProblem(board, target, region, kind === "ko");
  if (!isSound(problem)) return undefined;
  const outright = lifeProblem(board, target, region);
  if (kind === "ko" && region.some((move) => wins(outright, board, move))) return undefined;
  return { ...problem, difficulty: Math.log2(problem.search.positions()) + 2 * lineLength(problem) };
}
