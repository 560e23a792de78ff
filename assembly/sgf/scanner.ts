// The one pass over a file. It makes no nodes: it notes where the games are, and where the larger sequences end.

import { Address, byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { showProgress } from "../base/progress";
import { phrase } from "../base/text";
import { Directory, Extent, MOST_EXTENTS, MOST_MARKS, Offset, Trouble, doc } from "./document";
import { LOOKAHEAD_BYTES, skipToParenthesis } from "./lexer";
import { Window, characterAt, windowAt } from "./source";
import { findGame, nextParenthesis, nextStructure } from "./structure";
import { areCachesTiny } from "./workspace";

const BYTES_BETWEEN_REPORTS: i32 = 16384;

/** What the one pass keeps from game to game. */
@unmanaged
class Scan {
  mostExtents: i32;
  /** Shorter sequences are not listed. It rises whenever the list is full. */
  leastExtent: i32;
  /** The innermost open Extent. While one is open, its `close` is minus the next. */
  innermost: Address;
  reportedAt: Offset;
}

const pass: Scan = changetype<Scan>(memory.data(offsetof<Scan>()));

const NONE_OPEN: Address = 1;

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
  let count = pass.mostExtents;
  while (count > pass.mostExtents - 1 - (pass.mostExtents >> 4)) {
    pass.leastExtent += pass.leastExtent >> 2;
    pass.innermost = NONE_OPEN;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const extent = doc.extent(index);
      if (extent.close >= 0 && extent.close - extent.open < pass.leastExtent) continue;
      const place = doc.extent(kept++);
      place.open = extent.open;
      place.close = extent.close < 0 ? -pass.innermost : extent.close;
      if (place.close < 0) pass.innermost = changetype<i32>(place);
    }
    count = kept;
  }
  return changetype<i32>(doc.extent(count));
}

function noteNonAscii(): void {
  if (doc.hasSeenNonAscii && doc.firstNonAscii < 0) doc.firstNonAscii = pass.reportedAt;
}

function report(at: Offset): void {
  noteNonAscii();
  pass.reportedAt = at;
  if (showProgress(phrase("Loading"), at, doc.size + 1) && !doc.failure) doc.failure = Trouble.Cancelled;
}

function noteCutShort(at: Offset, depth: i32): void {
  doc.cutShort = true;
  doc.end = at;
  for (let missing = max(depth - (pass.mostExtents >> 1), 0) + 1; pass.innermost != NONE_OPEN; missing++) {
    const extent = changetype<Extent>(pass.innermost);
    pass.innermost = -extent.close;
    extent.close = -missing;
  }
}

function addChapter(open: Offset): void {
  if (doc.chapters.count >= 0) addMark(doc.chapters, open);
}

/** A node that follows a variation is one more variation, which the directory would miss. */
function checkChapter(close: Offset): void {
  if (characterAt(nextStructure(close + 1)) == Char.Semicolon) doc.chapters.count = i32.MIN_VALUE;
}

/** How far the scan may run on in the window before it has something else to do. */
function runLimit(window: Window): Address {
  return min(window.trustedEnd, window.base + min(doc.size, pass.reportedAt + BYTES_BETWEEN_REPORTS));
}

/** Returns where the game ends. This runs for every parenthesis, so it keeps what it can in locals. */
function scanGame(at: Offset): Offset {
  const deepest = pass.mostExtents >> 1;
  const chapterDepth = doc.games.count == 1 ? 1 : -1;
  const first = changetype<i32>(doc.extent(0));
  const full = changetype<i32>(doc.extent(pass.mostExtents));
  let top = changetype<i32>(doc.extent(doc.extents));
  let depth = 0;
  let char: i32 = Char.OpenParen;
  let window = windowAt(at, LOOKAHEAD_BYTES);
  let base = window.base;
  let limit = runLimit(window);
  while (true) {
    if (char == Char.OpenParen) {
      if (depth == chapterDepth) addChapter(at);
      if (depth++ < deepest) {
        if (top == full) top = thinExtents();
        changetype<Extent>(top).open = at;
        changetype<Extent>(top).close = -pass.innermost;
        pass.innermost = top;
        top += offsetof<Extent>();
      }
    } else {
      if (--depth < deepest) {
        const extent = changetype<Extent>(pass.innermost);
        pass.innermost = -extent.close;
        extent.close = at;
        // Those inside a short one were shorter still, so it is the last in the list.
        if (at - extent.open < pass.leastExtent) top = changetype<i32>(extent);
      }
      if (!depth) break;
      if (depth == chapterDepth) {
        checkChapter(at);
        window = windowAt(at, LOOKAHEAD_BYTES);
        base = window.base;
        limit = runLimit(window);
      }
    }
    // A ")" is mostly followed by another parenthesis, which needs no search.
    let next = base + at + 1;
    if (byteAt(next) == Char.Newline) next++;
    if ((byteAt(next) | 1) != Char.CloseParen || next >= limit) next = skipToParenthesis(base + at + 1, limit);
    if (next > 0) {
      at = next - base;
      char = byteAt(next);
      continue;
    }
    at = nextParenthesis(window, -next - base);
    char = byteAt(window.base + at);
    if (at - pass.reportedAt >= BYTES_BETWEEN_REPORTS) report(at);
    if (at >= doc.size || doc.failure) {
      noteCutShort(at, depth);
      break;
    }
    base = window.base;
    limit = runLimit(window);
  }
  doc.extents = (top - first) >> 3;
  return at;
}

export function scan(): void {
  pass.mostExtents = areCachesTiny() ? 4 : MOST_EXTENTS;
  pass.leastExtent = areCachesTiny() ? 16 : max(doc.size >> 9, 128);
  pass.innermost = NONE_OPEN;
  doc.firstNonAscii = -1;
  pass.reportedAt = 0;
  doc.hasSeenNonAscii = false;
  for (let at = findGame(0); at < doc.size; at = findGame(scanGame(at) + 1)) addMark(doc.games, at);
  noteNonAscii();
}
