// A node is a number, not an object: where its text begins, and two flags. So it stays good whatever the caches drop.
// New nodes are numbered on from the end of the text. A node's "head" is its bytes: from its "(" or ";" up to the next
// "(", ")" or ";" outside a value.

import { Address, byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { Directory, Offset, Trouble, doc } from "./document";
import { Flag, PinnedEntry, UNKNOWN, entryOf, pinnedEntry } from "./entries";
import { LOOKAHEAD_BYTES, isStructural } from "./lexer";
import { depthOnLine, idOnLine } from "./line";
import { characterAt, fail, textAt } from "./source";
import { closeOf, findGame, nextStructure } from "./structure";

const OPENS: i32 = 1;
const IS_ROOT: i32 = 2;

@unmanaged
export class Node {
  @inline get id(): i32 {
    return changetype<i32>(this);
  }

  @inline get offset(): Offset {
    return (this.id >> 2) - 1;
  }

  /** Its head begins with the "(" of a sequence. */
  @inline get opens(): bool {
    return (this.id & OPENS) != 0;
  }

  @inline get isRoot(): bool {
    return (this.id & IS_ROOT) != 0;
  }

  get isNew(): bool {
    return this.offset > doc.end;
  }

  /** For a root: whether its game has been edited since the text was written. */
  get isTouched(): bool {
    const entry = pinnedEntry(this.id);
    return entry != null && (entry.flags & Flag.Touched) != 0;
  }

  get parent(): Node {
    if (this.isRoot) return this == COLLECTION ? NO_NODE : COLLECTION;
    const known = entryOf(this.id).parent;
    return known != UNKNOWN ? nodeOf(known) : findParent(this);
  }

  get firstChild(): Node {
    if (this == COLLECTION) return rootAt(doc.games.mark(0));
    if (entryOf(this.id).firstChild == UNKNOWN) measureHead(this);
    return linked(entryOf(this.id).firstChild, this.id);
  }

  get nextSibling(): Node {
    if (entryOf(this.id).nextSibling == UNKNOWN) findSibling(this);
    const entry = entryOf(this.id);
    return linked(entry.nextSibling, entry.parent);
  }

  /** As Extent.close, for a node that opens. */
  get close(): Offset {
    let close = entryOf(this.id).close;
    if (!close) close = closeOf(this.offset);
    if (!doc.failure) entryOf(this.id).close = close;
    return close;
  }

  /** Good until the next call that may read. */
  get head(): Address {
    const entry = entryOf(this.id);
    if (entry.flags & Flag.Edited) return changetype<PinnedEntry>(entry).ownHead;
    if (!doc.path) return doc.cache + this.offset;
    const at = textAt(this.offset, (entry.length ? entry.length : measureHead(this)) + LOOKAHEAD_BYTES);
    if (!isStructural(byteAt(at))) fail(Trouble.Changed);
    return at;
  }
}

export const NO_NODE: Node = changetype<Node>(0);
/** The parent of the games' roots. It has no head. */
export const COLLECTION: Node = changetype<Node>(IS_ROOT);

export function nodeOf(id: i32): Node {
  return changetype<Node>(id);
}

export function idFor(offset: Offset, opens: bool, isRoot: bool): i32 {
  return ((offset + 1) << 2) | (opens ? OPENS : 0) | (isRoot ? IS_ROOT : 0);
}

/** The node that starts at an offset with that character, if any does. */
export function nodeAt(offset: Offset, char: i32): Node {
  return char == Char.CloseParen ? NO_NODE : nodeOf(((offset + 1) << 2) | (<i32>(char == Char.OpenParen)));
}

function rootAt(offset: Offset): Node {
  return offset < doc.size ? nodeOf(((offset + 1) << 2) | OPENS | IS_ROOT) : NO_NODE;
}

/** A link stays UNKNOWN when a lenient read fails. */
function linked(id: i32, parent: i32): Node {
  if (id <= 0) return NO_NODE;
  if (parent != UNKNOWN) entryOf(id).parent = parent;
  return nodeOf(id);
}

/** Returns its length. */
function measureHead(node: Node): i32 {
  const end = nextStructure(node.offset, true);
  if (doc.failure) return 0;
  const entry = entryOf(node.id);
  if (entry.firstChild == UNKNOWN) entry.firstChild = nodeAt(end, characterAt(end)).id;
  return (entry.length = end - node.offset);
}

/** The end of the ")" of a node that opens, and of the stray text after it. */
export function trailEnd(node: Node): Offset {
  const close = node.close;
  return close < 0 ? doc.end : node.isRoot ? findGame(close + 1) : nextStructure(close + 1);
}

function findSibling(node: Node): void {
  let sibling = NO_NODE;
  if (node.opens && node.close >= 0) {
    const end = trailEnd(node);
    sibling = node.isRoot ? rootAt(end) : nodeAt(end, characterAt(end));
  }
  if (!doc.failure) entryOf(node.id).nextSibling = sibling.id;
}

/** Null unless the scan listed this node's children. */
function directoryOf(parent: Node): Directory {
  if (parent == COLLECTION) return doc.games;
  const isListed = doc.chapters.count > 0 && parent.firstChild == nodeAt(doc.chapters.mark(0), Char.OpenParen);
  return isListed && !(entryOf(parent.id).flags & Flag.Reshaped) ? doc.chapters : changetype<Directory>(0);
}

/** A child that needs no walk: the first, or one whose index one of the next two functions gave. */
export function markedChild(parent: Node, index: i32): Node {
  if (!index) return parent.firstChild;
  const directory = directoryOf(parent);
  const offset = directory.mark(index >> directory.shift);
  return parent == COLLECTION ? rootAt(offset) : linked(nodeAt(offset, Char.OpenParen).id, parent.id);
}

/** The index of a child from which to walk to the nth. */
export function markNear(parent: Node, index: i32): i32 {
  const directory = directoryOf(parent);
  return directory ? min(index, directory.count - 1) & (-1 << directory.shift) : 0;
}

/** The index of a child from which to walk to the one that holds an offset. */
export function markBefore(parent: Node, offset: Offset): i32 {
  const directory = directoryOf(parent);
  if (!directory) return 0;
  let mark = (directory.count - 1) >> directory.shift;
  while (mark && directory.mark(mark) > offset) mark--;
  return mark << directory.shift;
}

/** The last child that starts at or before an offset of the text, or NO_NODE. */
export function childHolding(parent: Node, offset: Offset): Node {
  const isInOrder = parent == COLLECTION || !(entryOf(parent.id).flags & Flag.Reshaped);
  let holder = NO_NODE;
  for (let child = markedChild(parent, markBefore(parent, offset)); child; child = child.nextSibling) {
    if (child.offset == offset) return child;
    if (child.offset < offset && child.id > holder.id) holder = child;
    if (child.offset > offset && isInOrder) break;
  }
  return holder;
}

function findParent(node: Node): Node {
  const depth = depthOnLine(node.id);
  if (depth > 0) return nodeOf((entryOf(node.id).parent = idOnLine(depth - 1)));
  let parent = COLLECTION;
  for (let child = parent; child != node; child = childHolding(parent, node.offset)) {
    if (!child) {
      fail(Trouble.Changed);
      return COLLECTION;
    }
    parent = child;
  }
  return parent;
}
