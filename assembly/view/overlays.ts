// Markup that reaches beyond one tile, drawn straight onto the screen over the tiles.

import { Fact, drawText, fact, fill, textWidth } from "../host";
import { line } from "../base/buffer";
import { clamp } from "../base/bytes";
import { Point, isPlace } from "../go/point";
import { Id } from "../sgf/ids";
import { parsePoint, secondPart } from "../sgf/points";
import { reader } from "../sgf/reader";
import { current } from "../game/place";
import { fitOnTile, openLabels, readLabel } from "./decor";
import { grid, layout } from "./layout";
import { isColour, palette } from "./palette";
import { screenXOf, screenYOf } from "./viewport";

function drawSegment(x: i32, y: i32, dx: i32, dy: i32): void {
  const steps = max(max(abs(dx), abs(dy)), 1);
  // Without colour, a white shadow keeps the line visible over black stones.
  for (let shadow = isColour ? 0 : 1; shadow >= 0; shadow--) {
    for (let step = 0; step <= steps; step++) {
      const left = x + (dx * step) / steps + shadow;
      const top = y + (dy * step) / steps + shadow;
      const size = layout.cell > 8 && isColour ? 2 : 1;
      if (grid.holds(left, top) && grid.holds(left + size - 1, top + size - 1)) {
        fill(shadow ? palette.paper : palette.markup, left, top, size, size);
      }
    }
  }
}

function drawConnection(from: Point, to: Point, isArrow: bool): void {
  if (!isPlace(from) || !isPlace(to) || from == to) return;
  const x = screenXOf(to);
  const y = screenYOf(to);
  let dx = screenXOf(from) - x;
  let dy = screenYOf(from) - y;
  drawSegment(x, y, dx, dy);
  if (!isArrow) return;
  const length = max(abs(dx), abs(dy)) + (min(abs(dx), abs(dy)) >> 1);
  const barb = (layout.cell >> 1) + 2;
  dx = (dx * barb) / length;
  dy = (dy * barb) / length;
  drawSegment(x, y, dx - dy / 2, dy + dx / 2);
  drawSegment(x, y, dx + dy / 2, dy - dx / 2);
}

/** In the user's font, which also has the characters that ours lacks. */
function drawLongLabel(point: Point): void {
  const x = screenXOf(point);
  const y = screenYOf(point);
  const width = min(textWidth(line.start), grid.width);
  const height = fact(Fact.LineHeight);
  if (!grid.holds(x, y) || height > grid.height) return;
  const left = clamp(x - (width >> 1), grid.x, grid.x + grid.width - width);
  const top = clamp(y - (height >> 1), grid.y, grid.y + grid.height - height);
  drawText(line.start, left, top, width, height, palette.markup, palette.paper);
}

export function drawOverlays(): void {
  for (openLabels(current); reader.next();) {
    const labelled = readLabel(reader);
    if (labelled && !fitOnTile()) drawLongLabel(labelled);
    const to = secondPart(reader);
    if (to && (reader.id == Id.AR || reader.id == Id.LN))
      drawConnection(parsePoint(to - 3), parsePoint(to), reader.id == Id.AR);
  }
}
