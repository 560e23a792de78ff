// The little that hints, lists and the tree view ask of many nodes, kept so that they need not read their text again.

import { byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { skipSpace } from "../base/text";
import { Colour } from "../go/board";
import { NO_POINT, Point } from "../go/point";
import { doc } from "./document";
import { Entry, Flag, entryOf } from "./entries";
import { Id } from "./ids";
import { bodyStart } from "./lexer";
import { Node } from "./node";
import { parseMove } from "./points";
import { Reader } from "./reader";

const summariser: Reader = changetype<Reader>(memory.data(offsetof<Reader>()));

export const SUMMARY_FLAGS: i32 = Flag.Summarised | Flag.HasComment | Flag.WhiteMoves;

function summaryOf(node: Node): Entry {
  if (entryOf(node.id).flags & Flag.Summarised) return entryOf(node.id);
  let move = NO_POINT;
  let flags = 0;
  for (summariser.open(node); summariser.next();) {
    const id = summariser.id;
    if (id == Id.C && summariser.end > summariser.start) flags |= Flag.HasComment;
    if (move || (id != Id.B && id != Id.W)) continue;
    move = parseMove(summariser);
    if (id == Id.W) flags |= Flag.WhiteMoves;
  }
  const entry = entryOf(node.id);
  entry.move = <u16>move;
  entry.flags = <u16>((entry.flags & ~SUMMARY_FLAGS) | flags | (doc.failure ? 0 : Flag.Summarised));
  return entry;
}

/** A point, PASS, BAD_POINT or NO_POINT. Only for nodes of the game on the board, whose size it depends on. */
export function moveOf(node: Node): Point {
  const entry = summaryOf(node);
  return entry.move;
}

export function hasComment(node: Node): bool {
  return (summaryOf(node).flags & Flag.HasComment) != 0;
}

/** Quicker than `moveOf` for the usual node, which begins with its move. */
export function hasMove(node: Node): bool {
  const at = skipSpace(bodyStart(node.head));
  const isMove = (byteAt(at) == Char.UpperB || byteAt(at) == Char.UpperW) && byteAt(at + 1) == Char.OpenBracket;
  return isMove || moveOf(node) != NO_POINT;
}

/** For a node that has a move. */
export function moverOf(node: Node): Colour {
  return summaryOf(node).flags & Flag.WhiteMoves ? Colour.White : Colour.Black;
}
