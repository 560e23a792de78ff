// Shares the board out into groups, over which the net pools what it sees. The trainer runs this same code.

import { Address, byteAt, clear } from "../base/bytes";
import { Colour, boardHeight, boardWidth, nextPoint, stoneAt, tryStone } from "../go/board";
import { flood, only, soleStone } from "../go/group";
import { NO_POINT, Point, beside } from "../go/point";
import { indexOfPoint } from "./features";

/** A list has 16 bits for each point: its index, and this flag on the last of a group. */
export const ENDS_GROUP: i32 = 1 << 15;

function listGroups(list: Address, isListed: Address): void {
  clear(isListed, 19 * 19);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (byteAt(isListed + indexOfPoint(point))) continue;
    const group = flood(point, only(stoneAt(point)));
    for (let left = group.size; left--; list += 2) {
      const index = indexOfPoint(group.member(left));
      store<u8>(isListed + index, 1);
      store<u16>(list, left ? index : index | ENDS_GROUP);
    }
  }
}

/** The colour of a point's neighbours, if they have just one. */
function sideOf(point: Point): Colour {
  let colours = 0;
  for (let side = 0; side < 4; side++) colours |= only(stoneAt(beside(point, side)));
  return soleStone(colours);
}

/** Puts a stone of `sides` on each empty point that has one, or takes them off again. */
function showSides(sides: Address, isShown: bool): void {
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point), sides++)
    if (byteAt(sides)) tryStone(point, isShown ? byteAt(sides) : Colour.Empty);
}

/**
 * Writes two lists, end to end. The first is of chains and empty regions. In the second a stone reaches over the points that only
 * its colour touches, which joins a group and its eyes. `scratch` has two bytes a point.
 */
export function describeGroups(lists: Address, scratch: Address): void {
  const sides = scratch + 19 * 19;
  listGroups(lists, scratch);
  for (let point = nextPoint(NO_POINT), at = sides; point; point = nextPoint(point))
    store<u8>(at++, stoneAt(point) ? Colour.Empty : sideOf(point));
  showSides(sides, true);
  listGroups(lists + boardWidth * boardHeight * 2, scratch);
  showSides(sides, false);
}
