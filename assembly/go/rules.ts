import { Colour, opponentOf, setStone, stoneAt } from "./board";
import { hasLiberties, libertyCount, member, memberCount } from "./group";
import { NO_POINT, Point, beside } from "./point";

export const enum Verdict {
  Legal,
  Occupied,
  Ko,
  Suicide,
  /** Under a superko rule. */
  Repeats,
}

/** `suicideAllowed` covers suicide of several stones, never of one. */
export function judgeMove(point: Point, colour: Colour, ko: Point, suicideAllowed: bool): Verdict {
  if (stoneAt(point) != Colour.Empty) return Verdict.Occupied;
  if (point == ko) return Verdict.Ko;
  for (let side = 0; side < 4; side++) {
    const next = beside(point, side);
    const stone = stoneAt(next);
    if (stone == Colour.Outside) continue;
    if (stone == Colour.Empty) return Verdict.Legal;
    const survives = hasLiberties(next, 2);
    if (stone == colour ? survives || suicideAllowed : !survives) return Verdict.Legal;
  }
  return Verdict.Suicide;
}

let koPoint: Point = NO_POINT;

function removeIfDead(point: Point): i32 {
  if (hasLiberties(point, 1)) return 0;
  for (let index = 0; index < memberCount(); index++) setStone(member(index), Colour.Empty);
  return memberCount();
}

/** Plays any move, legal or not. Returns the stones it took, or minus the stones it lost by suicide. */
export function playStone(point: Point, colour: Colour): i32 {
  setStone(point, colour);
  let taken = 0;
  let lastTaken = NO_POINT;
  for (let side = 0; side < 4; side++) {
    const next = beside(point, side);
    if (stoneAt(next) != opponentOf(colour)) continue;
    const count = removeIfDead(next);
    taken += count;
    if (count) lastTaken = next;
  }
  koPoint = taken == 1 && !hasLiberties(point, 2) && memberCount() == 1 && libertyCount() == 1 ? lastTaken : NO_POINT;
  return taken ? taken : -removeIfDead(point);
}

/** Where the opponent may not answer the last `playStone`. */
export function currentKo(): Point {
  return koPoint;
}
