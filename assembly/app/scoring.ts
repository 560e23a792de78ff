// Score Mode: Select marks groups dead or alive, and the count follows.

import { text } from "../base/text";
import { stoneAt } from "../go/board";
import { Point } from "../go/point";
import { toggleDead } from "../go/score";
import { appendResult, countLead, countsArea, findDeadStones, recordResult } from "../game/result";
import { scene } from "../view/scene";
import { refreshScene } from "../view/screen";
import { command, label } from "./menu";
import { checkEdit, say } from "./messages";
import { Mode, newStatus, setMode } from "./mode";
import { answer, newAnswer } from "./prompts";

export function recount(): void {
  const lead = countLead();
  appendResult(newStatus(), lead);
  refreshScene();
}

export function beginScoring(): void {
  setMode(Mode.Score);
  findDeadStones();
  recount();
  say(
    text("%s by %s. Select marks a group dead or alive; the menu accepts."),
    scene.status,
    countsArea() ? text("area") : text("territory"),
  );
}

export function toggleGroup(point: Point): void {
  if (stoneAt(point)) toggleDead(point);
  recount();
}

function accept(): void {
  newAnswer().text(scene.status);
  if (checkEdit(recordResult())) say(text("Result: %s"), answer.start);
  setMode(Mode.Play);
}

export function listScoreItems(): void {
  command(text("Accept "), accept);
  label.text(scene.status);
}
