// One pass over the source that builds the tree and decodes nothing. It is the hottest code there is.

import { progress } from "../host";
import { Address, byteAt, clear, setByte } from "../base/bytes";
import { Char, isLower } from "../base/chars";
import { text } from "../base/text";
import { doc } from "./document";
import { findGame, skipOpening, valueEnd } from "./lexer";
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
    const char = byteAt(at);
    if (char == Char.Semicolon || char == Char.OpenParen) {
      if (top == batchEnd) {
        batchEnd = prepareBatch(top);
        if (top == batchEnd) return Outcome.NoRoom;
        if (progress(text("Loading"), end + at - 2 * doc.source, 2 * (end - doc.source))) return Outcome.Cancelled;
      }
      const node = changetype<Node>(top);
      top += NODE_BYTES;
      node.start = at;
      node.parent = parent;
      if (elder) {
        elder.nextSibling = node;
        elder = NO_NODE;
      } else {
        parent.firstChild = node;
      }
      parent = node;
      if (char == Char.Semicolon) {
        at++;
      } else {
        node.bits = (changetype<i32>(open) << FLAG_BITS) | Flag.Opens;
        open = node;
        at = byteAt(at + 1) == Char.Semicolon ? at + 2 : skipOpening(at);
      }
      // Most nodes are just "B[pd]" and a line break.
      if (byteAt(at + 4) == Char.CloseBracket && byteAt(at + 1) == Char.OpenBracket) {
        if (byteAt(at) > Char.Semicolon && byteAt(at) < Char.OpenBracket && isPlainPair(at + 2)) {
          at += byteAt(at + 5) == Char.Newline ? 6 : 5;
        }
      }
    } else if (char == Char.OpenBracket) {
      at = valueEnd(at + 1) + 1;
    } else if (char != Char.CloseParen) {
      at++;
    } else if (at >= end) {
      finishCutShort(at, parent);
      doc.games++;
      break;
    } else {
      elder = open;
      parent = open.parent;
      open = changetype<Node>(open.close);
      elder.bits = (at++ << FLAG_BITS) | Flag.Opens;
      if (open) continue;
      doc.games++;
      at = findGame(at);
      if (at == end) break;
    }
  }
  doc.top = top;
  return Outcome.Done;
}

function isPlainPair(at: Address): bool {
  return isLower(byteAt(at)) && isLower(byteAt(at + 1));
}
