// The edits that a user makes on the board, each one step of undo. They return false when memory is full.

import { line, newLine } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char, isLower } from "../base/chars";
import { Text, text } from "../base/text";
import { Colour, letterOf, stoneAt } from "../go/board";
import { Point, isPlace } from "../go/point";
import { Verdict } from "../go/rules";
import { Id, idAt } from "../sgf/ids";
import { NO_NODE, Node } from "../sgf/node";
import { appendPoint, parsePoint, secondPart } from "../sgf/points";
import { find, found } from "../sgf/reader";
import { moveOf, moverOf } from "../sgf/summary";
import { nextInTree } from "../sgf/tree";
import { beginEdit, commitEdit } from "./history";
import { back, current, enter, goTo, judge, root, visit } from "./place";
import { position } from "./position";
import { addPoint, removePoint, replaceMove, setText } from "./property-edits";
import { addChild, detach, promote } from "./tree-edits";

/** `move` may be PASS. */
export function addMove(move: Point, colour: Colour): bool {
  newLine().format(text(";%c["), letterOf(colour));
  appendPoint(line, move);
  line.byte(Char.CloseBracket);
  beginEdit();
  return commitEdit(addChild(current, line.start));
}

function setupId(colour: Colour): Id {
  return idAt(text("AE|AB|AW"), colour);
}

/** What stood on a point before the current node. */
function stoneBefore(point: Point): Colour {
  const node = current;
  if (!back()) return Colour.Empty;
  const stone = stoneAt(point);
  enter(node);
  return stone;
}

/** Setup never shares a node with a move, so after a move it starts a new one. */
export function setUpStone(point: Point, colour: Colour): bool {
  if (stoneAt(point) == colour) return true;
  const isNeeded = position.move != 0 || stoneBefore(point) != colour;
  beginEdit();
  const node = position.move ? addChild(current, text(";")) : current;
  for (let other = Colour.Empty; other < Colour.Outside; other++) removePoint(node, setupId(other), point);
  if (isNeeded) addPoint(node, setupId(colour), point);
  return commitEdit(node);
}

/** In the order of view/decor's Mark, from 1. */
export function markIds(): Text {
  return text("MA|CR|SQ|TR|SL|TB|TW");
}

/** FF[4] allows one of MA, CR, SQ, TR and SL on a point. */
export function toggleMark(point: Point, id: Id): bool {
  beginEdit();
  const wasThere = removePoint(current, id, point) || (id == Id.MA && removePoint(current, Id.M, point));
  if (!wasThere) {
    for (let index = 0; index < 5; index++) removePoint(current, idAt(markIds(), index), point);
    addPoint(current, id, point);
  }
  return commitEdit(current);
}

/** None, a, b … z, none. Any other label goes at once. */
export function cycleLabel(point: Point): bool {
  let next: i32 = Char.LowerA;
  for (found.open(current); found.seek(Id.LB);) {
    if (parsePoint(found.start) != point) continue;
    const label = secondPart(found);
    next = label && label + 1 == found.end && isLower(byteAt(label)) ? byteAt(label) + 1 : 0;
  }
  beginEdit();
  removePoint(current, Id.LB, point);
  if (removePoint(current, Id.L, point)) next = 0;
  if (isLower(next)) addPoint(current, Id.LB, point, next);
  return commitEdit(current);
}

/** Stays on the current node. */
export function setProperty(node: Node, id: Id, value: Text): bool {
  beginEdit();
  setText(node, id, value);
  const done = commitEdit(current);
  // The root's properties, such as HA, bear on every position.
  if (node != current) goTo(current);
  return done;
}

/** Not for the root. */
export function deleteNode(): bool {
  beginEdit();
  detach(current);
  return commitEdit(current.parent);
}

export function makeMainLine(): bool {
  beginEdit();
  promote(current);
  const done = commitEdit(current);
  goTo(current);
  return done;
}

/** Gives an earlier move another point, and keeps all that follows it. */
export function relocateMove(node: Node, point: Point): bool {
  beginEdit();
  const from = moveOf(node);
  replaceMove(node, point);
  // KGS marks each move with a circle, which should go along.
  if (find(node, Id.CR) && removePoint(node, Id.CR, from)) addPoint(node, Id.CR, point);
  const done = commitEdit(current);
  goTo(current);
  return done;
}

const MOST_CHECKED: i32 = 5000;

/** The moves from a node on, in all variations, that break the rules. */
@unmanaged
export class IllegalMoves {
  count: i32;
  firstNumber: i32;
  first: Node;
}

export function findIllegalMoves(top: Node, illegal: IllegalMoves): IllegalMoves {
  const place = current;
  let left = MOST_CHECKED;
  illegal.count = 0;
  for (let node = top == root ? top.firstChild : top; node != NO_NODE && left--; node = nextInTree(node, top)) {
    const parent = node.parent;
    if (node == top) goTo(parent);
    while (current != parent) if (!back()) goTo(parent);
    const move = moveOf(node);
    if (isPlace(move) && judge(move, moverOf(node)) != Verdict.Legal && !illegal.count++) {
      illegal.firstNumber = position.moveNumber + 1;
      illegal.first = node;
    }
    visit(node);
  }
  goTo(place);
  return illegal;
}
