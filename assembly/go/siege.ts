// Whether stones can be taken at all. The attacker has every move, and the defender only captures and connects, so what
// survives has two eyes or is in seki. The board is changed behind the journal's back.

import { Colour, nextPoint, opponentOf, stoneAt, tryStone } from "./board";
import { flood, hasLiberties, isEye, liberty, libertyCount, member, memberCount, neighbours, only } from "./group";
import { NO_POINT, Point, beside } from "./point";
import { Status, markGroup, setStatus, statusAt } from "./score";

const LARGEST_NAKADE: i32 = 6;
const MOST_ROUNDS: i32 = 40;

let attacker: Colour = Colour.Empty;
let defender: Colour = Colour.Empty;

/** Whether the attacker's chain in the last flood leaves just one eye when it is captured. */
function isNakade(): bool {
  if (memberCount() > LARGEST_NAKADE) return false;
  let most = 0;
  let links = 0;
  for (let index = 0; index < memberCount(); index++) {
    const count = neighbours(member(index), attacker);
    links += count;
    most = max(most, count);
  }
  // One point touches all the others, but for the far corner of a square.
  return most + 1 + <i32>(links >= 2 * memberCount()) >= memberCount();
}

/** Returns whether it took anything. */
function place(point: Point, colour: Colour): bool {
  let hasTaken = false;
  tryStone(point, colour);
  for (let side = 0; side < 4; side++) {
    const next = beside(point, side);
    if (stoneAt(next) != opponentOf(colour) || hasLiberties(next, 1)) continue;
    if (colour == attacker) markGroup(Status.Taken);
    for (let index = 0; index < memberCount(); index++) tryStone(member(index), Colour.Empty);
    hasTaken = true;
  }
  return hasTaken;
}

/** After refusing a self-atari, the last flood is of the chain that it would have made. */
function playsSafely(point: Point, colour: Colour): bool {
  if (place(point, colour) || hasLiberties(point, 2)) {
    if (colour == defender) setStatus(point, statusAt(point) | Status.Besieged);
    return true;
  }
  tryStone(point, Colour.Empty);
  return false;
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
    if (!isBesieged(beside(last, side)) || hasLiberties(beside(last, side), 2)) continue;
    const gap = liberty(0);
    if (!neighbours(gap, Colour.Empty)) playsSafely(gap, defender);
  }
}

/** Takes the liberty, or else makes ready for that by a move on the attacker's own last liberty. */
function approach(point: Point): bool {
  if (playsSafely(point, attacker)) {
    connectAtaris(point);
    return true;
  }
  const behind = liberty(0);
  return libertyCount() == 1 && !isEye(behind, attacker) && !isBesiegedLiberty(behind) && playsSafely(behind, attacker);
}

function sacrifice(point: Point): bool {
  tryStone(point, attacker);
  flood(point, only(attacker));
  const kills = libertyCount() == 1 && isNakade();
  if (kills) playsSafely(liberty(0), defender);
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
