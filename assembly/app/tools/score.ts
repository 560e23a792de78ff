// Score Mode: Select marks groups dead or alive, and the count follows.

import { Action } from "../../host";
import { line, newLine } from "../../base/buffer";
import { phrase, text } from "../../base/text";
import { stoneAt } from "../../go/board";
import { Point } from "../../go/point";
import { root } from "../../game/place";
import { countsArea } from "../../game/record";
import {
  Count,
  appendSums,
  appendTotals,
  countLead,
  findDeadStones,
  recordResult,
  toggleGroup,
} from "../../game/result";
import { checkEdit, mention } from "../../view/messages";
import { scene } from "../../view/scene";
import { paint, rearrange } from "../../view/screen";
import { activity, enterTool, leaveTool, toolState } from "../shell/activity";
import { command, label } from "../shell/menu";
import { mode, refuseStep } from "../shell/mode";
import { newBriefNotice, showLead, showNotice } from "../shell/notices";
import { answer, newAnswer } from "../shell/prompts";

function count(): Count {
  return changetype<Count>(toolState());
}

function recount(): void {
  showLead(countLead(count()));
  appendSums(count(), newLine());
  showNotice(
    text("%s%s"),
    line.start,
    countsArea(root) ? phrase("Territory + stones + komi") : phrase("Territory + prisoners + komi"),
  );
  appendTotals(count(), newBriefNotice());
}

function toggle(point: Point): void {
  if (stoneAt(point)) toggleGroup(count(), point);
  recount();
}

function accept(): void {
  newAnswer().text(scene.status);
  const lead = countLead(count());
  if (!checkEdit(recordResult(lead))) return leaveTool();
  mention(phrase("Result: %s"), answer.start);
  activity.scored(lead);
}

function listItems(): void {
  command(phrase("Accept "), accept);
  label.text(scene.status);
}

function stepBack(action: Action, _repeats: i32): void {
  if (action == Action.Back) leaveTool();
  else refuseStep();
}

export function beginScoring(): void {
  enterTool(phrase("Score"), phrase("Score"), toggle);
  mode.step = stepBack;
  mode.listItems = listItems;
  mode.review = recount;
  scene.isOver = scene.territory = true;
  rearrange();
  findDeadStones(count());
  recount();
  paint();
  const rules = countsArea(root) ? phrase("%s by area. ") : phrase("%s by territory. ");
  mention(
    text("%s%s"),
    newAnswer().format(rules, scene.status),
    phrase("Select marks a group dead or alive; the menu accepts."),
  );
}
