// Reading and typing the texts of a game.

import { viewText } from "../../host";
import { Buffer, formatLine, line, newLine } from "../../base/buffer";
import { byteAt } from "../../base/bytes";
import { Char } from "../../base/chars";
import { translated } from "../../base/language";
import { Shared, borrow, giveBack } from "../../base/loans";
import { Text, dropInvisible, phrase, text } from "../../base/text";
import { Charset } from "../../sgf/charset";
import { Certainty, failsToDecode } from "../../sgf/detect";
import { certaintyOfCharset, charset, isConverting, sampleGame, settleCharset } from "../../sgf/game-charset";
import { Id } from "../../sgf/ids";
import { Node } from "../../sgf/node";
import { find, found } from "../../sgf/reader";
import { decodeText, readComment } from "../../sgf/strings";
import { hasComment } from "../../sgf/summary";
import { loseTiles, tilePool, workspaceEnd } from "../../sgf/workspace";
import { beginEdit, commitEdit } from "../../game/history";
import { current, root } from "../../game/place";
import { isAscii, replaceText, setText } from "../../game/property-edits";
import { checkEdit, mention, say } from "../../view/messages";
import { appendShownComment } from "../../view/note";
import { loseScreen } from "../../view/screen";
import { interruptSpeech, speakText } from "../../view/speech";
import { Typing, answer, askText, newAnswer, pickFromList } from "../shell/prompts";
import { saveIfAtRisk } from "../shell/timers";

const viewed: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

export function showText(title: Text, body: Text): void {
  speakText(title);
  speakText(dropInvisible(body));
  viewText(translated(title), body);
  interruptSpeech();
  loseScreen();
}

export function showComment(): void {
  if (!hasComment(current)) return mention(phrase("No comment here."));
  saveIfAtRisk();
  // The tiles are not needed behind the viewer, and unlike `page` their memory is safe from a save.
  borrow(Shared.Tiles, text("the viewer has the tiles"));
  loseTiles();
  for (let part = 0, more = true; more; part++) {
    // The game may be saved while the viewer is open, and saving uses `found`: so each part is sought afresh.
    for (let skipped = 0; skipped <= part; skipped++) {
      viewed.over(tilePool, workspaceEnd - tilePool);

      more = skipped ? readComment(viewed) : appendShownComment(viewed);
    }
    showText(more || part ? formatLine(phrase("Comment, part %d"), part + 1) : phrase("Comment"), viewed.start);
  }
  giveBack(Shared.Tiles);
}

// As offsets in the head, since the text may be read again while the keyboard is open.

/** The part of a value that the keyboard has. The text may be read again meanwhile, so these are offsets in the head. */
@unmanaged
class Stretch {
  from: i32;
  to: i32;
}

const edited: Stretch = changetype<Stretch>(memory.data(offsetof<Stretch>()));

/** Decodes one keyboard's worth of the value that `found` is on into `answer`. Returns whether more follows. */
function loadPart(node: Node, part: i32, lineBreak: i32): bool {
  let start = 0;
  let end = found.start;
  while (part-- >= 0) end = decodeText((start = end), found.end, newAnswer(), lineBreak);
  edited.from = start - node.head;
  edited.to = end - node.head;
  return end < found.end;
}

/** Non-ASCII text turns a legacy game into UTF-8, which must not be done by a charset that does not fit it. */
function checkTypable(): bool {
  if (isAscii(answer.start) || isConverting) return true;
  if (!checkEdit(settleCharset(root) != null)) return false;
  if (charset == Charset.Utf8) return true;
  sampleGame(root, true);
  if (certaintyOfCharset(root) != Certainty.Unreadable && !failsToDecode(charset)) return true;
  say(phrase("Not changed: this game's text does not read in its charset. Pick the right one under Files, Charset."));
  return false;
}

/** Puts `answer` in place of a text property, or of the part last loaded. */
export function storeAnswer(node: Node, id: Id, isPartial: bool): bool {
  if (!checkTypable()) return false;
  const wasConverting = isConverting;
  beginEdit();
  if (isPartial) replaceText(node, edited.from, edited.to, answer.start);
  else setText(node, id, answer.start);
  if (!checkEdit(commitEdit(current))) return false;
  if (isConverting != wasConverting) say(phrase("The whole game will be saved as UTF-8."));
  return true;
}

/** Edits a text property, or one part of a long one. Returns whether it changed; the new text is in `answer`. */
export function editProperty(title: Text, node: Node, id: Id, part: i32 = 0): bool {
  newAnswer();
  const isPartial =
    find(node, id) && (loadPart(node, part, id == Id.C ? Char.Newline : Char.Space) || part > 0 || found.seek(id));
  if (askText(title) != Typing.Changed || !storeAnswer(node, id, isPartial)) return false;
  if (isPartial && !part) say(phrase("That was the first part of a long text. The rest is kept."));
  return true;
}

export function editComment(): void {
  editProperty(phrase("Comment"), current, Id.C);
}

function partLabel(part: i32): Text {
  find(current, Id.C);
  loadPart(current, part, Char.Space);
  newLine().format(text("%d: "), part + 1);
  line.limit = line.start + 60;
  if (byteAt(answer.start)) line.text(answer.start);
  return line.start;
}

export function editCommentPart(): void {
  if (!find(current, Id.C)) return editComment();
  let parts = 0;
  for (let at = found.start; !parts || at < found.end; parts++) at = decodeText(at, found.end, newAnswer(), Char.Space);
  const part = pickFromList(phrase("Comment Parts"), parts, 0, partLabel);
  if (part >= 0) editProperty(phrase("Comment"), current, Id.C, part);
}
