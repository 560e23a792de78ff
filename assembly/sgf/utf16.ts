// UTF-16 files are held as UTF-8 and written back as they came. Lone surrogates survive both ways.

import { fileRead } from "../host";
import { Buffer, SCRATCH, SCRATCH_BYTES } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { showProgress } from "../base/progress";
import { Text, phrase } from "../base/text";
import { appendCodePoint } from "../base/utf8";
import { Trouble, Wide, doc } from "./document";
import { drain } from "./overflow";

/** Judges by a file's first four bytes: a byte-order mark, or two ASCII characters. */
export function detectWide(at: Address): Wide {
  const first = (byteAt(at) << 8) | byteAt(at + 1);
  if (first == 0xfffe || (!byteAt(at + 1) && !byteAt(at + 3) && byteAt(at) && byteAt(at + 2))) return Wide.LittleEndian;
  if (first == 0xfeff || (!byteAt(at) && !byteAt(at + 2) && byteAt(at + 1) && byteAt(at + 3))) return Wide.BigEndian;
  return Wide.No;
}

function unitAt(at: Address): i32 {
  const high = doc.wide == Wide.BigEndian ? 0 : 1;
  return (byteAt(at + high) << 8) | byteAt(at + 1 - high);
}

function isSurrogate(at: Address, half: i32): bool {
  return unitAt(at) >> 10 == 0x36 + half;
}

/** A Converter. */
export function narrow(path: Text, out: Buffer): i32 {
  for (let offset = 0, size = doc.size; offset < size - 1 && !doc.failure;) {
    const read = fileRead(path, offset, SCRATCH, SCRATCH_BYTES);
    if (read != size) return read < 0 ? read : Trouble.Changed;
    if (!offset) doc.wide = detectWide(SCRATCH);
    const end = SCRATCH + min(size - offset, SCRATCH_BYTES);
    // The last pair of a full chunk waits for the next, where its other half is.
    const stop = end - (size - offset > SCRATCH_BYTES ? 4 : 1);
    let at = SCRATCH;
    for (; at < stop; at += 2) {
      let code = unitAt(at);
      if (isSurrogate(at, 0) && at + 3 < end && isSurrogate(at + 2, 1)) {
        at += 2;
        code = 0x10000 + ((code & 0x3ff) << 10) + (unitAt(at) & 0x3ff);
      }
      appendCodePoint(out, code);
      drain(out);
    }
    offset += at - SCRATCH;
    if (offset == size - 1) doc.oddByte = byteAt(at);
    if (showProgress(phrase("Loading"), offset, size)) return Trouble.Cancelled;
  }
  return 0;
}

function appendUnit(out: Buffer, unit: i32): void {
  const big = doc.wide == Wide.BigEndian;
  out.byte(big ? unit >> 8 : unit);
  out.byte(big ? unit : unit >> 8);
}

export function appendWide(out: Buffer, code: i32): void {
  if (code > 0xffff) {
    appendUnit(out, 0xd7c0 + (code >> 10));
    code = 0xdc00 | (code & 0x3ff);
  }
  appendUnit(out, code);
}
