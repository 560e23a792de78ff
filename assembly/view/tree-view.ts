// The current line runs across the middle, with each node's sibling variations above and below it, dimmed.

import { NO_NODE, Node, chosenChild, indexOf, nthChild } from "../sgf/node";
import { hasComment } from "../sgf/strings";
import { current, root } from "../game/place";
import { moveOf, moverFound } from "../game/position";
import { cell, grid, visibleColumns, visibleRows } from "./layout";
import { Look, Mark, STONE_SHIFT } from "./look";
import { showTile } from "./tiles";

function show(look: i32, column: i32, row: i32): void {
  if (<u32>column < <u32>visibleColumns) showTile(look, grid.x + column * cell, grid.y + row * cell);
}

function nodeLook(node: Node): i32 {
  if (!moveOf(node)) return hasComment(node) ? Mark.Triangle : Mark.Square;
  const stone = moverFound << STONE_SHIFT;
  return hasComment(node) ? stone | Mark.Triangle : stone;
}

/** A column of nodes, and the column of lines that leads to it. */
function showGeneration(onLine: Node, column: i32): void {
  const middle = visibleRows >> 1;
  const firstIndex = onLine && onLine != root ? indexOf(onLine) - middle : -middle;
  let node = NO_NODE;
  for (let row = 0; row < visibleRows; row++) {
    const index = firstIndex + row;
    if (!onLine || onLine == root) node = row == middle ? onLine : NO_NODE;
    else if (row == 0 || index == 0) node = index < 0 ? NO_NODE : nthChild(onLine.parent, index);
    else if (node) node = node.nextSibling;

    let lines = 0;
    let look = 0;
    if (node) {
      look = nodeLook(node) | (node == current ? Look.Cursor : node == onLine ? 0 : Look.Dim);
      if (node != root)
        lines =
          Look.Right | (index ? Look.Up : 0) | (node.nextSibling ? Look.Down : 0) | (node == onLine ? Look.Left : 0);
    }
    show(lines, column - 1, row);
    show(look, column, row);
  }
}

export function paintTree(): void {
  let node = current;
  let column = visibleColumns >> 1;
  for (; column > 1 && node != root; column -= 2) node = node.parent;
  for (let blank = column - 2; blank >= 0; blank -= 2) showGeneration(NO_NODE, blank);
  for (; column <= visibleColumns; column += 2) {
    showGeneration(node, column);
    if (node) node = chosenChild(node);
  }
}
