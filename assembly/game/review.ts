// What a review knows of a line: the lead after each node, and the moves that lost much. A restart reads it back as it lies.
import { Address, byteAt, clear, copy, setByte } from "../base/bytes";
import { ensure } from "../base/checks";
import { text } from "../base/text";
import { indexOfPoint } from "../engine/features";
import { servesBoard } from "../engine/net";
import { boardHash, boardHeight, boardWidth } from "../go/board";
import { NO_POINT, PASS, Point, pointAt, xOf, yOf } from "../go/point";
import { currentDepth, forward, goTo, nodeAtDepth } from "./place";

/** In the order of `dump`'s names for them. */
export const enum Reason {
  /** Only where the points changed hands is known. */
  None,
  OwnTerritory,
  Larger,
  /** The reader has proved these four. */
  Caught,
  Dies,
  CouldCatch,
  CouldKill,
}

export const LINE_MOVES: i32 = 4;
const MARK_BYTES: i32 = 46;

/** Followed by its two lines, and then by a bit for each point that is marked. */
@unmanaged
export class Mistake {
  /** Of its node. */
  depth: i16;
  moveNumber: i16;
  /** A point or PASS. */
  better: i16;
  /** In hundredths. */
  loss: i16;
  /** One of the stones that the reason is about, or the middle of the area. */
  target: i16;
  colour: u8;
  reason: u8;

  /** What can follow the move that was played, or else the better one: moves of 16 bits, which may end with NO_POINT. */
  line(isBetter: bool): Address {
    return changetype<i32>(this) + offsetof<Mistake>() + <i32>isBetter * LINE_MOVES * 2;
  }

  /** NO_POINT after the last. */
  moveOfLine(isBetter: bool, index: i32): Point {
    return index < LINE_MOVES ? load<u16>(this.line(isBetter) + (index << 1)) : NO_POINT;
  }

  setLine(isBetter: bool, moves: Address): void {
    for (let at = 0; at < LINE_MOVES * 2; at += 2) store<u16>(this.line(isBetter) + at, load<u16>(moves + at));
  }

  isMarked(point: Point): bool {
    return ((byteAt(this.marksOf(point)) >> (indexOfPoint(point) & 7)) & 1) != 0;
  }

  mark(point: Point): void {
    setByte(this.marksOf(point), byteAt(this.marksOf(point)) | (1 << (indexOfPoint(point) & 7)));
  }

  clearMarks(): void {
    clear(this.marksOf(pointAt(0, 0)), MARK_BYTES);
  }

  private marksOf(point: Point): Address {
    return this.line(true) + LINE_MOVES * 2 + (indexOfPoint(point) >> 3);
  }
}

export const MISTAKE_BYTES: i32 = (offsetof<Mistake>() + LINE_MOVES * 4 + MARK_BYTES + 3) & ~3;

@unmanaged
export class Noted {
  /** Black's, in hundredths, as far as that fits. */
  lead: i16;
  /** The low bits of the board's hash, to tell a node that was reviewed from another at its depth. */
  board: i16;
}

/** The first move of a corner that the joseki book lacks. */
@unmanaged
export class BookExit {
  /** Of its node, or 0. */
  depth: i16;
  usual: i16;
}

/** Followed by what was noted at each depth, by each corner's exit, and by the mistakes. */
@unmanaged
class Review {
  nodes: i32;
  mistakes: i32;
}

export const MOST_NODES: i32 = 400;
export const MOST_MISTAKES: i32 = 32;
export const LEAST_LOSS: i32 = 200;
export const CORNERS: i32 = 4;
const EXITS_AT: i32 = offsetof<Review>() + MOST_NODES * offsetof<Noted>();
const MISTAKES_AT: i32 = EXITS_AT + CORNERS * offsetof<BookExit>();
export const REVIEW_BYTES: i32 = MISTAKES_AT + MOST_MISTAKES * MISTAKE_BYTES;
export const review: Review = changetype<Review>(memory.data(REVIEW_BYTES));

export function forgetReview(): void {
  clear(changetype<i32>(review), REVIEW_BYTES);
}

/** The worst first. */
export function mistakeAt(index: i32): Mistake {
  ensure(<u32>index < <u32>MOST_MISTAKES, text("there is no such mistake"));
  return changetype<Mistake>(changetype<i32>(review) + MISTAKES_AT + index * MISTAKE_BYTES);
}

export function notedAt(depth: i32): Noted {
  ensure(<u32>depth < <u32>MOST_NODES, text("a review has no such depth"));
  return changetype<Noted>(changetype<i32>(review) + offsetof<Review>() + depth * offsetof<Noted>());
}

export function bookExit(corner: i32): BookExit {
  return changetype<BookExit>(changetype<i32>(review) + EXITS_AT + corner * offsetof<BookExit>());
}

export function leadAt(depth: i32): i32 {
  return notedAt(depth).lead;
}

/** Keeps the list in order. When it is full, the least drops out. */
export function listMistake(mistake: Mistake): void {
  let index = min(review.mistakes, MOST_MISTAKES - 1);
  if (review.mistakes == MOST_MISTAKES && mistakeAt(index).loss >= mistake.loss) return;
  review.mistakes = index + 1;
  for (; index && mistakeAt(index - 1).loss < mistake.loss; index--)
    copy(changetype<i32>(mistakeAt(index)), changetype<i32>(mistakeAt(index - 1)), MISTAKE_BYTES);
  copy(changetype<i32>(mistakeAt(index)), changetype<i32>(mistake), MISTAKE_BYTES);
}

/** A review of another game has another board's points. */
function isNoStray(move: Point): bool {
  return (
    <u32>move <= <u32>PASS || (<u32>xOf(move) < <u32>boardWidth && <u32>yOf(move) < <u32>boardHeight) || !isReviewed()
  );
}

export function isReviewWhole(): bool {
  if (<u32>review.nodes > <u32>MOST_NODES || <u32>review.mistakes > <u32>MOST_MISTAKES) return false;
  for (let index = 0; index < review.mistakes; index++) {
    const mistake = mistakeAt(index);
    if (mistake.depth < 1 || mistake.depth >= review.nodes || mistake.loss < LEAST_LOSS) return false;
    if (<i32>mistake.reason > Reason.CouldKill || !isNoStray(mistake.better) || !isNoStray(mistake.target))
      return false;
    for (let move = 0; move < 2 * LINE_MOVES; move++)
      if (!isNoStray(mistake.moveOfLine((move & 1) != 0, move >> 1))) return false;
  }
  for (let corner = 0; corner < CORNERS; corner++)
    if (<u32>bookExit(corner).depth > <u32>review.nodes || !isNoStray(bookExit(corner).usual)) return false;
  return true;
}

export function isReviewed(): bool {
  return currentDepth() < review.nodes && notedAt(currentDepth()).board == <i16>boardHash && servesBoard();
}

export function goToDepth(depth: i32): void {
  if (currentDepth() > depth) goTo(nodeAtDepth(depth));
  while (currentDepth() < depth && forward());
}
