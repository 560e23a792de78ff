// Move Stone Mode mends a misrecorded move.

import { phrase } from "../../base/text";
import { Colour, stoneAt } from "../../go/board";
import { Point } from "../../go/point";
import { NO_NODE, Node } from "../../sgf/node";
import { IllegalMoves, findIllegalMoves, relocateMove } from "../../game/edits";
import { playedAt } from "../../game/jumps";
import { revision } from "../../game/place";
import { checkEdit, mention, say } from "../../view/messages";
import { scene } from "../../view/scene";
import { enterTool, leaveTool } from "../shell/activity";

const illegal: IllegalMoves = changetype<IllegalMoves>(memory.data(offsetof<IllegalMoves>()));
let lifted: Node = NO_NODE;
/** A lifted stone is put down again by anything that changes the place. */
let liftedAt: i32 = 0;

/** Select on a played stone lifts it, and then Select on an empty point puts it there. */
function moveStone(point: Point): void {
  if (stoneAt(point) != Colour.Empty || !lifted || liftedAt != revision) {
    lifted = stoneAt(point) ? playedAt(point) : NO_NODE;
    liftedAt = revision;
    return mention(lifted ? phrase("Now select its new place.") : phrase("Select a stone that was played."));
  }
  const illegalBefore = findIllegalMoves(lifted, illegal).count;
  if (checkEdit(relocateMove(lifted, point)) && findIllegalMoves(lifted, illegal).count > illegalBefore) {
    say(phrase("Moved, but move %d is now illegal. Undo takes it back."), illegal.firstNumber);
  }
  leaveTool();
}

export function beginMoveStone(): void {
  enterTool(phrase("Move Stone"), phrase("Move"), moveStone);
  lifted = NO_NODE;
  moveStone(scene.cursor);
}
