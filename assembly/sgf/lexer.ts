// Where values and heads end. The scanner, the property reader and the writer all ask here, so they always agree.
// Nothing checks for the end of the text: `seal` puts a sentinel there that stops every loop.

import { Address, byteAt, copy, wordAt } from "../base/bytes";
import { Char, isLetter, isUpper } from "../base/chars";
import { skipSpace } from "../base/text";
import { doc } from "./document";
import { Flag, Node } from "./node";

export const SENTINEL_BYTES: i32 = 5;
const SENTINEL: usize = memory.data<u8>([<u8>Char.CloseParen, 0, <u8>Char.CloseBracket, <u8>Char.CloseParen, 0]);

export function seal(end: Address): void {
  copy(end, <i32>SENTINEL, SENTINEL_BYTES);
}

export function isStructural(char: i32): bool {
  return char == Char.Semicolon || (char | 1) == Char.CloseParen;
}

/** Whether a name and its "[" stand at an address. */
function startsProperty(at: Address): bool {
  if (!isUpper(byteAt(at))) return false;
  while (isLetter(byteAt(at))) at++;
  return byteAt(skipSpace(at)) == Char.OpenBracket;
}

/** Whether what follows a "]" reads as SGF and not as more of the same value. */
function readsAsStructure(at: Address): bool {
  at = skipSpace(at);
  const char = byteAt(at);
  if (char == Char.OpenBracket) return true;
  if (!isStructural(char)) return startsProperty(at);
  if (byteAt(at + 1) < Char.Space) return true;
  at = skipSpace(at + 1);
  return isStructural(byteAt(at)) || !byteAt(at) || startsProperty(at);
}

const ONES: i32 = 0x01010101;
const HIGH_BITS: i32 = 0x80808080;
const BRACKETS: i32 = 0x5d5d5d5d;

/** Comments are half of a big file, so this tests eight bytes a step. */
function findCloseBracket(at: Address): Address {
  for (; at & 3; at++) if (byteAt(at) == Char.CloseBracket) return at;
  while (true) {
    const first = wordAt(at) ^ BRACKETS;
    if ((first - ONES) & ~first & HIGH_BITS) break;
    const second = wordAt(at + 4) ^ BRACKETS;
    if ((second - ONES) & ~second & HIGH_BITS) {
      at += 4;
      break;
    }
    at += 8;
  }
  while (byteAt(at) != Char.CloseBracket) at++;
  return at;
}

function hasOpenBracket(from: Address, to: Address): bool {
  while (from < to && byteAt(from) != Char.OpenBracket) from++;
  return from < to;
}

/**
 * The "]" that ends the value starting at an address. Where the bytes are ambiguous (a trail byte of an unknown
 * charset, or "[3d]" written without its escape) what follows decides, so the charset need not be known.
 */
export function valueEnd(from: Address): Address {
  while (true) {
    const at = findCloseBracket(from);
    let run = at;
    while (byteAt(run - 1) == Char.Backslash) run--;
    if (byteAt(run - 1) >= Char.FirstNonAscii && doc.legacy) {
      if (readsAsStructure(at + 1)) return at;
    } else if (!((at - run) & 1)) {
      const next = byteAt(at + 1);
      if (next == Char.OpenBracket || isStructural(next)) return at;
      if (readsAsStructure(at + 1) || !hasOpenBracket(from, at)) return at;
    }
    from = at + 1;
  }
}

/** The next "(", ")" or ";" outside a value. */
export function skipToStructure(at: Address): Address {
  for (let char = byteAt(at); !isStructural(char); char = byteAt(++at)) {
    if (char == Char.OpenBracket) at = valueEnd(at + 1);
  }
  return at;
}

/** Steps over the "(" at an address and the ";" that should follow it. */
export function skipOpening(at: Address): Address {
  at = skipSpace(at + 1);
  return byteAt(at) == Char.Semicolon ? at + 1 : at;
}

/** Where a node's properties begin. */
export function bodyStart(node: Node): Address {
  return node.has(Flag.Opens) ? skipOpening(node.start) : node.start + 1;
}

export function headEnd(node: Node): Address {
  return skipToStructure(bodyStart(node));
}

/** The "(" of the next game in the source, or its end. Parentheses in prose start none. */
export function findGame(at: Address): Address {
  for (const end = doc.end; at < end; at++) {
    if (byteAt(at) != Char.OpenParen) continue;
    const next = skipSpace(at + 1);
    if (byteAt(next) == Char.Semicolon || startsProperty(next)) return at;
  }
  return doc.end;
}
