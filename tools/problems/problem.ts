// A problem, and what its proof says of the moves.

import { BLACK, type Board, PASS, WHITE } from "./board.js";
import type { Proof } from "./proofs.js";

export interface Problem {
  board: Board;
  /** A stone of the chain that is fought over, or PASS where it is about points. */
  target: number;
  /** Where a move could matter. */
  region: number[];
  proof: Proof;
  /** The task, and what a right and a wrong line end with. */
  words: [string, string, string];
  /** Orders the problems of a set. */
  difficulty: number;
  /** The wrong first moves that the file refutes. */
  tempting: number[];
  /** In an endgame every move is worth something, so only a threat of more than a point or two is answered. */
  ignoresSmallThreats?: boolean;
}

const MOST_ANSWERS = 2;
const LONGEST_LINE = 4;

export function wins({ proof }: Problem, board: Board, move: number, doubts: boolean = false): boolean {
  const next = move === board.ko && move !== PASS ? undefined : board.after(move, BLACK);
  return next !== undefined && proof(next, WHITE, doubts);
}

export function rightMoves(problem: Problem, board: Board = problem.board): number[] {
  return problem.region.filter((move) => wins(problem, board, move));
}

/** Whether each first move is right or wrong beyond a ko or a seki, one or two are right, and passing is not. */
export function isSound(problem: Problem): boolean {
  const { board, region } = problem;
  if (wins(problem, board, PASS, true)) return false;
  const right = rightMoves(problem);
  return (
    right.length > 0 &&
    right.length <= MOST_ANSWERS &&
    region.every((move) => right.includes(move) || !wins(problem, board, move, true))
  );
}

function whiteMoves({ region }: Problem, board: Board): [number, Board][] {
  return region.flatMap((move): [number, Board][] => {
    const next = move === board.ko ? undefined : board.after(move, WHITE);
    return next ? [[move, next]] : [];
  });
}

/** White's moves that need an answer and have one, those that leave the fewest first. */
export function resistances(problem: Problem, board: Board): [number, Board][] {
  if (problem.target !== PASS && !board.stones[problem.target]) return [];
  return whiteMoves(problem, board)
    .filter(([, next]) => !wins(problem, next, PASS, problem.ignoresSmallThreats))
    .map((threat) => ({ threat, answers: rightMoves(problem, threat[1]).length }))
    .filter(({ answers }) => answers)
    .sort((a, b) => a.answers - b.answers)
    .map(({ threat }) => threat);
}

/** The hardest, if it leaves few answers. */
function resistance(problem: Problem, board: Board): [number, Board] | undefined {
  const [hardest] = resistances(problem, board);
  return hardest && rightMoves(problem, hardest[1]).length <= MOST_ANSWERS ? hardest : undefined;
}

/** Of White's moves that win, the one that leaves the target the most or the fewest liberties, as suits White. */
export function refutation(problem: Problem, board: Board): number | undefined {
  const sign = problem.board.stones[problem.target] === WHITE ? 1 : -1;
  const merit = ([move, next]: [number, Board]): number =>
    100 * Number(rightMoves(problem).includes(move)) +
    sign *
      (problem.target === PASS ? 0 : next.stones[problem.target] ? next.chainAt(problem.target).liberties.length : -50);
  const winning = whiteMoves(problem, board).filter(([, next]) => !problem.proof(next, BLACK, true));
  return winning.sort((a, b) => merit(b) - merit(a))[0]?.[0];
}

/** How many moves Black makes in the first right line. */
export function lineLength(problem: Problem, board: Board = problem.board, made: number = 1): number {
  const reply = made < LONGEST_LINE && resistance(problem, board.after(rightMoves(problem, board)[0], BLACK)!);
  return reply ? lineLength(problem, reply[1], made + 1) : made;
}

export function wrongMoves(problem: Problem): number[] {
  const right = rightMoves(problem);
  return problem.tempting.filter((move) => !right.includes(move) && problem.board.after(move, BLACK));
}
