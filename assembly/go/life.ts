// Dead stones by their eyes alone. A "camp" is the stones of one colour joined through empty points, and the weakest
// camp without room for two eyes dies, unless a siege shows a seki, until none is left.

import { SCRATCH } from "../base/buffer";
import { killBentFours } from "./bent-four";
import { Colour, copyStonesFrom, copyStonesTo, nextPoint, opponentOf, stoneAt } from "./board";
import { flood, isEye, member, memberCount, neighbours, only } from "./group";
import { NO_POINT, Point } from "./point";
import { Status, liftDeadStones, markGroup, maskStatus, setStatus, soleBorder, statusAt } from "./score";
import { besiege } from "./siege";

const ROOM_FOR_TWO_EYES: i32 = 5;
const ALIVE: i32 = i32.MAX_VALUE;

/** Of the camp in the last flood. */
type Strength = (colour: Colour) => i32;

/** Whether the last flood is four points in a line, straight or bent. */
function isLineOfFour(): bool {
  let ends = 0;
  for (let index = 0; index < 4 && memberCount() == 4; index++)
    if (neighbours(member(index), Colour.Empty) == 1) ends++;
  return ends == 2;
}

/** Marks one point of each small enclosed region as an eye, and two of each roomy one. */
function markEyes(): void {
  maskStatus(Status.Dead | Status.Safe);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (stoneAt(point) != Colour.Empty || statusAt(point) & Status.Seen) continue;
    flood(point, only(Colour.Empty));
    markGroup(Status.Seen);
    const owner = soleBorder();
    if (!owner || (memberCount() == 1 && !isEye(point, owner))) continue;
    setStatus(point, statusAt(point) | Status.Eye);
    if (memberCount() >= ROOM_FOR_TWO_EYES || isLineOfFour()) setStatus(member(1), statusAt(member(1)) | Status.Eye);
  }
  maskStatus(~Status.Seen);
}

/** So many points that the other side has no stone beside are life, although a gap leaves them unenclosed. */
const ROOM_BEHIND_A_GAP: i32 = 20;

/** Of the camp in the last flood: its empty points, if there are more than a few for each that the other side touches. */
function openRoom(colour: Colour): i32 {
  let room = 0;
  let touched = 0;
  for (let index = 0; index < memberCount() && memberCount() > ROOM_BEHIND_A_GAP; index++) {
    if (stoneAt(member(index))) continue;
    if (neighbours(member(index), opponentOf(colour))) touched++;
    else room++;
  }
  return touched * 8 < room ? room : 0;
}

/** Collects the camp of the stone on a point. The lower the result, the sooner it dies. */
function campStrength(point: Point, strengthOf: Strength | null): i32 {
  const colour = stoneAt(point);
  flood(point, only(colour) | only(Colour.Empty));
  let eyes = 0;
  let stones = 0;
  for (let index = 0; index < memberCount(); index++) {
    const at = member(index);
    if (statusAt(at) & Status.Eye) eyes++;
    if (stoneAt(at) != colour) continue;
    stones++;
    setStatus(at, statusAt(at) | Status.Seen);
  }
  return eyes > 1 || openRoom(colour) >= ROOM_BEHIND_A_GAP
    ? ALIVE
    : strengthOf
      ? strengthOf(colour)
      : stones + eyes * 4;
}

function weakestCamp(strengthOf: Strength | null): Point {
  let weakest = NO_POINT;
  let least = ALIVE;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (stoneAt(point) == Colour.Empty || statusAt(point) & (Status.Seen | Status.Safe)) continue;
    const strength = campStrength(point, strengthOf);
    if (strength < least) {
      least = strength;
      weakest = point;
    }
  }
  return weakest;
}

/** Whether the last flood holds most of the board, as both camps do in an unfinished game. */
function isOpenBoard(): bool {
  let points = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) points++;
  return memberCount() * 2 > points;
}

/** Stones that are marked dead live after all if they cannot be taken. */
export function reviveUntakeable(colour: Colour): void {
  copyStonesTo(SCRATCH);
  maskStatus(Status.Dead);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) && stoneAt(point) == colour) setStatus(point, Status.Dead | Status.Besieged);
  besiege(colour);
  copyStonesFrom(SCRATCH);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) == (Status.Dead | Status.Besieged)) setStatus(point, 0);
}

/** The camp in the last flood is dead if most of it can be taken, and else in seki. */
function settleCamp(colour: Colour): void {
  for (let index = 0; index < memberCount(); index++)
    if (stoneAt(member(index))) setStatus(member(index), Status.InCamp | Status.Besieged);
  besiege(colour);
  let balance = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) & Status.InCamp) balance += statusAt(point) & Status.Taken ? 1 : -1;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) & Status.InCamp) setStatus(point, balance > 0 ? Status.Dead : Status.Safe);
  copyStonesFrom(SCRATCH);
  liftDeadStones();
}

/** Adds to the stones that are marked dead. Without `strengthOf` the smallest camp is the weakest. */
export function killEyelessCamps(strengthOf: Strength | null): void {
  copyStonesTo(SCRATCH);
  maskStatus(Status.Dead);
  liftDeadStones();
  while (true) {
    markEyes();
    const weakest = weakestCamp(strengthOf);
    if (!weakest) break;
    campStrength(weakest, null);
    if (isOpenBoard()) break;
    settleCamp(stoneAt(weakest));
  }
  copyStonesFrom(SCRATCH);
}

export function guessDeadStones(): void {
  maskStatus(0);
  killEyelessCamps(null);
  killBentFours();
}
