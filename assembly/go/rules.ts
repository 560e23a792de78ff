import { Colour, opponentOf, setStone, stoneAt } from "./board";
import { Group, chainShortOf, hasLiberties } from "./group";
import { NO_POINT, Point, ROW, beside } from "./point";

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

function removeIfDead(point: Point): i32 {
  if (!(stoneAt(point - 1) && stoneAt(point + 1) && stoneAt(point - ROW) && stoneAt(point + ROW))) return 0;
  const chain = chainShortOf(point, 1);
  if (!chain) return 0;
  for (let index = 0; index < chain.size; index++) setStone(chain.member(index), Colour.Empty);
  return chain.size;
}

/** Plays any move, legal or not. Returns the stones it took, or minus the stones it lost by suicide. */
export function playStone(point: Point, colour: Colour): i32 {
  setStone(point, colour);
  let taken = 0;
  for (let side = 0, other = opponentOf(colour); side < 4; side++)
    if (stoneAt(beside(point, side)) == other) taken += removeIfDead(beside(point, side));
  return taken ? taken : -removeIfDead(point);
}

/** Where the other side may not answer a move that has just taken so many stones. */
export function koAfter(move: Point, taken: i32): Point {
  const chain = taken == 1 ? chainShortOf(move, 2) : changetype<Group>(0);
  return chain && chain.size == 1 ? chain.liberty(0) : NO_POINT;
}
