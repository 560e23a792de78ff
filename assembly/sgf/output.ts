// The writer's way to the open file. It gathers short spans in `page`, and converts where needed.

import { fileWrite } from "../host";
import { newPage, page } from "../base/buffer";
import { Address, byteAt, copy } from "../base/bytes";
import { Char } from "../base/chars";
import { Shared, borrow, giveBack } from "../base/loans";
import { showProgress } from "../base/progress";
import { phrase, text } from "../base/text";
import { REPLACEMENT, codePointAt, sequenceLength } from "../base/utf8";
import { Trouble, doc } from "./document";
import { CHARACTER_ROOM, decodeNonAscii, startsNonAscii } from "./strings";
import { appendWide } from "./utf16";

const CHUNK_BYTES: i32 = 65536;

/** One write of a file. */
@unmanaged
class Output {
  failure: i32;
  written: i32;
  cancellable: bool;
  widens: bool;
  /** How many bytes fewer than it has written the same text has as UTF-8. */
  widened: i32;
}

const output: Output = changetype<Output>(memory.data(offsetof<Output>()));

export const enum Purpose {
  Keeping,
  /** The user may cancel it. */
  Saving,
  /** A copy to read on from, so UTF-16 is not restored. */
  Reading,
}

/** In the text as the loader will hold it. */
export function outputOffset(): i32 {
  return output.written + page.length - output.widened;
}

export function beginOutput(purpose: Purpose): void {
  output.failure = output.written = output.widened = 0;
  output.cancellable = purpose == Purpose.Saving;
  output.widens = doc.wide != 0 && purpose != Purpose.Reading;
  newPage();
  borrow(Shared.Scratch, text("the writer has SCRATCH"));
}

export function isOutputFailed(): bool {
  return (output.failure | doc.failure) != 0;
}

/** Returns 0, a FileError or a Trouble. */
export function endOutput(): i32 {
  if (output.widens && doc.oddByte >= 0) page.byte(doc.oddByte);
  flushPage();
  giveBack(Shared.Scratch);
  return doc.failure ? doc.failure : output.failure;
}

function write(from: Address, to: Address): void {
  while (from < to && !output.failure) {
    const length = min(to - from, CHUNK_BYTES);
    output.failure = min(fileWrite(from, length), 0);
    from += length;
    output.written += length;
    if (showProgress(phrase("Saving"), output.written, output.cancellable ? max(output.written, doc.size) : 0))
      output.failure = Trouble.Cancelled;
  }
}

function flushPage(): void {
  write(page.start, page.end);
  page.cut(page.start);
}

function makeRoom(): void {
  if (page.room < CHARACTER_ROOM * 2) flushPage();
}

export function emit(at: Address, end: Address): void {
  if (output.widens) {
    while (at < end) {
      const bytes = sequenceLength(at);
      appendWide(page, bytes ? codePointAt(at, bytes) : byteAt(at));
      output.widened += (bytes == 4 ? 4 : 2) - max(bytes, 1);
      at += max(bytes, 1);
      makeRoom();
    }
  } else if (end - at < page.room) {
    copy(page.end, at, end - at);
    page.cut(page.end + end - at);
  } else {
    flushPage();
    write(at, end);
  }
}

export const enum Part {
  /** The escapes that a trail byte stood in for are mended. */
  Value,
  /** In a game but outside values. A stray byte there must not take a name's letter for its trail byte. */
  Structure,
  /** Between games. */
  Prose,
}

/** A character that does not decode keeps its bytes. Returns what follows it. */
function convertCharacter(at: Address, end: Address): Address {
  const before = page.end;
  const next = decodeNonAscii(at, end, page);
  if (byteAt(at) < Char.FirstNonAscii || codePointAt(before, page.end - before) != REPLACEMENT) return next;
  page.cut(before);
  do page.byte(byteAt(at++));
  while (at < next && byteAt(at) >= Char.FirstNonAscii);
  return at;
}

/** Writes legacy text as UTF-8: the characters that begin before `stop`. Returns where the next begins. */
export function emitConverted(at: Address, stop: Address, end: Address, part: Part): Address {
  for (let escaped = false; at < stop;) {
    makeRoom();
    const char = byteAt(at);
    if (startsNonAscii(at)) {
      const isStray = part == Part.Structure && byteAt(at + 1) < Char.FirstNonAscii;
      at = convertCharacter(at, isStray ? at + 1 : end);
      escaped = false;
      continue;
    }
    at++;
    const needsEscape = char == Char.CloseBracket || (char == Char.Backslash && at == end);
    if (part == Part.Value && !escaped && needsEscape) page.byte(Char.Backslash);
    escaped = char == Char.Backslash && !escaped;
    page.byte(char);
  }
  return at;
}
