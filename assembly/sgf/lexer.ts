// Where values and heads end. The scanner, the property reader and the writer all ask here, so they always agree.
// Nothing checks for the end of the text: `seal` puts a sentinel there that stops every loop.

import { Address, byteAt, copy } from "../base/bytes";
import { Char, isLetter, isUpper } from "../base/chars";
import { findBracket, findBracketOrNonAscii } from "../base/search";
import { skipSpace } from "../base/text";
import { sequenceLength } from "../base/utf8";
import { doc } from "./document";

/** How far past a structural character the lexer may look to decide that it is one. */
export const LOOKAHEAD_BYTES: i32 = 64;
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
  if (skipSpace(at + 1) - at > LOOKAHEAD_BYTES >> 1) return true;
  at = skipSpace(at + 1);
  return isStructural(byteAt(at)) || !byteAt(at) || startsProperty(at);
}

function hasOpenBracket(from: Address, to: Address): bool {
  while (from < to && byteAt(from) != Char.OpenBracket) from++;
  return from < to;
}

function isUtf8(from: Address, to: Address): bool {
  while (from < to && (byteAt(from) < Char.FirstNonAscii || sequenceLength(from))) from += max(sequenceLength(from), 1);
  return from >= to;
}

/** Whether a "]" that is not plainly the end of the value is so after all. */
function endsValue(from: Address, at: Address): bool {
  let run = at;
  while (byteAt(run - 1) == Char.Backslash) run--;
  const isEscaped = ((at - run) & 1) != 0;
  const isStructure = readsAsStructure(at + 1);
  if (isStructure && !isEscaped) return true;
  if (byteAt(run - 1) >= Char.FirstNonAscii && !isUtf8(from, run)) return isStructure;
  return !isEscaped && !hasOpenBracket(from, at);
}

/**
 * The "]" that ends the value starting at an address. Where the bytes are ambiguous (a trail byte of an unknown
 * charset, or "[3d]" written without its escape) what follows decides, so the charset need not be known.
 */
export function valueEnd(from: Address): Address {
  // Most values are a point, or a point with a label of one letter.
  if (isAboveCapitals(from + 1)) {
    const third = byteAt(from + 2);
    if (byteAt(from) != Char.CloseBracket) {
      if (third == Char.CloseBracket) return from + 2;
      if (third == Char.Colon) {
        if (byteAt(from + 4) == Char.CloseBracket && <u32>((byteAt(from + 3) | 32) - Char.LowerA) < 26) return from + 4;
      }
    }
  }
  return searchValueEnd(from);
}

function searchValueEnd(from: Address): Address {
  while (true) {
    let at = inline.always(findBracketOrNonAscii(from));
    if (byteAt(at) != Char.CloseBracket) {
      doc.hasSeenNonAscii = true;
      at = findBracket(at);
    } else if (byteAt(at - 1) != Char.Backslash) {
      const next = byteAt(at + 1);
      if (<u32>(next - Char.UpperA) <= <u32>(Char.OpenBracket - Char.UpperA)) return at;
      if (next <= Char.Return || isStructural(next)) return at;
    }
    if (endsValue(from, at)) return at;
    from = at + 1;
  }
}

/** Whether the byte at an address is ASCII from "`" up, and so no bracket, escape or structure. */
function isAboveCapitals(at: Address): bool {
  return <i32>load<i8>(at) >= 0x60;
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
export function bodyStart(head: Address): Address {
  const char = byteAt(head);
  return char == Char.OpenParen ? skipOpening(head) : head + <i32>(char == Char.Semicolon);
}

export function headEnd(head: Address): Address {
  return skipToStructure(bodyStart(head));
}

/** Whether a "(" before this address starts a game. */
export function startsGame(at: Address): bool {
  return byteAt(at) == Char.Semicolon || startsProperty(at);
}

/** The next "(" or ")" outside a value; or, if that is not before `limit`, minus the place to go on from. */
export function skipToParenthesis(at: Address, limit: Address): Address {
  let resume = at;
  while (true) {
    let char = byteAt(at);
    if (char == Char.Newline) char = byteAt(++at);
    while (char > Char.Semicolon) {
      if (char != Char.OpenBracket) {
        char = byteAt(++at);
        continue;
      }
      at = inline.always(valueEnd(at + 1)) + 1;
      char = byteAt(at);
      if (char == Char.Newline) char = byteAt(++at);
    }
    if (char == Char.Semicolon) {
      if (at >= limit) break;
      // Most of a file is runs of ";B[pd]", with or without line breaks. What follows one cannot change its reading.
      while (true) {
        if (byteAt(at + 5) != Char.CloseBracket) break;
        if (byteAt(at + 2) != Char.OpenBracket) break;
        if (!isAboveCapitals(at + 4)) break;
        if (<u32>(byteAt(at + 1) - Char.UpperA) >= 26) break;
        resume = at + 1;
        at += 6;
        if (byteAt(at) == Char.Newline) at++;
        if (byteAt(at) != Char.Semicolon) break;
      }
      if (byteAt(at) == Char.Semicolon) resume = ++at;
    } else if ((char | 1) == Char.CloseParen) {
      if (at < limit) return at;
      break;
    } else {
      at++;
    }
  }
  return -resume;
}
