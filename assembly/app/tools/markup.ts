// The modes that mark and label points.

import { Text, phrase } from "../../base/text";
import { Point } from "../../go/point";
import { Id } from "../../sgf/ids";
import { cycleLabel, toggleMark } from "../../game/edits";
import { checkEdit } from "../../view/messages";
import { enterTool, toolState } from "../shell/activity";

/** What Select puts on a point. */
@unmanaged
class Marking {
  id: Id;
}

function marking(): Marking {
  return changetype<Marking>(toolState());
}

function mark(point: Point): void {
  checkEdit(toggleMark(point, marking().id));
}

function beginMarking(name: Text, word: Text, id: Id): void {
  enterTool(name, word, mark);
  marking().id = id;
}

export function beginCrosses(): void {
  beginMarking(phrase("Mark"), phrase("Mark"), Id.MA);
}

export function beginCircles(): void {
  beginMarking(phrase("Circle"), phrase("Circle"), Id.CR);
}

export function beginSquares(): void {
  beginMarking(phrase("Square"), phrase("Square"), Id.SQ);
}

export function beginTriangles(): void {
  beginMarking(phrase("Triangle"), phrase("Tri"), Id.TR);
}

function nextLabel(point: Point): void {
  checkEdit(cycleLabel(point));
}

export function beginLabels(): void {
  enterTool(phrase("Label"), phrase("Label"), nextLabel);
}
