// Longer ways through the tree. Those that look for something return NO_NODE when there is none.

import { progress } from "../host";
import { Buffer, newPage, page } from "../base/buffer";
import { Address, byteAt, copy } from "../base/bytes";
import { Text, afterPrefix, numberEnd, parseNumber, text, textEnd } from "../base/text";
import { toLower } from "../base/chars";
import { Point } from "../go/point";
import { doc } from "../sgf/document";
import { NO_NODE, Node, chosenChild, indexOf, isFork, nextInTree, nthChild } from "../sgf/node";
import { hasComment, openComment, readComment } from "../sgf/strings";
import { back, current, forward, goTo, root } from "./place";
import { moveOf, position } from "./position";

export function goToEnd(): void {
  while (forward());
}

/** Goes as near to a move number as the current line allows. */
export function goToMove(number: i32): void {
  if (position.moveNumber >= number) goTo(root);
  while (position.moveNumber < number && forward());
  if (position.moveNumber > number) back();
}

export function nextFork(): Node {
  let node = chosenChild(current);
  while (node && !isFork(node)) node = chosenChild(node);
  return node;
}

export function previousFork(): Node {
  let node = current.parent;
  while (node != doc.collection && !isFork(node)) node = node.parent;
  return node == doc.collection ? NO_NODE : node;
}

export function nextComment(): Node {
  let node = chosenChild(current);
  while (node && !hasComment(node)) node = chosenChild(node);
  return node;
}

/** The first node of the current line that is off the main line. */
export function departure(): Node {
  let found = NO_NODE;
  for (let node = current; node != root; node = node.parent) if (node.parent.firstChild != node) found = node;
  return found;
}

/** The latest move on a point up to the current node. */
export function playedAt(point: Point): Node {
  let node = current;
  while (node != doc.collection && moveOf(node) != point) node = node.parent;
  return node == doc.collection ? NO_NODE : node;
}

export function nextPlayedAt(point: Point): Node {
  let node = chosenChild(current);
  while (node && moveOf(node) != point) node = chosenChild(node);
  return node;
}

function commentHolds(node: Node, wanted: Text): bool {
  if (!openComment(node)) return false;
  const overlap = textEnd(wanted) - wanted;
  const first = toLower(byteAt(wanted));
  newPage();
  while (true) {
    const more = readComment(page);
    for (let at = page.start; at < page.end; at++) {
      if (toLower(byteAt(at)) == first && afterPrefix(at, wanted)) return true;
    }
    if (!more) return false;
    copy(page.start, page.end - overlap, overlap);
    page.cut(page.start + overlap);
  }
}

/** The next comment in the game that holds a text, going round. Returns the collection when cancelled. */
export function searchComments(wanted: Text): Node {
  let node = current;
  let visited = 0;
  do {
    node = nextInTree(node, root);
    if (!node) node = root;
    if (commentHolds(node, wanted)) return node;
    if (!(++visited & 127) && progress(text("Searching"), visited & 0xffff, 0x10000)) return doc.collection;
  } while (node != current);
  return NO_NODE;
}

/** Describes the place so that it outlasts the document: "branch nodes" pairs, from the choice of game down. */
export function appendRoute(out: Buffer): void {
  let node = root;
  while (out.room > 24) {
    const branch = indexOf(node);
    let nodes = 0;
    for (; node != current && chosenChild(node) == node.firstChild; node = node.firstChild) nodes++;
    out.format(text("%d %d "), branch, nodes);
    if (node == current) break;
    node = chosenChild(node);
  }
}

/** Where a route leads, or as far as it still does. NO_NODE when even its game is gone. */
export function followRoute(at: Address): Node {
  let node = doc.collection;
  for (let branch = parseNumber(at, 0); branch >= 0 && nthChild(node, branch); branch = parseNumber(numberEnd, 0)) {
    node = nthChild(node, branch);
    for (let nodes = parseNumber(numberEnd, 0); nodes > 0 && node.firstChild; nodes--) node = node.firstChild;
  }
  return node == doc.collection ? NO_NODE : node;
}
