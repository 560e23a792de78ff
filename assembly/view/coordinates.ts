import { Buffer, line, newLine } from "../base/buffer";
import { Char } from "../base/chars";
import { boardHeight } from "../go/board";
import { Point, xOf, yOf } from "../go/point";
import { showCanvas } from "./canvas";
import { advanceOf, capHeightOf, drawCentred, widthOf } from "./font";
import { coordinateSize, grid, layout } from "./layout";
import { palette } from "./palette";
import { Orientation, viewing } from "./scene";
import { beginScratch } from "./tiles";
import { pointIn, scroll } from "./viewport";

const LETTERS: i32 = 25;
const SKIPPED_I: i32 = 8;

export function appendLetters(out: Buffer, point: Point): void {
  const x = xOf(point);
  if (x >= LETTERS) out.byte(Char.UpperA + x / LETTERS - 1);
  out.byte(Char.UpperA + (x % LETTERS) + <i32>(x % LETTERS >= SKIPPED_I));
}

/** As players say it: "Q16". */
export function appendPointName(out: Buffer, point: Point): void {
  appendLetters(out, point);
  out.number(boardHeight - yOf(point));
}

function drawEdge(isTop: bool): void {
  const size = coordinateSize();
  const lettered = isTop != ((viewing.orientation & Orientation.SwapAxes) != 0);
  const count = isTop ? layout.shownColumns : layout.shownRows;
  const height = capHeightOf(size);
  // Where the lines are closer than a name is large, only some are named.
  for (let index = 0, free = i32.MIN_VALUE; index < count; index++) {
    const point = isTop ? pointIn(scroll.column + index, 0) : pointIn(0, scroll.row + index);
    if (lettered) appendLetters(newLine(), point);
    else newLine().number(boardHeight - yOf(point));
    const width = widthOf(line.length, size);
    const extent = isTop ? width : height;
    const start = index * layout.cell + ((layout.cell - extent) >> 1);
    if (start < free) continue;
    free = start + extent + 1;
    beginScratch(width, height, palette.wood);
    drawCentred(line.start, size, palette.edge);
    if (isTop) showCanvas(grid.x + start, grid.y - height - 1);
    else showCanvas(grid.x - advanceOf(size) - ((width + 1) >> 1), grid.y + start);
  }
}

export function drawCoordinates(): void {
  drawEdge(true);
  drawEdge(false);
}
