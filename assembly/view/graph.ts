// A review's graph of the lead. Black's share rises from the bottom, and the line across is an even game.

import { clamp } from "../base/bytes";
import { currentDepth } from "../game/place";
import { isReviewed, leadAt, review } from "../game/review";
import { fill } from "../host";
import { Rect } from "./layout";
import { BLACK, WHITE, isColour, palette } from "./palette";
import { Field, fieldOf } from "./panel-layout";

const LEAST_RANGE: i32 = 1000;

function xOfDepth(area: Rect, depth: i32): i32 {
  return area.x + 1 + (depth * (area.width - 2)) / review.nodes;
}

export function paintGraph(): void {
  const area = fieldOf(Field.Graph);
  const height = area.height - 2;
  const bottom = area.y + 1 + height;
  let range = LEAST_RANGE;
  for (let depth = 0; depth < review.nodes; depth++) range = max(range, abs(leadAt(depth)));
  fill(palette.faint, area.x, area.y, area.width, area.height);
  fill(WHITE, area.x + 1, area.y + 1, area.width - 2, height);
  for (let depth = 0; depth < review.nodes; depth++) {
    const x = xOfDepth(area, depth);
    const width = xOfDepth(area, depth + 1) - x;
    const share = ((leadAt(depth) + range) * height) / (2 * range);
    fill(BLACK, x, bottom - share, width, share);
    fill(share > height >> 1 ? WHITE : BLACK, x, bottom - 1 - (height >> 1), width, depth & 1);
  }
  if (!isReviewed()) return;
  // Three lines, so that it shows on black and on white.
  const x = clamp(xOfDepth(area, currentDepth()), area.x + 1, area.x + area.width - 2);
  fill(WHITE, x - 1, area.y + 1, 3, height);
  fill(isColour ? palette.cursor : BLACK, x, area.y + 1, 1, height);
}

/** -1 where there is no graph. */
export function depthInGraph(x: i32, y: i32): i32 {
  const area = fieldOf(Field.Graph);
  return area.holds(x, y) ? min(((x - area.x) * review.nodes) / area.width, review.nodes - 1) : -1;
}
