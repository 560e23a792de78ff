// One pass over the source that builds the tree and decodes nothing. It is the hottest code there is.

import { progress } from "../host";
import { Address, byteAt, clear, setByte } from "../base/bytes";
import { Char } from "../base/chars";
import { text } from "../base/text";
import { doc } from "./document";
import { findGame, isAboveCapitals, skipOpening, valueEnd } from "./lexer";
import { FLAG_BITS, Flag, NODE_BYTES, NO_NODE, Node } from "./node";

export const enum Outcome {
  Done,
  NoRoom,
  Cancelled,
  NoGame,
  Unreadable,
}

const BATCH_BYTES: i32 = 1024 * NODE_BYTES;

/** Zeroes the next batch of nodes, and returns its end. Between batches is also the time to show progress. */
function prepareBatch(top: Address): Address {
  const room = doc.limit - top;
  const size = room < BATCH_BYTES ? room - (room % NODE_BYTES) : BATCH_BYTES;
  clear(top, size);
  return top + size;
}

/**
 * A file that ends inside a value gets its "]" in the sentinel. Below the root, what was left open cannot be copied
 * as it stands, so it counts as dirty: once the game is edited, the writer closes it.
 */
function finishCutShort(at: Address, last: Node): void {
  doc.cutShort = true;
  if (at > doc.end) {
    setByte(doc.end, Char.Space);
    setByte(doc.end + 1, Char.Space);
  }
  for (; last.parent != doc.collection; last = last.parent) last.bits = (last.bits & Flag.Opens) | Flag.Dirty;
}

export function scan(): Outcome {
  const end = doc.end;
  const collection = doc.collection;
  let top = doc.top;
  let batchEnd = top;
  let parent = collection;
  let elder = NO_NODE;
  // While a sequence is open, its `close` links to the open sequence around it.
  let open = NO_NODE;
  let at = findGame(doc.source);
  if (at == end) return Outcome.NoGame;

  while (true) {
    let char = byteAt(at);
    while (char > Char.Semicolon) {
      if (char != Char.OpenBracket) {
        char = byteAt(++at);
        continue;
      }
      at = valueEnd(at + 1) + 1;
      char = byteAt(at);
      if (char == Char.Newline) char = byteAt(++at);
    }

    if (char == Char.CloseParen) {
      if (at >= end) {
        finishCutShort(at, parent);
        doc.games++;
        break;
      }
      elder = open;
      parent = open.parent;
      open = changetype<Node>(open.close);
      elder.bits = (at << FLAG_BITS) | Flag.Opens;
      if (byteAt(++at) == Char.Newline) at++;
      if (open) continue;
      doc.games++;
      at = findGame(at);
      if (at == end) break;
    } else if (char == Char.Semicolon || char == Char.OpenParen) {
      if (top >= batchEnd) {
        batchEnd = prepareBatch(top);
        if (top == batchEnd) return Outcome.NoRoom;
        if (progress(text("Loading"), end + at - 2 * doc.source, 2 * (end - doc.source))) return Outcome.Cancelled;
      }
      const node = changetype<Node>(top);
      top += NODE_BYTES;
      node.start = at;
      node.parent = parent;
      if (elder) elder.nextSibling = node;
      else parent.firstChild = node;
      elder = NO_NODE;
      parent = node;
      if (char == Char.OpenParen) {
        node.bits = (changetype<i32>(open) << FLAG_BITS) | Flag.Opens;
        open = node;
        if (byteAt(++at) != Char.Semicolon) at = skipOpening(at - 1) - 1;
      }

      // Most of a file is runs of ";B[pd]", with or without line breaks. `at` is on the ";" of the newest node.
      while (true) {
        at++;
        if (byteAt(at + 4) != Char.CloseBracket) break;
        if (byteAt(at + 1) != Char.OpenBracket) break;
        if (!isAboveCapitals(at + 3)) break;
        if (<u32>(byteAt(at) - Char.UpperA) >= 26) break;
        at += 5;
        if (byteAt(at) == Char.Newline) at++;
        if (byteAt(at) != Char.Semicolon) break;
        if (top == batchEnd) break;
        const next = changetype<Node>(top);
        next.start = at;
        next.parent = parent;
        parent.firstChild = next;
        parent = next;
        top += NODE_BYTES;
      }
    } else {
      at++;
    }
  }
  doc.top = top;
  return Outcome.Done;
}
