// Ways through the tree.

import { Address, clear, setWord, wordAt } from "../base/bytes";
import { Offset, doc } from "./document";
import { nextChanged, pinnedEntry } from "./entries";
import { depthOnLine, idOnLine } from "./line";
import { COLLECTION, NO_NODE, Node, childHolding, markBefore, markNear, markedChild, nodeOf } from "./node";

export function nthChild(parent: Node, index: i32): Node {
  const mark = markNear(parent, index);
  let child = markedChild(parent, mark);
  for (let left = index - mark; child && left > 0; left--) child = child.nextSibling;
  return child;
}

export function childCount(parent: Node): i32 {
  if (parent == COLLECTION) return doc.games.count;
  let count = markNear(parent, i32.MAX_VALUE);
  for (let child = markedChild(parent, count); child; child = child.nextSibling) count++;
  return count;
}

export function indexOf(node: Node): i32 {
  let index = markBefore(node.parent, node.offset);
  for (let child = markedChild(node.parent, index); child && child != node; child = child.nextSibling) index++;
  return index;
}

export function isFork(node: Node): bool {
  const first = node.firstChild;
  return first != NO_NODE && first.nextSibling != NO_NODE;
}

/** The next node in file order after the subtree of `node`, within that of `top`, or NO_NODE. */
export function afterSubtree(node: Node, top: Node): Node {
  for (; node != top && node != COLLECTION; node = node.parent) {
    const sibling = node.nextSibling;
    if (sibling) return sibling;
  }
  return NO_NODE;
}

export function nextInTree(node: Node, top: Node): Node {
  const child = node.firstChild;
  return child ? child : afterSubtree(node, top);
}

export function rootOf(node: Node): Node {
  while (node.isNew) node = node.parent;
  return node.isRoot ? node : childHolding(COLLECTION, node.offset);
}

/** As Extent.close, for the sequence that a node of the text is in. */
export function enclosingClose(node: Node): Offset {
  for (let depth = depthOnLine(node.id); depth > 0 && !node.opens;) node = nodeOf(idOnLine(--depth));
  while (!node.opens && node != COLLECTION) node = node.parent;
  return node.opens ? node.close : -1;
}

/** Whether the text no longer says all that lies from a node on. */
export function hasChangesBelow(node: Node): bool {
  if (!doc.pinned) return false;
  if (node.isNew) return true;
  const close = enclosingClose(node);
  return nextChanged(node.offset, close < 0 ? doc.end : close) != null;
}

// The latest forks at which a branch other than the first was taken: a ring of parent and child.
const MOST_CHOICES: i32 = 96;
const CHOICES: Address = <i32>memory.data(MOST_CHOICES * 8);
let choicesMade: i32 = 0;

export function forgetChoices(): void {
  clear(CHOICES, MOST_CHOICES * 8);
  choicesMade = 0;
}

/** Puts `rename(id)` in the place of each id that it holds. */
export function renameChoices(rename: (id: i32) => i32): void {
  for (let at = CHOICES; at < CHOICES + (min(choicesMade, MOST_CHOICES) << 3); at += 8) {
    const child = rename(wordAt(at + 4));
    setWord(at, child ? rename(wordAt(at)) : 0);
    setWord(at + 4, child);
  }
}

function choiceAt(parent: Node): Address {
  for (let at = CHOICES + (min(choicesMade, MOST_CHOICES) << 3); at > CHOICES;) {
    at -= 8;
    if (wordAt(at) == parent.id) return at + 4;
  }
  return 0;
}

export function choose(parent: Node, child: Node): void {
  let choice = choiceAt(parent);
  if (!choice) {
    if (child == parent.firstChild) return;
    choice = CHOICES + ((choicesMade++ % MOST_CHOICES) << 3) + 4;
    setWord(choice - 4, parent.id);
  }
  setWord(choice, child.id);
}

/** The branch last taken, if it is still there, or else the first. */
export function chosenChild(parent: Node): Node {
  const choice = choiceAt(parent);
  if (!choice) return parent.firstChild;
  const chosen = nodeOf(wordAt(choice));
  const entry = pinnedEntry(chosen.id);
  return entry && entry.isDetached ? parent.firstChild : chosen;
}
