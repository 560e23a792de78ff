// Changes to the shape of the tree. Each belongs between `beginEdit` and `commitEdit`.

import { Address, wordAt } from "../base/bytes";
import { Text, textEnd } from "../base/text";
import { doc } from "../sgf/document";
import { NODE_BYTES, NO_NODE, Node } from "../sgf/node";
import { changeWord, claim, editFailed, markDirty, ownBytes } from "./history";

function firstChildLink(parent: Node): Address {
  return changetype<i32>(parent) + offsetof<Node>("firstChild");
}

function siblingLink(node: Node): Address {
  return changetype<i32>(node) + offsetof<Node>("nextSibling");
}

/** The word that points at a child; for NO_NODE, the one that ends the children. */
function linkTo(parent: Node, child: Node): Address {
  let link = firstChildLink(parent);
  while (changetype<Node>(wordAt(link)) != child) link = siblingLink(changetype<Node>(wordAt(link)));
  return link;
}

/** Adds a last child with the given head. When memory is full it returns the parent, and the step fails. */
export function addChild(parent: Node, head: Text): Node {
  const node = changetype<Node>(claim(NODE_BYTES));
  if (!node || !ownBytes(node, head, textEnd(head) - head, 0)) return parent;
  node.parent = parent;
  markDirty(node);
  changeWord(linkTo(parent, NO_NODE), changetype<i32>(node));
  return editFailed() ? parent : node;
}

/** Removes a node and all that follows it. */
export function detach(node: Node): void {
  markDirty(node.parent);
  changeWord(linkTo(node.parent, node), changetype<i32>(node.nextSibling));
}

/** Makes the line through a node the first variation at every fork above it. */
export function promote(node: Node): void {
  for (; node.parent != doc.collection; node = node.parent) {
    const first = node.parent.firstChild;
    if (first == node) continue;
    detach(node);
    changeWord(siblingLink(node), changetype<i32>(first));
    changeWord(firstChildLink(node.parent), changetype<i32>(node));
  }
}
