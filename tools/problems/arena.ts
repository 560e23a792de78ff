// A strip along the top of a 9x9 board, between a black wall on the left and a white one on the right. Both walls have
// all the room they need below, so the strip is all that is left to play.
import type { Random } from "../random.js";
import { BLACK, Board, WHITE } from "./board.js";

const SIZE = 9;
const ROWS = 3;

export const STRIP: number[] = Array.from({ length: ROWS * SIZE }, (_, at) => at).filter(
  (at) => at % SIZE > 0 && at % SIZE < SIZE - 1,
);

/** A stone of a colour's wall. */
export function wallOf(colour: number): number {
  return colour === BLACK ? 0 : SIZE - 1;
}

/** White's wall begins in that column. */
export function emptyArena(middle: number): Board {
  const board = new Board(SIZE);
  for (const at of board.points()) {
    const [x, y] = [at % SIZE, Math.floor(at / SIZE)];
    const isWall = y < ROWS ? !STRIP.includes(at) : y === ROWS || x === middle || x === middle - 1;
    if (isWall) board.stones[at] = x < middle ? BLACK : WHITE;
  }
  return board;
}

/** Fills the strip by moves that are no self-atari. `leaning` is how often in ten a side keeps to its own half. */
export function filledArena(random: Random, emptyPoints: number, leaning: number): Board {
  const middle = 4 + random.below(2);
  let board = emptyArena(middle);
  for (let tries = 0; tries < 200 && STRIP.filter((at) => !board.stones[at]).length > emptyPoints; tries++) {
    const move = random.pick(STRIP);
    const own = move % SIZE < middle ? BLACK : WHITE;
    const colour = random.below(10) < leaning ? own : 3 - own;
    // People keep off the first line.
    const next = move < SIZE && random.below(4) ? undefined : board.after(move, colour);
    if (next && next.chainAt(move).liberties.length > 1) board = new Board(SIZE, next.stones);
  }
  return board;
}
