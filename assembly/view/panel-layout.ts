// Places the panel's fields, for the screen, the user's font, and whether the game has comments.

import { Address, clear } from "../base/bytes";
import { ensure } from "../base/checks";
import { text } from "../base/text";
import { textWidth } from "../host";
import { Rect, isLargeScreen, panel, screen } from "./layout";
import { scene, viewing } from "./scene";

export const enum Field {
  // Each of these three has White's after Black's.
  Stone = 0,
  Card = 2,
  Prisoners = 4,
  Place = 6,
  Markers,
  Status,
  Cursor,
  Note,
  Tree,
  Graph,
  Count,
}

const FIELDS: Address = <i32>memory.data(Field.Count * offsetof<Rect>());

/** A field that found no room has no width. */
export function fieldOf(field: Field): Rect {
  ensure(<u32>field < <u32>Field.Count, text("there is no such field"));
  return changetype<Rect>(FIELDS + field * offsetof<Rect>());
}

export const enum Cards {
  /** A stone and its prisoners. */
  Bare,
  Named,
  /** The rank and the prisoners have a line of their own. */
  Tall,
}

/** What the layout has settled besides the fields' places. */
@unmanaged
class PanelStyle {
  cards: Cards;
  digitWidth: i32;
  padding: i32;
}

export const panelStyle: PanelStyle = changetype<PanelStyle>(memory.data(offsetof<PanelStyle>()));

/** The room for fields, and where the next one goes. */
@unmanaged
class Flow {
  left: i32;
  right: i32;
  bottom: i32;
  x: i32;
  y: i32;
}

const flow: Flow = changetype<Flow>(memory.data(offsetof<Flow>()));

function newRow(height: i32): void {
  flow.x = flow.left;
  flow.y += height + panelStyle.padding;
}

/** Returns whether the row had room. */
function placeField(field: Field, width: i32, fromRight: bool = false): bool {
  if (flow.x + width > flow.right && flow.x > flow.left) return false;
  width = min(width, flow.right - flow.x);
  if (flow.y + screen.lineHeight <= flow.bottom)
    fieldOf(field).set(fromRight ? flow.right - width : flow.x, flow.y, width, screen.lineHeight);
  flow.x += width;
  return true;
}

function placeCards(isBeside: bool): void {
  const stone = min((screen.lineHeight - 2) | 1, screen.largestCell);
  const height =
    panelStyle.cards == Cards.Tall
      ? 2 * screen.lineHeight + panelStyle.padding
      : screen.lineHeight + (isBeside ? panelStyle.padding : 0);
  const isStacked = isBeside && panelStyle.cards != Cards.Bare;
  const bare = stone + 2 * panelStyle.digitWidth + 3 * panelStyle.padding + 2;
  const width = isStacked
    ? flow.right - flow.left
    : panelStyle.cards || isBeside
      ? (flow.right - flow.left - panelStyle.padding) >> 1
      : min(bare, (flow.right - flow.left) >> 1);
  for (let side = 0; side < 2 && flow.y + height <= flow.bottom; side++) {
    const top = flow.y + ((height - screen.lineHeight * (panelStyle.cards == Cards.Tall ? 2 : 1)) >> 1);
    const card = fieldOf(Field.Card + side);
    fieldOf(Field.Stone + side).set(flow.x, top + ((screen.lineHeight - stone) >> 1), stone, stone);
    card.set(
      flow.x + stone + max(panelStyle.padding, 1),
      flow.y,
      max(width - stone - max(panelStyle.padding, 1) - <i32>!panelStyle.padding, 0),
      height,
    );
    fieldOf(Field.Prisoners + side).set(
      card.x + panelStyle.padding,
      panelStyle.cards == Cards.Tall ? top + screen.lineHeight : top,
      max(card.width - 2 * panelStyle.padding, 0),
      screen.lineHeight,
    );
    flow.x += width + panelStyle.padding;
    if (isStacked || (side && (panelStyle.cards || isBeside))) newRow(height);
  }
}

function placeProgress(isBeside: bool, spareRows: i32): void {
  const markers = (7 * panelStyle.digitWidth) / 2 + 2;
  const cursor = (7 * panelStyle.digitWidth) >> 1;
  const status = 7 * panelStyle.digitWidth;
  const room = flow.right - flow.x - markers - (isBeside ? 0 : cursor + status);
  const digits =
    room >= 9 * panelStyle.digitWidth
      ? 9
      : isBeside || flow.right - flow.x - markers >= 7 * panelStyle.digitWidth
        ? 7
        : 3;
  if (flow.x > flow.left) flow.x += panelStyle.digitWidth >> 1;
  // A result that is cut would read as another.
  if (
    scene.territory &&
    !isBeside &&
    flow.right - flow.x < digits * panelStyle.digitWidth + markers + status + cursor &&
    spareRows <= 0
  ) {
    placeField(Field.Status, flow.right - flow.x);
    return newRow(screen.lineHeight);
  }
  placeField(Field.Place, isBeside && room >= 5 * panelStyle.digitWidth ? room : digits * panelStyle.digitWidth);
  if (!placeField(Field.Markers, markers, isBeside)) {
    newRow(screen.lineHeight);
    placeField(Field.Markers, markers);
  }
  if (spareRows > 0 && flow.x + status + cursor > flow.right) newRow(screen.lineHeight);
  const isShared = flow.x + (isBeside ? 5 * panelStyle.digitWidth : status) + cursor <= flow.right;
  if (isShared) placeField(Field.Status, flow.right - flow.x - cursor);
  else if (spareRows > 1) {
    placeField(Field.Status, flow.right - flow.x);
    newRow(screen.lineHeight);
  }
  placeField(Field.Cursor, cursor, true);
  newRow(screen.lineHeight);
}

export function layOutPanel(): void {
  clear(FIELDS, Field.Count * offsetof<Rect>());
  panelStyle.digitWidth = textWidth(text("0"));
  const isBeside = panel.x > 0;
  // A small screen has no pixel to spare, and the Clip's has a gap that must fall between two lines.
  panelStyle.padding = screen.isSmall
    ? 0
    : isBeside && isLargeScreen()
      ? 6
      : isBeside && screen.lineHeight > 10 && panel.width > 5 * screen.lineHeight
        ? 3
        : 1;
  const margin = isBeside || !screen.isSmall ? 2 * panelStyle.padding + 1 : 1;
  flow.x = flow.left = panel.x + margin + <i32>isBeside;
  flow.right = panel.x + panel.width - margin + <i32>screen.isSmall;
  flow.y = panel.y + (isBeside ? 2 * panelStyle.padding : panelStyle.padding + 1);
  flow.bottom = panel.y + panel.height - screen.toolbarHeight;
  const lines = (flow.bottom - flow.y + panelStyle.padding) / (screen.lineHeight + panelStyle.padding);
  const free = lines - <i32>scene.graph - (viewing.needsNote ? (isBeside ? 5 : 2) : 0);
  if (isBeside) panelStyle.cards = free >= 7 ? Cards.Tall : free >= 4 ? Cards.Named : Cards.Bare;
  else panelStyle.cards = free >= 5 ? Cards.Tall : free >= 2 ? Cards.Named : Cards.Bare;
  placeCards(isBeside);
  placeProgress(
    isBeside,
    free - (isBeside ? 2 + panelStyle.cards + (panelStyle.cards & Cards.Tall ? 1 : 0) : 1 + panelStyle.cards),
  );
  if (panelStyle.padding > 1) flow.y += 2 * panelStyle.padding;
  const rest = flow.bottom - flow.y;
  const hasTree = isLargeScreen() && !scene.tree && rest >= 7 * screen.lineHeight;
  // The graph takes what the note's whole lines leave, and at least a third.
  const graphHeight = hasTree ? rest >> 2 : rest - ((2 * rest) / (3 * screen.lineHeight)) * screen.lineHeight;
  if (hasTree) placeAtBottom(Field.Tree, scene.graph ? rest >> 2 : rest / 3);
  if (scene.graph && graphHeight > 2 * panelStyle.padding + 2) placeAtBottom(Field.Graph, graphHeight);
  fieldOf(Field.Note).set(flow.left, flow.y, flow.right - flow.left, max(flow.bottom - flow.y, 0));
}

function placeAtBottom(field: Field, height: i32): void {
  flow.bottom -= height;
  fieldOf(field).set(
    flow.left,
    flow.bottom + panelStyle.padding,
    flow.right - flow.left,
    height - 2 * panelStyle.padding,
  );
}
