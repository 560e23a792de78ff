import { Address } from "../base/bytes";
import { ensure } from "../base/checks";
import { text } from "../base/text";
import { Colour, nextPoint, opponentOf, stoneAt } from "./board";
import { GRID_POINTS, MAX_SIZE, NO_POINT, Point, beside } from "./point";

/** Points that are joined. Its liberties, of which it keeps the last four, and its points follow it. */
@unmanaged
export class Group {
  size: i32;
  liberties: i32;
  /** The set of colours around it. */
  borders: i32;

  @inline member(index: i32): Point {
    ensure(<u32>index < <u32>this.size, text("a group has no such point"));
    return load<u16>(changetype<i32>(this) + (index << 1), MEMBERS_AT);
  }

  @inline liberty(index: i32): Point {
    return load<u16>(changetype<i32>(this) + (index << 1), LIBERTIES_AT);
  }
}

const LIBERTIES_AT: i32 = offsetof<Group>();
const MEMBERS_AT: i32 = LIBERTIES_AT + 4 * 2;
/** There is room for one, so a group is good until the next flood. */
const GROUP: Address = <i32>memory.data(MEMBERS_AT + MAX_SIZE * MAX_SIZE * 2);
const VISITED: usize = memory.data(GRID_POINTS);
let visit: i32 = 0;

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

/** Collects the points joined to `start` through a set of colours, stopping early once it has enough liberties. */
export function flood(start: Point, colours: i32, enough: i32 = ALL_LIBERTIES): Group {
  if (++visit > 255) {
    memory.fill(VISITED, 0, GRID_POINTS);
    visit = 1;
  }
  // This is the hottest loop of the engine, so it keeps all in locals.
  const mark = visit;
  let end = 2;
  let liberties = 0;
  let borders = 0;
  store<u8>(start, mark, VISITED);
  store<u16>(GROUP + MEMBERS_AT, start);
  for (let at = 0; at < end && liberties < enough; at += 2) {
    const point: Point = load<u16>(GROUP + MEMBERS_AT + at);
    let side = 0;
    do {
      const next = beside(point, side);
      if (<i32>load<u8>(next, VISITED) == mark) continue;
      store<u8>(next, mark, VISITED);
      const colour = only(stoneAt(next));
      if (colours & colour) {
        store<u16>(GROUP + MEMBERS_AT + end, next);
        end += 2;
      } else {
        borders |= colour;
        if (colour == only(Colour.Empty)) store<u16>(GROUP + LIBERTIES_AT + ((liberties++ & 3) << 1), next);
      }
    } while (++side < 4);
  }
  const group = changetype<Group>(GROUP);
  group.size = end >> 1;
  group.liberties = liberties;
  group.borders = borders;
  return group;
}

/** The chain on a point if it has fewer liberties than that, and else null. */
export function chainShortOf(point: Point, liberties: i32): Group {
  const chain = flood(point, only(stoneAt(point)), liberties);
  return chain.liberties < liberties ? chain : changetype<Group>(0);
}

export function hasLiberties(point: Point, count: i32): bool {
  return flood(point, only(stoneAt(point)), count).liberties >= count;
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

/** Of a set of colours. */
export function countStones(colours: i32): i32 {
  let stones = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) if (only(stoneAt(point)) & colours) stones++;
  return stones;
}
