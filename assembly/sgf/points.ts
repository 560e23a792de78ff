import { Buffer } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isLower, isUpper } from "../base/chars";
import { skipSpace, text } from "../base/text";
import { boardHeight, boardWidth } from "../go/board";
import { handicapPoint } from "../go/handicap";
import { BAD_POINT, NO_POINT, PASS, Point, ROW, isPlace, pointAt, xOf, yOf } from "../go/point";
import { Reader } from "./reader";

const OFF_BOARD: i32 = 99;

/** Capitals continue after "z"; on a board too small for that, old programs mean the small letter. */
function coordinate(char: i32, size: i32): i32 {
  if (isLower(char)) return char - Char.LowerA;
  return isUpper(char) ? char - Char.UpperA + (size > 26 ? 26 : 0) : OFF_BOARD;
}

/** The point that two letters name, or BAD_POINT. */
export function parsePoint(at: Address): Point {
  const x = coordinate(byteAt(at), boardWidth);
  const y = coordinate(byteAt(at + 1), boardHeight);
  return x < boardWidth && y < boardHeight ? pointAt(x, y) : BAD_POINT;
}

const TT: i32 = 19;

/** A move's value: a point, PASS or BAD_POINT. */
export function parseMove(value: Reader): Point {
  const at = skipSpace(value.start);
  if (at == value.end) return PASS;
  if (skipSpace(at + 2) != value.end) return BAD_POINT;
  const point = parsePoint(at);
  if (isPlace(point)) return point;
  return coordinate(byteAt(at), 0) == TT && coordinate(byteAt(at + 1), 0) == TT ? PASS : BAD_POINT;
}

/** The part after the ":" of a value that starts with a point, or 0. */
export function secondPart(value: Reader): Address {
  const at = skipSpace(value.start);
  return at + 2 < value.end && byteAt(at + 2) == Char.Colon ? at + 3 : 0;
}

/** The first point of a value such as "aa" or "aa:cc", or NO_POINT. `nextOfList` gives the others. */
export function firstOfList(value: Reader): Point {
  const second = secondPart(value);
  const a = second ? parsePoint(second - 3) : parseMove(value);
  const b = second ? parsePoint(second) : a;
  if (!isPlace(a) || !isPlace(b)) return NO_POINT;
  value.bottomRight = pointAt(max(xOf(a), xOf(b)), max(yOf(a), yOf(b)));
  return (value.topLeft = pointAt(min(xOf(a), xOf(b)), min(yOf(a), yOf(b))));
}

export function nextOfList(value: Reader, point: Point): Point {
  if (point == value.bottomRight) return NO_POINT;
  return xOf(point) < xOf(value.bottomRight) ? point + 1 : point + ROW - xOf(point) + xOf(value.topLeft);
}

export function listHolds(value: Reader, wanted: Point): bool {
  let point = firstOfList(value);
  while (point && point != wanted) point = nextOfList(value, point);
  return point != NO_POINT;
}

function letterOf(line: i32): i32 {
  return line < 26 ? Char.LowerA + line : Char.UpperA + line - 26;
}

/** Appends nothing for PASS. */
export function appendPoint(out: Buffer, point: Point): void {
  if (!isPlace(point)) return;
  out.byte(letterOf(xOf(point)));
  out.byte(letterOf(yOf(point)));
}

/** HA and AB. Nothing for less than two stones. */
export function appendHandicap(out: Buffer, size: i32, stones: i32): void {
  if (stones < 2) return;
  out.format(text("HA[%d]AB"), stones);
  for (let index = 0; index < stones; index++) {
    out.byte(Char.OpenBracket);
    appendPoint(out, handicapPoint(size, stones, index));
    out.byte(Char.CloseBracket);
  }
}
