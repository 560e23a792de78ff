// What the net makes of the position on the board: the mean of one or more evaluations.

import { Address, clear } from "../base/bytes";
import { boardHeight, boardWidth } from "../go/board";
import { member, memberCount } from "../go/group";
import { NO_POINT, Point, pointAt } from "../go/point";
import { Situation, indexOfPoint } from "./features";
import { LOGIT, UNPLAYABLE, WHOLE, evaluate, evaluatedLead, logitAt, ownerAt } from "./net";

/** From this on, the owner of a point is not in doubt. */
export const FIRMLY: i32 = (WHOLE * 4) / 5;

const SUMS: Address = <i32>memory.data(19 * 19 * 4);
let views: i32 = 0;
let leadSum: i32 = 0;

export function beginSurvey(): void {
  clear(SUMS, 19 * 19 * 4);
  views = leadSum = 0;
}

/** `sign` is -1 to add a view from the other side, which says nothing of moves. Returns false when interrupted. */
export function addView(situation: Situation, symmetry: i32, sign: i32 = 1): bool {
  if (!evaluate(situation, symmetry)) return false;
  for (let index = 0, at = SUMS; index < boardWidth * boardHeight; index++, at += 4) {
    if (sign > 0) store<i16>(at, logitAt(index) == UNPLAYABLE ? UNPLAYABLE : load<i16>(at) + logitAt(index));
    store<i16>(at, load<i16>(at, 2) + sign * ownerAt(index), 2);
  }
  leadSum += sign * evaluatedLead();
  views++;
  return true;
}

export function surveyedLogit(index: i32): i32 {
  const sum: i32 = load<i16>(SUMS + (index << 2));
  return sum == UNPLAYABLE || !views ? sum : sum / views;
}

export function surveyedOwner(point: Point): i32 {
  return load<i16>(SUMS + (indexOfPoint(point) << 2), 2) / views;
}

/** Summed over the last flood. */
export function surveyedOwnerOfGroup(): i32 {
  let sum = 0;
  for (let index = 0; index < memberCount(); index++) sum += surveyedOwner(member(index));
  return sum;
}

export function surveyedLead(): i32 {
  return leadSum / views;
}

export function ruleOut(point: Point): void {
  store<i16>(SUMS + (indexOfPoint(point) << 2), UNPLAYABLE);
}

export function pointOfIndex(index: i32): Point {
  return pointAt(index % boardWidth, index / boardWidth);
}

/** The likeliest move that `isAllowed`, which is then ruled out; NO_POINT when none is left. */
export function takeLikeliest(isAllowed: (point: Point) => bool): Point {
  while (true) {
    let best = -1;
    let most = UNPLAYABLE;
    for (let index = 0, count = boardWidth * boardHeight; index < count; index++) {
      if (load<i16>(SUMS + (index << 2)) <= most) continue;
      best = index;
      most = load<i16>(SUMS + (index << 2));
    }
    if (best < 0) return NO_POINT;
    takenLogit = most / views;
    ruleOut(pointOfIndex(best));
    if (isAllowed(pointOfIndex(best))) return pointOfIndex(best);
  }
}

let takenLogit: i32 = 0;

/** Whether the highest logit is at least a whole one above the next. */
export function hasClearFavourite(): bool {
  let first = UNPLAYABLE;
  let second = UNPLAYABLE;
  for (let index = 0, count = boardWidth * boardHeight; index < count; index++) {
    const logit = surveyedLogit(index);
    second = max(second, min(first, logit));
    first = max(first, logit);
  }
  return first - second >= LOGIT;
}

export function logitOfTaken(): i32 {
  return takenLogit;
}
