// A problem's tree, as SGF.
import { variations } from "../sgf-text.js";
import { BLACK, type Board, WHITE } from "./board.js";
import { type Problem, refutation, resistances, rightMoves, wrongMoves } from "./problem.js";

/** Of Black's moves. */
const LONGEST_LINE = 3;

/** Each of White's resistances is a CHOICE, so that it answers differently from try to try. */
function rightLines(problem: Problem, board: Board, movesLeft: number): string[] {
  return rightMoves(problem, board).map((move) => {
    const replies = movesLeft > 1 ? resistances(problem, board.after(move, BLACK)!) : [];
    const lines = replies.map(
      ([reply, next]) =>
        `;W[${board.sgfPoint(reply)}]${replies.length > 1 ? "C[CHOICE]" : ""}${variations(rightLines(problem, next, movesLeft - 1))}`,
    );
    return `;B[${board.sgfPoint(move)}]${lines.length ? variations(lines) : `C[${problem.words[1]}RIGHT]`}`;
  });
}

export function toSgf(problem: Problem, marksTarget: boolean, longestLine: number = LONGEST_LINE): string {
  const { board, target, words } = problem;
  const list = (points: number[]): string => points.map((at) => `[${board.sgfPoint(at)}]`).join("");
  const setup = (colour: number): string => list(board.points().filter((at) => board.stones[at] === colour));
  const wrong = wrongMoves(problem).map((move) => {
    const reply = refutation(problem, board.after(move, BLACK)!);
    return `;B[${board.sgfPoint(move)}]${reply === undefined ? "" : `;W[${board.sgfPoint(reply)}]`}C[${words[2]}WRONG]`;
  });
  const marks = marksTarget ? `TR${list(board.chainAt(target).stones)}` : "";
  const lines = variations([...rightLines(problem, board, longestLine), ...wrong]);
  return `(;SZ[${board.size}]AB${setup(BLACK)}AW${setup(WHITE)}${marks}PL[B]C[${words[0]}]\n${lines})\n`;
}
