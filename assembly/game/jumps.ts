// Longer ways through the tree. Those that look for something return NO_NODE when there is none.

import { Point } from "../go/point";
import { NO_NODE, Node } from "../sgf/node";
import { hasComment, hasMove, moveOf } from "../sgf/summary";
import { chosenChild, isFork } from "../sgf/tree";
import { back, current, currentDepth, forward, goTo, nodeAtDepth, revisionOfLine, root } from "./place";
import { position } from "./position";

export function goToEnd(): void {
  while (forward());
}

/** Goes as near to a move number as the current line allows. */
export function goToMove(number: i32): void {
  if (position.moveNumber >= number) goTo(root);
  while (position.moveNumber < number && forward());
  if (position.moveNumber > number) back();
}

function nextWhere(isWanted: (node: Node) => bool): Node {
  let node = chosenChild(current);
  while (node && !isWanted(node)) node = chosenChild(node);
  return node;
}

export function nextFork(): Node {
  return nextWhere(isFork);
}

export function nextComment(): Node {
  return nextWhere(hasComment);
}

export function nextPlayedAt(point: Point): Node {
  let node = chosenChild(current);
  while (node && moveOf(node) != point) node = chosenChild(node);
  return node;
}

export function previousFork(): Node {
  for (let depth = currentDepth() - 1; depth >= 0; depth--) if (isFork(nodeAtDepth(depth))) return nodeAtDepth(depth);
  return NO_NODE;
}

/** The first node of the current line that is off the main line. */
export function departure(): Node {
  for (let depth = 1; depth <= currentDepth(); depth++)
    if (nodeAtDepth(depth - 1).firstChild != nodeAtDepth(depth)) return nodeAtDepth(depth);
  return NO_NODE;
}

/** The latest move on a point up to the current node. */
export function playedAt(point: Point): Node {
  for (let depth = currentDepth(); depth >= 0; depth--)
    if (moveOf(nodeAtDepth(depth)) == point) return nodeAtDepth(depth);
  return NO_NODE;
}

const FARTHEST_COUNTED: i32 = 999;
let countedAt: i32 = -1;
let lastMove: i32 = 0;

/** The number of the last move on the current line, or -1 when that is too far to count. */
export function lastMoveNumber(): i32 {
  if (countedAt != revisionOfLine()) {
    let count = position.moveNumber;
    let node = chosenChild(current);
    for (let left = FARTHEST_COUNTED; node && left; left--, node = chosenChild(node)) if (hasMove(node)) count++;
    lastMove = node ? -1 : count;
    countedAt = revisionOfLine();
  }
  return lastMove < 0 ? -1 : max(lastMove, position.moveNumber);
}
