// The servers' formats are lines of text. This reads them one at a time, so a file of any size takes little memory.

import { fileRead } from "../host";
import { Buffer, SCRATCH, SCRATCH_BYTES } from "../base/buffer";
import { Address, byteAt, clear, setByte, setWord, wordAt } from "../base/bytes";
import { Char, isSpace } from "../base/chars";
import { Text, afterPrefix, findChar, skipSpace } from "../base/text";
import { Offset, Trouble, doc } from "../sgf/document";
import { fail } from "../sgf/source";

/** Follows the Trouble values. */
export const DAMAGED: i32 = -7;
export const NO_LINE: Offset = -1;

/** A longer line is read in parts. */
const ROW_BYTES: i32 = 1024;
/** NULs after a line, for what looks a few bytes ahead. */
const PADDING_BYTES: i32 = 12;

let input: Text = 0;
let inputSize: i32 = 0;
/** Where the part of the file in SCRATCH begins. */
let windowStart: Offset = 0;
let windowEnd: Offset = 0;
let row: Address = 0;
let rowEnd: Offset = 0;
let goesOn: bool = false;
// Where the headings of comments and diagrams are: pairs of a key and an offset.
let headings: Address = 0;
let headingsEnd: Address = 0;
let headingsLimit: Address = 0;

/** Takes the memory that it needs from the end of the buffer. Returns where the first line begins. */
export function beginLines(path: Text, out: Buffer): Offset {
  input = path;
  inputSize = doc.size;
  windowStart = windowEnd = 0;
  headingsLimit = row = (out.limit - ROW_BYTES - PADDING_BYTES) & ~3;
  headings = headingsEnd = (row - out.room / 3) & ~7;
  out.limit = headings - 1;
  const first = lineAt(0);
  return first && byteAt(first) == 0xef && byteAt(first + 1) == 0xbb ? 3 : 0;
}

/** The line at an offset without the spaces around it, or 0 after the last. Valid until the next call. */
export function lineAt(offset: Offset): Text {
  if (<u32>offset >= <u32>inputSize || doc.failure) return 0;
  if (offset < windowStart || min(offset + ROW_BYTES + 1, inputSize) > windowEnd) {
    const size = fileRead(input, (windowStart = offset), SCRATCH, SCRATCH_BYTES);
    windowEnd = min(offset + SCRATCH_BYTES, inputSize);
    if (size != inputSize) fail(size < 0 ? size : Trouble.Changed);
    if (size != inputSize) return 0;
  }
  const isPart = goesOn && offset == rowEnd;
  let from = SCRATCH + offset - windowStart;
  let to = row;
  const last = SCRATCH + windowEnd - windowStart;
  for (const end = min(from + ROW_BYTES, last); from < end; from++) {
    const char = byteAt(from);
    if (char == Char.Return || char == Char.Newline) break;
    setByte(to++, char);
  }
  goesOn = from < last && byteAt(from) != Char.Return && byteAt(from) != Char.Newline;
  if (byteAt(from) == Char.Return && byteAt(from + 1) == Char.Newline) from++;
  rowEnd = from - SCRATCH + windowStart + <i32>!goesOn;
  while (!goesOn && to > row && isSpace(byteAt(to - 1))) to--;
  clear(to, PADDING_BYTES);
  return isPart ? row : skipSpace(row);
}

/** Where the line after the last one read begins. */
export function afterLine(): Offset {
  return rowEnd;
}

/** Whether what follows the last line read is more of it. */
export function lineGoesOn(): bool {
  return goesOn;
}

export function nextLine(): Text {
  return lineAt(rowEnd);
}

/** What follows a prefix on the first line between two offsets that has it, or 0. */
export function findLine(from: Offset, to: Offset, prefix: Text): Text {
  for (let found = lineAt(from); found && rowEnd <= to; found = nextLine())
    if (afterPrefix(found, prefix)) return afterPrefix(found, prefix);
  return 0;
}

/** What follows the nth comma. */
export function field(at: Text, index: i32): Text {
  while (index--) if (byteAt((at = findChar(at, Char.Comma)))) at++;
  return at;
}

/** With more memory the loader tries again. */
export function addHeading(key: i32, offset: Offset): void {
  if (headingsEnd + 8 > headingsLimit) return fail(Trouble.NoRoom);
  setWord(headingsEnd, key);
  setWord(headingsEnd + 4, offset);
  headingsEnd += 8;
}

/** The first with that key beyond an offset, or NO_LINE. */
export function findHeading(key: i32, after: Offset = NO_LINE): Offset {
  for (let at = headings; at < headingsEnd; at += 8)
    if (wordAt(at) == key && wordAt(at + 4) > after) return wordAt(at + 4);
  return NO_LINE;
}
