// The mouse, the keyboard's shortcuts and the window's title.
import { Shortcut } from "../../host";
import { translated } from "../../base/language";
import { phrase } from "../../base/text";
import { NO_POINT } from "../../go/point";
import { NO_NODE } from "../../sgf/node";
import { isModified } from "../../game/history";
import { root } from "../../game/place";
import { layout } from "../../view/layout";
import { scene, viewing } from "../../view/scene";
import { interruptSpeech } from "../../view/speech";
import { pointUnder } from "../../view/viewport";
import { homePath, isHomeless } from "../../storage/home";
import { nameOf } from "../../storage/paths";
import { makeRoomForEdits } from "../../storage/spill";
import { jumpTo } from "../commands/games";
import { openPickedFile } from "../commands/opening";
import { save, saveUnderName } from "../commands/saving";
import { deleteFromHere, redoEdit, undoEdit } from "../commands/tree-commands";
import { toEnd } from "../menus/goto-menu";
import { newGameMenu } from "../menus/new-game";
import { stopStudying } from "../shell/activity";

export function hover(x: i32, y: i32): void {
  const point = pointUnder(x, y);
  const isWhole = layout.shownColumns == layout.columns && layout.shownRows == layout.rows;
  // On a zoomed board the view would scroll away from under the pointer.
  viewing.ghost = point != NO_POINT && isWhole && !scene.tree;
  if (viewing.ghost) viewing.cursor = point;
}

export function takeShortcut(shortcut: Shortcut): void {
  if (shortcut < Shortcut.Save || shortcut > Shortcut.New) stopStudying();
  interruptSpeech();
  makeRoomForEdits();
  if (shortcut == Shortcut.Undo) undoEdit();
  else if (shortcut == Shortcut.Redo) redoEdit();
  else if (shortcut == Shortcut.Save) save();
  else if (shortcut == Shortcut.SaveAs) saveUnderName();
  else if (shortcut == Shortcut.Open) openPickedFile();
  else if (shortcut == Shortcut.New) newGameMenu();
  else if (shortcut == Shortcut.Start) jumpTo(root);
  else if (shortcut == Shortcut.End) toEnd();
  else deleteFromHere();
}

export function describeTitle(asksIfModified: i32): i32 {
  return asksIfModified
    ? <i32>(root != NO_NODE && isModified())
    : isHomeless()
      ? translated(phrase("New game"))
      : nameOf(homePath());
}
