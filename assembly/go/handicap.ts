import { Point, pointAt } from "./point";

/** How far in the corner star points lie. */
function starInset(size: i32): i32 {
  return size > 11 ? 3 : 2;
}

/** The fixed pattern needs middle lines for more than four stones. */
export function mostHandicap(size: i32): i32 {
  return size < 7 ? 0 : size > 7 && size & 1 ? 9 : 4;
}

// Two bits a stone, in the order they are placed: 0 is the near star line, 1 the middle, 2 the far one.
const COLUMNS: i32 = 0b01_01_10_00_10_00_10_00;
const ROWS: i32 = 0b00_10_01_01_10_00_00_10;

function starLine(size: i32, which: i32): i32 {
  return which == 1 ? size >> 1 : which ? size - 1 - starInset(size) : starInset(size);
}

export function handicapPoint(size: i32, handicap: i32, index: i32): Point {
  if (handicap > 4 && handicap & 1 && index == handicap - 1) return pointAt(size >> 1, size >> 1);
  return pointAt(starLine(size, (COLUMNS >> (index * 2)) & 3), starLine(size, (ROWS >> (index * 2)) & 3));
}

const enum Line {
  Plain = 0,
  Corner = 1,
  Middle = 2,
}

function lineKind(size: i32, line: i32): Line {
  if (size > 4 && line * 2 + 1 == size) return Line.Middle;
  return size > 6 && min(line, size - 1 - line) == starInset(size) ? Line.Corner : Line.Plain;
}

export function isStarPoint(x: i32, y: i32, width: i32, height: i32): bool {
  const column = lineKind(width, x);
  if (!column) return false;
  const row = lineKind(height, y);
  return row != Line.Plain && (row == column || min(width, height) > 13);
}
