// Score Mode: Select marks groups dead or alive, and the count follows.

import { Buffer, line, newLine } from "../../base/buffer";
import { compareText, phrase, text } from "../../base/text";
import { current, root } from "../../game/place";
import { position } from "../../game/position";
import { countsArea, infoNode, komiOf } from "../../game/record";
import { Count, countLead, findDeadStones, recordResult, stonesFor, toggleGroup, totalOf } from "../../game/result";
import { Colour, stoneAt } from "../../go/board";
import { Point } from "../../go/point";
import { Action, ListReply, ListStyle } from "../../host";
import { Id } from "../../sgf/ids";
import { appendValue } from "../../sgf/strings";
import { checkEdit, mention } from "../../view/messages";
import { initialOf } from "../../view/results";
import { scene } from "../../view/scene";
import { paint, rearrange } from "../../view/screen";
import { activity, enterTool, leaveTool, toolState } from "../shell/activity";
import { command, label } from "../shell/menu";
import { mode, refuseStep } from "../shell/mode";
import { addToNotice, newBriefNotice, showLead, showNotice, statusInEnglish } from "../shell/notices";
import { newAnswer, pickEntry } from "../shell/prompts";

function count(): Count {
  return changetype<Count>(toolState());
}

function addSum(colour: Colour): void {
  addToNotice(text("%s %d"), initialOf(colour), count().territoryOf(colour));
  addToNotice(text("+%d"), stonesFor(count(), colour));
  if (colour == Colour.White && komiOf(root)) addToNotice(komiOf(root) > 0 ? text("+%k") : text("%k"), komiOf(root));
  addToNotice(text(" = %k\n"), totalOf(count(), colour));
}

/** For a narrow panel: the totals, and then a term at a time. */
function appendColumn(out: Buffer): void {
  for (let colour = Colour.Black; colour <= Colour.White; colour++)
    out.format(text("%s %k\n"), initialOf(colour), totalOf(count(), colour));
  out.format(phrase("Territory\n%d : %d\n"), count().blackTerritory, count().whiteTerritory);
  const stones = countsArea(root) ? phrase("Stones\n%d : %d\n") : phrase("Prisoners\n%d : %d\n");
  out.format(stones, stonesFor(count(), Colour.Black), stonesFor(count(), Colour.White));
  out.format(phrase("Komi %k"), komiOf(root));
}

function recount(): void {
  showLead(countLead(count()));
  showNotice(text(""));
  addSum(Colour.Black);
  addSum(Colour.White);
  addToNotice(countsArea(root) ? phrase("Territory + stones + komi") : phrase("Territory + prisoners + komi"));
  appendColumn(newBriefNotice());
}

function toggle(point: Point): void {
  if (stoneAt(point)) toggleGroup(count(), point);
  recount();
}

/** A script is not asked: its count at the end of the game stands, and an earlier one does not. */
function mayReplaceResult(): bool {
  if (!appendValue(newLine(), infoNode(root, Id.RE), Id.RE, 16) || !compareText(line.start, statusInEnglish()))
    return true;
  const title = newAnswer().format(phrase("Replace %s?"), line.start);
  const choice = pickEntry(title, phrase("No|Yes"), 2, 0, ListStyle.Offer);
  return choice == ListReply.Ignored ? !current.firstChild && !position.isOffMainLine : choice == 1;
}

function accept(): void {
  const lead = countLead(count());
  if (!checkEdit(recordResult(lead, mayReplaceResult()))) return leaveTool();
  mention(phrase("Result: %s"), scene.status);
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
