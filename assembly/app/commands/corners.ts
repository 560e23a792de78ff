// The moves of a corner, and how far a joseki book has them.
import { byteAt, copy } from "../../base/bytes";
import { ensure } from "../../base/checks";
import { phrase, text } from "../../base/text";
import { childWith, currentDepth, nodeAtDepth, root } from "../../game/place";
import { CORNERS, bookExit } from "../../game/review";
import { Colour, boardHeight, boardWidth, nextPoint } from "../../go/board";
import { NO_POINT, PASS, Point, isPlace, pointAt, xOf, yOf } from "../../go/point";
import { Id } from "../../sgf/ids";
import { NO_NODE, Node } from "../../sgf/node";
import { firstOfList } from "../../sgf/points";
import { reader } from "../../sgf/reader";
import { moveOf, moverOf } from "../../sgf/summary";
import { peekInto, shippedBookPath } from "../../storage/loading";
import { remarks } from "../../view/scene";
import { columnOf, pointTurned, rowOf } from "../../view/viewport";
import { addToNotice } from "../shell/notices";
import { nameOfMove } from "./explaining";

const BOOK_SIZE: i32 = 19;
export const ORIENTATIONS: i32 = 8;
/** A move beyond these lines is on the side. It is part of the corner's play only if the book has it there. */
const CORNER_LINES: i32 = 6;
const MOST_MOVES: i32 = 32;

/** A point is as it lies on the screen. */
@unmanaged
class CornerMove {
  column: u8;
  row: u8;
  mover: u8;
  isOnSide: bool;
  depth: i32;
}

/** Followed by its moves. */
@unmanaged
export class Corner {
  count: i32;

  move(index: i32): CornerMove {
    ensure(<u32>index < <u32>MOST_MOVES, text("a corner has no such move"));
    return changetype<CornerMove>(changetype<i32>(this) + offsetof<Corner>() + index * offsetof<CornerMove>());
  }
}

const noted: Corner = changetype<Corner>(memory.data(offsetof<Corner>() + MOST_MOVES * offsetof<CornerMove>()));

/** How a book that is turned one way goes along with a corner. */
@unmanaged
export class Likeness {
  orientation: i32;
  /** The book's last node that the corner reaches. */
  node: Node;
  matched: i32;
  /** The corner's moves, without those on the side that the book lacks. */
  moves: i32;
  /** The index of the first move in the corner itself that it lacks, or -1. */
  exit: i32;
  swapsColours: bool;
}

const tried: Likeness = changetype<Likeness>(memory.data(offsetof<Likeness>()));
const best: Likeness = changetype<Likeness>(memory.data(offsetof<Likeness>()));

export function hasBookSize(): bool {
  return boardWidth == BOOK_SIZE && boardHeight == BOOK_SIZE;
}

/** From the edge that is nearer to `own`. */
function lineOf(coordinate: i32, own: i32): i32 {
  return own * 2 < BOOK_SIZE ? coordinate : BOOK_SIZE - 1 - coordinate;
}

function addMove(corner: Corner, inside: Point, point: Point, mover: Colour, depth: i32): void {
  const line = max(lineOf(xOf(point), xOf(inside)), lineOf(yOf(point), yOf(inside)));
  if (!isPlace(point) || line >= BOOK_SIZE >> 1 || corner.count == MOST_MOVES) return;
  const move = corner.move(corner.count++);
  move.column = <u8>columnOf(point);
  move.row = <u8>rowOf(point);
  move.mover = <u8>mover;
  move.isOnSide = line >= CORNER_LINES;
  move.depth = depth;
}

/** The quarter of the board that holds a point, up to the current node. There is room for one. */
export function noteCorner(inside: Point): Corner {
  noted.count = 0;
  for (reader.open(root); reader.seek(Id.AB);) addMove(noted, inside, firstOfList(reader), Colour.Black, 0);
  for (let depth = 0; depth <= currentDepth(); depth++)
    addMove(noted, inside, moveOf(nodeAtDepth(depth)), moverOf(nodeAtDepth(depth)), depth);
  return noted;
}

/** Where a side's moves are, after a node: below the other's pass if it has played last. */
function movesOf(node: Node, isAgain: bool): Node {
  const elsewhere = isAgain ? childWith(node, PASS) : NO_NODE;
  return elsewhere ? elsewhere : node;
}

function compare(corner: Corner, book: Node, likeness: Likeness): void {
  likeness.node = book;
  likeness.matched = likeness.moves = 0;
  likeness.exit = -1;
  for (let index = 0, last = Colour.Empty; index < corner.count; index++) {
    const move = corner.move(index);
    const mover: Colour = move.mover;
    const point = pointTurned(move.column, move.row, likeness.orientation);
    const child = likeness.exit < 0 ? childWith(movesOf(likeness.node, mover == last), point) : NO_NODE;
    if (child && !last) likeness.swapsColours = moverOf(child) != mover;
    if (child && (moverOf(child) != mover) == likeness.swapsColours) {
      likeness.node = child;
      likeness.matched++;
      last = mover;
    } else if (move.isOnSide) {
      continue;
    } else if (likeness.exit < 0) {
      likeness.exit = index;
    }
    likeness.moves++;
  }
}

/** With the book turned so that it has the most of the corner. There is room for one. */
export function findInBook(corner: Corner, book: Node): Likeness {
  for (let orientation = 0; orientation < ORIENTATIONS; orientation++) {
    tried.orientation = orientation;
    compare(corner, book, tried);
    if (!orientation || tried.matched > best.matched)
      copy(changetype<i32>(best), changetype<i32>(tried), offsetof<Likeness>());
  }
  return best;
}

/** The book's first move in place of the one that left it, in the low half, and that one's depth in the high; or 0. */
function exitFrom(book: Node): i32 {
  const likeness = findInBook(noted, book);
  if (likeness.exit < 0 || !likeness.matched) return 0;
  const move = noted.move(likeness.exit);
  const isAgain = (moverOf(likeness.node) == <Colour>move.mover) != likeness.swapsColours;
  const usual = movesOf(likeness.node, isAgain).firstChild;
  if (!usual || (moverOf(usual) == moverOf(likeness.node)) != isAgain) return 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (pointTurned(columnOf(point), rowOf(point), likeness.orientation) == moveOf(usual))
      return (move.depth << 16) | point;
  return 0;
}

/** For the review, at the end of its line. */
export function findBookExits(): void {
  for (let corner = 0; corner < CORNERS && hasBookSize(); corner++) {
    const inside = pointAt(corner & 1 ? BOOK_SIZE - 1 : 0, corner & 2 ? BOOK_SIZE - 1 : 0);
    const exit = noteCorner(inside).count > 1 ? peekInto(shippedBookPath(), exitFrom) : 0;
    bookExit(corner).depth = <i16>(exit >> 16);
    bookExit(corner).usual = <i16>exit;
  }
}

/** The depth of the first after the current node, going round; or 0. */
export function nextBookExit(): i32 {
  let next = 0;
  for (let corner = 0; corner < CORNERS; corner++) {
    const depth: i32 = bookExit(corner).depth;
    if (depth && (!next || <u32>(depth - currentDepth() - 1) < <u32>(next - currentDepth() - 1))) next = depth;
  }
  return next;
}

/** To the notice. */
export function addBookExit(): void {
  for (let corner = 0; corner < CORNERS; corner++) {
    if (!currentDepth() || bookExit(corner).depth != currentDepth()) continue;
    if (byteAt(remarks.notice)) addToNotice(text("\n"));
    addToNotice(phrase("The corner leaves the book here. Usual: %s"), nameOfMove(bookExit(corner).usual));
  }
}
