// What the actions do on the board screen.

import { current } from "../game/place";
import { goToDepth } from "../game/review";
import { Point } from "../go/point";
import { Action } from "../host";
import { hasComment } from "../sgf/summary";
import { depthInGraph } from "../view/graph";
import { screen } from "../view/layout";
import { turnPage } from "../view/note";
import { Field, fieldOf } from "../view/panel-layout";
import { scene, viewing } from "../view/scene";
import { paint } from "../view/screen";
import { actionAt } from "../view/toolbar";
import { nodeInSideTree } from "../view/tree-view";
import { pointUnder } from "../view/viewport";
import { jumpTo } from "./commands/games";
import { showComment } from "./commands/text-edits";
import { contextMenu } from "./menus/context-menu";
import { mainMenu } from "./menus/main-menu";
import { stopStudying } from "./shell/activity";
import { mode } from "./shell/mode";
import { followMove } from "./shell/stepping";
import { isAutoplaying, setAutoplay } from "./shell/timers";

export function act(action: Action, repeats: i32): void {
  viewing.ghost = false;
  if (isAutoplaying()) return setAutoplay(false);
  switch (action) {
    case Action.None:
      break;
    case Action.Select:
      mode.select(viewing.cursor);
      break;
    case Action.Menu:
      mainMenu();
      mode.review();
      break;
    case Action.Context:
      contextMenu();
      break;
    case Action.Toggle:
      viewing.stepping = !viewing.stepping;
      break;
    case Action.Page:
      paint();
      if (!turnPage(true) && hasComment(current) && fieldOf(Field.Note).height < screen.lineHeight) showComment();
      break;
    case Action.Back:
    case Action.Forward:
    case Action.Variation:
      mode.step(action, repeats);
      break;
    default:
      mode.steer(action, repeats);
  }
}

/** The point that the last tap picked, while nothing else has happened. */
let tapped: Point = 0;

let holds: i32 = 0;

export function forgetTap(): void {
  tapped = holds = 0;
}

export function hold(x: i32, y: i32): void {
  const action = actionAt(x, y);
  if (action == Action.Back || action == Action.Forward) act(action, ++holds);
}

export function touch(x: i32, y: i32, atOnce: bool): void {
  const point = pointUnder(x, y);
  const isSecond = point == tapped;
  const node = nodeInSideTree(x, y);
  forgetTap();
  if (node || depthInGraph(x, y) >= 0) {
    stopStudying();
    if (node) jumpTo(node);
    else goToDepth(depthInGraph(x, y));
    return followMove();
  }
  if (!point || isAutoplaying()) return act(actionAt(x, y), 0);
  if (!scene.tree) viewing.cursor = point;
  if (atOnce || isSecond) act(Action.Select, 0);
  else tapped = point;
}
