import { Colour, nextPoint, opponentOf, stoneAt } from "./board";
import { GRID_POINTS, MAX_SIZE, NO_POINT, Point, beside } from "./point";

const MEMBERS: usize = memory.data(MAX_SIZE * MAX_SIZE * 2);
const VISITED: usize = memory.data(GRID_POINTS);
let visit: i32 = 0;

// What the last flood found.
let groupSize: i32 = 0;
let liberties: i32 = 0;
let borders: i32 = 0;

const LIBERTY_RING: usize = memory.data(4 * 2);

/** One of the last flood's liberties, if it found no more than four. */
export function liberty(index: i32): Point {
  return load<u16>(index << 1, LIBERTY_RING);
}

const ALL_LIBERTIES: i32 = GRID_POINTS;

/** Colours combine into sets with `|`. */
export function only(colour: Colour): i32 {
  return 1 << colour;
}

/** The one colour of stone in a set, or Empty. */
export function soleStone(colours: i32): Colour {
  const stones = colours & (only(Colour.Black) | only(Colour.White));
  return stones == only(Colour.Black) ? Colour.Black : stones == only(Colour.White) ? Colour.White : Colour.Empty;
}

export function member(index: i32): Point {
  return load<u16>(index << 1, MEMBERS);
}

/** Collects the points joined to `start` through a set of colours, stopping early once it has enough liberties. */
export function flood(start: Point, colours: i32, enough: i32 = ALL_LIBERTIES): void {
  if (++visit > 255) {
    memory.fill(VISITED, 0, GRID_POINTS);
    visit = 1;
  }
  store<u8>(start, visit, VISITED);
  store<u16>(0, start, MEMBERS);
  let size = 1;
  liberties = borders = 0;
  for (let index = 0; index < size && liberties < enough; index++) {
    const point = member(index);
    for (let side = 0; side < 4; side++) {
      const next = beside(point, side);
      if (<i32>load<u8>(next, VISITED) == visit) continue;
      store<u8>(next, visit, VISITED);
      const colour = stoneAt(next);
      if (colours & only(colour)) {
        store<u16>(size++ << 1, next, MEMBERS);
      } else {
        borders |= only(colour);
        if (colour == Colour.Empty) store<u16>((liberties++ & 3) << 1, next, LIBERTY_RING);
      }
    }
  }
  groupSize = size;
}

/** Whether the chain on a point has that many liberties. If not, it is left collected whole. */
export function hasLiberties(point: Point, count: i32): bool {
  flood(point, only(stoneAt(point)), count);
  return liberties >= count;
}

export function neighbours(point: Point, colour: Colour): i32 {
  let count = 0;
  for (let side = 0; side < 4; side++) if (stoneAt(beside(point, side)) == colour) count++;
  return count;
}

/** Surrounded by one colour, and not false by its diagonals. */
export function isEye(point: Point, colour: Colour): bool {
  let cuts = 0;
  let onEdge = 0;
  for (let side = 0; side < 8; side++) {
    const stone = stoneAt(beside(point, side));
    if (stone == Colour.Outside) onEdge = 1;
    else if (side < 4 && stone != colour) return false;
    else if (stone == opponentOf(colour)) cuts++;
  }
  return cuts + onEdge < 2;
}

export function memberCount(): i32 {
  return groupSize;
}

export function libertyCount(): i32 {
  return liberties;
}

/** The set of colours around the group. */
export function borderColours(): i32 {
  return borders;
}

/** Of a set of colours. */
export function countStones(colours: i32): i32 {
  let stones = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) if (only(stoneAt(point)) & colours) stones++;
  return stones;
}
