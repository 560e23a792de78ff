// Reading and typing the texts of a game.

import { viewText } from "../host";
import { formatLine, line, newLine, newPage, page } from "../base/buffer";
import { Address, byteAt, clamp } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, text } from "../base/text";
import { doc } from "../sgf/document";
import { Id } from "../sgf/ids";
import { Node } from "../sgf/node";
import { find, found } from "../sgf/reader";
import { decodeText, hasComment, openComment, readComment } from "../sgf/strings";
import { beginEdit, commitEdit } from "../game/history";
import { current } from "../game/place";
import { replaceText, setText } from "../game/property-edits";
import { loseScreen } from "../view/screen";
import { checkEdit, mention, say } from "./messages";
import { answer, answerChanged, askText, newAnswer, pickFromList } from "./prompts";

import { saveIfAtRisk } from "./saving";

const LONGEST_PAGE: i32 = 32768;

export function showText(title: Text, body: Text): void {
  viewText(title, body);
  loseScreen();
}

export function showComment(): void {
  if (!hasComment(current)) return mention(text("No comment here."));
  saveIfAtRisk();
  for (let part = 0, more = true; more; part++) {
    // The game may be saved while the viewer is open, and saving uses `found`: so each part is sought afresh.
    openComment(current);
    for (let skipped = 0; skipped <= part; skipped++) {
      const spare = doc.limit - doc.top;
      if (spare > newPage().room) page.over(doc.top, clamp(spare, 0, LONGEST_PAGE));
      more = readComment(page);
    }
    showText(more || part ? formatLine(text("Comment, part %d"), part + 1) : text("Comment"), page.start);
  }
}

let partStart: Address = 0;
let partEnd: Address = 0;

/** Decodes one keyboard's worth of the value that `found` is on into `answer`. Returns whether more follows. */
function loadPart(part: i32, lineBreak: i32): bool {
  for (partEnd = found.start; part-- >= 0;) {
    partStart = partEnd;
    partEnd = decodeText(partStart, found.end, newAnswer(), lineBreak);
  }
  return partEnd < found.end;
}

/** Edits a text property, or one part of a long one. Returns whether it changed; the new text is in `answer`. */
export function editProperty(title: Text, node: Node, id: Id, part: i32 = 0): bool {
  newAnswer();
  const isPartial =
    find(node, id) && (loadPart(part, id == Id.C ? Char.Newline : Char.Space) || part > 0 || found.seek(id));
  if (!askText(title) || !answerChanged) return false;
  const wasConverting = doc.converting;
  beginEdit();
  if (isPartial) replaceText(node, partStart, partEnd, answer.start);
  else setText(node, id, answer.start);
  if (!checkEdit(commitEdit(current))) return false;
  if (doc.converting != wasConverting) say(text("The whole file will be saved as UTF-8."));
  if (isPartial && !part) say(text("That was the first part of a long text. The rest is kept."));
  return true;
}

export function editComment(): void {
  editProperty(text("Comment"), current, Id.C);
}

function partLabel(part: i32): Text {
  find(current, Id.C);
  loadPart(part, Char.Space);
  newLine().format(text("%d: "), part + 1);
  line.limit = line.start + 60;
  if (byteAt(answer.start)) line.text(answer.start);
  return line.start;
}

export function editCommentPart(): void {
  if (!find(current, Id.C)) return editComment();
  let parts = 0;
  for (let at = found.start; !parts || at < found.end; parts++) at = decodeText(at, found.end, newAnswer(), Char.Space);
  const part = pickFromList(text("Comment Parts"), parts, 0, partLabel);
  if (part >= 0) editProperty(text("Comment"), current, Id.C, part);
}
