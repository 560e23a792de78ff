// Zooms in on a problem.
import { boardHeight, boardWidth, nextPoint, stoneAt } from "../../go/board";
import { MAX_SIZE, NO_POINT, Point, isPlace, pointAt } from "../../go/point";
import { Node } from "../../sgf/node";
import { moveOf } from "../../sgf/summary";
import { nextInTree } from "../../sgf/tree";
import { MOST_PROBLEM_NODES } from "../../game/problem";
import { cellToFit, columns, rows } from "../../view/layout";
import { scene } from "../../view/scene";
import { rearrange } from "../../view/screen";
import { centreOn, columnOf, pointIn, rowOf } from "../../view/viewport";

let left: i32 = 0;
let right: i32 = 0;
let top: i32 = 0;
let bottom: i32 = 0;

function include(point: Point): void {
  if (!isPlace(point)) return;
  left = min(left, columnOf(point) - 1);
  right = max(right, columnOf(point) + 1);
  top = min(top, rowOf(point) - 1);
  bottom = max(bottom, rowOf(point) + 1);
}

/** Shows the stones and every move of the solution, with a line to spare. */
export function zoomToProblem(start: Node): void {
  left = top = MAX_SIZE;
  right = bottom = 0;
  include(scene.cursor);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) if (stoneAt(point)) include(point);
  for (let node = start, count = MOST_PROBLEM_NODES; node && count--; node = nextInTree(node, start))
    include(moveOf(node));
  left = max(left, 0);
  top = max(top, 0);
  right = min(right, columns - 1);
  bottom = min(bottom, rows - 1);
  scene.zoom = max(cellToFit(right - left + 1, bottom - top + 1), 5);
  rearrange();
  scene.cursor = pointIn((left + right + 1) >> 1, (top + bottom + 1) >> 1);
  centreOn(scene.cursor);
}

export function zoomToBoard(): void {
  scene.zoom = cellToFit(columns, rows);
  rearrange();
  scene.cursor = pointAt(boardWidth >> 1, boardHeight >> 1);
  centreOn(scene.cursor);
}
