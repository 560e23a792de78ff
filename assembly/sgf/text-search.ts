// A quick look through the raw text for places that may hold a phrase. It may find too much, never too little.

import { line, newLine } from "../base/buffer";
import { Address, byteAt, setByte, wordAt } from "../base/bytes";
import { Char, isLetter, isSpace, toLower } from "../base/chars";
import { showProgress } from "../base/progress";
import { Text, afterPrefix, phrase, skipSpace } from "../base/text";
import { Charset, decodeCharacter, isDoubleByte } from "./charset";
import { Offset, doc } from "./document";
import { charset } from "./game-charset";
import { Window, streamAt } from "./source";

export const NOT_FOUND: Offset = -1;
export const SEARCH_CANCELLED: Offset = -2;
/** More than a phrase takes, with every character escaped. */
const OVERLAP_BYTES: i32 = 256;
const ONES: i32 = 0x01010101;
const CASE_BITS: i32 = 0x20202020;
const HIGH_BITS: i32 = 0x80808080;
const PAIR: Address = <i32>memory.data(4);

/** What one search looks for. */
@unmanaged
class Sought {
  words: Text;
  /** The byte that the phrase begins with in the file, or -1 when the charset lacks its first character. */
  anchor: i32;
}

const sought: Sought = changetype<Sought>(memory.data(offsetof<Sought>()));

/** The platforms can only decode, so this tries each character. */
function leadByteOf(character: Text): i32 {
  for (let pair = 0x8040; pair <= 0xffff; pair += isDoubleByte(charset) ? 1 : 0x100) {
    setByte(PAIR, pair >> 8);
    setByte(PAIR + 1, pair);
    decodeCharacter(charset, PAIR, PAIR + 2, newLine());
    if (afterPrefix(character, line.start)) return pair >> 8;
  }
  return -1;
}

export function usePhrase(wanted: Text): void {
  sought.words = wanted;
  while (isSpace(byteAt(sought.words)) || byteAt(sought.words) == Char.Backslash) sought.words++;
  sought.anchor = byteAt(sought.words);
  if (sought.anchor >= Char.FirstNonAscii && charset != Charset.Utf8) sought.anchor = leadByteOf(sought.words);
}

/** Escapes and white space count for nothing, on either side. */
function mayStandAt(at: Address, window: Window): bool {
  const end = window.base + window.end;
  let wanted = sought.words;
  while (true) {
    while (isSpace(byteAt(wanted)) || byteAt(wanted) == Char.Backslash) wanted++;
    if (!byteAt(wanted)) return true;
    while (byteAt((at = skipSpace(at))) == Char.Backslash) at++;
    if (at >= end) return window.end < doc.size;
    if (byteAt(at) >= Char.FirstNonAscii && charset != Charset.Utf8) {
      at = decodeCharacter(charset, at, end, newLine());
      if (!(wanted = afterPrefix(wanted, line.start))) return false;
    } else if (toLower(byteAt(at++)) != toLower(byteAt(wanted++))) {
      return false;
    }
  }
}

function findInWindow(window: Window, from: Address, to: Address): Address {
  const pattern = (sought.anchor * ONES) | CASE_BITS;
  const second = byteAt(sought.words + 1) | 32;
  const checksSecond = isLetter(second) && sought.anchor < Char.FirstNonAscii;
  for (let word = from & ~3; word < to; word += 4) {
    const differences = (wordAt(word) | CASE_BITS) ^ pattern;
    let hits = (differences - ONES) & ~differences & HIGH_BITS;
    for (let at = word; hits; at++, hits >>>= 8) {
      if (!(hits & 0x80)) continue;
      if (checksSecond) if ((byteAt(at + 1) | 32) != second && byteAt(at + 1) != Char.Backslash) continue;
      if (at >= from && at < to && mayStandAt(at, window)) return at;
    }
  }
  return 0;
}

export function findPhrase(from: Offset, to: Offset): Offset {
  if (!sought.anchor) return from < to ? from : NOT_FOUND;
  while (from < to && sought.anchor > 0) {
    const window = streamAt(from, to);
    const stop = min(min(to, from + 32768), window.end < doc.size ? window.end - OVERLAP_BYTES : window.end);
    const hit = findInWindow(window, window.base + from, window.base + stop);
    if (hit) return hit - window.base;
    from = stop;
    if (showProgress(phrase("Searching"), from, doc.end)) return SEARCH_CANCELLED;
  }
  return NOT_FOUND;
}
