// Which points show where: the board's turn on the screen, and its scrolling.

import { clamp } from "../base/bytes";
import { NO_POINT, Point, pointAt, xOf, yOf } from "../go/point";
import { grid, layout } from "./layout";
import { Orientation, viewing } from "./scene";

/** The first column and row on show. */
@unmanaged
class Scroll {
  column: i32;
  row: i32;
}

export const scroll: Scroll = changetype<Scroll>(memory.data(offsetof<Scroll>()));

function mirrorColumn(column: i32): i32 {
  return viewing.orientation & Orientation.MirrorColumns ? layout.columns - 1 - column : column;
}

function mirrorRow(row: i32): i32 {
  return viewing.orientation & Orientation.MirrorRows ? layout.rows - 1 - row : row;
}

export function columnOf(point: Point): i32 {
  return mirrorColumn(viewing.orientation & Orientation.SwapAxes ? yOf(point) : xOf(point));
}

export function rowOf(point: Point): i32 {
  return mirrorRow(viewing.orientation & Orientation.SwapAxes ? xOf(point) : yOf(point));
}

export function pointIn(column: i32, row: i32): Point {
  column = mirrorColumn(column);
  row = mirrorRow(row);
  return viewing.orientation & Orientation.SwapAxes ? pointAt(row, column) : pointAt(column, row);
}

/** As `pointIn` would be for a square board in another orientation. */
export function pointTurned(column: i32, row: i32, orientation: i32): Point {
  const shown = viewing.orientation;
  viewing.orientation = orientation;
  const point = pointIn(column, row);
  viewing.orientation = shown;
  return point;
}

/** The middle of a point on the screen, which may be outside the grid. */
export function screenXOf(point: Point): i32 {
  return grid.x + (columnOf(point) - scroll.column) * layout.cell + (layout.cell >> 1);
}

export function screenYOf(point: Point): i32 {
  return grid.y + (rowOf(point) - scroll.row) * layout.cell + (layout.cell >> 1);
}

export function pointUnder(x: i32, y: i32): Point {
  if (!grid.holds(x, y)) return NO_POINT;
  return pointIn(scroll.column + (x - grid.x) / layout.cell, scroll.row + (y - grid.y) / layout.cell);
}

/** One step on the screen, wrapping at the edges. */
export function stepFrom(point: Point, across: i32, down: i32): Point {
  return pointIn(
    (columnOf(point) + across + layout.columns) % layout.columns,
    (rowOf(point) + down + layout.rows) % layout.rows,
  );
}

/** Scrolls as little as keeps a line of context around `line`. */
function follow(first: i32, line: i32, visible: i32, total: i32): i32 {
  const context = visible > 4 ? 1 : 0;
  return clamp(clamp(first, line + context + 1 - visible, line - context), 0, total - visible);
}

/** Returns whether the view moved. */
export function scrollTo(point: Point): bool {
  const column = follow(scroll.column, columnOf(point), layout.shownColumns, layout.columns);
  const row = follow(scroll.row, rowOf(point), layout.shownRows, layout.rows);
  const moved = column != scroll.column || row != scroll.row;
  scroll.column = column;
  scroll.row = row;
  return moved;
}

export function centreOn(point: Point): void {
  scroll.column = columnOf(point) - (layout.shownColumns >> 1);
  scroll.row = rowOf(point) - (layout.shownRows >> 1);
}
