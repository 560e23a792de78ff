// The writer's way to the open file. It joins spans that follow each other in memory, and converts where needed.

import { fileWrite, progress } from "../host";
import { newPage, page } from "../base/buffer";
import { Address, byteAt, copy } from "../base/bytes";
import { Char } from "../base/chars";
import { text } from "../base/text";
import { codePointAt, sequenceLength } from "../base/utf8";
import { doc } from "./document";
import { CHARACTER_ROOM, decodeNonAscii, startsNonAscii } from "./strings";
import { appendWide } from "./utf16";

/** Follows the FileError values. */
export const CANCELLED: i32 = -4;
const CHUNK_BYTES: i32 = 65536;

let failure: i32 = 0;
let written: i32 = 0;
let cancellable: bool = false;
let spanStart: Address = 0;
let spanEnd: Address = 0;

export function beginOutput(userMayCancel: bool): void {
  failure = written = spanStart = spanEnd = 0;
  cancellable = userMayCancel;
  newPage();
}

/** Returns 0, a FileError or CANCELLED. */
export function endOutput(): i32 {
  flushSpan();
  if (doc.oddByte >= 0) page.byte(doc.oddByte);
  flushPage();
  return failure;
}

function write(from: Address, to: Address): void {
  while (from < to && !failure) {
    const length = min(to - from, CHUNK_BYTES);
    failure = min(fileWrite(from, length), 0);
    from += length;
    written += length;
    if (cancellable && progress(text("Saving"), written, max(written, doc.end - doc.source))) failure = CANCELLED;
  }
}

function flushPage(): void {
  write(page.start, page.end);
  newPage();
}

function makeRoom(): void {
  if (page.room < CHARACTER_ROOM * 2) flushPage();
}

function flushSpan(): void {
  let at = spanStart;
  const length = spanEnd - at;
  spanStart = spanEnd;
  if (doc.wide) {
    while (at < spanEnd) {
      const bytes = sequenceLength(at);
      appendWide(page, bytes ? codePointAt(at, bytes) : byteAt(at));
      at += max(bytes, 1);
      makeRoom();
    }
  } else if (length < page.room) {
    copy(page.end, at, length);
    page.cut(page.end + length);
  } else {
    flushPage();
    write(at, spanEnd);
  }
}

export function emit(from: Address, to: Address): void {
  if (from != spanEnd) {
    flushSpan();
    spanStart = from;
  }
  spanEnd = to;
}

export const enum Stretch {
  /** The escapes that a trail byte stood in for are mended. */
  Value,
  /** In a game but outside values. A stray byte there must not take a name's letter for its trail byte. */
  Structure,
  /** Between games. */
  Prose,
}

/** Writes legacy text as UTF-8. */
export function emitConverted(at: Address, end: Address, stretch: Stretch): void {
  flushSpan();
  for (let escaped = false; at < end;) {
    makeRoom();
    const char = byteAt(at);
    if (startsNonAscii(at)) {
      const isStray = stretch == Stretch.Structure && byteAt(at + 1) < Char.FirstNonAscii;
      at = decodeNonAscii(at, isStray ? at + 1 : end, page);
      escaped = false;
      continue;
    }
    at++;
    if (stretch == Stretch.Value && !escaped) {
      if (char == Char.CloseBracket) page.byte(Char.Backslash);
      if (char == Char.Backslash && at == end) break;
    }
    escaped = char == Char.Backslash && !escaped;
    page.byte(char);
  }
}
