// Mends the order of a record's moves, and keeps all that follows. The sides go on taking turns.
import { phrase } from "../../base/text";
import { IllegalMoves, findIllegalMoves } from "../../game/edits";
import { askForRewrite, beginEdit, commitEdit } from "../../game/history";
import { current, enter, forward, goTo } from "../../game/place";
import { position } from "../../game/position";
import { forgetRecordedMoves } from "../../game/recording";
import { NO_POINT, Point } from "../../go/point";
import { Rewrite, insertion } from "../../sgf/move-rewrite";
import { NO_NODE, Node } from "../../sgf/node";
import { moveOf, moverOf } from "../../sgf/summary";
import { chosenChild, indexOf, nthChild } from "../../sgf/tree";
import { causeOf } from "../../storage/safe-file";
import { carryOutRewrite } from "../../storage/spill";
import { checkEdit, mention, say } from "../../view/messages";
import { loseScreen, paint } from "../../view/screen";
import { followMove } from "../shell/stepping";
import { deleteFromHere } from "./tree-commands";

const illegal: IllegalMoves = changetype<IllegalMoves>(memory.data(offsetof<IllegalMoves>()));

/** At the current node. It then goes so many nodes on from where `carryOutRewrite` ends, first by that branch. */
function rewriteMoves(rewrite: i32, branch: i32, nodes: i32): void {
  const top = (rewrite & Rewrite.Kind) == Rewrite.Insert ? current : current.parent;
  const illegalBefore = findIllegalMoves(top, illegal).count;
  beginEdit();
  askForRewrite(rewrite);
  if (!checkEdit(commitEdit(current))) return;
  const failure = carryOutRewrite();
  loseScreen();
  if (failure) return say(phrase("Not changed: %s."), causeOf(failure));
  forgetRecordedMoves();
  const isBroken = findIllegalMoves(current, illegal).count > illegalBefore;
  for (; nodes && !isBroken; nodes--, branch = 0) enter(nthChild(current, branch));
  if (isBroken) goTo(illegal.first);
  followMove();
  if (!isBroken) return;
  paint();
  say(phrase("Done, but move %d is now illegal. Undo takes it back."), illegal.firstNumber);
}

/** After the current node. `second` may be NO_POINT. */
export function insertMoves(first: Point, second: Point): void {
  const next = current.firstChild;
  const recolours = !second && next != NO_NODE && moveOf(next) != NO_POINT && moverOf(next) == position.toPlay;
  rewriteMoves(insertion(position.toPlay, first, second) | (recolours ? Rewrite.Recolours : 0), 0, second ? 2 : 1);
}

function isPlainMove(node: Node): bool {
  return node != NO_NODE && !node.isRoot && moveOf(node) != NO_POINT;
}

export function removeMove(): void {
  if (!isPlainMove(current)) return mention(phrase("Go to a move first."));
  if (!current.firstChild) return deleteFromHere();
  const mover = moverOf(current);
  const isTwice = moveOf(current.parent) != NO_POINT && moverOf(current.parent) == mover;
  const recolours = !isTwice && moveOf(current.firstChild) != NO_POINT && moverOf(current.firstChild) != mover;
  rewriteMoves(Rewrite.Remove | (recolours ? Rewrite.Recolours : 0), 0, 0);
}

function checkSwappable(earlier: Node, later: Node): bool {
  const isSwappable = isPlainMove(later) && isPlainMove(earlier);
  if (!isSwappable) mention(phrase("There are no two moves to swap here."));
  return isSwappable;
}

export function moveEarlier(): void {
  if (checkSwappable(current.parent, current)) rewriteMoves(Rewrite.Swap, 0, 0);
}

export function moveLater(): void {
  if (checkSwappable(current, chosenChild(current)) && forward()) rewriteMoves(Rewrite.Swap, indexOf(current), 1);
}
