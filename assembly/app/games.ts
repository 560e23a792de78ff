// Going from one game of a file to another.

import { newPage } from "../base/buffer";
import { Text, text } from "../base/text";
import { boardHeight, boardWidth } from "../go/board";
import { isPlace, pointAt } from "../go/point";
import { Id } from "../sgf/ids";
import { Node } from "../sgf/node";
import { firstOfList } from "../sgf/points";
import { numberOf, reader } from "../sgf/reader";
import { current, goTo, root } from "../game/place";
import { position } from "../game/position";
import { Defect, inspectRecord, recordHeight, recordWidth, rootOf } from "../game/record";
import { scene } from "../view/scene";
import { showNewGame } from "../view/screen";
import { centreOn } from "../view/viewport";
import { say } from "./messages";
import { Mode, setMode } from "./mode";

/** Why a game cannot be shown, in `page`, or 0 when it can. */
export function describeDefect(gameRoot: Node): Text {
  const defect = inspectRecord(gameRoot);
  if (defect == Defect.None) return 0;
  if (defect == Defect.BadSize)
    return newPage().format(text("Board size %dx%d is not within 1 to 52."), recordWidth, max(recordHeight, 0));
  return newPage().format(text("Not a Go record: GM[%d] is another game."), numberOf(gameRoot, Id.GM, 0, 0));
}

/** Puts the cursor, and so the view, on the current move or else on the node's first added stone. */
export function followMove(): void {
  if (isPlace(position.move)) scene.cursor = position.move;
  if (position.move) return;
  for (reader.open(current); reader.next();) {
    if ((reader.id != Id.AB && reader.id != Id.AW) || !firstOfList(reader)) continue;
    scene.cursor = firstOfList(reader);
    break;
  }
}

/** Starts afresh, on a node of a game that has no defect. */
export function enterGame(node: Node): void {
  goTo(node);
  scene.cursor = pointAt(boardWidth >> 1, boardHeight >> 1);
  setMode(Mode.Play);
  showNewGame();
  followMove();
  centreOn(scene.cursor);
}

/** Goes to a node of any game in the file. */
export function jumpTo(node: Node): bool {
  if (rootOf(node) == root) {
    goTo(node);
    followMove();
  } else {
    const defect = describeDefect(rootOf(node));
    if (defect) say(text("%s"), defect);
    else enterGame(node);
  }
  return current == node;
}
