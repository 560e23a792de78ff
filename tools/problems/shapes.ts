// Life and death, from shapes: an eye space in a corner or on a side, its wall, some flaws, and the other side's wall.

import type { Random } from "../random.js";
import { BLACK, Board, EMPTY, WHITE } from "./board.js";
import { type Problem, isSound, lineLength } from "./problem.js";
import { LifeSearch } from "./proofs.js";

const SIZE = 9;
/** So that the group shows large on a small screen, and its wall has room behind it. */
const [WIDEST, TALLEST] = [8, 5];

export const KILL: Problem["words"] = ["Kill the group.", "It cannot make two eyes.", "The group lives."];
export const LIVE: Problem["words"] = ["Make your group live.", "It lives.", "The group dies."];

function ringAround(board: Board, inner: number[]): number[] {
  return board
    .points()
    .filter((at) => !inner.includes(at) && inner.some((other) => Math.max(...board.distances(at, other)) === 1));
}

function growSpace(board: Board, random: Random, points: number): number[] {
  const space = [random.pick([0, 0, 3, 4])];
  while (space.length < points) {
    const next = random.pick(board.neighbours[random.pick(space)]);
    if (!space.includes(next) && random.below(1 + 2 * Math.floor(next / SIZE)) === 0) space.push(next);
  }
  return space;
}

export function composeLife(random: Random, points: number, flaws: number): Problem | undefined {
  const board = new Board(SIZE);
  const defender = random.pick([BLACK, WHITE]);
  const space = growSpace(board, random, points);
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
  const search = new LifeSearch(region, target, defender);
  const problem: Problem = {
    board,
    target,
    region,
    proof: (position, toPlay, doubts) =>
      search.lives(position, toPlay, doubts ? BLACK : WHITE) === (defender === BLACK),
    words: defender === BLACK ? LIVE : KILL,
    difficulty: 0,
    tempting: region,
  };
  if (!isSound(problem)) return undefined;
  return { ...problem, difficulty: Math.log2(search.positions()) + 2 * lineLength(problem) };
}
