// Which points show where: the board's turn on the screen, and its scrolling.

import { clamp } from "../base/bytes";
import { NO_POINT, Point, pointAt, xOf, yOf } from "../go/point";
import { cell, columns, grid, rows, shownColumns, shownRows } from "./layout";
import { Orientation, scene } from "./scene";

let firstColumn: i32 = 0;
let firstRow: i32 = 0;

function mirrorColumn(column: i32): i32 {
  return scene.orientation & Orientation.MirrorColumns ? columns - 1 - column : column;
}

function mirrorRow(row: i32): i32 {
  return scene.orientation & Orientation.MirrorRows ? rows - 1 - row : row;
}

export function columnOf(point: Point): i32 {
  return mirrorColumn(scene.orientation & Orientation.SwapAxes ? yOf(point) : xOf(point));
}

export function rowOf(point: Point): i32 {
  return mirrorRow(scene.orientation & Orientation.SwapAxes ? xOf(point) : yOf(point));
}

export function pointIn(column: i32, row: i32): Point {
  column = mirrorColumn(column);
  row = mirrorRow(row);
  return scene.orientation & Orientation.SwapAxes ? pointAt(row, column) : pointAt(column, row);
}

/** As `pointIn` would be for a square board in another orientation. */
export function pointTurned(column: i32, row: i32, orientation: i32): Point {
  const shown = scene.orientation;
  scene.orientation = orientation;
  const point = pointIn(column, row);
  scene.orientation = shown;
  return point;
}

/** The middle of a point on the screen, which may be outside the grid. */
export function screenXOf(point: Point): i32 {
  return grid.x + (columnOf(point) - firstColumn) * cell + (cell >> 1);
}

export function screenYOf(point: Point): i32 {
  return grid.y + (rowOf(point) - firstRow) * cell + (cell >> 1);
}

export function pointUnder(x: i32, y: i32): Point {
  if (!grid.holds(x, y)) return NO_POINT;
  return pointIn(firstColumn + (x - grid.x) / cell, firstRow + (y - grid.y) / cell);
}

/** One step on the screen, wrapping at the edges. */
export function stepFrom(point: Point, across: i32, down: i32): Point {
  return pointIn((columnOf(point) + across + columns) % columns, (rowOf(point) + down + rows) % rows);
}

/** Scrolls as little as keeps a line of context around `line`. */
function follow(first: i32, line: i32, visible: i32, total: i32): i32 {
  const context = visible > 4 ? 1 : 0;
  return clamp(clamp(first, line + context + 1 - visible, line - context), 0, total - visible);
}

/** Returns whether the view moved. */
export function scrollTo(point: Point): bool {
  const column = follow(firstColumn, columnOf(point), shownColumns(), columns);
  const row = follow(firstRow, rowOf(point), shownRows(), rows);
  const moved = column != firstColumn || row != firstRow;
  firstColumn = column;
  firstRow = row;
  return moved;
}

export function centreOn(point: Point): void {
  firstColumn = columnOf(point) - (shownColumns() >> 1);
  firstRow = rowOf(point) - (shownRows() >> 1);
}

export function leftColumn(): i32 {
  return firstColumn;
}

export function topRow(): i32 {
  return firstRow;
}
