// Finds the tree's punctuation in the text, by offset, whatever is in the cache.

import { progress } from "../host";
import { byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { skipSpace } from "../base/text";
import { Offset, doc } from "./document";
import { LOOKAHEAD_BYTES, skipOpening, skipToParenthesis, skipToStructure, startsGame } from "./lexer";
import { Window, streamAt, widenWindow, windowAt } from "./source";

/** The first "(", ")" or ";" from an offset that is outside a value; with `isHead`, the one that ends that node. */
export function nextStructure(offset: Offset, isHead: bool = false): Offset {
  let window = windowAt(offset, LOOKAHEAD_BYTES);
  while (true) {
    let at = window.base + offset;
    if (isHead && !doc.failure) at = byteAt(at) == Char.OpenParen ? skipOpening(at) : at + 1;
    const stop = skipToStructure(at);

    if (stop < window.trustedEnd) return stop - window.base;
    window = widenWindow(window, offset);
  }
}

/** The first "(" or ")" from an offset in a window, which it moves there. */
export function nextParenthesis(window: Window, offset: Offset): Offset {
  while (true) {
    const stop = skipToParenthesis(window.base + offset, window.trustedEnd);
    if (stop > 0) return stop - window.base;
    offset = -stop - window.base;
    widenWindow(window, offset);
    progress(0, 0, 0);
  }
}

/** The "(" of the next game, or the size of the text. Parentheses in prose start none. */
export function findGame(offset: Offset): Offset {
  while (offset < doc.size && !doc.failure) {
    const window = streamAt(offset, offset + doc.blockBytes);
    let at = window.base + offset;
    const end = window.base + (window.end < doc.size ? window.end - 4 * LOOKAHEAD_BYTES : doc.size);
    for (; at < end; at++) if (byteAt(at) == Char.OpenParen && startsGame(skipSpace(at + 1))) return at - window.base;
    offset = end - window.base;
  }
  return doc.size;
}

// The sequence that was last measured. One around it need not measure it again, so climbing out of a nest is linear.
let lastOpen: Offset = -1;
let lastClose: Offset = 0;

export function forgetLastExtent(): void {
  lastOpen = -1;
}

function listedClose(open: Offset): Offset {
  for (let low = 0, high = doc.extents; low < high;) {
    const middle = (low + high) >> 1;
    const extent = doc.extent(middle);
    if (extent.open == open) return extent.close;
    if (extent.open < open) low = middle + 1;
    else high = middle;
  }
  return 0;
}

function measure(open: Offset): Offset {
  let depth = 1;
  let at = open;
  let window = windowAt(at, LOOKAHEAD_BYTES);
  while (depth) {
    at = nextParenthesis(window, at + 1);
    if (at >= doc.size || doc.failure) return -depth;
    if (byteAt(window.base + at) == Char.CloseParen) depth--;
    else if (at != lastOpen) depth++;
    else if (lastClose < 0) return lastClose - depth;
    else window = windowAt((at = lastClose), LOOKAHEAD_BYTES);
  }
  return at;
}

/** As Extent.close, for any "(". */
export function closeOf(open: Offset): Offset {
  let close = listedClose(open);
  if (!close) close = measure(open);
  lastOpen = doc.failure ? -1 : open;
  return (lastClose = close);
}
