import { Address, byteAt, setByte } from "./bytes";
import { Char, isDigit, isSpace, toLower } from "./chars";

/** The address of NUL-terminated UTF-8. */
export type Text = Address;

/** A constant text. The build replaces each call by an address in a pool, so this body serves unit tests alone. */
export function text(literal: string): Text {
  return changetype<Text>(String.UTF8.encode(literal, true));
}

/** As `text`, for words that the user reads or hears. They are translated wherever they are written or shown. */
export function phrase(literal: string): Text {
  return text(literal);
}

export function textEnd(at: Text): Address {
  while (byteAt(at)) at++;
  return at;
}

export function skipSpace(at: Address): Address {
  while (isSpace(byteAt(at))) at++;
  return at;
}

/** The next place with that character, or the end of the text. */
export function findChar(at: Text, char: i32): Text {
  while (byteAt(at) && byteAt(at) != char) at++;
  return at;
}

// A "list" is one text whose entries are separated by "|".

/** Compares without regard to ASCII case, up to the end of the prefix or of its list entry. Returns what follows, or 0. */
export function afterPrefix(at: Address, prefix: Text): Address {
  for (; byteAt(prefix) && byteAt(prefix) != Char.Bar; prefix++) {
    if (toLower(byteAt(at++)) != toLower(byteAt(prefix))) return 0;
  }
  return at;
}

export function entryEnd(at: Text): Address {
  return findChar(at, Char.Bar);
}

export function entryAt(list: Text, index: i32): Text {
  while (index-- > 0) list = entryEnd(list) + 1;
  return list;
}

/** The index of the first entry that the bytes start with, or -1. */
export function matchEntry(at: Address, list: Text): i32 {
  let index = 0;
  for (; !afterPrefix(at, list); index++) {
    list = entryEnd(list);
    if (!byteAt(list++)) return -1;
  }
  return index;
}

/** Orders texts without regard to ASCII case, as the players' disks compare names. */
export function compareText(a: Text, b: Text): i32 {
  while (byteAt(a) && toLower(byteAt(a)) == toLower(byteAt(b))) {
    a++;
    b++;
  }
  return toLower(byteAt(a)) - toLower(byteAt(b));
}

/** Whether the exact bytes of `wanted` stand between two addresses. */
export function contains(from: Address, to: Address, wanted: Text): bool {
  for (; from < to; from++) {
    let matched = 0;
    while (from + matched < to && byteAt(from + matched) == byteAt(wanted + matched)) {
      if (!byteAt(wanted + ++matched)) return true;
    }
  }
  return false;
}

export const NOT_A_NUMBER: i32 = i32.MIN_VALUE;

/** Where `parseNumber` stops. With `hasDecimals`, it takes in all of them. */
export function afterNumber(at: Address, hasDecimals: bool = false): Address {
  at = skipSpace(at);
  if (byteAt(at) == Char.Minus || byteAt(at) == Char.Plus) at++;
  while (isDigit(byteAt(at))) at++;
  if (hasDecimals && (byteAt(at) == Char.Dot || byteAt(at) == Char.Comma)) at++;
  while (isDigit(byteAt(at))) at++;
  return at;
}

/** Reads a signed decimal, scaled by ten for each of `decimals`. A comma serves as the point. */
export function parseNumber(at: Address, decimals: i32): i32 {
  at = skipSpace(at);
  const negative = byteAt(at) == Char.Minus;
  if (negative || byteAt(at) == Char.Plus) at++;
  const first = at;
  const largest = decimals ? 1000000 : 200000000;
  let value = 0;
  for (; isDigit(byteAt(at)); at++) {
    if (value < largest) value = value * 10 + byteAt(at) - Char.Zero;
  }
  if (decimals && (byteAt(at) == Char.Dot || byteAt(at) == Char.Comma)) at++;
  while (decimals--) value = value * 10 + (isDigit(byteAt(at)) ? byteAt(at++) - Char.Zero : 0);
  if (at == first) return NOT_A_NUMBER;
  return negative ? -value : value;
}

/** Of numbers that spaces separate, counted from 0. */
export function nthNumber(at: Address, index: i32): i32 {
  while (index--) at = afterNumber(at);
  return parseNumber(at, 0);
}

/** Takes out the fillers and joiners that have no width, for which a player's font has only a box. */
export function dropInvisible(start: Text): Text {
  let out = start;
  while (byteAt(out) && byteAt(out) < 0xe2) out++;
  if (byteAt(out)) dropInvisibleFrom(out);
  return start;
}

function dropInvisibleFrom(out: Text): void {
  for (let at = out; byteAt(at) || out < at;) {
    const char = byteAt(at) >= 0xe2 ? (byteAt(at) << 16) | (byteAt(at + 1) << 8) | byteAt(at + 2) : 0;
    // U+200B to U+200F, U+2060, U+3164 and U+FEFF, as UTF-8.
    if ((char >= 0xe2808b && char <= 0xe2808f) || char == 0xe281a0 || char == 0xe385a4 || char == 0xefbbbf) at += 3;
    else if (!byteAt(at)) setByte((at = out), 0);
    else setByte(out++, byteAt(at++));
  }
}
