// Whether stones can be taken at all. The attacker has every move, and the defender only captures and connects, so what
// survives has two eyes or is in seki. The board is changed behind the journal's back.

import { Colour, nextPoint, opponentOf, stoneAt, tryStone } from "./board";
import { Group, chainShortOf, flood, isEye, neighbours, only } from "./group";
import { NO_POINT, Point, beside } from "./point";
import { Status, markGroup, setStatus, statusAt } from "./score";

const LARGEST_NAKADE: i32 = 6;
const MOST_ROUNDS: i32 = 40;

let attacker: Colour = Colour.Empty;
let defender: Colour = Colour.Empty;

/** Whether a chain of the attacker's leaves just one eye when it is captured. */
function isNakade(group: Group): bool {
  if (group.size > LARGEST_NAKADE) return false;
  let most = 0;
  let links = 0;
  for (let index = 0; index < group.size; index++) {
    const count = neighbours(group.member(index), attacker);
    links += count;
    most = max(most, count);
  }
  // One point touches all the others, but for the far corner of a square.
  return most + 1 + <i32>(links >= 2 * group.size) >= group.size;
}

/** Returns whether it took anything. */
function place(point: Point, colour: Colour): bool {
  let hasTaken = false;
  tryStone(point, colour);
  for (let side = 0; side < 4; side++) {
    const next = beside(point, side);
    const group = stoneAt(next) == opponentOf(colour) ? chainShortOf(next, 1) : changetype<Group>(0);
    if (!group) continue;
    if (colour == attacker) markGroup(group, Status.Taken);
    for (let index = 0; index < group.size; index++) tryStone(group.member(index), Colour.Empty);
    hasTaken = true;
  }
  return hasTaken;
}

/** Returns null, or, after refusing a self-atari, the chain that it would have made. */
function tryMove(point: Point, colour: Colour): Group {
  const inAtari = place(point, colour) ? changetype<Group>(0) : chainShortOf(point, 2);
  if (inAtari) tryStone(point, Colour.Empty);
  else if (colour == defender) setStatus(point, statusAt(point) | Status.Besieged);
  return inAtari;
}

function isBesieged(point: Point): bool {
  return stoneAt(point) == defender && (statusAt(point) & Status.Besieged) != 0;
}

function isBesiegedLiberty(point: Point): bool {
  if (stoneAt(point)) return false;
  for (let side = 0; side < 4; side++) if (isBesieged(beside(point, side))) return true;
  return false;
}

function connectAtaris(last: Point): void {
  for (let side = 0; side < 4; side++) {
    const group = isBesieged(beside(last, side)) ? chainShortOf(beside(last, side), 2) : changetype<Group>(0);
    if (group && !neighbours(group.liberty(0), Colour.Empty)) tryMove(group.liberty(0), defender);
  }
}

/** Takes the liberty, or else makes ready for that by a move on the attacker's own last liberty. */
function approach(point: Point): bool {
  const group = tryMove(point, attacker);
  if (!group) {
    connectAtaris(point);
    return true;
  }
  const behind = group.liberty(0);
  return group.liberties == 1 && !isEye(behind, attacker) && !isBesiegedLiberty(behind) && !tryMove(behind, attacker);
}

function sacrifice(point: Point): bool {
  tryStone(point, attacker);
  const group = flood(point, only(attacker));
  const kills = group.liberties == 1 && isNakade(group);
  if (kills) tryMove(group.liberty(0), defender);
  else tryStone(point, Colour.Empty);
  return kills;
}

/** Tries a move on each liberty, from the roomiest, since a lump in an eye kills where a line does not. */
function sweep(move: (point: Point) => bool, stopsAtFirst: bool): bool {
  let hasMoved = false;
  for (let room = 4; room >= 0; room--) {
    for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
      if (!isBesiegedLiberty(point) || neighbours(point, Colour.Empty) + neighbours(point, attacker) != room) continue;
      if (!move(point)) continue;
      if (stopsAtFirst) return true;
      hasMoved = true;
    }
  }
  return hasMoved;
}

/** Marks as Taken those of a colour's Besieged stones that are. */
export function besiege(colour: Colour): void {
  defender = colour;
  attacker = opponentOf(colour);
  for (let round = 0; round < MOST_ROUNDS; round++) if (!sweep(approach, false) && !sweep(sacrifice, true)) return;
}
