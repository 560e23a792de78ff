// Insert Move and Insert Pair take their points from the next Selects. Forward goes round the likeliest.
import { phrase } from "../../base/text";
import { servesBoard } from "../../engine/net";
import { hasMovesAside, playAside, returnFromAside } from "../../game/place";
import { position } from "../../game/position";
import { NO_POINT, Point } from "../../go/point";
import { Action } from "../../host";
import { mention } from "../../view/messages";
import { colourName, scene } from "../../view/scene";
import { paint } from "../../view/screen";
import { insertMoves } from "../commands/move-order";
import { checkLegal } from "../commands/moves";
import { goToNextSuggestion } from "../commands/suggestions";
import { enterTool, leaveTool, toolState } from "../shell/activity";
import { mode } from "../shell/mode";

@unmanaged
class Inserting {
  wantsPair: bool;
  /** Of a pair. It is on the board aside. */
  first: Point;
}

function inserting(): Inserting {
  return changetype<Inserting>(toolState());
}

function askForPoint(): void {
  if (servesBoard()) goToNextSuggestion();
  paint();
  mention(phrase("Select the missing move of %s."), colourName(position.toPlay));
}

function select(point: Point): void {
  if (!checkLegal(point)) return;
  const first = hasMovesAside() ? inserting().first : NO_POINT;
  if (inserting().wantsPair && !first) {
    playAside((inserting().first = point));
    return askForPoint();
  }
  returnFromAside();
  insertMoves(first ? first : point, first ? point : NO_POINT);
  leaveTool();
}

function step(action: Action, _repeats: i32): void {
  if (action == Action.Forward && servesBoard()) return goToNextSuggestion();
  leaveTool();
}

export function beginInsertingMove(): void {
  enterTool(phrase("Insert"), phrase("Insert"), select);
  mode.step = step;
  scene.playsStones = true;
  askForPoint();
}

export function beginInsertingPair(): void {
  beginInsertingMove();
  inserting().wantsPair = true;
}
