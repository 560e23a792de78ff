// UTF-16 files are held as UTF-8 and written back as they came. Lone surrogates survive both ways.

import { Buffer } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { appendCodePoint } from "../base/utf8";
import { Wide, doc } from "./document";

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

/** The output grows by at most half, so it may overlap the input if it starts that much earlier. */
export function narrow(at: Address, end: Address, out: Buffer): void {
  if ((end - at) & 1) doc.oddByte = byteAt(--end);
  for (; at < end; at += 2) {
    let code = unitAt(at);
    if (code >> 10 == 0x36 && at + 2 < end && unitAt(at + 2) >> 10 == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3ff) << 10) + (unitAt(at) & 0x3ff);
    }
    appendCodePoint(out, code);
  }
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
