// Who owns each empty point, once the dead stones are known.

import {
  Colour,
  beginTrial,
  boardHeight,
  boardWidth,
  endTrial,
  nextPoint,
  opponentOf,
  stoneAt,
  tryStone,
} from "./board";
import { Group, flood, hasLiberties, neighbours, only } from "./group";
import { NO_POINT, Point, beside, pointAt } from "./point";
import { Status, liftDeadStones, markGroup, maskStatus, setStatus, soleBorder, statusAt } from "./score";

const LARGEST_SEKI_REGION: i32 = 6;
const LEAST_OPEN_TERRITORY: i32 = 5;

/** Gives each empty region to the colour that alone surrounds it. */
function assignRegions(): void {
  maskStatus(Status.Dead);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (stoneAt(point) != Colour.Empty || statusAt(point) & Status.Seen) continue;
    const group = flood(point, only(Colour.Empty));
    markGroup(group, soleBorder(group) | Status.Seen | (group.size > LARGEST_SEKI_REGION ? Status.Open : 0));
  }
}

/** Records of professional games stop before the dame are filled, which leaves gaps of a point in the borders. */
function closeGaps(): void {
  const unowned = Status.Open | Status.Seen;
  const end = pointAt(boardWidth, boardHeight - 1);
  for (let point = pointAt(0, 0); point < end; point++) {
    if (stoneAt(point) || (statusAt(point) & ~Status.Dead) != unowned) continue;
    if (!neighbours(point, Colour.Black) || !neighbours(point, Colour.White)) continue;
    tryStone(point, Colour.Outside);
  }
  for (let point = pointAt(0, 0); point < end; point++) {
    if (stoneAt(point) || (statusAt(point) & ~Status.Dead) != unowned) continue;
    const group = flood(point, only(Colour.Empty));
    const owner = group.size >= LEAST_OPEN_TERRITORY ? soleBorder(group) : Colour.Empty;
    for (let index = 0; index < group.size; index++)
      setStatus(group.member(index), (statusAt(group.member(index)) & ~Status.Seen) | owner);
  }
  for (let y = 0; y < boardHeight; y++) {
    for (let x = 0; x < boardWidth; x++)
      if (stoneAt(pointAt(x, y)) == Colour.Outside) tryStone(pointAt(x, y), Colour.Empty);
  }
}

function isNeutral(point: Point): bool {
  return stoneAt(point) == Colour.Empty && !(statusAt(point) & (Status.Owner | Status.Open));
}

function fillsSafely(point: Point, colour: Colour): bool {
  tryStone(point, colour);
  if (neighbours(point, colour) && hasLiberties(point, 2)) return true;
  tryStone(point, Colour.Empty);
  return false;
}

/** Of a colour's chains beside a point, up to five. */
function fewestLiberties(point: Point, colour: Colour): i32 {
  let fewest = 5;
  for (let side = 0; side < 4; side++)
    if (stoneAt(beside(point, side)) == colour)
      fewest = min(fewest, flood(beside(point, side), only(colour), fewest).liberties);
  return fewest;
}

function ownedInGroup(group: Group, colour: Colour): i32 {
  let owned = 0;
  for (let index = 0; index < group.size; index++)
    if ((statusAt(group.member(index)) & Status.Owner) == colour) owned++;
  return owned;
}

/** A neutral point that neither side can fill without self-atari marks a seki: the eyes around it do not count. */
function voidSeki(): void {
  for (let filled = true; filled;) {
    filled = false;
    for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
      if (!isNeutral(point)) continue;
      // The side that is shorter of liberties takes it, which may spare that side a connection inside.
      const first =
        fewestLiberties(point, Colour.White) < fewestLiberties(point, Colour.Black) ? Colour.White : Colour.Black;
      if (fillsSafely(point, first) || fillsSafely(point, opponentOf(first))) filled = true;
    }
  }
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (!isNeutral(point)) continue;
    const group = flood(point, only(Colour.Empty));
    if (soleBorder(group)) continue;
    markGroup(group, Status.Safe);
    for (let colour = Colour.Black; colour <= Colour.White; colour++) {
      const group = flood(point, only(Colour.Empty) | only(colour));
      if (ownedInGroup(group, colour) > LARGEST_SEKI_REGION) continue;
      for (let index = 0; index < group.size; index++)
        setStatus(group.member(index), statusAt(group.member(index)) & ~Status.Owner);
    }
  }
}

/** Once the dame are gone, a chain in atari must connect, and the point where it does so is no territory. */
function voidConnections(): void {
  for (let filled = true; filled;) {
    filled = false;
    for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
      const owner = statusAt(point) & Status.Owner;
      if (!owner || stoneAt(point) != Colour.Empty) continue;
      for (let side = 0; side < 4 && stoneAt(point) == Colour.Empty; side++) {
        if (stoneAt(beside(point, side)) != owner || hasLiberties(beside(point, side), 2)) continue;
        tryStone(point, owner);
        setStatus(point, statusAt(point) & ~Status.Owner);
        filled = true;
      }
    }
  }
}

/** Settles who owns each empty point and each dead stone's. By territory, a seki's shared liberties get Status.Safe. */
export function assignTerritory(byArea: bool): void {
  beginTrial();
  liftDeadStones();
  assignRegions();
  if (!byArea) {
    closeGaps();
    voidSeki();
    voidConnections();
  }
  endTrial();
}
