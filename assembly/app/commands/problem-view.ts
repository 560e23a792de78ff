// Zooms in on a problem.
import { findNonAscii } from "../../base/search";
import { text } from "../../base/text";
import { MOST_PROBLEM_NODES } from "../../game/problem";
import { hasKeyword } from "../../game/problem-marks";
import { boardHeight, boardWidth, nextPoint, stoneAt } from "../../go/board";
import { MAX_SIZE, NO_POINT, Point, isPlace, pointAt } from "../../go/point";
import { Id } from "../../sgf/ids";
import { Node } from "../../sgf/node";
import { find, found } from "../../sgf/reader";
import { hasComment, moveOf } from "../../sgf/summary";
import { nextInTree } from "../../sgf/tree";
import { isShippedOpen } from "../../storage/home";
import { cellToFit, layout } from "../../view/layout";
import { scene, viewing } from "../../view/scene";
import { rearrange } from "../../view/screen";
import { centreOn, columnOf, pointIn, rowOf } from "../../view/viewport";

/** In columns and rows of the screen. */
@unmanaged
class Bounds {
  left: i32;
  right: i32;
  top: i32;
  bottom: i32;
}

const bounds: Bounds = changetype<Bounds>(memory.data(offsetof<Bounds>()));

function include(point: Point): void {
  if (!isPlace(point)) return;
  bounds.left = min(bounds.left, columnOf(point) - 1);
  bounds.right = max(bounds.right, columnOf(point) + 1);
  bounds.top = min(bounds.top, rowOf(point) - 1);
  bounds.bottom = max(bounds.bottom, rowOf(point) + 1);
}

/** Shows the stones and every move of the solution, with a line to spare. */
export function zoomToProblem(start: Node): void {
  bounds.left = bounds.top = MAX_SIZE;
  bounds.right = bounds.bottom = 0;
  include(viewing.cursor);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) if (stoneAt(point)) include(point);
  for (let node = start, count = MOST_PROBLEM_NODES; node && count--; node = nextInTree(node, start))
    if (!hasKeyword(node, text("NOTTHIS"))) include(moveOf(node));
  bounds.left = max(bounds.left, 0);
  bounds.top = max(bounds.top, 0);
  bounds.right = min(bounds.right, layout.columns - 1);
  bounds.bottom = min(bounds.bottom, layout.rows - 1);
  scene.zoom = max(cellToFit(bounds.right - bounds.left + 1, bounds.bottom - bounds.top + 1), 5);
  rearrange();
  viewing.cursor = pointIn((bounds.left + bounds.right + 1) >> 1, (bounds.top + bounds.bottom + 1) >> 1);
  centreOn(viewing.cursor);
}

export function zoomToBoard(): void {
  scene.zoom = cellToFit(layout.columns, layout.rows);
  rearrange();
  viewing.cursor = pointAt(boardWidth >> 1, boardHeight >> 1);
  centreOn(viewing.cursor);
}

/** Only English names of the colours can be swapped in a comment, and our own texts have none. */
export function canSwapColours(start: Node): bool {
  if (isShippedOpen()) return true;
  for (let node = start, count = MOST_PROBLEM_NODES; node && count--; node = nextInTree(node, start))
    if (find(node, Id.C) && findNonAscii(found.start, found.end) < found.end) return false;
  return !hasComment(start) || hasKeyword(start, text("lack")) || hasKeyword(start, text("hite"));
}
