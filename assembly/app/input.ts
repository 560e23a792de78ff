// What the actions do on the board screen.

import { Action } from "../host";
import { text } from "../base/text";
import { Point } from "../go/point";
import { Grade } from "../game/problem";
import { scene } from "../view/scene";
import { toolbarAction } from "../view/toolbar";
import { pointUnder, stepFrom } from "../view/viewport";
import { moveStone } from "./edit-menu";
import { giveUp, guess } from "./guessing";
import { contextMenu, mainMenu } from "./main-menu";
import { mention } from "./messages";
import { Mode, isStudying, mode, setMode } from "./mode";
import { nextVariation, shiftVariation, step } from "./navigation";
import { grade, retry, tryMove } from "./problems";
import { recount, toggleGroup } from "./scoring";
import { isAutoplaying, setAutoplay } from "./timers";
import { useTool } from "./tools";

function select(point: Point): void {
  if (mode < Mode.MoveStone) useTool(point);
  else if (mode == Mode.MoveStone) moveStone(point);
  else if (mode == Mode.Score) toggleGroup(point);
  else if (mode == Mode.Guess) guess(point);
  else if (mode == Mode.Tree) setMode(Mode.Play);
  else if (grade == Grade.Open) tryMove(point);
  else contextMenu();
}

/** Back, Forward or Variation in a study mode, where they must give nothing away. */
function stepInStudy(action: Action): void {
  if (mode == Mode.Problem && action == Action.Back) retry();
  else if (mode == Mode.Guess && action == Action.Forward) giveUp();
  else if (mode == Mode.Score && action == Action.Back) setMode(Mode.Play);
  else mention(text("Choose Play Mode in the Context Menu to move about."));
}

function runMainMenu(): void {
  mainMenu();
  // Komi or the rules may have been changed.
  if (mode == Mode.Score) recount();
}

export function act(action: Action, repeats: i32): void {
  if (isAutoplaying) return setAutoplay(false);
  const isSideways = action == Action.Left || action == Action.Right;
  if (isSideways && (scene.stepping || scene.tree)) action += Action.Back - Action.Left;

  if (action == Action.Select) select(scene.cursor);
  else if (action == Action.Menu) runMainMenu();
  else if (action == Action.Context) contextMenu();
  else if (action == Action.Toggle) scene.stepping = !scene.stepping;
  else if (action > Action.Select) {
    if (isStudying()) stepInStudy(action);
    else if (action == Action.Variation) nextVariation();
    else step(action == Action.Forward, repeats);
  } else if (action) {
    const by = action == Action.Up || action == Action.Left ? -1 : 1;
    if (scene.tree) shiftVariation(by);
    else scene.cursor = stepFrom(scene.cursor, isSideways ? by : 0, isSideways ? 0 : by);
  }
}

/** The point that the last tap picked, while nothing else has happened. */
let tapped: Point = 0;

export function forgetTap(): void {
  tapped = 0;
}

export function touch(x: i32, y: i32, atOnce: bool): void {
  const point = pointUnder(x, y);
  const isSecond = point == tapped;
  forgetTap();
  if (!point || isAutoplaying) return act(toolbarAction(x, y), 0);
  if (!scene.tree) scene.cursor = point;
  if (atOnce || isSecond) act(Action.Select, 0);
  else tapped = point;
}
