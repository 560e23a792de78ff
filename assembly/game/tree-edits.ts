// Changes to the shape of the tree. Each belongs between `beginEdit` and `commitEdit`.

import { Address } from "../base/bytes";
import { Text, textEnd } from "../base/text";
import { doc } from "../sgf/document";
import { Entry, Flag, PinnedEntry, addPinned, pinnedEntry } from "../sgf/entries";
import { NO_NODE, Node, nodeOf } from "../sgf/node";
import { childCount, enclosingClose, indexOf, nthChild } from "../sgf/tree";
import { changeWord } from "./history";
import { newEntry, ownHead, pin, touch } from "./pins";
import { editFailed } from "./step-memory";

function setDetached(node: Node, isDetached: bool): void {
  if (pin(node))
    changeWord(changetype<i32>(pinnedEntry(node.id)) + offsetof<PinnedEntry>("isDetached"), <i32>isDetached);
}

/** Makes `child` follow `elder`, or with NO_NODE come first. The link is read first, for the log to have its old value. */
function link(parent: Node, elder: Node, child: Node): void {
  const old = elder ? elder.nextSibling : parent.firstChild;
  const parentEntry = touch(parent);
  const entry = elder && parentEntry ? pin(elder) : parentEntry;
  if (!entry) return;
  const field: Address =
    changetype<i32>(entry) + (elder ? offsetof<Entry>("nextSibling") : offsetof<Entry>("firstChild"));
  store<i32>(field, old.id);
  if (!parentEntry.tail && !parent.isNew) parentEntry.tail = enclosingClose(parent);
  parentEntry.flags |= <u16>Flag.Reshaped;
  changeWord(field, child.id);
}

function childBefore(parent: Node, index: i32): Node {
  return index ? nthChild(parent, index - 1) : NO_NODE;
}

/** Adds a last child with the given head. When memory is full it returns the parent, and the step fails. */
export function addChild(parent: Node, head: Text): Node {
  const elder = childBefore(parent, childCount(parent));
  const entry = touch(parent) ? newEntry() : changetype<PinnedEntry>(0);
  if (!entry) return parent;
  const node = nodeOf((doc.end + 2 + doc.newNodes++) << 2);
  entry.id = node.id;
  entry.parent = parent.id;
  entry.isDetached = 1;
  addPinned(entry);
  ownHead(node, head, textEnd(head) - head, 0);
  setDetached(node, false);
  link(parent, elder, node);
  return editFailed() ? parent : node;
}

function unlink(node: Node): void {
  link(node.parent, childBefore(node.parent, indexOf(node)), node.nextSibling);
}

/** Removes a node and all that follows it. */
export function detach(node: Node): void {
  unlink(node);
  setDetached(node, true);
}

export function makeFirst(node: Node): void {
  const parent = node.parent;
  const first = parent.firstChild;
  if (first == node) return;
  unlink(node);
  link(parent, node, first);
  link(parent, NO_NODE, node);
}

/** Makes the line through a node the first variation at every fork above it. */
export function promote(node: Node): void {
  for (; !node.isRoot && !editFailed(); node = node.parent) makeFirst(node);
}
