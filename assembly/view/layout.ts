// Divides the screen between the board and the panel.

import { Fact, fact } from "../host";
import { clamp, digest } from "../base/bytes";
import { boardHeight, boardWidth } from "../go/board";
import { MAX_SIZE } from "../go/point";
import { SMALL, advanceOf, capHeightOf } from "./font";
import { isMono } from "./palette";
import { Orientation, preferences, scene, viewing } from "./scene";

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

/** It changes only with a window's size. */
@unmanaged
class Screen {
  width: i32;
  height: i32;
  /** Of the user's font. */
  lineHeight: i32;
  isSmall: bool;
  /** 1, and more on screens with many pixels. */
  scale: i32;
  toolbarHeight: i32;
  largestCell: i32;
}

export const screen: Screen = changetype<Screen>(memory.data(offsetof<Screen>()));

/** It changes with the game, the zoom and the mode. */
@unmanaged
class Layout {
  /** Pixels a point. Always odd, so that lines run through the middle of stones. */
  cell: i32;
  /** The board's size as it is turned on the screen, and how much of it shows. */
  columns: i32;
  rows: i32;
  shownColumns: i32;
  shownRows: i32;
}

export const layout: Layout = changetype<Layout>(memory.data(offsetof<Layout>()));

const SMALLEST_CELL: i32 = 3;

const LARGEST_WINDOW_CELL: i32 = 111;
const NARROWEST_PANEL: i32 = 32;

export function measureScreen(): void {
  screen.width = fact(Fact.Width);
  screen.height = fact(Fact.Height);
  screen.lineHeight = fact(Fact.LineHeight);
  const side = min(screen.width, screen.height);
  screen.scale = 1 + side / 200;
  screen.isSmall = side <= 96;
  screen.toolbarHeight = fact(Fact.Pointer) ? 2 * screen.lineHeight : fact(Fact.Touchscreen) ? 16 * screen.scale : 0;
  // The tiles' memory goes by this, so it must not change with a window's size.
  screen.largestCell = fact(Fact.Pointer) ? LARGEST_WINDOW_CELL : clamp(side >> 3, 13, 61) | 1;
}

export function hasScreenChanged(): bool {
  return screen.width != fact(Fact.Width) || screen.height != fact(Fact.Height);
}

/** Such a screen keeps room for the comment and the tree. */
export function isLargeScreen(): bool {
  return min(screen.width, screen.height) >= 480;
}

export function coordinateSize(): i32 {
  return layout.cell > 32 ? 2 : screen.scale > 1 && layout.cell > 12 ? 1 : SMALL;
}

function leftMargin(): i32 {
  return preferences.coordinates && !scene.tree ? advanceOf(coordinateSize()) * 2 : 0;
}

function topMargin(): i32 {
  return preferences.coordinates && !scene.tree ? capHeightOf(coordinateSize()) + 1 : 0;
}

function isPanelBeside(): bool {
  return screen.width - screen.height >= 24 && !scene.tree;
}

function mostWidth(): i32 {
  if (!isPanelBeside()) return screen.width - leftMargin();
  if (isLargeScreen())
    return min(screen.height, screen.width - 12 * screen.lineHeight) - leftMargin() - (layout.cell >> 1);
  const narrowest = max(
    NARROWEST_PANEL * screen.scale,
    viewing.needsNote ? min(5 * screen.lineHeight + 6, screen.width >> 1) : 0,
  );
  return min(screen.height + leftMargin(), screen.width - narrowest) - leftMargin();
}

function mostHeight(): i32 {
  if (isPanelBeside()) return screen.height - topMargin();
  const pitch = screen.lineHeight + <i32>!screen.isSmall;
  const lines =
    viewing.needsNote && !(scene.tree && screen.isSmall) ? 3 : screen.width < 174 * screen.scale && !scene.tree ? 2 : 1;
  return (
    min(screen.width, max(screen.height - lines * pitch - 2 - screen.toolbarHeight, screen.height >> 1)) - topMargin()
  );
}

/** The largest cell at which that many points across and down show. */
export function cellToFit(across: i32, down: i32): i32 {
  const shown = layout.cell;
  for (layout.cell = screen.largestCell; layout.cell > SMALLEST_CELL; layout.cell -= 2) {
    if (across * layout.cell <= mostWidth() && down * layout.cell <= mostHeight()) break;
  }
  const fitting = layout.cell;
  layout.cell = shown;
  return fitting;
}

/** Differs between any two layouts of the board. */
export function layoutDigest(): i32 {
  const start = changetype<i32>(grid);
  return digest(layout.cell + ((boardArea.width + boardArea.height) << 8), start, start + offsetof<Rect>());
}

export function layOut(): void {
  const swapped = viewing.orientation & Orientation.SwapAxes;
  layout.columns = swapped ? boardHeight : boardWidth;
  layout.rows = swapped ? boardWidth : boardHeight;
  const whole = cellToFit(layout.columns, layout.rows);
  const legible = isMono || whole < 5 ? 7 : 5;
  layout.cell = clamp(scene.zoom ? scene.zoom | 1 : legible, whole, screen.largestCell);
  if (scene.tree) {
    layout.columns = layout.rows = MAX_SIZE;
    layout.cell = screen.isSmall ? 11 : screen.scale > 2 ? 29 : screen.scale > 1 ? 19 : 15;
  }
  layout.shownColumns = min(layout.columns, mostWidth() / layout.cell);
  layout.shownRows = min(layout.rows, mostHeight() / layout.cell);

  const width = layout.shownColumns * layout.cell + leftMargin();
  const height = layout.shownRows * layout.cell + topMargin();
  const padding = (layout.cell + 4) >> 3;
  if (isPanelBeside()) {
    boardArea.set(
      0,
      0,
      isLargeScreen() ? width + (layout.cell >> 1) : min(width + padding * 2, mostWidth() + leftMargin()),
      screen.height,
    );
    panel.set(boardArea.width, 0, screen.width - boardArea.width, screen.height);
  } else {
    boardArea.set(0, 0, screen.width, min(height + padding * 2, mostHeight() + topMargin()));
    panel.set(0, boardArea.height, screen.width, screen.height - boardArea.height);
  }
  grid.set(
    ((boardArea.width - width) >> 1) + leftMargin(),
    ((boardArea.height - height) >> 1) + topMargin(),
    layout.shownColumns * layout.cell,
    layout.shownRows * layout.cell,
  );
}
