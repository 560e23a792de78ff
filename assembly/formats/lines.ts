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

/** A cursor over the file that is being converted. */
@unmanaged
class Lines {
  path: Text;
  size: i32;
  /** Where the part of the file in SCRATCH begins. */
  windowStart: Offset;
  windowEnd: Offset;
  row: Address;
  after: Offset;
  goesOn: bool;
  headings: Address;
  headingsEnd: Address;
  headingsLimit: Address;
  /** Where its header begins and ends. */
  first: Offset;
  headerEnd: Offset;
}

export const lines: Lines = changetype<Lines>(memory.data(offsetof<Lines>()));

// Where the headings of comments and diagrams are: pairs of a key and an offset.

/** Takes the memory that it needs from the end of the buffer. Returns where the first line begins. */
export function beginLines(path: Text, out: Buffer): Offset {
  lines.path = path;
  lines.size = doc.size;
  lines.windowStart = lines.windowEnd = 0;
  lines.headingsLimit = lines.row = (out.limit - ROW_BYTES - PADDING_BYTES) & ~3;
  lines.headings = lines.headingsEnd = (lines.row - out.room / 3) & ~7;
  out.limit = lines.headings - 1;
  const first = lineAt(0);
  return first && byteAt(first) == 0xef && byteAt(first + 1) == 0xbb ? 3 : 0;
}

/** The line at an offset without the spaces around it, or 0 after the last. Valid until the next call. */
export function lineAt(offset: Offset): Text {
  if (<u32>offset >= <u32>lines.size || doc.failure) return 0;
  if (offset < lines.windowStart || min(offset + ROW_BYTES + 1, lines.size) > lines.windowEnd) {
    const size = fileRead(lines.path, (lines.windowStart = offset), SCRATCH, SCRATCH_BYTES);
    lines.windowEnd = min(offset + SCRATCH_BYTES, lines.size);
    if (size != lines.size) fail(size < 0 ? size : Trouble.Changed);
    if (size != lines.size) return 0;
  }
  const isPart = lines.goesOn && offset == lines.after;
  let from = SCRATCH + offset - lines.windowStart;
  let to = lines.row;
  const last = SCRATCH + lines.windowEnd - lines.windowStart;
  for (const end = min(from + ROW_BYTES, last); from < end; from++) {
    const char = byteAt(from);
    if (char == Char.Return || char == Char.Newline) break;
    setByte(to++, char);
  }
  lines.goesOn = from < last && byteAt(from) != Char.Return && byteAt(from) != Char.Newline;
  if (byteAt(from) == Char.Return && byteAt(from + 1) == Char.Newline) from++;
  lines.after = from - SCRATCH + lines.windowStart + <i32>!lines.goesOn;
  while (!lines.goesOn && to > lines.row && isSpace(byteAt(to - 1))) to--;
  clear(to, PADDING_BYTES);
  return isPart ? lines.row : skipSpace(lines.row);
}

export function nextLine(): Text {
  return lineAt(lines.after);
}

/** What follows a prefix on the first line between two offsets that has it, or 0. */
export function findLine(from: Offset, to: Offset, prefix: Text): Text {
  for (let found = lineAt(from); found && lines.after <= to; found = nextLine())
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
  if (lines.headingsEnd + 8 > lines.headingsLimit) return fail(Trouble.NoRoom);
  setWord(lines.headingsEnd, key);
  setWord(lines.headingsEnd + 4, offset);
  lines.headingsEnd += 8;
}

/** The first with that key beyond an offset, or NO_LINE. */
export function findHeading(key: i32, after: Offset = NO_LINE): Offset {
  for (let at = lines.headings; at < lines.headingsEnd; at += 8)
    if (wordAt(at) == key && wordAt(at + 4) > after) return wordAt(at + 4);
  return NO_LINE;
}
