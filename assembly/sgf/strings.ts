// Turns values into plain UTF-8.

import { Buffer } from "../base/buffer";
import { Address, byteAt, copy, wordAt } from "../base/bytes";
import { Char } from "../base/chars";
import { ensure } from "../base/checks";
import { text } from "../base/text";
import { Charset, decodeCharacter } from "./charset";
import { charset, isConverting } from "./game-charset";
import { Id } from "./ids";
import { Node } from "./node";
import { find, found } from "./reader";

/** In a legacy game, each typed non-ASCII character is UTF-8 between two of these, until the file is written. */
export const ISLAND: i32 = 1;

/** The most that one step of decoding appends. */
export const CHARACTER_ROOM: i32 = 4;

/** Appends the non-ASCII character at an address, or one on an island, and returns what follows it. */
export function decodeNonAscii(at: Address, end: Address, out: Buffer): Address {
  if (byteAt(at) != ISLAND) return decodeCharacter(charset, at, end, out);
  return decodeCharacter(Charset.Utf8, at + 1, end, out) + 1;
}

export function startsNonAscii(at: Address): bool {
  return byteAt(at) >= Char.FirstNonAscii || (byteAt(at) == ISLAND && isConverting && byteAt(at + 1) >= 0xc2);
}

function isBreak(char: i32): bool {
  return char == Char.Newline || char == Char.Return;
}

/** The end of a run of printable ASCII without escapes. Comments are mostly that, so it goes a word at a time. */
function plainEnd(at: Address, end: Address): Address {
  for (; at < end && <i32>load<i8>(at) >= Char.Space && byteAt(at) != Char.Backslash; at++) {
    if (at & 3) continue;
    const start = at;
    for (; at + 4 <= end; at += 4) {
      const word = wordAt(at);
      if ((word | (word - 0x20202020) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & 0x80808080) break;
    }
    if (at > start) at--;
  }
  return at;
}

/** Decodes until the buffer is full, and returns where to go on. Line breaks become `lineBreak`. */
export function decodeText(at: Address, end: Address, out: Buffer, lineBreak: i32): Address {
  while (at < end && out.room >= CHARACTER_ROOM) {
    const plain = plainEnd(at, min(end, at + out.room - CHARACTER_ROOM + 1));
    if (plain > at) {
      copy(out.end, at, plain - at);
      out.cut(out.end + plain - at);
      at = plain;
      continue;
    }
    const escaped = byteAt(at) == Char.Backslash;
    if (escaped && ++at == end) break;
    const char = byteAt(at);
    if (char >= Char.Space && char < Char.FirstNonAscii) {
      out.byte(char);
      at++;
    } else if (isBreak(char)) {
      at += isBreak(byteAt(at + 1)) && byteAt(at + 1) != char ? 2 : 1;
      if (!escaped) out.byte(lineBreak);
    } else if (startsNonAscii(at)) {
      at = decodeNonAscii(at, end, out);
    } else {
      out.byte(Char.Space);
      at++;
    }
  }
  return at;
}

/** Appends at most about `most` bytes of a property as one line. Returns whether that was anything. */
export function appendValue(out: Buffer, node: Node, id: Id, most: i32): bool {
  return find(node, id) && appendFound(out, most);
}

/** The same for the value that `found` is on. */
export function appendFound(out: Buffer, most: i32): bool {
  ensure(found.isFresh, text("an address into the text is used after a read"));
  const before = out.end;
  const limit = out.limit;
  out.limit = min(limit, before + most + CHARACTER_ROOM);
  decodeText(found.start, found.end, out, Char.Space);
  out.limit = limit;
  return out.end > before;
}

/** Starts on a node's comment. `found` is in use until `readComment` is through. */
export function openComment(node: Node): bool {
  found.commentAt = find(node, Id.C) ? found.start : 0;
  return found.commentAt != 0;
}

/** Appends as much as fits, with repeated C properties joined. Returns whether more is left. */
export function readComment(out: Buffer): bool {
  ensure(!found.commentAt || found.isFresh, text("an address into the text is used after a read"));
  while (found.commentAt) {
    found.commentAt = decodeText(found.commentAt, found.end, out, Char.Newline);
    if (found.commentAt < found.end) return true;
    found.commentAt = found.seek(Id.C) ? found.start : 0;
    if (found.commentAt) out.byte(Char.Newline);
  }
  return false;
}
