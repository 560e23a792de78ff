// Captures and rescues, from careless games on a small board.

import type { Random } from "../random.js";
import { BLACK, Board, WHITE } from "./board.js";
import { type Problem, isSound, lineLength, rightMoves, wrongMoves } from "./problem.js";
import { fallsInChase, fallsWithin } from "./proofs.js";

const SIZE = 7;
const CENTRE = 24;
const RESCUE_DEPTH = 3;

export const CAPTURE: Problem["words"] = ["Capture the marked stones.", "They are caught.", "They get away."];
export const RESCUE: Problem["words"] = ["Save the marked stones.", "They are safe.", "They are caught."];

/** Each move touches a stone, keeps off the edge as a rule, and is no self-atari. */
function playCarelessly(random: Random, moves: number): Board {
  let board = new Board(SIZE).after(CENTRE + random.pick([0, 1, SIZE + 1]), BLACK)!;
  for (let turn = 1; turn < moves;) {
    const move = random.pick(board.neighbours[random.pick(board.points().filter((at) => board.stones[at]))]);
    const next =
      board.neighbours[move].length < 4 && random.below(4) ? undefined : board.after(move, turn % 2 ? WHITE : BLACK);
    if (next && next.chainAt(move).liberties.length > 1) [board, turn] = [new Board(SIZE, next.stones), turn + 1];
    else if (!random.below(40)) turn++;
  }
  return board;
}

/** `moves` is how many Black needs to capture, or 0 for a rescue from atari. */
export function captureProblem(board: Board, target: number, moves: number): Problem {
  const defender = board.stones[target];
  const { liberties } = board.chainAt(target);
  const falls = (position: Board, toPlay: number, isSure: boolean): boolean =>
    isSure
      ? fallsWithin(
          position,
          target,
          toPlay !== defender,
          moves ? moves - Number(toPlay === defender) : RESCUE_DEPTH,
          defender,
        )
      : fallsInChase(position, target, toPlay !== defender, defender) || falls(position, toPlay, true);
  const nearby = new Set([...liberties, ...liberties.flatMap((at) => board.neighbours[at])]);
  return {
    board,
    target,
    region: board.points(),
    proof: (position, toPlay, doubts = false) =>
      moves ? falls(position, toPlay, !doubts) : !falls(position, toPlay, doubts),
    words: moves ? CAPTURE : RESCUE,
    difficulty: 0,
    tempting: [...nearby],
  };
}

export function composeCapture(random: Random, moves: number): Problem | undefined {
  const board = playCarelessly(random, 8 + random.below(16));
  const defender = moves ? WHITE : BLACK;
  const chains = board.chains();
  const short = chains.filter(
    ({ stones, liberties }) => board.stones[stones[0]] === defender && liberties.length === (moves > 1 ? 2 : 1),
  );
  const chain = short.length ? random.pick(short) : undefined;
  if (!chain || (chain.stones.length < 2 && moves !== 1 && random.below(4))) return undefined;
  // Another atari would be a second problem, unless taking it is the rescue.
  if (moves && chains.some((other) => other !== chain && other.liberties.length < 2)) return undefined;

  const target = chain.stones[0];
  const problem = captureProblem(board, target, moves);
  const isQuicker = moves > 1 && fallsWithin(board, target, true, moves - 1, defender);
  if (isQuicker || !isSound(problem) || !wrongMoves(problem).length) return undefined;
  const isObvious = chain.liberties.includes(rightMoves(problem)[0]);
  return { ...problem, difficulty: chains.length + 8 * lineLength(problem) + (isObvious ? 0 : 12) };
}
