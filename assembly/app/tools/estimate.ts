// Estimate Mode shows who owns what in mid-game. It stays on while the user steps, and Select leaves it.
import { phrase, text } from "../../base/text";
import { WHOLE, servesBoard } from "../../engine/net";
import { surveyedOwner } from "../../engine/survey";
import { current, returnFromAside, revision } from "../../game/place";
import { position } from "../../game/position";
import { estimatedLead, surveyForLead } from "../../game/thinking";
import { Colour, nextPoint, opponentOf, stoneAt } from "../../go/board";
import { NO_POINT } from "../../go/point";
import { Status, maskStatus, setStatus } from "../../go/score";
import { Action } from "../../host";
import { hasComment } from "../../sgf/summary";
import { colourName, remarks, scene } from "../../view/scene";
import { paint, rearrange } from "../../view/screen";
import { checkServed } from "../commands/suggestions";
import { activity, enterTool, leaveTool, leaveToolAt, toolState } from "../shell/activity";
import { mode } from "../shell/mode";
import { showLead, showNotice, showStatus } from "../shell/notices";
import { stepThroughGame } from "../shell/stepping";

const LIKELY: i32 = WHOLE >> 1;

/** Which revision of the place is on show. */
@unmanaged
class Estimate {
  revision: i32;
}

function estimate(): Estimate {
  return changetype<Estimate>(toolState());
}

function showSurvey(): void {
  estimate().revision = revision;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const share = surveyedOwner(point);
    const owner = abs(share) < LIKELY ? Colour.Empty : share > 0 ? position.toPlay : opponentOf(position.toPlay);
    setStatus(point, !owner || owner == stoneAt(point) ? 0 : stoneAt(point) ? owner | Status.Dead : owner);
  }
  const lead = estimatedLead();
  showLead(lead);
  if (hasComment(current)) return;
  if (!lead) return showNotice(phrase("About even."));
  showNotice(phrase("%s leads by about %k."), colourName(lead > 0 ? Colour.Black : Colour.White), abs(lead));
}

function isStale(): bool {
  return estimate().revision != revision;
}

/** The step shows first, and the next button cuts this short. */
function estimateAgain(): void {
  if (!servesBoard()) return leaveTool();
  maskStatus(0);
  showStatus(phrase("Thinking"));
  remarks.notice = 0;
  paint();
  if (surveyForLead(0)) showSurvey();
}

function stepOn(action: Action, repeats: i32): void {
  if (activity.hidesLine) return leaveTool();
  stepThroughGame(action, repeats);
  if (isStale()) maskStatus(0);
}

export function beginEstimate(): void {
  returnFromAside();
  if (!checkServed() || !surveyForLead(phrase("Estimating"))) return;
  enterTool(phrase("Estimate"), text(""), leaveToolAt);
  mode.step = stepOn;
  mode.isBusy = isStale;
  mode.work = estimateAgain;
  scene.territory = true;
  rearrange();
  showSurvey();
}
