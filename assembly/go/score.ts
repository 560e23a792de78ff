// What each point counts as, and the tally.

import { clear } from "../base/bytes";
import { ensure } from "../base/checks";
import { text } from "../base/text";
import { Colour, nextPoint, opponentOf, stoneAt, tryStone } from "./board";
import { Group, flood, only, soleStone } from "./group";
import { GRID_POINTS, NO_POINT, Point } from "./point";

// For each point: its owner's Colour in the low bits, and these.
export const enum Status {
  Owner = 3,
  /** These two have the owner's bits while the dead stones are being found. */
  Besieged = 1,
  Taken = 2,
  Dead = 4,
  /** Passed already in the running sweep over the board. */
  Seen = 8,
  /** Counts as an eye of its owner. */
  Eye = 16,
  /** Has no two eyes, yet cannot be attacked: a seki. */
  Safe = 32,
  /** In the camp being looked at. */
  InCamp = 64,
  /** In a region too large to be shared liberties. */
  Open = 128,
}

const STATUS: usize = memory.data(GRID_POINTS);

export function statusAt(point: Point): i32 {
  return load<u8>(point, STATUS);
}

export function setStatus(point: Point, status: i32): void {
  ensure(<u32>point < <u32>GRID_POINTS, text("a point is off the grid"));
  store<u8>(point, status, STATUS);
}

/** Keeps some bits of every point's status. */
export function maskStatus(keep: i32): void {
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) setStatus(point, statusAt(point) & keep);
}

/** Adds bits to the status of a group's points. */
export function markGroup(group: Group, status: i32): void {
  for (let index = 0; index < group.size; index++)
    setStatus(group.member(index), statusAt(group.member(index)) | status);
}

/** Flips the chain on a point between dead and alive. */
export function toggleDead(point: Point): void {
  const dead = (statusAt(point) & Status.Dead) ^ Status.Dead;
  const group = flood(point, only(stoneAt(point)));
  for (let index = 0; index < group.size; index++) setStatus(group.member(index), dead);
}

/** Behind the journal's back: the caller puts the stones back. */
export function liftDeadStones(): void {
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) & Status.Dead) tryStone(point, Colour.Empty);
}

/** The one colour around a group, or Empty. */
export function soleBorder(group: Group): Colour {
  return soleStone(group.borders);
}

@unmanaged
export class Tally {
  blackTerritory: i32;
  whiteTerritory: i32;
  /** Area counting counts a side's living stones; territory counting the other side's dead ones, as prisoners. */
  blackStones: i32;
  whiteStones: i32;

  territoryOf(colour: Colour): i32 {
    return colour == Colour.Black ? this.blackTerritory : this.whiteTerritory;
  }

  stonesOf(colour: Colour): i32 {
    return colour == Colour.Black ? this.blackStones : this.whiteStones;
  }

  pointsOf(colour: Colour): i32 {
    return this.territoryOf(colour) + this.stonesOf(colour);
  }
}

export function tallyBoard(byArea: bool, tally: Tally): Tally {
  clear(changetype<i32>(tally), offsetof<Tally>());
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const owner = statusAt(point) & Status.Owner;
    const isDead = (statusAt(point) & Status.Dead) != 0;
    const counter = isDead == byArea ? Colour.Empty : isDead ? opponentOf(stoneAt(point)) : stoneAt(point);
    if (owner == Colour.Black) tally.blackTerritory++;
    if (owner == Colour.White) tally.whiteTerritory++;
    if (counter == Colour.Black) tally.blackStones++;
    if (counter == Colour.White) tally.whiteStones++;
  }
  return tally;
}
