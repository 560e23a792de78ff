// Undo, Redo, and the edits of the tree's shape.
import { phrase } from "../../base/text";
import { indexOf } from "../../sgf/tree";
import { deleteNode, makeMainLine } from "../../game/edits";
import { departure } from "../../game/jumps";
import { current, root } from "../../game/place";
import { checkEdit, mention, say } from "../../view/messages";
import { causeOf } from "../../storage/safe-file";
import { redoStep, undoStep } from "../../storage/spill";
import { followMove } from "../shell/stepping";
import { enterGame } from "./games";

/** `result` is that of `undoStep` or `redoStep`. The step may have been made in another game of the file. */
export function showStep(result: i32, gameBefore: i32, isRedo: bool): void {
  if (result < 0) say(isRedo ? phrase("Could not redo: %s.") : phrase("Could not undo: %s."), causeOf(result));
  if (!result) return mention(isRedo ? phrase("Nothing to redo.") : phrase("Nothing to undo."));
  if (indexOf(root) != gameBefore) enterGame(current);
  followMove();
}

export function undoEdit(): void {
  const game = indexOf(root);
  showStep(undoStep(), game, false);
}

export function redoEdit(): void {
  const game = indexOf(root);
  showStep(redoStep(), game, true);
}

export function deleteFromHere(): void {
  if (current == root) say(phrase("The first node cannot be deleted. New starts another game."));
  else if (checkEdit(deleteNode())) followMove();
}

export function promoteLine(): void {
  if (!departure()) mention(phrase("This is the main line."));
  else checkEdit(makeMainLine());
}
