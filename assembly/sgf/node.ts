import { Address } from "../base/bytes";

export const enum Flag {
  /** Its bytes begin with the "(" of a sequence. */
  Opens = 1,
  /** It or something below it was edited, so its subtree cannot be copied from the source. */
  Dirty = 2,
  /** Its bytes are in a Slot, not in the source. */
  Edited = 4,
  /** The branch last taken at its parent. */
  Chosen = 8,
}

export const FLAG_BITS: i32 = 4;

/** A node's "head" is its bytes: from its "(" or ";" up to the next "(", ")" or ";" outside a value. */
@unmanaged
export class Node {
  start: Address;
  parent: Node;
  firstChild: Node;
  nextSibling: Node;
  /** Flags in the low bits. Above them, for a node that Opens, the address of its ")", or 0 when that is missing. */
  bits: i32;

  @inline has(flag: Flag): bool {
    return (this.bits & flag) != 0;
  }

  @inline get close(): Address {
    return this.bits >>> FLAG_BITS;
  }
}

export const NODE_BYTES: i32 = offsetof<Node>();
export const NO_NODE: Node = changetype<Node>(0);

export function nthChild(parent: Node, index: i32): Node {
  let child = parent.firstChild;
  while (child && index-- > 0) child = child.nextSibling;
  return child;
}

/** How many children of `parent` come before `stop`; with NO_NODE, all of them. */
function childrenBefore(parent: Node, stop: Node): i32 {
  let count = 0;
  for (let child = parent.firstChild; child != stop; child = child.nextSibling) count++;
  return count;
}

export function childCount(parent: Node): i32 {
  return childrenBefore(parent, NO_NODE);
}

export function indexOf(node: Node): i32 {
  return childrenBefore(node.parent, node);
}

export function isFork(node: Node): bool {
  const first = node.firstChild;
  return first != NO_NODE && first.nextSibling != NO_NODE;
}

export function chosenChild(parent: Node): Node {
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (child.has(Flag.Chosen)) return child;
  }
  return parent.firstChild;
}

export function choose(node: Node): void {
  for (let child = node.parent.firstChild; child; child = child.nextSibling) child.bits &= ~Flag.Chosen;
  node.bits |= Flag.Chosen;
}

/** The next node in file order within the subtree of `top`, or NO_NODE. */
export function nextInTree(node: Node, top: Node): Node {
  if (node.firstChild) return node.firstChild;
  for (; node != top; node = node.parent) {
    if (node.nextSibling) return node.nextSibling;
  }
  return NO_NODE;
}
