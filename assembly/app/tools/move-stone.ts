// Move Stone Mode mends a misrecorded move.

import { phrase } from "../../base/text";
import { Colour, stoneAt } from "../../go/board";
import { Point } from "../../go/point";
import { NO_NODE, Node } from "../../sgf/node";
import { IllegalMoves, findIllegalMoves, relocateMove } from "../../game/edits";
import { playedAt } from "../../game/jumps";
import { revision } from "../../game/place";
import { checkEdit, mention, say } from "../../view/messages";
import { viewing } from "../../view/scene";
import { enterTool, leaveTool, toolState } from "../shell/activity";

const illegal: IllegalMoves = changetype<IllegalMoves>(memory.data(offsetof<IllegalMoves>()));

/** The stone that is on its way. */
@unmanaged
class Lifted {
  node: Node;
  /** A lifted stone is put down again by anything that changes the place. */
  revision: i32;
}

function lifted(): Lifted {
  return changetype<Lifted>(toolState());
}

/** Select on a played stone lifts it, and then Select on an empty point puts it there. */
function moveStone(point: Point): void {
  if (stoneAt(point) != Colour.Empty || !lifted().node || lifted().revision != revision) {
    lifted().node = stoneAt(point) ? playedAt(point) : NO_NODE;
    lifted().revision = revision;
    return mention(lifted().node ? phrase("Now select its new place.") : phrase("Select a stone that was played."));
  }
  const illegalBefore = findIllegalMoves(lifted().node, illegal).count;
  if (checkEdit(relocateMove(lifted().node, point)) && findIllegalMoves(lifted().node, illegal).count > illegalBefore) {
    say(phrase("Moved, but move %d is now illegal. Undo takes it back."), illegal.firstNumber);
  }
  leaveTool();
}

export function beginMoveStone(): void {
  enterTool(phrase("Move Stone"), phrase("Move"), moveStone);
  moveStone(viewing.cursor);
}
