// The SGF that a server's file becomes. Its text keeps its bytes, so its charset is found as any game's is.

import { Buffer } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isSpace } from "../base/chars";
import { Text, afterNumber, parseNumber, skipSpace, text } from "../base/text";
import { mostHandicap } from "../go/handicap";
import { pointAt } from "../go/point";
import { drain } from "../sgf/overflow";
import { appendHandicap, appendPoint } from "../sgf/points";

/** Where the SGF goes. */
@unmanaged
class Conversion {
  out: Buffer;
  /** Whether a second byte of a character may look like "\" or "]", which then needs no escape. */
  hasAsciiTrails: bool;
}

const conversion: Conversion = changetype<Conversion>(memory.data(offsetof<Conversion>()));

export function beginConverting(buffer: Buffer): void {
  conversion.out = buffer;
  conversion.hasAsciiTrails = false;
  conversion.out.text(text("(;GM[1]FF[4]"));
}

/** With room for a line of the file, escaped. */
export function sgf(): Buffer {
  drain(conversion.out);
  return conversion.out;
}

export function expectAsciiTrails(expected: bool): void {
  conversion.hasAsciiTrails = expected;
}

export function putEscaped(from: Address, to: Address): void {
  for (drain(conversion.out); from < to;) {
    const char = byteAt(from++);
    if (char == Char.Backslash || char == Char.CloseBracket) conversion.out.byte(Char.Backslash);
    conversion.out.byte(char);
    if (conversion.hasAsciiTrails && char > 0x80 && (char < 0xa0 || char >= 0xe0) && from < to)
      conversion.out.byte(byteAt(from++));
  }
}

/** Nothing for an empty value. */
export function putText(name: Text, from: Address, to: Address): void {
  from = skipSpace(from);
  while (to > from && isSpace(byteAt(to - 1))) to--;
  if (to <= from) return;
  sgf().format(text("%s["), name);
  putEscaped(from, to);
  sgf().byte(Char.CloseBracket);
}

/** Year, month and day, with or without anything between them. */
export function putDate(at: Text): void {
  let date = at ? parseNumber(at, 0) : 0;
  for (let part = 0; part < 2 && date > 0 && date < 1000000; part++)
    date = date * 100 + max(parseNumber((at = afterNumber(at) + 1), 0), 0);
  if (date < 10000101) return;
  sgf().text(text("DT["));
  sgf().date(date);
  sgf().byte(Char.CloseBracket);
}

/** Off the board is a pass. */
export function putPoint(x: i32, y: i32, size: i32): void {
  sgf().byte(Char.OpenBracket);
  if (<u32>x < <u32>size && <u32>y < <u32>size) appendPoint(sgf(), pointAt(x, y));
  sgf().byte(Char.CloseBracket);
}

export function putMove(colour: i32, x: i32, y: i32, size: i32): void {
  sgf().format(text(";%c"), colour);
  putPoint(x, y, size);
}

/** Tygem and WBaduk put the third stone at the upper left, as we do. Returns false when they cannot be placed. */
export function putHandicap(size: i32, stones: i32): bool {
  if (stones > 1 && stones > mostHandicap(size)) return false;
  appendHandicap(sgf(), size, stones);
  return true;
}

export function finishConverting(): i32 {
  sgf().text(text(")\n"));
  return 0;
}
