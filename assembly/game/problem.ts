// Reads the conventions by which problem files mark right and wrong lines.

import { progress } from "../host";
import { digest } from "../base/bytes";
import { Text, afterPrefix, contains, skipSpace, text } from "../base/text";
import { Colour } from "../go/board";
import { doc } from "../sgf/document";
import { Id } from "../sgf/ids";
import { bodyStart, headEnd } from "../sgf/lexer";
import { NO_NODE, Node, nextInTree } from "../sgf/node";
import { find, found } from "../sgf/reader";
import { hasSetup, moveOf, moverFound } from "./position";

export const enum Grade {
  Open,
  Right,
  Wrong,
}

/** The position of the problem that a node belongs to: the last setup before it, or else the first after it. */
export function problemStart(node: Node): Node {
  while (node.parent != doc.collection && !hasSetup(node)) node = node.parent;
  while (node.firstChild && !moveOf(node.firstChild) && (!hasSetup(node) || !node.firstChild.nextSibling)) {
    if (hasSetup(node) && !hasSetup(node.firstChild) && !node.firstChild.firstChild) break;
    node = node.firstChild;
  }
  return node;
}

/** The next problem of a book, whose problems are variations, or of a collection. */
export function followingProblem(start: Node): Node {
  for (let node = start; node != doc.collection; node = node.parent) {
    for (let next = node.nextSibling; next; next = next.nextSibling) {
      if (next.parent == doc.collection || !moveOf(next)) return next;
    }
  }
  return NO_NODE;
}

/** Stays the same when the file is renamed or its other problems change. */
export function problemIdentity(start: Node): i32 {
  while (start.parent != doc.collection && !hasSetup(start)) start = start.parent;
  return digest(0, bodyStart(start), headEnd(start));
}

function commentSays(node: Node, word: Text): bool {
  return find(node, Id.C) && contains(found.start, found.end, word);
}

function commentOpensWith(node: Node, word: Text): bool {
  return find(node, Id.C) && afterPrefix(skipSpace(found.start), word) != 0;
}

/** What a node itself says. Marks on the other side's moves say nothing about the solver. */
function gradeOf(node: Node, solver: Colour): Grade {
  if (commentSays(node, text("RIGHT"))) return Grade.Right;
  if (commentSays(node, text("WRONG")) || commentOpensWith(node, text("wrong"))) return Grade.Wrong;
  if (commentSays(node, text("Correct")) || commentOpensWith(node, text("correct"))) return Grade.Right;
  if (commentOpensWith(node, text("also correct"))) return Grade.Right;
  if (!moveOf(node) || moverFound != solver) return Grade.Open;
  if (find(node, Id.WV) || find(node, Id.BM)) return Grade.Wrong;
  return find(node, Id.TE) ? Grade.Right : Grade.Open;
}

function gradedBelow(top: Node, solver: Colour, grade: Grade): bool {
  for (let node = nextInTree(top, top); node; node = nextInTree(node, top)) {
    if (gradeOf(node, solver) == grade) return true;
    progress(0, 0, 0);
  }
  return false;
}

/** Where the line from a problem's start to a node stands. */
export function gradeLine(start: Node, node: Node, solver: Colour): Grade {
  let wasRight = false;
  let wasSolved = false;
  let onMainLine = true;
  for (let step = node; step != start; step = step.parent) {
    const grade = gradeOf(step, solver);
    if (grade == Grade.Wrong) return Grade.Wrong;
    if (grade == Grade.Right) wasRight = true;
    if (grade == Grade.Right && !find(step, Id.TE)) wasSolved = true;
    if (step.parent.firstChild != step) onMainLine = false;
  }
  if (gradedBelow(node, solver, Grade.Right)) return Grade.Open;
  // A comment ends the problem; TE praises one move of a line that is still to be played out.
  if (wasRight) return wasSolved || !node.firstChild ? Grade.Right : Grade.Open;
  if (gradedBelow(start, solver, Grade.Right)) return Grade.Wrong;
  // No line is marked right: then it is those not marked wrong, or with no marks at all, the main line.
  if (!onMainLine && !gradedBelow(start, solver, Grade.Wrong)) return Grade.Wrong;
  return node.firstChild ? Grade.Open : Grade.Right;
}

/** The other side's answer: the one marked CHOICE, else the first. NO_NODE when it is not their turn. */
export function answerTo(node: Node, solver: Colour): Node {
  let answer = NO_NODE;
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (moveOf(child) && moverFound == solver) continue;
    if (commentSays(child, text("CHOICE"))) return child;
    if (!answer) answer = child;
  }
  return answer;
}
