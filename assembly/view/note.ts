// The comment, in whatever room the panel has left. One that is too long turns its own pages.

import { Fact, drawText, fact, fill } from "../host";
import { newPage, page } from "../base/buffer";
import { Char } from "../base/chars";
import { skipSpace } from "../base/text";
import { openComment, readComment } from "../sgf/strings";
import { current } from "../game/place";
import { appendAnnotations } from "./annotations";
import { Rect, panel, textSize, toolbarHeight } from "./layout";
import { palette } from "./palette";
import { PANEL_INSET } from "./status";

const area: Rect = changetype<Rect>(memory.data(offsetof<Rect>()));
const READING_MS_A_BYTE: i32 = 70;

let isBlank: bool = true;
/** Where the next page starts in the note's text, or 0 after the last. */
let nextPage: i32 = 0;

/** How long the page on show takes to read, or 0 when it should stay. */
export let pageMilliseconds: i32 = 0;

/** The panel has been cleared. */
export function placeNote(top: i32): void {
  area.set(
    panel.x + PANEL_INSET * textSize,
    top + 1,
    panel.width - PANEL_INSET * textSize - 1,
    panel.y + panel.height - toolbarHeight - top - 1,
  );
  isBlank = true;
}

function showPage(offset: i32): void {
  const lines = area.height / fact(Fact.LineHeight);
  pageMilliseconds = nextPage = 0;
  if (lines < 1 || area.width < 48) return;
  // Decoding is slow, so it stops at about what can show.
  newPage().limit = min(page.limit, page.start + offset + (lines * area.width) / 3 + 16);
  appendAnnotations(page);
  if (openComment(current)) {
    if (page.length) page.byte(Char.Newline);
    readComment(page);
  }
  const from = skipSpace(page.start + offset);
  if (from >= page.end && isBlank) return;
  fill(palette.paper, area.x, area.y, area.width, area.height);
  isBlank = from >= page.end;
  const shown = drawText(from, area.x, area.y, area.width, area.height, palette.ink, palette.paper);
  if (skipSpace(from + shown) < page.end) nextPage = from + shown - page.start;
  if (nextPage || offset) pageMilliseconds = 1500 + shown * READING_MS_A_BYTE;
}

export function paintNote(): void {
  showPage(0);
}

/** After the last page it shows the first again, and rests. */
export function turnPage(): void {
  const offset = nextPage;
  showPage(offset);
  if (!offset) pageMilliseconds = 0;
}
