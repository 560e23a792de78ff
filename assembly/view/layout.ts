// Divides the screen between the board and the panel.

import { Fact, fact } from "../host";
import { clamp, digest } from "../base/bytes";
import { boardHeight, boardWidth } from "../go/board";
import { MAX_SIZE } from "../go/point";
import { SMALL, advanceOf, capHeightOf } from "./font";
import { isMono } from "./palette";
import { Orientation, scene } from "./scene";

@unmanaged
export class Rect {
  x: i32;
  y: i32;
  width: i32;
  height: i32;

  set(x: i32, y: i32, width: i32, height: i32): void {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  holds(x: i32, y: i32): bool {
    return <u32>(x - this.x) < <u32>this.width && <u32>(y - this.y) < <u32>this.height;
  }
}

/** All the wood. */
export const boardArea: Rect = changetype<Rect>(memory.data(offsetof<Rect>()));
/** The points on show. */
export const grid: Rect = changetype<Rect>(memory.data(offsetof<Rect>()));
export const panel: Rect = changetype<Rect>(memory.data(offsetof<Rect>()));

let screenWidth: i32 = 0;
let screenHeight: i32 = 0;

/** Of the user's font. */
export let lineHeight: i32 = 0;
let isSmallScreen: bool = false;
/** 1, and more on screens with many pixels. */
let scale: i32 = 1;
let toolbarHeight: i32 = 0;

/** Pixels a point. Always odd, so that lines run through the middle of stones. */
export let cell: i32 = 0;
let largestCell: i32 = 0;
const SMALLEST_CELL: i32 = 3;

/** The board's size as it is turned on the screen, and how much of it shows. */
export let columns: i32 = 0;
export let rows: i32 = 0;
let visibleColumns: i32 = 0;
let visibleRows: i32 = 0;

const LARGEST_WINDOW_CELL: i32 = 111;
const NARROWEST_PANEL: i32 = 32;

export function measureScreen(): void {
  screenWidth = fact(Fact.Width);
  screenHeight = fact(Fact.Height);
  lineHeight = fact(Fact.LineHeight);
  const side = min(screenWidth, screenHeight);
  scale = 1 + side / 200;
  isSmallScreen = side <= 96;
  toolbarHeight = fact(Fact.Pointer) ? 2 * lineHeight : fact(Fact.Touchscreen) ? 16 * scale : 0;
  // The tiles' memory goes by this, so it must not change with a window's size.
  largestCell = fact(Fact.Pointer) ? LARGEST_WINDOW_CELL : clamp(side >> 3, 13, 61) | 1;
}

export function hasScreenChanged(): bool {
  return screenWidth != fact(Fact.Width) || screenHeight != fact(Fact.Height);
}

/** Such a screen keeps room for the comment and the tree. */
export function isLargeScreen(): bool {
  return min(screenWidth, screenHeight) >= 480;
}

export function coordinateSize(): i32 {
  return cell > 32 ? 2 : scale > 1 && cell > 12 ? 1 : SMALL;
}

function leftMargin(): i32 {
  return scene.coordinates && !scene.tree ? advanceOf(coordinateSize()) * 2 : 0;
}

function topMargin(): i32 {
  return scene.coordinates && !scene.tree ? capHeightOf(coordinateSize()) + 1 : 0;
}

function isPanelBeside(): bool {
  return screenWidth - screenHeight >= 24 && !scene.tree;
}

function mostWidth(): i32 {
  if (!isPanelBeside()) return screenWidth - leftMargin();
  if (isLargeScreen()) return min(screenHeight, screenWidth - 12 * lineHeight) - leftMargin() - (cell >> 1);
  const narrowest = max(NARROWEST_PANEL * scale, scene.needsNote ? min(5 * lineHeight + 6, screenWidth >> 1) : 0);
  return min(screenHeight + leftMargin(), screenWidth - narrowest) - leftMargin();
}

function mostHeight(): i32 {
  if (isPanelBeside()) return screenHeight - topMargin();
  const pitch = lineHeight + <i32>!isSmallScreen;
  const lines =
    scene.needsNote && !(scene.tree && isSmallScreen) ? 3 : screenWidth < 174 * scale && !scene.tree ? 2 : 1;
  return min(screenWidth, max(screenHeight - lines * pitch - 2 - toolbarHeight, screenHeight >> 1)) - topMargin();
}

/** The largest cell at which that many points across and down show. */
export function cellToFit(across: i32, down: i32): i32 {
  const shown = cell;
  for (cell = largestCell; cell > SMALLEST_CELL; cell -= 2) {
    if (across * cell <= mostWidth() && down * cell <= mostHeight()) break;
  }
  const fitting = cell;
  cell = shown;
  return fitting;
}

/** Differs between any two layouts of the board. */
export function layoutDigest(): i32 {
  const start = changetype<i32>(grid);
  return digest(cell + ((boardArea.width + boardArea.height) << 8), start, start + offsetof<Rect>());
}

export function layOut(): void {
  const swapped = scene.orientation & Orientation.SwapAxes;
  columns = swapped ? boardHeight : boardWidth;
  rows = swapped ? boardWidth : boardHeight;
  const whole = cellToFit(columns, rows);
  const legible = isMono || whole < 5 ? 7 : 5;
  cell = clamp(scene.zoom ? scene.zoom | 1 : legible, whole, largestCell);
  if (scene.tree) {
    columns = rows = MAX_SIZE;
    cell = isSmallScreen ? 11 : scale > 2 ? 29 : scale > 1 ? 19 : 15;
  }
  visibleColumns = min(columns, mostWidth() / cell);
  visibleRows = min(rows, mostHeight() / cell);

  const width = visibleColumns * cell + leftMargin();
  const height = visibleRows * cell + topMargin();
  const padding = (cell + 4) >> 3;
  if (isPanelBeside()) {
    boardArea.set(
      0,
      0,
      isLargeScreen() ? width + (cell >> 1) : min(width + padding * 2, mostWidth() + leftMargin()),
      screenHeight,
    );
    panel.set(boardArea.width, 0, screenWidth - boardArea.width, screenHeight);
  } else {
    boardArea.set(0, 0, screenWidth, min(height + padding * 2, mostHeight() + topMargin()));
    panel.set(0, boardArea.height, screenWidth, screenHeight - boardArea.height);
  }
  grid.set(
    ((boardArea.width - width) >> 1) + leftMargin(),
    ((boardArea.height - height) >> 1) + topMargin(),
    visibleColumns * cell,
    visibleRows * cell,
  );
}

export function hasSmallScreen(): bool {
  return isSmallScreen;
}

export function heightOfToolbar(): i32 {
  return toolbarHeight;
}

export function largestCellSize(): i32 {
  return largestCell;
}

export function shownColumns(): i32 {
  return visibleColumns;
}

export function shownRows(): i32 {
  return visibleRows;
}
