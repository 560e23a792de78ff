import { text } from "../base/text";
import { Colour, stoneAt } from "../go/board";
import { Point } from "../go/point";
import { NO_NODE, Node } from "../sgf/node";
import { countIllegalMoves, deleteNode, firstIllegalMove, makeMainLine, relocateMove } from "../game/edits";
import { redo, undo } from "../game/history";
import { departure, playedAt } from "../game/jumps";
import { current, revision, root } from "../game/place";
import { scene } from "../view/scene";
import { enterGame, followMove } from "./games";
import { Menu, command, runMenu } from "./menu";
import { checkEdit, mention, say } from "./messages";
import { Mode, setMode, stopStudying } from "./mode";
import { editCommentPart } from "./text-edits";

/** The step may have been made in another game of the file. */
function followHistory(rootBefore: Node): void {
  if (root != rootBefore) enterGame(current);
  followMove();
}

function undoStep(): void {
  const before = root;
  if (undo()) followHistory(before);
  else mention(text("Nothing to undo."));
}

function redoStep(): void {
  const before = root;
  if (redo()) followHistory(before);
  else mention(text("Nothing to redo."));
}

function deleteFromHere(): void {
  if (current == root) say(text("The first node cannot be deleted. New starts another game."));
  else if (checkEdit(deleteNode())) followMove();
}

function promoteLine(): void {
  if (!departure()) mention(text("This is the main line."));
  else checkEdit(makeMainLine());
}

let lifted: Node = NO_NODE;
/** A lifted stone is put down again by anything that changes the place. */
let liftedAt: i32 = 0;

/** Select on a played stone lifts it, and then Select on an empty point puts it there. */
export function moveStone(point: Point): void {
  if (stoneAt(point) != Colour.Empty || !lifted || liftedAt != revision) {
    lifted = stoneAt(point) ? playedAt(point) : NO_NODE;
    liftedAt = revision;
    return mention(lifted ? text("Now select its new place.") : text("Select a stone that was played."));
  }
  const illegalBefore = countIllegalMoves(lifted);
  if (checkEdit(relocateMove(lifted, point)) && countIllegalMoves(lifted) > illegalBefore) {
    say(text("Moved, but move %d is now illegal. Undo takes it back."), firstIllegalMove);
  }
  setMode(Mode.Play);
}

function beginMoveStone(): void {
  setMode(Mode.MoveStone);
  lifted = NO_NODE;
  moveStone(scene.cursor);
}

function listItems(): void {
  command(text("Undo"), undoStep);
  command(text("Redo"), redoStep);
  command(text("Delete Node"), deleteFromHere);
  command(text("Make Main Line"), promoteLine);
  command(text("Move Stone"), beginMoveStone);
  command(text("Edit Long Comment"), editCommentPart);
}

export function editMenu(): void {
  stopStudying();
  runMenu(Menu.Edit, text("Edit"), listItems);
}
