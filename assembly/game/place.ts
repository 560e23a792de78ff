// The place in the tree. Every move through it goes by these functions, which keep the board in step.

import { progress } from "../host";
import { Point } from "../go/point";
import { Verdict, judgeMove } from "../go/rules";
import { NO_NODE, Node, choose, chosenChild } from "../sgf/node";
import { moveOf, moverFound, popPosition, position, pushPosition, resetPosition } from "./position";
import { allowsSuicide, inspectRecord, rootOf } from "./record";

export let root: Node = NO_NODE;
export let current: Node = NO_NODE;

/** Counts arrivals and edits, so that others can tell when what they know of the node is stale. */
export let revision: i32 = 0;

const NODES_BETWEEN_YIELDS: i32 = 256;

export function enter(child: Node): void {
  choose(child);
  pushPosition(child);
  current = child;
  if (!(++revision & (NODES_BETWEEN_YIELDS - 1))) progress(0, 0, 0);
}

/** Replays from the root. The node's game must have no Defect. */
export function goTo(node: Node): void {
  root = rootOf(node);
  for (let step = node; step != root; step = step.parent) choose(step);
  inspectRecord(root);
  resetPosition();
  enter(root);
  while (current != node) enter(chosenChild(current));
}

export function forward(): bool {
  if (!current.firstChild) return false;
  enter(chosenChild(current));
  return true;
}

export function back(): bool {
  if (current == root) return false;
  if (popPosition()) {
    current = current.parent;
    revision++;
  } else {
    goTo(current.parent);
  }
  return true;
}

/** As `goTo`, but quick for the current node, which may have been edited, and for those next to it. */
export function visit(node: Node): void {
  if (node.parent == current) enter(node);
  else if (node == current.parent) back();
  else if (node.parent == current.parent && back()) enter(node);
  else goTo(node);
}

export function judge(point: Point): Verdict {
  const ko = position.toPlay != position.mover ? position.ko : 0;
  const verdict = judgeMove(point, position.toPlay, ko, false);
  return verdict == Verdict.Suicide && allowsSuicide(root) ? judgeMove(point, position.toPlay, ko, true) : verdict;
}

/** The child that plays a move, or NO_NODE. Joseki files let one side play twice, so the other colour will do. */
export function childPlaying(move: Point): Node {
  let otherColour = NO_NODE;
  for (let child = current.firstChild; child; child = child.nextSibling) {
    if (moveOf(child) != move) continue;
    if (moverFound == position.toPlay) return child;
    if (!otherColour) otherColour = child;
  }
  return otherColour;
}
