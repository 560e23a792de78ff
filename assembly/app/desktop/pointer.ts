// The mouse, the keyboard's shortcuts and the window's title.
import { translated } from "../../base/language";
import { Text, afterPrefix, compareText, entryAt, phrase, textEnd } from "../../base/text";
import { isModified } from "../../game/history";
import { root } from "../../game/place";
import { NO_POINT } from "../../go/point";
import { Fact, Meaning, Shortcut, eventText, fact } from "../../host";
import { NO_NODE } from "../../sgf/node";
import { homePath, isHomeless } from "../../storage/home";
import { nameOf } from "../../storage/paths";
import { makeRoomForEdits } from "../../storage/spill";
import { layout } from "../../view/layout";
import { Field, fieldOf } from "../../view/panel-layout";
import { remarks, scene, viewing } from "../../view/scene";
import { interruptSpeech } from "../../view/speech";
import { pointUnder } from "../../view/viewport";
import { beginReview } from "../activities/review";
import { jumpTo } from "../commands/games";
import { openPickedFile } from "../commands/opening";
import { save, saveUnderName } from "../commands/saving";
import { editComment } from "../commands/text-edits";
import { deleteFromHere, redoEdit, undoEdit } from "../commands/tree-commands";
import { toEnd } from "../menus/goto-menu";
import { newGameMenu } from "../menus/new-game";
import { leaveTool, stopStudying } from "../shell/activity";

export function hover(x: i32, y: i32): void {
  const point = pointUnder(x, y);
  const isWhole = layout.shownColumns == layout.columns && layout.shownRows == layout.rows;
  // On a zoomed board the view would scroll away from under the pointer.
  viewing.ghost = point != NO_POINT && isWhole && !scene.tree;
  if (viewing.ghost) viewing.cursor = point;
}

export function takeShortcut(shortcut: Shortcut): void {
  if (shortcut < Shortcut.Save || (shortcut > Shortcut.New && shortcut < Shortcut.Review)) stopStudying();
  if (shortcut == Shortcut.Review) leaveTool();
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
  else if (shortcut == Shortcut.Review) beginReview();
  else if (shortcut == Shortcut.Comment) editComment();
  else deleteFromHere();
}

export function describeTitle(asksIfModified: i32): i32 {
  return asksIfModified
    ? <i32>(root != NO_NODE && isModified())
    : isHomeless()
      ? translated(phrase("New game"))
      : fact(Fact.RealFiles)
        ? homePath()
        : nameOf(homePath());
}

/** A click there edits it. A notice, or a comment that a problem shows, is only read. */
export function isOnComment(x: i32, y: i32): bool {
  const isOwn = !scene.noSpoilers && (!remarks.notice || scene.isPlain);
  return fact(Fact.Pointer) != 0 && isOwn && fieldOf(Field.Note).holds(x, y);
}

const LABEL_BYTES: i32 = 64;
const LABEL: Text = <i32>memory.data(LABEL_BYTES);

function isLabel(words: Text): bool {
  return !compareText(LABEL, translated(words));
}

export function identify(): Meaning {
  eventText(LABEL, LABEL_BYTES);
  if (isLabel(phrase("Comment"))) return Meaning.CommentTitle;
  if (isLabel(phrase("Context Menu"))) return Meaning.ContextItem;
  if (afterPrefix(LABEL, translated(phrase("Next Variation")))) return Meaning.VariationItem;
  if (isLabel(phrase("Quit"))) return Meaning.QuitItem;
  const shortcuts = phrase("Undo|Redo|Save|Save As|Open|New|Start|End|Delete Node|Review|Add/Edit Comment");
  for (let shortcut = Shortcut.Undo; shortcut <= Shortcut.Comment; shortcut++) {
    const name = translated(entryAt(shortcuts, shortcut));
    if (afterPrefix(LABEL, name) == textEnd(LABEL)) return Meaning.Item + shortcut;
  }
  return Meaning.None;
}
