// Places the panel's fields, for the screen, the user's font, and whether the game has comments.

import { textWidth } from "../host";
import { Address, clear } from "../base/bytes";
import { text } from "../base/text";
import { Rect, hasSmallScreen, heightOfToolbar, isLargeScreen, largestCellSize, lineHeight, panel } from "./layout";
import { scene } from "./scene";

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
  Count,
}

const FIELDS: Address = <i32>memory.data(Field.Count * offsetof<Rect>());

/** A field that found no room has no width. */
export function fieldOf(field: Field): Rect {
  return changetype<Rect>(FIELDS + field * offsetof<Rect>());
}

export const enum Cards {
  /** A stone and its prisoners. */
  Bare,
  Named,
  /** The rank and the prisoners have a line of their own. */
  Tall,
}

let cards: Cards = Cards.Bare;
let digitWidth: i32 = 0;
let padding: i32 = 0;

let left: i32 = 0;
let right: i32 = 0;
let bottom: i32 = 0;
let x: i32 = 0;
let y: i32 = 0;

function newRow(height: i32): void {
  x = left;
  y += height + padding;
}

/** Returns whether the row had room. */
function placeField(field: Field, width: i32, fromRight: bool = false): bool {
  if (x + width > right && x > left) return false;
  width = min(width, right - x);
  if (y + lineHeight <= bottom) fieldOf(field).set(fromRight ? right - width : x, y, width, lineHeight);
  x += width;
  return true;
}

function placeCards(isBeside: bool): void {
  const stone = min((lineHeight - 2) | 1, largestCellSize());
  const height = cards == Cards.Tall ? 2 * lineHeight + padding : lineHeight + (isBeside ? padding : 0);
  const isStacked = isBeside && cards != Cards.Bare;
  const bare = stone + 2 * digitWidth + 3 * padding + 2;
  const width = isStacked
    ? right - left
    : cards || isBeside
      ? (right - left - padding) >> 1
      : min(bare, (right - left) >> 1);
  for (let side = 0; side < 2 && y + height <= bottom; side++) {
    const top = y + ((height - lineHeight * (cards == Cards.Tall ? 2 : 1)) >> 1);
    const card = fieldOf(Field.Card + side);
    fieldOf(Field.Stone + side).set(x, top + ((lineHeight - stone) >> 1), stone, stone);
    card.set(x + stone + max(padding, 1), y, max(width - stone - max(padding, 1) - <i32>!padding, 0), height);
    fieldOf(Field.Prisoners + side).set(
      card.x + padding,
      cards == Cards.Tall ? top + lineHeight : top,
      max(card.width - 2 * padding, 0),
      lineHeight,
    );
    x += width + padding;
    if (isStacked || (side && (cards || isBeside))) newRow(height);
  }
}

function placeProgress(isBeside: bool, spareRows: i32): void {
  const markers = (7 * digitWidth) / 2 + 2;
  const cursor = (7 * digitWidth) >> 1;
  const status = 7 * digitWidth;
  const room = right - x - markers - (isBeside ? 0 : cursor + status);
  const digits = room >= 9 * digitWidth ? 9 : isBeside || right - x - markers >= 7 * digitWidth ? 7 : 3;
  if (x > left) x += digitWidth >> 1;
  // A result that is cut would read as another.
  if (scene.territory && !isBeside && right - x < digits * digitWidth + markers + status + cursor && spareRows <= 0) {
    placeField(Field.Status, right - x);
    return newRow(lineHeight);
  }
  placeField(Field.Place, isBeside && room >= 5 * digitWidth ? room : digits * digitWidth);
  if (!placeField(Field.Markers, markers, isBeside)) {
    newRow(lineHeight);
    placeField(Field.Markers, markers);
  }
  if (spareRows > 0 && x + status + cursor > right) newRow(lineHeight);
  const isShared = x + (isBeside ? 5 * digitWidth : status) + cursor <= right;
  if (isShared) placeField(Field.Status, right - x - cursor);
  else if (spareRows > 1) {
    placeField(Field.Status, right - x);
    newRow(lineHeight);
  }
  placeField(Field.Cursor, cursor, true);
  newRow(lineHeight);
}

export function layOutPanel(): void {
  clear(FIELDS, Field.Count * offsetof<Rect>());
  digitWidth = textWidth(text("0"));
  const isBeside = panel.x > 0;
  // A small screen has no pixel to spare, and the Clip's has a gap that must fall between two lines.
  padding = hasSmallScreen()
    ? 0
    : isBeside && isLargeScreen()
      ? 6
      : isBeside && lineHeight > 10 && panel.width > 5 * lineHeight
        ? 3
        : 1;
  const margin = isBeside || !hasSmallScreen() ? 2 * padding + 1 : 1;
  x = left = panel.x + margin + <i32>isBeside;
  right = panel.x + panel.width - margin + <i32>hasSmallScreen();
  y = panel.y + (isBeside ? 2 * padding : padding + 1);
  bottom = panel.y + panel.height - heightOfToolbar();
  const lines = (bottom - y + padding) / (lineHeight + padding);
  const free = lines - <i32>scene.graph - (scene.needsNote ? (isBeside ? 5 : 2) : 0);
  if (isBeside) cards = free >= 7 ? Cards.Tall : free >= 4 ? Cards.Named : Cards.Bare;
  else cards = free >= 5 ? Cards.Tall : free >= 2 ? Cards.Named : Cards.Bare;
  placeCards(isBeside);
  placeProgress(isBeside, free - (isBeside ? 2 + cards + (cards & Cards.Tall ? 1 : 0) : 1 + cards));
  if (padding > 1) y += 2 * padding;
  const hasTree = isLargeScreen() && !scene.tree && bottom - y >= 7 * lineHeight;
  // The graph takes what the note's whole lines leave, and at least a third.
  const graphHeight = bottom - y - ((2 * (bottom - y)) / (3 * lineHeight)) * lineHeight;
  const treeHeight = scene.graph && graphHeight > 2 * padding + 2 ? graphHeight : hasTree ? (bottom - y) / 3 : 0;
  fieldOf(Field.Note).set(left, y, right - left, max(bottom - y - treeHeight, 0));
  if (treeHeight) fieldOf(Field.Tree).set(left, bottom - treeHeight + padding, right - left, treeHeight - 2 * padding);
}

export function cardStyle(): Cards {
  return cards;
}

export function widthOfDigit(): i32 {
  return digitWidth;
}

/** Between a card's edge and its text. */
export function cardPadding(): i32 {
  return padding;
}
