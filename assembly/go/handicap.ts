import { NO_POINT, Point, pointAt } from "./point";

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

/** The star point at a place of the 3x3 pattern, numbered by rows, or NO_POINT where this board has none. */
export function starPoint(place: i32, width: i32, height: i32): Point {
  const column = place % 3;
  const row = place / 3;
  if (!hasStarLine(width, column) || !hasStarLine(height, row)) return NO_POINT;
  const isOnSide = (column == 1) != (row == 1);
  return isOnSide && min(width, height) <= 13 ? NO_POINT : pointAt(starLine(width, column), starLine(height, row));
}

function hasStarLine(size: i32, which: i32): bool {
  return which == 1 ? size > 4 && (size & 1) != 0 : size > 6;
}
