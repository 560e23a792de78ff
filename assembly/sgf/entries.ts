// What is known about a node. The memo forgets freely, since the text can tell it again. An edit pins its node's
// entry, and its game's, until the edits are written out.

import { Address, setWord, wordAt } from "../base/bytes";
import { ensure } from "../base/checks";
import { Shared, borrowerOf } from "../base/loans";
import { Offset, doc } from "./document";
import { MEMO_ENTRY_BYTES, memo, memoMask } from "./workspace";

export const UNKNOWN: i32 = -1;

export const enum Flag {
  /** On the root of a game with an edit anywhere. */
  Touched = 1,
  /** Its head is in `ownHead`, not in the text. */
  Edited = 2,
  /** Its children are no longer those of the text, in their order. */
  Reshaped = 4,
  /** `move` and the two flags below are known. */
  Summarised = 8,
  HasComment = 16,
  WhiteMoves = 32,
  /** A rescue has what it needs of it. */
  Kept = 64,
}

/** Links are node ids, 0 or UNKNOWN. */
@unmanaged
export class Entry {
  id: i32;
  parent: i32;
  firstChild: i32;
  nextSibling: i32;
  /** As Extent.close, or 0. */
  close: i32;
  /** Of its head in the text, or 0. */
  length: i32;
  move: u16;
  flags: u16;
}

@unmanaged
export class PinnedEntry extends Entry {
  next: PinnedEntry;
  /** Without Flag.Edited, what a rescue would need of its head, if that is more than its move. */
  ownHead: Address;
  /** A word, for the undo log to restore. */
  isDetached: i32;
  /** With Flag.Reshaped: as Extent.close, for the sequence that it is in. */
  tail: i32;
  /** The writer's way back: the reshaped node above this one, and the child of that which it was writing. */
  outer: PinnedEntry;
  outerChild: i32;
}

function hashOf(id: i32): i32 {
  return (id * <i32>0x9e3779b1) >>> 12;
}

function bucketOf(id: i32): Address {
  return doc.pinned + ((hashOf(id) & doc.pinnedMask) << 2);
}

/** Null for a node that is not pinned. */
export function pinnedEntry(id: i32): PinnedEntry {
  if (!doc.pinned) return changetype<PinnedEntry>(0);
  let entry = changetype<PinnedEntry>(wordAt(bucketOf(id)));
  while (entry && entry.id != id) entry = entry.next;
  return entry;
}

/** An entry of the memo is good only until the next is asked for. */
export function entryOf(id: i32): Entry {
  ensure(!borrowerOf(Shared.Memo), borrowerOf(Shared.Memo));

  if (doc.pinned) {
    const pinned = pinnedEntry(id);
    if (pinned) return pinned;
  }
  const entry = changetype<Entry>(memo + (hashOf(id) & memoMask) * MEMO_ENTRY_BYTES);
  if (entry.id != id) {
    entry.id = id;
    entry.parent = entry.firstChild = entry.nextSibling = UNKNOWN;
    entry.close = entry.length = 0;
    entry.flags = 0;
  }
  return entry;
}

export function addPinned(entry: PinnedEntry): void {
  entry.next = changetype<PinnedEntry>(wordAt(bucketOf(entry.id)));
  setWord(bucketOf(entry.id), changetype<i32>(entry));
  doc.pinnedCount++;
}

/** The size of the table that the pinned entries need now, or 0 if the one they have will do. */
export function tableBytesWanted(): i32 {
  return !doc.pinned ? 512 : doc.pinnedCount > doc.pinnedMask * 8 ? (doc.pinnedMask + 1) << 4 : 0;
}

export function usePinnedTable(table: Address, bytes: i32): void {
  const old = doc.pinned;
  let bucket = old ? old + (doc.pinnedMask << 2) : -1;
  doc.pinned = table;
  doc.pinnedMask = (bytes >> 2) - 1;
  doc.pinnedCount = 0;
  for (; bucket >= old; bucket -= 4) {
    for (let entry = changetype<PinnedEntry>(wordAt(bucket)), next = entry; entry; entry = next) {
      next = entry.next;
      addPinned(entry);
    }
  }
}

/** The pinned entry with the least id above `after` for which `isWanted` holds, or null. It reads nothing. */
function nextPinned(after: i32, isWanted: (entry: PinnedEntry, given: i32) => bool, given: i32): PinnedEntry {
  let first = changetype<PinnedEntry>(0);
  for (let index = 0; doc.pinned && index <= doc.pinnedMask; index++) {
    for (let entry = changetype<PinnedEntry>(wordAt(doc.pinned + (index << 2))); entry; entry = entry.next)
      if (entry.id > after && (!first || entry.id < first.id) && isWanted(entry, given)) first = entry;
  }
  return first;
}

function isChildOf(entry: PinnedEntry, parent: i32): bool {
  return entry.parent == parent && !entry.isDetached;
}

/** The id of a node's first pinned child after another id, in the order of the text, or 0. */
export function nextPinnedChild(parent: i32, after: i32): i32 {
  const entry = nextPinned(after, isChildOf, parent);
  return entry ? entry.id : 0;
}

function isChangedBefore(entry: PinnedEntry, end: Offset): bool {
  return (entry.flags & (Flag.Edited | Flag.Reshaped)) != 0 && entry.id >> 2 <= end;
}

/** The first node in a stretch of the text whose head or children are no longer as written there, or null. */
export function nextChanged(from: Offset, to: Offset): PinnedEntry {
  return nextPinned(((from + 1) << 2) - 1, isChangedBefore, to);
}
