// Dead stones by their eyes alone. A "camp" is the stones of one colour joined through empty points, and the weakest
// camp without room for two eyes dies, unless a siege shows a seki, until none is left.

import { killBentFours } from "./bent-four";
import { Colour, beginTrial, endTrial, nextPoint, opponentOf, restartTrial, stoneAt } from "./board";
import { Group, flood, isEye, neighbours, only } from "./group";
import { NO_POINT, Point } from "./point";
import { Status, liftDeadStones, markGroup, maskStatus, setStatus, soleBorder, statusAt } from "./score";
import { besiege } from "./siege";

const ROOM_FOR_TWO_EYES: i32 = 5;
const ALIVE: i32 = i32.MAX_VALUE;

type Strength = (camp: Group, colour: Colour) => i32;

/** Whether a group is four points in a line, straight or bent. */
function isLineOfFour(group: Group): bool {
  let ends = 0;
  for (let index = 0; index < 4 && group.size == 4; index++)
    if (neighbours(group.member(index), Colour.Empty) == 1) ends++;
  return ends == 2;
}

/** Marks one point of each small enclosed region as an eye, and two of each roomy one. */
function markEyes(): void {
  maskStatus(Status.Dead | Status.Safe);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (stoneAt(point) != Colour.Empty || statusAt(point) & Status.Seen) continue;
    const group = flood(point, only(Colour.Empty));
    markGroup(group, Status.Seen);
    const owner = soleBorder(group);
    if (!owner || (group.size == 1 && !isEye(point, owner))) continue;
    setStatus(point, statusAt(point) | Status.Eye);
    if (group.size >= ROOM_FOR_TWO_EYES || isLineOfFour(group))
      setStatus(group.member(1), statusAt(group.member(1)) | Status.Eye);
  }
  maskStatus(~Status.Seen);
}

/** So many points that the other side has no stone beside are life, although a gap leaves them unenclosed. */
const ROOM_BEHIND_A_GAP: i32 = 20;

/** Of a camp: its empty points, if there are more than a few for each that the other side touches. */
function openRoom(group: Group, colour: Colour): i32 {
  let room = 0;
  let touched = 0;
  for (let index = 0; index < group.size && group.size > ROOM_BEHIND_A_GAP; index++) {
    if (stoneAt(group.member(index))) continue;
    if (neighbours(group.member(index), opponentOf(colour))) touched++;
    else room++;
  }
  return touched * 8 < room ? room : 0;
}

/** Collects the camp of the stone on a point. The lower the result, the sooner it dies. */
function campStrength(point: Point, strengthOf: Strength | null): i32 {
  const colour = stoneAt(point);
  const group = flood(point, only(colour) | only(Colour.Empty));
  let eyes = 0;
  let stones = 0;
  for (let index = 0; index < group.size; index++) {
    const at = group.member(index);
    if (statusAt(at) & Status.Eye) eyes++;
    if (stoneAt(at) != colour) continue;
    stones++;
    setStatus(at, statusAt(at) | Status.Seen);
  }
  return eyes > 1 || openRoom(group, colour) >= ROOM_BEHIND_A_GAP
    ? ALIVE
    : strengthOf
      ? strengthOf(group, colour)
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

/** Whether a group holds most of the board, as both camps do in an unfinished game. */
function isOpenBoard(group: Group): bool {
  let points = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) points++;
  return group.size * 2 > points;
}

/** Stones that are marked dead live after all if they cannot be taken. */
export function reviveUntakeable(colour: Colour): void {
  beginTrial();
  maskStatus(Status.Dead);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) && stoneAt(point) == colour) setStatus(point, Status.Dead | Status.Besieged);
  besiege(colour);
  endTrial();
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) == (Status.Dead | Status.Besieged)) setStatus(point, 0);
}

/** The camp in a group is dead if most of it can be taken, and else in seki. */
function settleCamp(group: Group, colour: Colour): void {
  for (let index = 0; index < group.size; index++)
    if (stoneAt(group.member(index))) setStatus(group.member(index), Status.InCamp | Status.Besieged);
  besiege(colour);
  let balance = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) & Status.InCamp) balance += statusAt(point) & Status.Taken ? 1 : -1;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) & Status.InCamp) setStatus(point, balance > 0 ? Status.Dead : Status.Safe);
  restartTrial();
  liftDeadStones();
}

/** Adds to the stones that are marked dead. Without `strengthOf` the smallest camp is the weakest. */
export function killEyelessCamps(strengthOf: Strength | null): void {
  beginTrial();
  maskStatus(Status.Dead);
  liftDeadStones();
  while (true) {
    markEyes();
    const weakest = weakestCamp(strengthOf);
    if (!weakest) break;
    const group = flood(weakest, only(stoneAt(weakest)) | only(Colour.Empty));
    if (isOpenBoard(group)) break;
    settleCamp(group, stoneAt(weakest));
  }
  endTrial();
}

export function guessDeadStones(): void {
  maskStatus(0);
  killEyelessCamps(null);
  killBentFours();
}
