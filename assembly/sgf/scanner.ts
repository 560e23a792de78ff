// The one pass over a file. It makes no nodes: it notes where the games are, and where the larger sequences end.

import { Address, byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { showProgress } from "../base/progress";
import { phrase } from "../base/text";
import { Directory, Extent, MOST_EXTENTS, MOST_MARKS, Offset, Trouble, doc } from "./document";
import { LOOKAHEAD_BYTES, resumingPlace, skipToParenthesis, takeNonAscii } from "./lexer";
import { baseOfWindow, endOfTrusted, textAt } from "./source";
import { findGame, foundCharacter, nextParenthesis, nextStructure } from "./structure";
import { areCachesTiny } from "./workspace";

const BYTES_BETWEEN_REPORTS: i32 = 16384;

let mostExtents: i32 = 0;
/** Shorter sequences are not listed. It rises whenever the list is full. */
let leastExtent: i32 = 0;
/** The innermost open Extent. While one is open, its `close` is minus the next. */
let innermost: Address = 0;
const NONE_OPEN: Address = 1;
let reportedAt: Offset = 0;

function addMark(directory: Directory, offset: Offset): void {
  const most = areCachesTiny() ? 2 : MOST_MARKS;
  if (directory.count == most << directory.shift) {
    for (let index = 1; index < most >> 1; index++) directory.setMark(index, directory.mark(index << 1));
    directory.shift++;
  }
  if (!(directory.count & ((1 << directory.shift) - 1))) directory.setMark(directory.count >> directory.shift, offset);
  directory.count++;
}

/** Drops the shortest from a full list. Returns the list's new end. */
function thinExtents(): Address {
  let count = mostExtents;
  while (count > mostExtents - 1 - (mostExtents >> 4)) {
    leastExtent += leastExtent >> 2;
    innermost = NONE_OPEN;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const extent = doc.extent(index);
      if (extent.close >= 0 && extent.close - extent.open < leastExtent) continue;
      const place = doc.extent(kept++);
      place.open = extent.open;
      place.close = extent.close < 0 ? -innermost : extent.close;
      if (place.close < 0) innermost = changetype<i32>(place);
    }
    count = kept;
  }
  return changetype<i32>(doc.extent(count));
}

function report(at: Offset): void {
  if (takeNonAscii() && doc.firstNonAscii < 0) doc.firstNonAscii = reportedAt;
  reportedAt = at;
  if (showProgress(phrase("Loading"), at, doc.size + 1) && !doc.failure) doc.failure = Trouble.Cancelled;
}

function noteCutShort(at: Offset, depth: i32): void {
  doc.cutShort = true;
  doc.end = at;
  for (let missing = max(depth - (mostExtents >> 1), 0) + 1; innermost != NONE_OPEN; missing++) {
    const extent = changetype<Extent>(innermost);
    innermost = -extent.close;
    extent.close = -missing;
  }
}

function addChapter(open: Offset): void {
  if (doc.chapters.count >= 0) addMark(doc.chapters, open);
}

/** A node that follows a variation is one more variation, which the directory would miss. */
function checkChapter(close: Offset): void {
  nextStructure(close + 1);
  if (foundCharacter() == Char.Semicolon) doc.chapters.count = i32.MIN_VALUE;
  textAt(close, LOOKAHEAD_BYTES);
}

/** How far the scan may run on in the window before it has something else to do. */
function runLimit(): Address {
  return min(endOfTrusted(), baseOfWindow() + min(doc.size, reportedAt + BYTES_BETWEEN_REPORTS));
}

/** Returns where the game ends. This runs for every parenthesis, so it keeps what it can in locals. */
function scanGame(at: Offset): Offset {
  const deepest = mostExtents >> 1;
  const chapterDepth = doc.games.count == 1 ? 1 : -1;
  const first = changetype<i32>(doc.extent(0));
  const full = changetype<i32>(doc.extent(mostExtents));
  let top = changetype<i32>(doc.extent(doc.extents));
  let depth = 0;
  let char: i32 = Char.OpenParen;
  textAt(at, LOOKAHEAD_BYTES);
  let base = baseOfWindow();
  let limit = runLimit();
  while (true) {
    if (char == Char.OpenParen) {
      if (depth == chapterDepth) addChapter(at);
      if (depth++ < deepest) {
        if (top == full) top = thinExtents();
        changetype<Extent>(top).open = at;
        changetype<Extent>(top).close = -innermost;
        innermost = top;
        top += offsetof<Extent>();
      }
    } else {
      if (--depth < deepest) {
        const extent = changetype<Extent>(innermost);
        innermost = -extent.close;
        extent.close = at;
        // Those inside a short one were shorter still, so it is the last in the list.
        if (at - extent.open < leastExtent) top = changetype<i32>(extent);
      }
      if (!depth) break;
      if (depth == chapterDepth) {
        checkChapter(at);
        base = baseOfWindow();
        limit = runLimit();
      }
    }
    // A ")" is mostly followed by another parenthesis, which needs no search.
    let next = base + at + 1;
    if (byteAt(next) == Char.Newline) next++;
    if ((byteAt(next) | 1) != Char.CloseParen || next >= limit) next = skipToParenthesis(base + at + 1, limit);
    if (next) {
      at = next - base;
      char = byteAt(next);
      continue;
    }
    at = nextParenthesis(resumingPlace() - base);
    char = foundCharacter();
    if (at - reportedAt >= BYTES_BETWEEN_REPORTS) report(at);
    if (at >= doc.size || doc.failure) {
      noteCutShort(at, depth);
      break;
    }
    base = baseOfWindow();
    limit = runLimit();
  }
  doc.extents = (top - first) >> 3;
  return at;
}

export function scan(): void {
  mostExtents = areCachesTiny() ? 4 : MOST_EXTENTS;
  leastExtent = areCachesTiny() ? 16 : max(doc.size >> 9, 128);
  innermost = NONE_OPEN;
  doc.firstNonAscii = -1;
  reportedAt = 0;
  takeNonAscii();
  for (let at = findGame(0); at < doc.size; at = findGame(scanGame(at) + 1)) addMark(doc.games, at);
  if (takeNonAscii() && doc.firstNonAscii < 0) doc.firstNonAscii = reportedAt;
}
