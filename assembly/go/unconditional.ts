// Benson's unconditional life: chains that live however often the other side moves. For boards of up to 19 lines.

import { SCRATCH } from "../base/buffer";
import { Address, byteAt, clear, setByte } from "../base/bytes";
import { ensure } from "../base/checks";
import { Shared, borrow, giveBack } from "../base/loans";
import { text } from "../base/text";
import { Colour, nextPoint, opponentOf, stoneAt } from "./board";
import { Group, flood, only } from "./group";
import { GRID_POINTS, NO_POINT, Point, beside } from "./point";
import { Status, markGroup, maskStatus, setStatus, statusAt } from "./score";

const CHAIN_IDS: Address = SCRATCH;
const VITAL_REGIONS: Address = SCRATCH + GRID_POINTS;

function chainAt(point: Point): i32 {
  return byteAt(CHAIN_IDS + point);
}

function touchesChain(point: Point, chain: i32): bool {
  for (let side = 0; side < 4; side++) if (chainAt(beside(point, side)) == chain) return true;
  return false;
}

/** Whether every empty point of a group is a liberty of a chain. */
function isVitalTo(group: Group, chain: i32): bool {
  for (let index = 0; index < group.size; index++)
    if (stoneAt(group.member(index)) == Colour.Empty && !touchesChain(group.member(index), chain)) return false;
  return true;
}

function bordersOnlySafe(group: Group, colour: Colour): bool {
  for (let index = 0; index < group.size * 4; index++) {
    const next = beside(group.member(index >> 2), index & 3);
    if (stoneAt(next) == colour && !(statusAt(next) & Status.Safe)) return false;
  }
  return true;
}

/** Counts each chain's vital regions, and marks the points in them with Status.Eye. */
function countVitalRegions(colour: Colour): void {
  clear(VITAL_REGIONS, 256);
  maskStatus(~(Status.Seen | Status.Eye));
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (stoneAt(point) != Colour.Empty || statusAt(point) & Status.Seen) continue;
    const group = flood(point, only(Colour.Empty) | only(opponentOf(colour)));
    markGroup(group, Status.Seen);
    if (!bordersOnlySafe(group, colour)) continue;
    for (let side = 0, counted = 0; side < 4; side++) {
      const chain = chainAt(beside(point, side));
      const isCounted = chain == (counted & 255) || chain == ((counted >> 8) & 255) || chain == counted >> 16;
      if (!chain || isCounted || !isVitalTo(group, chain)) continue;
      counted = (counted << 8) | chain;
      setByte(VITAL_REGIONS + chain, byteAt(VITAL_REGIONS + chain) + 1);
      markGroup(group, Status.Eye);
    }
  }
}

/** Revives a colour's stones that cannot be captured, and kills the other's that lie in their eyes. */
export function applyUnconditionalLife(colour: Colour): void {
  borrow(Shared.Scratch, text("Benson's test has SCRATCH"));
  clear(CHAIN_IDS, GRID_POINTS);
  maskStatus(Status.Dead);
  for (let point = nextPoint(NO_POINT), chains = 0; point; point = nextPoint(point)) {
    if (stoneAt(point) != colour || chainAt(point)) continue;
    const group = flood(point, only(colour));
    markGroup(group, Status.Safe);
    ensure(chains < 255, text("too many chains"));
    chains++;
    for (let index = 0; index < group.size; index++) setByte(CHAIN_IDS + group.member(index), chains);
  }
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    countVitalRegions(colour);
    for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
      if (!(statusAt(point) & Status.Safe) || byteAt(VITAL_REGIONS + chainAt(point)) > 1) continue;
      setStatus(point, statusAt(point) & ~Status.Safe);
      hasChanged = true;
    }
  }
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const status = statusAt(point);
    if (status & Status.Safe) setStatus(point, 0);
    else setStatus(point, status & Status.Eye && stoneAt(point) ? Status.Dead : status & Status.Dead);
  }
  giveBack(Shared.Scratch);
}
