// A problem, and its tree as SGF.

import { BLACK, type Board, PASS, WHITE } from "./board.js";
import type { Proof } from "./proofs.js";

export interface Problem {
  board: Board;
  /** A stone of the chain that is fought over. */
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
}

const MOST_ANSWERS = 2;
const LONGEST_LINE = 4;

function wins({ proof }: Problem, board: Board, move: number, doubts: boolean = false): boolean {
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

/** White's move that needs an answer, and leaves the fewest. */
function resistance(problem: Problem, board: Board): [number, Board] | undefined {
  if (!board.stones[problem.target]) return undefined;
  const threats = whiteMoves(problem, board).filter(([, next]) => !wins(problem, next, PASS));
  const answers = threats.map(([, next]) => rightMoves(problem, next).length || Infinity);
  const fewest = Math.min(...answers);
  return fewest <= MOST_ANSWERS ? threats[answers.indexOf(fewest)] : undefined;
}

/** Of White's moves that win, the one that leaves the target the most or the fewest liberties, as suits White. */
export function refutation(problem: Problem, board: Board): number | undefined {
  const sign = problem.board.stones[problem.target] === WHITE ? 1 : -1;
  const merit = ([move, next]: [number, Board]): number =>
    100 * Number(rightMoves(problem).includes(move)) +
    sign * (next.stones[problem.target] ? next.chainAt(problem.target).liberties.length : -50);
  const winning = whiteMoves(problem, board).filter(([, next]) => !problem.proof(next, BLACK, true));
  return winning.sort((a, b) => merit(b) - merit(a))[0]?.[0];
}

/** How many moves Black makes in the first right line. */
export function lineLength(problem: Problem, board: Board = problem.board, made: number = 1): number {
  const reply = made < LONGEST_LINE && resistance(problem, board.after(rightMoves(problem, board)[0], BLACK)!);
  return reply ? lineLength(problem, reply[1], made + 1) : made;
}

function variations(lines: string[]): string {
  return lines.length > 1 ? lines.map((line) => `(${line})`).join("") : lines[0];
}

function rightLines(problem: Problem, board: Board, made: number): string[] {
  return rightMoves(problem, board).map((move) => {
    const reply = made < LONGEST_LINE && resistance(problem, board.after(move, BLACK)!);
    const rest = reply
      ? `;W[${board.sgfPoint(reply[0])}]${variations(rightLines(problem, reply[1], made + 1))}`
      : `C[${problem.words[1]}RIGHT]`;
    return `;B[${board.sgfPoint(move)}]${rest}`;
  });
}

export function wrongMoves(problem: Problem): number[] {
  const right = rightMoves(problem);
  return problem.tempting.filter((move) => !right.includes(move) && problem.board.after(move, BLACK));
}

export function toSgf(problem: Problem, marksTarget: boolean): string {
  const { board, target, words } = problem;
  const list = (points: number[]): string => points.map((at) => `[${board.sgfPoint(at)}]`).join("");
  const setup = (colour: number): string => list(board.points().filter((at) => board.stones[at] === colour));
  const wrong = wrongMoves(problem).map((move) => {
    const reply = refutation(problem, board.after(move, BLACK)!);
    return `;B[${board.sgfPoint(move)}]${reply === undefined ? "" : `;W[${board.sgfPoint(reply)}]`}C[${words[2]}WRONG]`;
  });
  const marks = marksTarget ? `TR${list(board.chainAt(target).stones)}` : "";
  return `(;SZ[${board.size}]AB${setup(BLACK)}AW${setup(WHITE)}${marks}PL[B]C[${words[0]}]\n${variations([...rightLines(problem, board, 1), ...wrong])})\n`;
}
