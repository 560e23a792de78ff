// Shows the points that changed, or all of them.

import { fill } from "../host";
import { Colour, changedPoint, noteChanged, stoneAt, takeChanges } from "../go/board";
import { Point } from "../go/point";
import { position } from "../game/position";
import { drawCoordinates } from "./coordinates";
import { LABEL_SHIFT, decorAt, labelOf, needsOverlays } from "./decor";
import { boardArea, grid, layout } from "./layout";
import { CUT_SHIFT, Look, STONE_SHIFT } from "./look";
import { drawOverlays } from "./overlays";
import { palette } from "./palette";
import { preferences, scene, viewing } from "./scene";
import { showLabelledTile, showTile } from "./tiles";
import { columnOf, pointIn, rowOf, scroll, scrollTo } from "./viewport";

/** What the last paint put on the board besides the game. */
@unmanaged
class Shown {
  cursor: Point;
  /** The colour of the stone that the pointer would play. */
  ghost: Colour;
  move: Point;
}

const shown: Shown = changetype<Shown>(memory.data(offsetof<Shown>()));

/** The lines and cuts of one axis, as if it were the columns. Shifted by two they are the rows'. */
function axisLook(index: i32, first: i32, visible: i32, total: i32): i32 {
  let look = 0;
  if (first + index) look |= index ? Look.Left : Look.Left | (1 << CUT_SHIFT);
  if (first + index < total - 1) look |= index < visible - 1 ? Look.Right : Look.Right | (2 << CUT_SHIFT);
  return look;
}

function columnLook(column: i32): i32 {
  return axisLook(column, scroll.column, layout.shownColumns, layout.columns);
}

function rowLook(row: i32): i32 {
  return axisLook(row, scroll.row, layout.shownRows, layout.rows) << 2;
}

function showPoint(point: Point, look: i32, x: i32, y: i32): void {
  const decor = decorAt(point);
  const stone = stoneAt(point);
  look |= (decor & ((1 << LABEL_SHIFT) - 1)) | (stone << STONE_SHIFT);
  if (point == shown.move && stone) look |= Look.LastMove;
  if (point == shown.cursor) look |= shown.ghost && !stone ? (shown.ghost << STONE_SHIFT) | Look.Dim : Look.Cursor;
  if (decor >> LABEL_SHIFT) showLabelledTile(look, labelOf(decor), x, y);
  else showTile(look, x, y);
}

/** The wood around the grid, and the coordinates on it. */
function paintMargins(): void {
  const right = grid.x + grid.width;
  const bottom = grid.y + grid.height;
  fill(palette.wood, 0, 0, boardArea.width, grid.y);
  fill(palette.wood, 0, grid.y, grid.x, grid.height);
  fill(palette.wood, right, grid.y, boardArea.width - right, grid.height);
  fill(palette.wood, 0, bottom, boardArea.width, boardArea.height - bottom);
  if (preferences.coordinates) drawCoordinates();
}

function showAllPoints(): void {
  const step = pointIn(1, 0) - pointIn(0, 0);
  const inner = Look.Left | Look.Right;
  for (let row = 0; row < layout.shownRows; row++) {
    const look = rowLook(row);
    const y = grid.y + row * layout.cell;
    let point = pointIn(scroll.column, scroll.row + row);
    for (
      let column = 0, x = grid.x, last = layout.shownColumns - 1;
      column <= last;
      column++, x += layout.cell, point += step
    ) {
      showPoint(point, look | (column && column < last ? inner : columnLook(column)), x, y);
    }
  }
}

function showIfVisible(point: Point): void {
  const column = columnOf(point) - scroll.column;
  const row = rowOf(point) - scroll.row;
  if (<u32>column >= <u32>layout.shownColumns || <u32>row >= <u32>layout.shownRows) return;
  showPoint(point, columnLook(column) | rowLook(row), grid.x + column * layout.cell, grid.y + row * layout.cell);
}

function noteMoved(from: Point, to: Point): Point {
  if (from != to) {
    noteChanged(from);
    noteChanged(to);
  }
  return to;
}

/** `stale` is whether the node has changed. */
export function paintBoard(whole: bool, stale: bool): void {
  const scrolled = scrollTo(viewing.cursor);
  if (whole || (scrolled && preferences.coordinates)) paintMargins();
  shown.cursor = noteMoved(shown.cursor, viewing.cursor);
  const wanted = viewing.ghost && scene.playsStones && !scene.isOver ? <Colour>position.toPlay : Colour.Empty;
  if (wanted != shown.ghost) noteChanged(shown.cursor);
  shown.ghost = wanted;
  shown.move = noteMoved(shown.move, position.move);
  const changes = takeChanges();
  if (whole || scrolled || changes < 0) showAllPoints();
  else for (let index = 0; index < changes; index++) showIfVisible(changedPoint(index));
  if (needsOverlays() && (stale || scrolled || changes)) drawOverlays();
}
