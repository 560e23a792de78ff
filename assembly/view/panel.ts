// The panel's fields, in the user's font. Each is drawn only when what it shows has changed.

import { drawText, fill, textWidth } from "../host";
import { Buffer, formatLine, line, newLine } from "../base/buffer";
import { byteAt, digest } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, findChar, phrase, text, textEnd } from "../base/text";
import { Colour } from "../go/board";
import { hasComment } from "../sgf/summary";
import { isFork } from "../sgf/tree";
import { isModified } from "../game/history";
import { lastMoveNumber } from "../game/jumps";
import { current, currentDepth, nodeAtDepth, root } from "../game/place";
import { position } from "../game/position";
import { disc, showCanvas } from "./canvas";
import { appendPointName } from "./coordinates";
import { gameResult, playerName, playerRank, readFacts } from "./facts";
import { fitText } from "./fitting";
import { Rect, panel, screen } from "./layout";
import { Rgb, isMono, palette } from "./palette";
import { Cards, Field, fieldOf, layOutPanel, panelStyle } from "./panel-layout";
import { scene, shownColour, viewing } from "./scene";
import { beginScratch, showSmallStone } from "./tiles";
import { paintToolbar } from "./toolbar";

const SHOWN: usize = memory.data(Field.Count * 4);

function hasChanged(field: Field, value: i32): bool {
  if (load<i32>(field << 2, SHOWN) == value) return false;
  store<i32>(field << 2, value, SHOWN);
  return fieldOf(field).width > 0;
}

function fillRect(rect: Rect, colour: Rgb): void {
  fill(colour, rect.x, rect.y, rect.width, rect.height);
}

/** Draws the text in `line`, in whatever form fits. */
function drawFitted(x: i32, y: i32, width: i32, ink: Rgb, paper: Rgb): void {
  drawText(fitText(line, width), x, y, width, screen.lineHeight, ink, paper);
}

/** The same. Returns the width that it took. */
function drawFromRight(rect: Rect, ink: Rgb, paper: Rgb): i32 {
  const width = textWidth(fitText(line, rect.width));
  drawText(line.start, rect.x + rect.width - width, rect.y, width, screen.lineHeight, ink, paper);
  return width;
}

function drawField(field: Field, ink: Rgb): void {
  const rect = fieldOf(field);
  fillRect(rect, palette.paper);
  drawFitted(rect.x, rect.y, rect.width, ink, palette.paper);
}

export function clearPanel(): void {
  fillRect(panel, palette.paper);
  if (!isMono) fill(palette.grid, panel.x, panel.y, panel.x ? 1 : panel.width, panel.x ? panel.height : 1);
  layOutPanel();
  memory.fill(SHOWN, 0xff, Field.Count * 4);
  readFacts();
  for (let side = 0; side < 2; side++) {
    const stone = fieldOf(Field.Stone + side);
    if (stone.width) showSmallStone(shownColour(Colour.Black + side), stone.x, stone.y, stone.width);
  }
  const note = fieldOf(Field.Note);
  if (panelStyle.padding > 1 && note.height > screen.lineHeight)
    fill(palette.rule, note.x, note.y - panelStyle.padding - 1, note.width, 1);
  if (screen.toolbarHeight) paintToolbar();
}

/** The side to play has its card filled. */
function paintCard(side: i32, taken: i32): void {
  const isTurn = !scene.isOver && position.toPlay == Colour.Black + side;
  if (!hasChanged(Field.Card + side, (taken << 1) | (<i32>isTurn))) return;
  const card = fieldOf(Field.Card + side);
  const row = fieldOf(Field.Prisoners + side);
  const paper = isTurn ? palette.accent : palette.paper;
  const ink = isTurn ? palette.onAccent : palette.ink;
  fillRect(card, paper);
  const isWordy = panelStyle.cards == Cards.Tall && row.width >= 11 * panelStyle.digitWidth;
  formatLine(isWordy ? phrase("%d taken") : text("%d"), taken);
  if (panelStyle.cards == Cards.Bare) return drawFitted(row.x, row.y, row.width, ink, paper);
  const room = max(row.width - drawFromRight(row, ink, paper) - 2, 0);
  const isTall = panelStyle.cards == Cards.Tall;
  newLine().text(playerName(side));
  drawFitted(row.x, isTall ? row.y - screen.lineHeight : row.y, isTall ? row.width : room, ink, paper);
  newLine().text(playerRank(side));
  if (isTall) drawFitted(row.x, row.y, room, isTurn ? ink : palette.faint, paper);
}

export function appendMarkers(out: Buffer): void {
  if (hasComment(current)) out.text(text("C"));
  if (scene.noSpoilers) return;
  if (current.firstChild) out.text(text("+"));
  if (current != root && isFork(nodeAtDepth(currentDepth() - 1))) out.text(text("*"));
}

/** A dot after the letters stands for unsaved changes. */
function paintMarkers(): void {
  appendMarkers(newLine());
  if (position.isOffMainLine && !scene.noSpoilers && !byteAt(findChar(line.start, Char.Star))) line.text(text("v"));
  if (!hasChanged(Field.Markers, digest(<i32>isModified(), line.start, line.end))) return;
  while (line.length && textWidth(line.start) > fieldOf(Field.Markers).width) line.cut(line.end - 1);
  drawField(Field.Markers, palette.ink);
  const rect = fieldOf(Field.Markers);
  const size = min(screen.lineHeight >> 1, panelStyle.digitWidth) | 1;
  if (!isModified() || rect.width < size + 2) return;
  beginScratch(size, size, palette.paper);
  disc(size, 0, palette.cursor, palette.cursor);
  showCanvas(rect.x + rect.width - size - 1, rect.y + ((screen.lineHeight - size) >> 1));
}

/** The mode's word. In plain play it gives way to the result where the main line ends, and to saying that this is not it. */
function statusText(): Text {
  if (!scene.isPlain) return scene.status;
  if (position.isOffMainLine) return phrase("Variation");
  return byteAt(gameResult()) && current != root && !current.firstChild ? gameResult() : scene.status;
}

function paintProgress(): void {
  const status = statusText();
  if (hasChanged(Field.Status, digest(0, status, textEnd(status)))) {
    newLine().text(status);
    drawField(Field.Status, status == scene.status && scene.isPlain ? palette.faint : palette.ink);
  }
  const room = fieldOf(Field.Place).width;
  const number = scene.exercises > 1 ? scene.exercise : position.moveNumber;
  const last = scene.exercises > 1 ? scene.exercises : scene.noSpoilers ? -1 : lastMoveNumber();
  // Without a field of its own, a status worth telling takes this one.
  const isTelling = status == gameResult() || scene.isOver || (!scene.isPlain && scene.exercises < 2);
  const showsStatus = isTelling && !fieldOf(Field.Status).width;
  if (showsStatus) newLine().text(status);
  else
    formatLine(
      last < 0 ? text("%d") : room < 9 * panelStyle.digitWidth ? text("%d/%d") : phrase("%d of %d"),
      number,
      last,
    );
  if (!hasChanged(Field.Place, digest(0, line.start, line.end))) return;
  if (!showsStatus && textWidth(line.start) > room) newLine().number(number);
  drawField(Field.Place, palette.ink);
}

function paintCursor(): void {
  if (!hasChanged(Field.Cursor, viewing.stepping ? 0 : viewing.cursor)) return;
  if (viewing.stepping) newLine().text(text("< >"));
  else appendPointName(newLine(), viewing.cursor);
  fillRect(fieldOf(Field.Cursor), palette.paper);
  drawFromRight(fieldOf(Field.Cursor), palette.faint, palette.paper);
}

/** With `stale` false only the cursor has moved. */
export function paintPanel(stale: bool): void {
  if (stale) {
    paintCard(0, position.takenByBlack);
    paintCard(1, position.takenByWhite);
    paintProgress();
    paintMarkers();
  }
  paintCursor();
}
