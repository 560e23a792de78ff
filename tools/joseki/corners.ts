// The moves of a game, corner by corner, each turned to the upper left.
import { PASS } from "../records.js";

export const SIZE = 19;
/** As in assembly/app/commands/corners.ts: beyond these lines a move is on the side. */
const CORNER_LINES = 6;
const QUARTER_LINES = 9;

export interface CornerMove {
  x: number;
  y: number;
  isBlack: boolean;
}

export function isOnSide({ x, y }: CornerMove): boolean {
  return Math.max(x, y) >= CORNER_LINES;
}

/** `moves` are indexes by rows, and Black has the first. */
export function cornersOf(moves: ArrayLike<number>): CornerMove[][] {
  return [0, 1, 2, 3].map((corner) =>
    Array.from(moves).flatMap((move, turn) => {
      const x = corner & 1 ? SIZE - 1 - (move % SIZE) : move % SIZE;
      const y = corner & 2 ? SIZE - 1 - Math.floor(move / SIZE) : Math.floor(move / SIZE);
      return move !== PASS && Math.max(x, y) < QUARTER_LINES ? [{ x, y, isBlack: turn % 2 === 0 }] : [];
    }),
  );
}
