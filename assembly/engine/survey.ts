// What the net makes of the position on the board: the mean of one or more evaluations.

import { Address, clear } from "../base/bytes";
import { boardHeight, boardWidth } from "../go/board";
import { Group } from "../go/group";
import { NO_POINT, Point, pointAt } from "../go/point";
import { Situation, indexOfPoint } from "./features";
import { Evaluation, LOGIT, UNPLAYABLE, WHOLE, evaluate } from "./net";

/** From this on, the owner of a point is not in doubt. */
export const FIRMLY: i32 = (WHOLE * 4) / 5;

const SUMS: Address = <i32>memory.data(19 * 19 * 4);
let views: i32 = 0;
let leadSum: i32 = 0;

export function beginSurvey(): void {
  clear(SUMS, 19 * 19 * 4);
  views = leadSum = 0;
}

/** `sign` is -1 to add a view from the other side, which says nothing of moves. Null when interrupted. */
export function addView(situation: Situation, symmetry: i32, sign: i32 = 1): Evaluation {
  const view = evaluate(situation, symmetry);
  if (!view) return view;
  for (let index = 0, at = SUMS, area = boardWidth * boardHeight; index < area; index++, at += 4) {
    if (sign > 0) store<i16>(at, view.logitAt(index) == UNPLAYABLE ? UNPLAYABLE : load<i16>(at) + view.logitAt(index));
    store<i16>(at, load<i16>(at, 2) + sign * view.ownerAt(index), 2);
  }
  leadSum += sign * view.lead;
  views++;
  return view;
}

export function surveyedLogit(index: i32): i32 {
  const sum: i32 = load<i16>(SUMS + (index << 2));
  return sum == UNPLAYABLE || !views ? sum : sum / views;
}

export function surveyedOwner(point: Point): i32 {
  return load<i16>(SUMS + (indexOfPoint(point) << 2), 2) / views;
}

/** Summed over a group. */
export function surveyedOwnerOfGroup(group: Group): i32 {
  let sum = 0;
  for (let index = 0; index < group.size; index++) sum += surveyedOwner(group.member(index));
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

export function logitOf(move: Point): i32 {
  return surveyedLogit(indexOfPoint(move));
}

/** Of the moves that have not been ruled out; NO_POINT when none is left. */
export function likeliestMove(isAllowed: (point: Point) => bool): Point {
  while (true) {
    let best = 0;
    let most = UNPLAYABLE;
    for (let at = SUMS, end = at + boardWidth * boardHeight * 4; at < end; at += 4) {
      if (load<i16>(at) <= most) continue;
      best = at;
      most = load<i16>(at);
    }
    const move = best ? pointOfIndex((best - SUMS) >> 2) : NO_POINT;
    if (!move || isAllowed(move)) return move;
    ruleOut(move);
  }
}

/** The same, and it is then ruled out. With `mustBeatPassing`, NO_POINT unless it does. */
export function takeLikeliest(isAllowed: (point: Point) => bool, mustBeatPassing: bool = false): Point {
  const move = likeliestMove(isAllowed);
  if (!move || (mustBeatPassing && logitOf(move) <= 0)) return NO_POINT;
  ruleOut(move);
  return move;
}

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
