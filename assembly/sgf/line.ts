// The ids of the nodes from the root to the current one. They rise along it, so it can be searched.

import { setWord, wordAt } from "../base/bytes";
import { ensure } from "../base/checks";
import { text } from "../base/text";
import { lengthenLine, startOfLine } from "./arena";
import { openDocument } from "./document";

export let lineLength: i32 = 0;

export function idOnLine(depth: i32): i32 {
  ensure(<u32>depth < <u32>lineLength, text("that depth is not on the line"));
  return wordAt(startOfLine() + (depth << 2));
}

export function placeOnLine(depth: i32, id: i32): void {
  setWord(startOfLine() + (depth << 2), id);
}

export function cutLine(length: i32): void {
  lineLength = length;
}

/** Returns false when memory is full. */
export function extendLine(id: i32): bool {
  if (startOfLine() + (lineLength << 2) == openDocument.cache && !lengthenLine()) return false;
  placeOnLine(lineLength++, id);
  return true;
}

/** -1 for a node that is not on the line. */
export function depthOnLine(id: i32): i32 {
  for (let low = 0, high = lineLength; low < high;) {
    const middle = (low + high) >> 1;
    if (idOnLine(middle) == id) return middle;
    if (idOnLine(middle) < id) low = middle + 1;
    else high = middle;
  }
  return -1;
}
