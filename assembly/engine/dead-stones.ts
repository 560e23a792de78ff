// The first guess at the dead stones, from a survey for Black. The net's view of each chain is pooled with that of its
// camp, and then checked both ways: what it calls dead must be takeable, and what it calls alive needs eyes or a seki.

import { killBentFours } from "../go/bent-four";
import { Colour, nextPoint, stoneAt } from "../go/board";
import { Group, flood, only } from "../go/group";
import { killEyelessCamps, reviveUntakeable } from "../go/life";
import { NO_POINT, Point } from "../go/point";
import { Status, markGroup, maskStatus, setStatus, statusAt } from "../go/score";
import { applyUnconditionalLife } from "../go/unconditional";
import { WHOLE } from "./net";
import { surveyedOwner } from "./survey";

/** In 16ths of a chain's own. */
const CAMP_WEIGHT: i32 = 10;
/** A chain in doubt is left for its eyes to decide. */
const BENEFIT_OF_DOUBT: i32 = WHOLE >> 2;

/** The mean of how far a group's stones of a colour stay that colour's. */
function holdOf(group: Group, colour: Colour): i32 {
  let sum = 0;
  let stones = 0;
  for (let index = 0; index < group.size; index++) {
    if (stoneAt(group.member(index)) != colour) continue;
    sum += surveyedOwner(group.member(index));
    stones++;
  }
  return (colour == Colour.Black ? sum : -sum) / stones;
}

function judgeCamp(first: Point): void {
  const colour = stoneAt(first);
  const group = flood(first, only(colour) | only(Colour.Empty));
  const support = ((holdOf(group, colour) * CAMP_WEIGHT) >> 4) + BENEFIT_OF_DOUBT;
  for (let index = 0; index < group.size; index++)
    if (stoneAt(group.member(index))) setStatus(group.member(index), Status.InCamp);
  for (let point = first; point; point = nextPoint(point)) {
    if (statusAt(point) != Status.InCamp) continue;
    const group = flood(point, only(colour));
    markGroup(group, Status.Seen | (holdOf(group, colour) + support < 0 ? Status.Dead : 0));
  }
}

export function judgeStones(): void {
  maskStatus(0);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (stoneAt(point) && !statusAt(point)) judgeCamp(point);
  reviveUntakeable(Colour.Black);
  reviveUntakeable(Colour.White);
  killEyelessCamps(holdOf);
  killBentFours();
  applyUnconditionalLife(Colour.Black);
  applyUnconditionalLife(Colour.White);
}
