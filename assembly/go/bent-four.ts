// Bent four in the corner looks like a seki, and is dead: the three stones inside can start a ko whenever they like.

import { Colour, boardHeight, boardWidth, opponentOf, stoneAt } from "./board";
import { Group, flood, neighbours, only } from "./group";
import { Point, ROW, pointAt } from "./point";
import { Status, setStatus, statusAt } from "./score";

/** A group that holds so little besides the corner has no second eye. */
const MOST_OTHER_LIBERTIES: i32 = 3;

function isOpenTo(point: Point, colour: Colour): bool {
  return stoneAt(point) == colour || stoneAt(point) == Colour.Empty;
}

/** `along` and `across` are the steps away from the corner, on its two edges. */
function killBentFour(corner: Point, along: i32, across: i32): void {
  const attacker = stoneAt(corner);
  if (!attacker || stoneAt(corner + along) != attacker) return;
  if (!isOpenTo(corner + 2 * along, attacker) || !isOpenTo(corner + across, attacker)) return;
  let group = flood(corner, only(attacker));
  if (group.size != 3 || group.liberties != 2) return;
  group = flood(corner, only(attacker) | only(Colour.Empty));
  const defender = opponentOf(attacker);
  if (group.size != 5 || stoneAt(corner + along + across) != defender) return;
  group = flood(corner + along + across, only(defender) | only(Colour.Empty));
  let room = 0;
  for (let index = 0; index < group.size; index++) if (!stoneAt(group.member(index))) room++;
  if (room > 2 + MOST_OTHER_LIBERTIES || hasOtherEye(group, defender)) return;
  for (let index = 0; index < group.size; index++)
    if (stoneAt(group.member(index))) setStatus(group.member(index), Status.Dead);
  group = flood(corner, only(attacker));
  for (let index = 0; index < group.size; index++)
    setStatus(group.member(index), statusAt(group.member(index)) & ~Status.Dead);
}

/** Whether an empty point of a group has no stone of the other side beside it. */
function hasOtherEye(group: Group, defender: Colour): bool {
  for (let index = 0; index < group.size; index++)
    if (!stoneAt(group.member(index)) && !neighbours(group.member(index), opponentOf(defender))) return true;
  return false;
}

export function killBentFours(): void {
  if (min(boardWidth, boardHeight) < 5) return;
  for (let corner = 0; corner < 4; corner++) {
    const point = pointAt(corner & 1 ? boardWidth - 1 : 0, corner & 2 ? boardHeight - 1 : 0);
    const sideways = corner & 1 ? -1 : 1;
    const downwards = corner & 2 ? -ROW : ROW;
    killBentFour(point, sideways, downwards);
    killBentFour(point, downwards, sideways);
  }
}
