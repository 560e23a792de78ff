// An edit pins its node, so that no cache can forget what was changed. Each of these belongs between
// `beginEdit` and `commitEdit`, and returns null or false when memory is full.

import { Address, copy, setByte } from "../base/bytes";
import { Char } from "../base/chars";
import { roomForEdits, setRoomForEdits } from "../sgf/arena";
import { doc } from "../sgf/document";
import {
  Entry,
  Flag,
  PinnedEntry,
  addPinned,
  entryOf,
  pinnedEntry,
  tableBytesWanted,
  usePinnedTable,
} from "../sgf/entries";
import { Id } from "../sgf/ids";
import { SENTINEL_BYTES, headEnd, seal } from "../sgf/lexer";
import { depthOnLine, idOnLine } from "../sgf/line";
import { Node, nodeOf } from "../sgf/node";
import { Reader } from "../sgf/reader";
import { moveOf } from "../sgf/summary";
import { rootOf } from "../sgf/tree";
import { hasSetup } from "./record";
import { claim } from "./step-memory";

/** Precedes the bytes of an edited node. */
@unmanaged
export class Slot {
  capacity: i32;
  length: i32;
}

/** A longer value is not copied just in case its file should be lost. */
const LONGEST_KEPT_VALUE: i32 = 200;
const keeper: Reader = changetype<Reader>(memory.data(offsetof<Reader>()));
const NO_ENTRY: PinnedEntry = changetype<PinnedEntry>(0);

export function slotOf(entry: PinnedEntry): Slot {
  return changetype<Slot>(entry.ownHead - offsetof<Slot>());
}

export function headLength(node: Node): i32 {
  const head = node.head;
  return headEnd(head) - head;
}

/** For the caller to fill in and add. */
export function newEntry(): PinnedEntry {
  const tableBytes = tableBytesWanted();
  const table = tableBytes ? claim(tableBytes) : 0;
  if (table) usePinnedTable(table, tableBytes);
  return changetype<PinnedEntry>(claim(offsetof<PinnedEntry>()));
}

/** Gives a pinned node a copy of some bytes, or with `from` 0 of its own head, with room for `extra` more. */
export function ownHead(node: Node, from: Address, length: i32, extra: i32): bool {
  const slot = changetype<Slot>(claim(offsetof<Slot>() + length + extra + SENTINEL_BYTES));
  if (!slot) return false;
  slot.capacity = length + extra;
  slot.length = length;
  const bytes = changetype<i32>(slot) + offsetof<Slot>();
  copy(bytes, from ? from : node.head, length);
  seal(bytes + length);
  const entry = pinnedEntry(node.id);
  entry.ownHead = bytes;
  entry.flags |= <u16>Flag.Edited;
  return true;
}

export function pin(node: Node): PinnedEntry {
  let entry = pinnedEntry(node.id);
  if (entry) return entry;
  const parent = node.parent;
  if (!(entry = newEntry())) return NO_ENTRY;
  // A rescue writes the move that the summary holds.
  moveOf(node);
  copy(changetype<i32>(entry), changetype<i32>(entryOf(node.id)), offsetof<Entry>());
  entry.parent = parent.id;
  addPinned(entry);
  return entry;
}

/** Copies a head without its comment and its long values. With `out` 0 it only measures. Returns the length. */
function copyEssentials(node: Node, out: Address): i32 {
  let length = 1;
  if (out) setByte(out, Char.Semicolon);
  for (keeper.open(node); keeper.next();) {
    if (keeper.id == Id.C || keeper.end - keeper.start > LONGEST_KEPT_VALUE) continue;
    const from = keeper.name ? keeper.name : keeper.start - 1;
    if (out) copy(out + length, from, keeper.at - from);
    length += keeper.at - from;
  }
  return length;
}

/** Keeps what it takes to write the line to a node without the file: each move, each setup, and the game's info. */
function pinForRescue(last: i32): void {
  for (let depth = 0; depth <= last; depth++) {
    const node = nodeOf(idOnLine(depth));
    let entry = pinnedEntry(node.id);
    // Edits that have no room for this go to the disk after their step, and then need no rescue.
    if (!entry && (roomForEdits() < 0 || !(entry = pin(node)))) return;
    if (entry.ownHead || entry.flags & Flag.Kept) continue;
    entry.flags |= <u16>Flag.Kept;
    if (moveOf(node) && !node.isRoot && !hasSetup(node)) continue;
    const length = copyEssentials(node, 0);
    if (length > roomForEdits()) return setRoomForEdits(-1);
    const bytes = claim(length + SENTINEL_BYTES);
    if (!bytes) return;
    seal(bytes + copyEssentials(node, bytes));
    entry.ownHead = bytes;
  }
}

/** For a node that is about to change. It lies on the line, or is a child of a node that does. */
export function touch(node: Node): PinnedEntry {
  if (node.isNew) return pinnedEntry(node.id);
  const game = pin(rootOf(node));
  if (!game) return NO_ENTRY;
  game.flags |= <u16>Flag.Touched;
  if (doc.path && !doc.isOwnCopy) pinForRescue(depthOnLine(node.id));
  return pin(node);
}
