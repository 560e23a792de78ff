// The last moves of a game, in the arena. Every move there is searched to two passes, and the strip is counted by area.
import type { Random } from "../random.js";
import { STRIP, filledArena } from "./arena.js";
import { BLACK, type Board, EMPTY, PASS, WHITE } from "./board.js";
import { looseChains } from "./fights.js";
import { type Problem, isSound, lineLength } from "./problem.js";
import { Unproven, limits } from "./proofs.js";

export const ENDGAME: Problem["words"] = [
  "The game is nearly over. Find the move that gains most.",
  "No move gains more.",
  "That gives points away.",
];
/** A move that is nearer the best than this, by area, may be as good by territory. */
const CLEAR_MARGIN = 3;

function blacksLead(board: Board): number {
  const ownerOf = (at: number): number => {
    const area = board.flood(at, (next) => board.stones[next] === EMPTY);
    return area.flatMap((point) => board.neighbours[point]).reduce((colours, next) => colours | board.stones[next], 0);
  };
  return STRIP.reduce((lead, at) => lead + [0, 1, -1, 0][board.stones[at] || ownerOf(at)], 0);
}

class ScoreSearch {
  readonly known: Map<string, boolean> = new Map();

  /** Whether Black can end with that lead. `koWinner` may retake a ko at once, one time. */
  reaches(
    board: Board,
    toPlay: number,
    lead: number,
    koWinner: number,
    hasPassed: boolean = false,
    depth: number = 0,
  ): boolean {
    const key = String.fromCharCode(
      toPlay,
      lead + 99,
      koWinner,
      Number(hasPassed),
      board.ko + 1,
      ...STRIP.map((at) => board.stones[at]),
    );
    const known = this.known.get(key);
    if (known !== undefined) return known;
    if (depth > limits.depth || this.known.size > limits.positions) throw new Unproven();
    const wanted = toPlay === BLACK;
    const works = (move: number): boolean => {
      // A pass that only waits for a ko does not end the game.
      if (move === PASS && hasPassed) return blacksLead(board) >= lead === wanted;
      const retakes = move === board.ko && move !== PASS;
      const next = retakes && toPlay !== koWinner ? undefined : board.after(move, toPlay);
      const passes = move === PASS && board.ko === PASS;
      return (
        next !== undefined &&
        this.reaches(next, 3 - toPlay, lead, retakes ? EMPTY : koWinner, passes, depth + 1) === wanted
      );
    };
    const isOwnEye = (at: number): boolean =>
      board.neighbours[at].every((next) => board.stones[next] === toPlay && board.chainAt(next).liberties.length > 1);
    const moves = STRIP.filter((at) => !board.stones[at] && !isOwnEye(at));
    const reaches = (hasPassed ? [PASS, ...moves] : [...moves, PASS]).some(works) === wanted;
    this.known.set(key, reaches);
    return reaches;
  }
}

export function endgameProblem(board: Board): Problem {
  const search = new ScoreSearch();
  let [best, tooMuch] = [-STRIP.length, STRIP.length + 1];
  while (tooMuch - best > 1) {
    const middle = (best + tooMuch) >> 1;
    if (search.reaches(board, BLACK, middle, WHITE)) best = middle;
    else tooMuch = middle;
  }
  const proof: Problem["proof"] = (position, toPlay, doubts) =>
    doubts
      ? search.reaches(position, toPlay, best - CLEAR_MARGIN + 1, BLACK)
      : search.reaches(position, toPlay, best, WHITE);
  return {
    board,
    target: PASS,
    region: STRIP,
    proof,
    words: ENDGAME,
    difficulty: 0,
    tempting: STRIP,
    ignoresSmallThreats: true,
  };
}

export function composeEndgame(random: Random): Problem | undefined {
  const board = filledArena(random, 5 + random.below(3), 8);
  const loose = [BLACK, WHITE].flatMap((colour) => looseChains(board, colour));
  if (loose.some(({ stones, liberties }) => stones.length > 2 || liberties.length < 2) || loose.length > 2)
    return undefined;
  const problem = endgameProblem(board);
  const emptyPoints = STRIP.filter((at) => !board.stones[at]).length;
  return isSound(problem) ? { ...problem, difficulty: emptyPoints + 2 * lineLength(problem) } : undefined;
}
