// The place in the tree. Every move through it goes by these functions, which keep the board in step.

import { Colour } from "../go/board";
import { Point } from "../go/point";
import { Verdict, judgeMove } from "../go/rules";
import { useCharsetOf } from "../sgf/game-charset";
import { cutLine, depthOnLine, extendLine, idOnLine, lineLength, placeOnLine } from "../sgf/line";
import { NO_NODE, Node, childHolding, nodeOf } from "../sgf/node";
import { moveOf, moverOf } from "../sgf/summary";
import { choose, chosenChild, rootOf } from "../sgf/tree";
import { resetMemo } from "../sgf/workspace";
import { koFor, outline, popPosition, position, pushMove, pushPosition, resetPosition } from "./position";
import { allowsSuicide, impliedHandicap, repetitionRule } from "./record";
import { repeatsPosition } from "./repetition";

export let root: Node = NO_NODE;
export let current: Node = NO_NODE;

/** Counts arrivals and edits, so that others can tell when what they know of the node is stale. */
export let revision: i32 = 0;
let lineRevision: i32 = 0;
/** Moves that are on the board and in no node. */
let movesAside: i32 = 0;

export function nodeAtDepth(depth: i32): Node {
  return nodeOf(idOnLine(depth));
}

export function currentDepth(): i32 {
  return lineLength - 1;
}

function replay(parent: Node, node: Node): void {
  pushPosition(node);
  if (parent && parent.firstChild != node) position.isOffMainLine = true;
  revision++;
}

/** Returns false when the line has outgrown memory. */
function descend(child: Node): bool {
  if (movesAside) returnFromAside();
  if (!extendLine(child.id)) return false;
  replay(current, child);
  current = child;
  return true;
}

export function enter(child: Node): void {
  choose(current, child);
  lineRevision++;
  descend(child);
}

/** Makes the line lead to a node, as far as memory allows. */
function layLine(node: Node): void {
  const known = depthOnLine(node.id);
  if (known >= 0) return cutLine(known + 1);
  cutLine(0);
  extendLine(root.id);
  let written = node;
  let added = 0;
  for (; written.isNew; written = written.parent) added++;
  for (let step = root; step != written;) {
    step = childHolding(step, written.offset);
    if (!step || !extendLine(step.id)) return;
  }
  const length = lineLength;
  while (lineLength < length + added) if (!extendLine(0)) return cutLine(length);
  for (let above = node; added; above = above.parent) placeOnLine(length + --added, above.id);
  for (let depth = 1; depth < lineLength; depth++) choose(nodeAtDepth(depth - 1), nodeAtDepth(depth));
}

/** Replays from the root. The node's game must have no Defect. */
export function goTo(node: Node): void {
  const game = depthOnLine(node.id) < 0 ? rootOf(node) : nodeAtDepth(0);
  // A move's point depends on the size of the board, so what was read of it under another game's is dropped.
  if (game != root) resetMemo();
  root = game;
  layLine(node);
  current = nodeAtDepth(currentDepth());
  lineRevision++;
  movesAside = 0;
  useCharsetOf(root);
  resetPosition(root);
  for (let depth = 0; depth < lineLength; depth++) replay(depth ? nodeAtDepth(depth - 1) : NO_NODE, nodeAtDepth(depth));
}

export function forward(): bool {
  const child = chosenChild(current);
  return child != NO_NODE && descend(child);
}

export function back(): bool {
  if (movesAside) returnFromAside();
  if (current == root) return false;
  cutLine(lineLength - 1);
  current = nodeAtDepth(currentDepth());
  revision++;
  if (!popPosition()) goTo(current);
  return true;
}

/** As `goTo`, but quick for the current node, which may have been edited, and for those next to it. */
export function visit(node: Node): void {
  const parent = node.parent;
  lineRevision++;
  returnFromAside();
  if (currentDepth() < 3 && impliedHandicap(root, outline) != outline.impliedHandicap) goTo(node);
  else if (parent == current) enter(node);
  else if (node == current.parent) back();
  else if (parent == current.parent && back()) enter(node);
  else goTo(node);
}

/** Tries a move for the side to play, without an edit. Any step first takes it back. */
export function playAside(move: Point): void {
  pushMove(move, position.toPlay);
  movesAside++;
  revision++;
}

export function hasMovesAside(): bool {
  return movesAside != 0;
}

export function returnFromAside(): void {
  for (; movesAside; revision++) {
    if (popPosition()) movesAside--;
    else goTo(current);
  }
}

export function judge(point: Point, colour: Colour): Verdict {
  const ko = koFor(colour);
  let verdict = judgeMove(point, colour, ko, false);
  if (verdict == Verdict.Suicide && allowsSuicide(root)) verdict = judgeMove(point, colour, ko, true);
  return verdict == Verdict.Legal && repeatsPosition(point, colour, repetitionRule(root)) ? Verdict.Repeats : verdict;
}

/** The child in which that colour plays a move, or NO_NODE. */
export function childPlayingAs(move: Point, colour: Colour): Node {
  let child = current.firstChild;
  while (child && (moveOf(child) != move || moverOf(child) != colour)) child = child.nextSibling;
  return child;
}

/** Joseki files let one side play twice, so the other colour will do. */
export function childPlaying(move: Point): Node {
  const child = childPlayingAs(move, position.toPlay);
  return child ? child : childPlayingAs(move, 3 - position.toPlay);
}

/** Counts only those that may have changed what lies ahead on the current line. */
export function revisionOfLine(): i32 {
  return lineRevision;
}

/** The child with that move, whoever plays it, or NO_NODE. */
export function childWith(parent: Node, move: Point): Node {
  let child = parent.firstChild;
  while (child && moveOf(child) != move) child = child.nextSibling;
  return child;
}
