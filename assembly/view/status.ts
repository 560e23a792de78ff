// The fields at the top of the panel. They flow to its width, and only characters that changed are drawn.

import { Buffer, line, newLine } from "../base/buffer";
import { Address, byteAt, clear, setByte } from "../base/bytes";
import { text } from "../base/text";
import { Colour } from "../go/board";
import { isFork } from "../sgf/node";
import { hasComment } from "../sgf/strings";
import { current, root } from "../game/place";
import { position } from "../game/position";
import { showCanvas } from "./canvas";
import { appendPointName } from "./coordinates";
import { Icon, advanceOf, drawGlyph } from "./font";
import { STATUS_CHARACTERS, panel, statusLineHeight, textSize } from "./layout";
import { palette } from "./palette";
import { scene } from "./scene";
import { beginScratch } from "./tiles";

const SHOWN: Address = <i32>memory.data(STATUS_CHARACTERS + 3);
export const PANEL_INSET: i32 = 2;

let perRow: i32 = 0;

// Where the next field goes.
let shownAt: Address = 0;
let column: i32 = 0;
let row: i32 = 0;

function rowTop(index: i32): i32 {
  return panel.y + (statusLineHeight > 8 ? PANEL_INSET : 0) + index * statusLineHeight;
}

/** The panel has been cleared. */
export function forgetStatus(): void {
  perRow = (panel.width - PANEL_INSET * textSize) / advanceOf(textSize);
  clear(SHOWN, STATUS_CHARACTERS + 3);
}

/** Shows `line` in a field `width` wide, or with `stale` false only steps over it. Its last place is mostly a gap. */
function putField(width: i32, stale: bool): void {
  const advance = advanceOf(textSize);
  if (column && column + width - 1 > perRow) {
    column = 0;
    row++;
  }
  const room = stale ? min(width, perRow - column) : 0;
  for (let index = 0, from = line.start; index < room; index++) {
    const char = byteAt(from);
    if (char) from++;
    if (char == byteAt(shownAt + index)) continue;
    setByte(shownAt + index, char);
    beginScratch(advance, 8 * textSize, palette.paper);
    if (char) drawGlyph(char, 0, 0, textSize, palette.ink);
    showCanvas(panel.x + PANEL_INSET * textSize + (column + index) * advance, rowTop(row));
  }
  column += width;
  shownAt += width;
}

export function appendMarkers(out: Buffer): void {
  if (hasComment(current)) out.text(text("C"));
  if (scene.noSpoilers) return;
  if (current.firstChild) out.text(text("+"));
  if (current != root && isFork(current.parent)) out.text(text("*"));
}

function putCaptures(icon: Icon, taken: i32, stale: bool): void {
  if (stale) {
    newLine().format(text("%c%c"), icon, Icon.Times);
    line.number(taken);
  }
  putField(5, stale);
}

/** With `stale` false only the cursor has moved. Returns the y below the last field. */
export function paintStatus(stale: bool): i32 {
  shownAt = SHOWN;
  column = row = 0;
  if (stale) newLine().number(position.moveNumber);
  putField(4, stale);
  if (stale) appendMarkers(newLine());
  putField(4, stale);
  if (stale) {
    newLine();
    if (!scene.isOver) line.byte(position.toPlay == Colour.Black ? Icon.BlackStone : Icon.WhiteStone);
    line.text(scene.status);
  }
  putField(8, stale);
  putCaptures(Icon.BlackStone, position.takenByBlack, stale);
  putCaptures(Icon.WhiteStone, position.takenByWhite, stale);
  if (scene.stepping) newLine().format(text("%c%c"), Icon.Back, Icon.Forward);
  else appendPointName(newLine(), scene.cursor);
  putField(4, true);
  return rowTop(row + 1);
}
