import { Buffer } from "./buffer";
import { Address, byteAt } from "./bytes";
import { isContinuation } from "./chars";

export const REPLACEMENT: i32 = 0xfffd;

/** The length of the well-formed non-ASCII character at an address, or 0. Surrogates pass. */
export function sequenceLength(at: Address): i32 {
  const lead = byteAt(at);
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let index = 1; index < length; index++) {
    if (!isContinuation(byteAt(at + index))) return 0;
  }
  const code = codePointAt(at, length);
  return code < (length == 4 ? 0x10000 : length == 3 ? 0x800 : 0) || code > 0x10ffff ? 0 : length;
}

export function codePointAt(at: Address, length: i32): i32 {
  let code = byteAt(at) & (0x7f >> length);
  while (--length) code = (code << 6) | (byteAt(++at) & 0x3f);
  return code;
}

export function appendCodePoint(out: Buffer, code: i32): void {
  let following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  out.byte(following ? (0xff80 >> following) | (code >> (6 * following)) : code);
  while (following--) out.byte(0x80 | ((code >> (6 * following)) & 0x3f));
}
