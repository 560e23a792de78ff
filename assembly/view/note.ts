// The comment, in whatever room the panel has left. One that is too long turns its own pages until the user turns one.

import { Buffer, newPage, page } from "../base/buffer";
import { Address, byteAt, copy } from "../base/bytes";
import { Char, isLower } from "../base/chars";
import { isTranslating, lookUp, translated } from "../base/language";
import { Text, afterPrefix, entryAt, findChar, matchEntry, phrase, skipSpace, text } from "../base/text";
import { current } from "../game/place";
import { hideKeywords } from "../game/problem-marks";
import { drawText, fill } from "../host";
import { Id } from "../sgf/ids";
import { Node } from "../sgf/node";
import { Reader } from "../sgf/reader";
import { decodeText, openComment, readComment } from "../sgf/strings";
import { hasComment } from "../sgf/summary";
import { appendAnnotations } from "./annotations";
import { gameSummary } from "./facts";
import { doPartsFit, tidyNote } from "./fitting";
import { Rect, screen } from "./layout";
import { palette } from "./palette";
import { Field, fieldOf } from "./panel-layout";
import { remarks, scene } from "./scene";

const READING_MS_A_BYTE: i32 = 70;

/** The page of the note that is on show. */
@unmanaged
class Paging {
  showsSummary: bool;
  /** Where the next page starts in the note's text, or 0 after the last. */
  next: i32;
  isPaged: bool;
  milliseconds: i32;
}

const paging: Paging = changetype<Paging>(memory.data(offsetof<Paging>()));

/** The panel has been cleared. */
export function forgetNote(): void {
  paging.showsSummary = false;
}

/** Its first two lines are what must not be broken. */
function doesNoticeFit(): bool {
  page.bytes(remarks.notice, findChar(findChar(remarks.notice, Char.Newline) + 1, Char.Newline));
  const fits = doPartsFit(page.start, Char.Newline, fieldOf(Field.Note).width);
  page.cut(page.start);
  return fits;
}

const BRIEF_LINES: i32 = 7;

function hasRoomFor(briefNotice: Text): bool {
  const area = fieldOf(Field.Note);
  return area.height >= BRIEF_LINES * screen.lineHeight && doPartsFit(briefNotice, Char.Newline, area.width);
}

function composeNote(): void {
  if (remarks.notice) {
    const isBrief = remarks.briefNotice != 0 && !doesNoticeFit();
    page.text(isBrief ? remarks.briefNotice : remarks.notice);
    // What follows a brief notice's two lines is left out rather than turned to.
    if (isBrief && !hasRoomFor(page.start)) page.cut(findChar(findChar(page.start, Char.Newline) + 1, Char.Newline));
    return;
  }
  appendAnnotations(page);
  if (hasComment(current)) {
    if (page.length) page.byte(Char.Newline);
    appendShownComment(page);
  }
  if (scene.exercises > 1 && scene.solved) appendSolved();
}

function appendSolved(): void {
  if (page.length) page.byte(Char.Newline);
  page.format(phrase("Solved %d/%d"), scene.solved, scene.exercises);
}

/** `found` may still be in the middle of the comment. */
const translation: Reader = changetype<Reader>(memory.data(offsetof<Reader>()));

/** A lesson brings its own translations. Those of our other texts are in the language's table. */
function translateComment(out: Buffer, start: Address, node: Node): void {
  const local = lookUp(start, out.end);
  if (local) return out.cut(start).text(local);
  if (!isTranslating()) return;
  for (translation.open(node); translation.seek(Id.TX);)
    if (afterPrefix(translation.start, translated(phrase("en"))))
      decodeText(translation.start + 3, translation.end, out.cut(start), Char.Newline);
}

function swapColourWords(out: Buffer, start: Address): void {
  for (let at = start; at < out.end; at++) {
    const word = matchEntry(at, text("black|white"));
    if (word < 0) continue;
    const isCapital = !isLower(byteAt(at));
    copy(at, entryAt(text("white|black|White|Black"), word + 2 * <i32>isCapital), 5);
  }
}

/** Starts on a node's comment. Returns whether more is left. A problem's gives nothing away. */
export function appendShownComment(out: Buffer, node: Node = current): bool {
  const start = out.end;
  const more = openComment(node) && readComment(out);
  if (scene.noSpoilers) out.cut(hideKeywords(start, out.end));
  if (scene.noSpoilers) translateComment(out, start, node);
  if (scene.swapsColours) swapColourWords(out, start);
  return more;
}

/** In the corner, it says that more follows. */
function drawWedge(area: Rect): void {
  for (let size = 2 + (screen.lineHeight >> 3), y = area.y + area.height - 1; size; size--, y--)
    fill(palette.cursor, area.x + area.width - size, y, size, 1);
}

function showPage(offset: i32): void {
  const area = fieldOf(Field.Note);
  const lines = area.height / screen.lineHeight;
  paging.milliseconds = paging.next = 0;
  paging.isPaged = false;
  if (lines < 1) return;
  // Decoding is slow, so it stops at about what can show.
  newPage().limit = min(page.limit, page.start + offset + (lines * area.width) / 3 + 16);
  composeNote();
  if (tidyNote(page)) {
    newPage();
    composeNote();
    tidyNote(page);
  }
  const from = skipSpace(min(page.start + offset, page.end));
  if (from >= page.end && paging.showsSummary) return;
  fill(palette.paper, area.x, area.y, area.width, area.height);
  paging.showsSummary = from >= page.end;
  if (paging.showsSummary) {
    const told = drawText(gameSummary(), area.x, area.y, area.width, area.height, palette.faint, palette.paper);
    if (byteAt(gameSummary() + told) && told && byteAt(gameSummary() + told - 1) != Char.Newline) drawWedge(area);
    return;
  }
  const shown = drawText(from, area.x, area.y, area.width, area.height, palette.ink, palette.paper);
  if (skipSpace(from + shown) < page.end) paging.next = from + shown - page.start;
  paging.isPaged = paging.next != 0 || offset != 0;
  if (paging.isPaged) paging.milliseconds = 1500 + shown * READING_MS_A_BYTE;
  if (paging.next) drawWedge(area);
}

export function paintNote(): void {
  showPage(0);
}

/** After the last page it shows the first again, and rests. Returns false when all of the note is on show. */
export function turnPage(byHand: bool): bool {
  if (!paging.isPaged) return false;
  const offset = paging.next;
  showPage(offset);
  if (!offset || byHand) paging.milliseconds = 0;
  return true;
}

/** How long the page on show takes to read, or 0 when it should stay. */
export function timeToReadPage(): i32 {
  return paging.milliseconds;
}
