// The current line runs across. The other branches of its forks leave it upwards and downwards, and each
// runs on to the right as its own line does.

import { line, newLine } from "../base/buffer";
import { current, currentDepth, nodeAtDepth, root } from "../game/place";
import { position } from "../game/position";
import { NO_POINT } from "../go/point";
import { fill } from "../host";
import { NO_NODE, Node, nodeOf } from "../sgf/node";
import { hasComment, moveOf, moverOf } from "../sgf/summary";
import { chosenChild, indexOf, isFork, nthChild } from "../sgf/tree";
import { fitOnTile } from "./decor";
import { Rect, boardArea, layout } from "./layout";
import { Look, Mark, STONE_SHIFT } from "./look";
import { Rgb, palette } from "./palette";
import { Field, fieldOf } from "./panel-layout";
import { scene } from "./scene";
import { showLabelledTile, showSmallStone, showTile } from "./tiles";

/** One drawing of the tree. */
@unmanaged
class Drawing {
  /** The board's place in Tree Mode, or a part of a large screen's panel. */
  area: Rect;
  nodeSize: i32;
  /** While the tree is drawn to find what was tapped: where that was, in the area, and the node there. */
  soughtX: i32;
  soughtY: i32;
  nodeFound: Node;
  pitch: i32;
  columnCount: i32;
  rowCount: i32;
  /** The current line's row: no lower than the branches above it need. */
  middle: i32;
}

const drawing: Drawing = changetype<Drawing>(memory.data(offsetof<Drawing>()));

const SIDE_NODE_SIZE: i32 = 13;

// The current line's nodes on show, by column, each with its move number.
const MOST_COLUMNS: i32 = 40;
const NODES: usize = memory.data(MOST_COLUMNS * 4);
const NUMBERS: usize = memory.data(MOST_COLUMNS * 4);

function centreX(column: i32): i32 {
  return (
    ((drawing.area.width - drawing.columnCount * drawing.pitch) >> 1) + column * drawing.pitch + (drawing.pitch >> 1)
  );
}

function centreY(row: i32): i32 {
  return ((drawing.area.height - drawing.rowCount * drawing.pitch) >> 1) + row * drawing.pitch + (drawing.pitch >> 1);
}

/** Clips to the area. */
function drawBar(left: i32, top: i32, right: i32, bottom: i32, colour: Rgb): void {
  left = max(left, 0);
  top = max(top, 0);
  fill(
    colour,
    drawing.area.x + left,
    drawing.area.y + top,
    max(min(right + 1, drawing.area.width) - left, 0),
    max(min(bottom + 1, drawing.area.height) - top, 0),
  );
}

function showSideNode(node: Node, x: i32, y: i32): void {
  if (node == current) drawBar(x - 2, y - 2, x + drawing.nodeSize + 1, y + drawing.nodeSize + 1, palette.cursor);
  if (moveOf(node)) showSmallStone(moverOf(node), drawing.area.x + x, drawing.area.y + y, drawing.nodeSize);
  else drawBar(x + 2, y + 2, x + drawing.nodeSize - 3, y + drawing.nodeSize - 3, palette.edge);
}

/** A stone with its move's number, or a square for a node without a move. A dot marks a comment. */
function showNode(node: Node, number: i32, column: i32, row: i32): void {
  const x = centreX(column) - (drawing.nodeSize >> 1);
  const y = centreY(row) - (drawing.nodeSize >> 1);
  const look = (moveOf(node) ? moverOf(node) << STONE_SHIFT : Mark.Square) | (node == current ? Look.Cursor : 0);
  if (max(abs(drawing.soughtX - centreX(column)), abs(drawing.soughtY - centreY(row))) <= drawing.pitch >> 1)
    drawing.nodeFound = node;
  newLine().number(number);
  if (!scene.tree) showSideNode(node, x, y);
  else if (moveOf(node) && fitOnTile()) showLabelledTile(look, line.start, x, y);
  else showTile(look, x, y);
  const dot = 1 + drawing.nodeSize / 10;
  if (hasComment(node))
    drawBar(x + drawing.nodeSize - 1, y - 1, x + drawing.nodeSize + dot - 2, y + dot - 2, palette.markup);
}

function showBranch(node: Node, number: i32, column: i32, row: i32): void {
  for (
    let from = centreX(column - 1);
    node;
    node = chosenChild(node), from = centreX(column++) + (drawing.nodeSize >> 1) + 1
  ) {
    drawBar(from, centreY(row), centreX(column), centreY(row), palette.grid);
    if (column == drawing.columnCount) return;
    if (moveOf(node)) number++;
    showNode(node, number, column, row);
    // A tick below stands for the forks of a branch, which are not drawn.
    if (isFork(node))
      drawBar(
        centreX(column),
        centreY(row) + (drawing.nodeSize >> 1) + 1,
        centreX(column),
        centreY(row) + (drawing.pitch >> 1),
        palette.edge,
      );
  }
}

/** Draws the branches before (-1) or after (1) a node, beyond a row. Returns the last row that they took. */
function showSiblings(column: i32, direction: i32, row: i32): i32 {
  const node = nodeOf(load<i32>(column << 2, NODES));
  const parent = node.parent;
  const number = load<i32>(column << 2, NUMBERS) - <i32>(moveOf(node) != NO_POINT);
  const stem = centreY(drawing.middle) + direction * ((drawing.nodeSize >> 1) + 1);
  for (let index = indexOf(node) + direction; index >= 0 && nthChild(parent, index); index += direction) {
    row += direction;
    if (column)
      drawBar(centreX(column - 1), min(stem, centreY(row)), centreX(column - 1), max(stem, centreY(row)), palette.grid);
    if (<u32>row >= <u32>drawing.rowCount) break;
    showBranch(nthChild(parent, index), number, column, row);
  }
  return row;
}

export function paintTree(): void {
  drawing.area = scene.tree ? boardArea : fieldOf(Field.Tree);
  drawing.nodeSize = scene.tree ? layout.cell : SIDE_NODE_SIZE;
  fill(
    scene.tree ? palette.wood : palette.paper,
    drawing.area.x,
    drawing.area.y,
    drawing.area.width,
    drawing.area.height,
  );
  if (!scene.tree && scene.noSpoilers) return;
  drawing.pitch = scene.tree ? layout.cell + max(layout.cell >> 2, 2) + 1 : 2 * drawing.nodeSize - 4;
  drawing.columnCount = min(drawing.area.width / drawing.pitch, MOST_COLUMNS);
  drawing.rowCount = drawing.area.height / drawing.pitch;
  const behind = min(currentDepth(), (drawing.columnCount - 1) >> 1);
  let number = position.moveNumber;
  for (let depth = currentDepth(); depth >= currentDepth() - behind; depth--) if (moveOf(nodeAtDepth(depth))) number--;

  let shown = 0;
  let elders = 0;
  let node = nodeAtDepth(currentDepth() - behind);
  const from = node == root ? centreX(0) : 0;
  for (; node && shown < drawing.columnCount; shown++) {
    if (moveOf(node)) number++;
    if (node != root) elders += indexOf(node);
    store<i32>(shown << 2, node.id, NODES);
    store<i32>(shown << 2, number, NUMBERS);
    node = shown < behind ? nodeAtDepth(currentDepth() - behind + shown + 1) : chosenChild(node);
  }
  drawing.middle = min(max(elders, drawing.rowCount >> 2), drawing.rowCount >> 1);
  drawBar(
    from,
    centreY(drawing.middle) - 1,
    node ? drawing.area.width : centreX(shown - 1),
    centreY(drawing.middle) + <i32>(drawing.nodeSize > 13),
    palette.edge,
  );
  // Later forks take the nearer rows, so that no branch crosses another.
  for (let column = shown - 1, above = drawing.middle, below = drawing.middle; column >= 0; column--) {
    const onLine = nodeOf(load<i32>(column << 2, NODES));
    showNode(onLine, load<i32>(column << 2, NUMBERS), column, drawing.middle);
    if (onLine == root) continue;
    above = showSiblings(column, -1, above);
    below = showSiblings(column, 1, below);
  }
}

/** NO_NODE where the panel shows none. */
export function nodeInSideTree(x: i32, y: i32): Node {
  const shown = fieldOf(Field.Tree);
  drawing.nodeFound = NO_NODE;
  drawing.soughtX = x - shown.x;
  drawing.soughtY = y - shown.y;
  if (shown.holds(x, y)) paintTree();
  return drawing.nodeFound;
}
