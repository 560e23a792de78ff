// The module's own lettering, for labels and coordinates. The panel uses the user's font.

import { byteAt } from "../base/bytes";
import { Char, isLower } from "../base/chars";
import { Text, textEnd } from "../base/text";
import { canvas, stamp } from "./canvas";
import { Rgb } from "./palette";
import { REGULAR_GLYPHS, SMALL_GLYPHS } from "../../build/generated/fonts";

/** A size is SMALL for the 3x5 font, or how many times to enlarge the 5x7 one. */
export const SMALL: i32 = 0;
export const NO_FIT: i32 = -1;
const LAST_SMALL_GLYPH: i32 = 90;

export function advanceOf(size: i32): i32 {
  return size ? 6 * size : 4;
}

export function capHeightOf(size: i32): i32 {
  return size ? 7 * size : 5;
}

/** Draws no lower than the canvas, which may cut a descender. */
function drawGlyph(char: i32, x: i32, y: i32, size: i32, colour: Rgb): void {
  let glyph = <i32>REGULAR_GLYPHS + (char - Char.Space) * 8;
  if (!size) glyph = <i32>SMALL_GLYPHS + (min(isLower(char) ? char - 32 : char, LAST_SMALL_GLYPH) - Char.Space) * 5;
  stamp(glyph, size ? min(8, (canvas.height - y) / size) : 5, x, y, max(size, 1), colour);
}

export function widthOf(length: i32, size: i32): i32 {
  return length * advanceOf(size) - max(size, 1);
}

/** The best size for a word on a stone. */
export function sizeToFit(length: i32, room: i32): i32 {
  for (let size = room < 12 ? 0 : room / 12; size > 0; size--)
    if (widthOf(length, size) + max(4, 3 * size) <= room) return size;
  if (length == 1 && room >= 9) return 1;
  return room >= 5 && widthOf(length, SMALL) <= room ? SMALL : NO_FIT;
}

export function drawCentred(word: Text, size: i32, colour: Rgb): void {
  let x = (canvas.width - widthOf(textEnd(word) - word, size)) >> 1;
  for (; byteAt(word); x += advanceOf(size)) {
    drawGlyph(byteAt(word++), x, (canvas.height - capHeightOf(size)) >> 1, size, colour);
  }
}
