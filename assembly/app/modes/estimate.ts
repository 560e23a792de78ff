// Estimate Mode shows who owns what in mid-game. Select or a step returns to the mode that it was called from.

import { Action } from "../../host";
import { text } from "../../base/text";
import { Colour, nextPoint, opponentOf, stoneAt } from "../../go/board";
import { NO_POINT, Point } from "../../go/point";
import { Status, setStatus } from "../../go/score";
import { WHOLE } from "../../engine/net";
import { surveyedOwner } from "../../engine/survey";
import { position } from "../../game/position";
import { appendResult } from "../../game/result";
import { estimatedLead, surveyPosition } from "../../game/thinking";
import { scene } from "../../view/scene";
import { rearrange } from "../../view/screen";
import { setSparring, sparring } from "../../storage/work";
import { resumePlaying } from "./computer";
import { enterMode, mode, newNotice, newStatus } from "./mode";
import { checkServed } from "../suggestions";

const LIKELY: i32 = WHOLE >> 1;

let sparringBefore: i32 = 0;

function leave(_point: Point): void {
  resumePlaying(sparringBefore);
}

function leaveByStep(_action: Action, _repeats: i32): void {
  resumePlaying(sparringBefore);
}

export function beginEstimate(): void {
  if (!checkServed() || !surveyPosition(text("Estimating"))) return;
  sparringBefore = sparring;
  enterMode(text("Estimate"), text(""), leave);
  setSparring(sparringBefore);
  mode.step = leaveByStep;
  mode.isStudy = scene.territory = true;
  rearrange();
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const share = surveyedOwner(point);
    const owner = abs(share) < LIKELY ? Colour.Empty : share > 0 ? position.toPlay : opponentOf(position.toPlay);
    setStatus(point, !owner || owner == stoneAt(point) ? 0 : stoneAt(point) ? owner | Status.Dead : owner);
  }
  const lead = estimatedLead();
  appendResult(newStatus(), lead);
  if (lead) newNotice().format(text("%s leads by about %k."), lead > 0 ? text("Black") : text("White"), abs(lead));
  else newNotice().text(text("About even."));
}
