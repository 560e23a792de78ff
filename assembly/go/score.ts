// What each point counts as, and the tally.

import { Colour, nextPoint, opponentOf, stoneAt, tryStone } from "./board";
import { borderColours, flood, member, memberCount, only, soleStone } from "./group";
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
  store<u8>(point, status, STATUS);
}

/** Keeps some bits of every point's status. */
export function maskStatus(keep: i32): void {
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) setStatus(point, statusAt(point) & keep);
}

/** Adds bits to the status of the last flood's points. */
export function markGroup(status: i32): void {
  for (let index = 0; index < memberCount(); index++) setStatus(member(index), statusAt(member(index)) | status);
}

/** Flips the chain on a point between dead and alive. */
export function toggleDead(point: Point): void {
  const dead = (statusAt(point) & Status.Dead) ^ Status.Dead;
  flood(point, only(stoneAt(point)));
  for (let index = 0; index < memberCount(); index++) setStatus(member(index), dead);
}

/** Behind the journal's back: the caller puts the stones back. */
export function liftDeadStones(): void {
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) & Status.Dead) tryStone(point, Colour.Empty);
}

/** The one colour around the last flood, or Empty. */
export function soleBorder(): Colour {
  return soleStone(borderColours());
}

const TERRITORY: usize = memory.data(3 * 4);
const STONES_COUNTED: usize = memory.data(3 * 4);

/** Area counting counts a side's living stones; territory counting the other side's dead ones, as prisoners. */
export function tallyBoard(byArea: bool): void {
  memory.fill(TERRITORY, 0, 3 * 4);
  memory.fill(STONES_COUNTED, 0, 3 * 4);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const owner = statusAt(point) & Status.Owner;
    const isDead = (statusAt(point) & Status.Dead) != 0;
    const counter = isDead == byArea ? Colour.Empty : isDead ? opponentOf(stoneAt(point)) : stoneAt(point);
    store<i32>(owner << 2, territoryOf(owner) + 1, TERRITORY);
    store<i32>(counter << 2, stonesOf(counter) + 1, STONES_COUNTED);
  }
}

export function territoryOf(colour: Colour): i32 {
  return load<i32>(colour << 2, TERRITORY);
}

export function stonesOf(colour: Colour): i32 {
  return load<i32>(colour << 2, STONES_COUNTED);
}
