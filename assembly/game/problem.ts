// Reads the conventions by which problem files mark right and wrong lines.

import { digest } from "../base/bytes";
import { text } from "../base/text";
import { Colour } from "../go/board";
import { Id } from "../sgf/ids";
import { bodyStart, headEnd } from "../sgf/lexer";
import { COLLECTION, NO_NODE, Node } from "../sgf/node";
import { find, found } from "../sgf/reader";
import { moveOf, moverOf } from "../sgf/summary";
import { isFork, nextInTree } from "../sgf/tree";
import { Grade, gradeOf, hasKeyword } from "./problem-marks";
import { handicapOf, hasSetup } from "./record";

/** Of a problem's nodes: more than any real one has, and fewer than a dictionary. */
export const MOST_PROBLEM_NODES: i32 = 4000;

/** The position of the problem that a node belongs to: the last setup before it, or else the first after it. */
export function problemStart(node: Node): Node {
  while (!node.isRoot && !hasSetup(node)) node = node.parent;
  while (node.firstChild && !moveOf(node.firstChild) && (!hasSetup(node) || !node.firstChild.nextSibling)) {
    if (hasSetup(node) && !hasSetup(node.firstChild) && !node.firstChild.firstChild) break;
    node = node.firstChild;
  }
  return node;
}

/** The next problem of a book, whose problems are variations, or of a collection. */
export function followingProblem(start: Node): Node {
  for (let node = start; node != COLLECTION; node = node.parent) {
    for (let next = node.nextSibling; next; next = next.nextSibling) {
      if (next.isRoot || !moveOf(next)) return next;
    }
  }
  return NO_NODE;
}

/** Stays the same when the file is renamed or its other problems change. Problems that share a diagram share it. */
export function diagramIdentity(start: Node): i32 {
  while (!start.isRoot && !hasSetup(start)) start = start.parent;
  const isTranslated = find(start, Id.TX);
  const head = start.head;
  return digest(0, bodyStart(head), isTranslated ? found.name : headEnd(head));
}

export function problemIdentity(start: Node): i32 {
  const move = start.firstChild ? moveOf(start.firstChild) : 0;
  return diagramIdentity(start) * 31 + (move ? (move << 2) | moverOf(start.firstChild) : 1);
}

function gradedBelow(top: Node, solver: Colour, right: bool): bool {
  for (let node = nextInTree(top, top), left = MOST_PROBLEM_NODES; node && left--; node = nextInTree(node, top)) {
    const grade = gradeOf(node, solver);
    if (grade && (grade != Grade.Wrong) == right) return true;
  }
  return false;
}

export function hasMarks(start: Node, solver: Colour): bool {
  return gradedBelow(start, solver, true) || gradedBelow(start, solver, false);
}

/** Where the line from a problem's start to a node stands: Open, Right or Wrong. */
export function gradeLine(start: Node, node: Node, solver: Colour): Grade {
  let wasRight = false;
  let wasSolved = false;
  let onMainLine = true;
  for (let step = node; step != start; step = step.parent) {
    const grade = gradeOf(step, solver);
    if (grade == Grade.Wrong) return Grade.Wrong;
    if (grade) wasRight = true;
    if (grade == Grade.Right) wasSolved = true;
    if (step.parent.firstChild != step) onMainLine = false;
  }
  if (gradedBelow(node, solver, true)) return Grade.Open;
  if (wasRight) return wasSolved || !node.firstChild ? Grade.Right : Grade.Open;
  if (gradedBelow(start, solver, true)) return Grade.Wrong;
  // No line is marked right: then it is those not marked wrong, or with no marks at all, the main line.
  if (!onMainLine && !gradedBelow(start, solver, false)) return Grade.Wrong;
  return node.firstChild ? Grade.Open : Grade.Right;
}

/** The child by which the right line goes on, or NO_NODE. */
export function rightChild(start: Node, node: Node, solver: Colour): Node {
  let child = node.firstChild;
  while (child && (hasKeyword(child, text("NOTTHIS")) || gradeLine(start, child, solver) == Grade.Wrong))
    child = child.nextSibling;
  return child;
}

/** Whether a game was set up to be solved, or marks its lines so. */
export function looksLikeProblem(game: Node): i32 {
  const start = problemStart(game);
  return <i32>(hasSetup(start) ? !handicapOf(game) : hasMarks(start, Colour.Black));
}

/** The other side's answer: one of those marked CHOICE, by `turn`, or else the first. NO_NODE when there is none. */
export function answerTo(node: Node, solver: Colour, turn: i32): Node {
  let answer = NO_NODE;
  let choices = 0;
  for (let pass = 0; pass < 2; pass++) {
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if ((moveOf(child) && moverOf(child) == solver) || hasKeyword(child, text("NOTTHIS"))) continue;
      if (!answer) answer = child;
      if (!leadsToChoice(child)) continue;
      if (!pass) choices++;
      else if (!(turn-- % choices)) return child;
    }
  }
  return answer;
}

/** The mark stands on the move, or on the last node of its line. */
function leadsToChoice(node: Node): bool {
  for (; node; node = isFork(node) ? NO_NODE : node.firstChild) if (hasKeyword(node, text("CHOICE"))) return true;
  return false;
}
