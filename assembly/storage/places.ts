// A place is where the user was in a file and what they were doing there: the route to the node, then after "c" a
// charset that they picked, then what their activity keeps, which begins with another letter.

import { Buffer } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isLetter } from "../base/chars";
import { Text, afterNumber, parseNumber, text } from "../base/text";
import { goTo, root } from "../game/place";
import { canBeShown } from "../game/record";
import { appendRoute, followRoute, gameOfRoute } from "../game/route";
import { Charset } from "../sgf/charset";
import { charset, pickCharset, pickedCharset } from "../sgf/game-charset";
import { COLLECTION, NO_NODE, Node, childHolding } from "../sgf/node";
import { rootOf } from "../sgf/tree";

const ACTIVITY_BYTES: i32 = 64;
const ACTIVITY: Address = <i32>memory.data(ACTIVITY_BYTES);
const activity: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));
/** Begins a route that is an offset in the text, for a file that was written with no tree to follow. */
const AT_OFFSET: i32 = 0x40;

/** The letter that each activity's text begins with. */
export const enum Kept {
  Computer = 0x76,
  Finished = 0x66,
  Guessing = 0x67,
  Joseki = 0x6a,
  Problems = 0x70,
  Review = 0x72,
}

/** The letter of a place's activity, or something else if it has none. */
export function activityIn(place: Text): i32 {
  while (byteAt(place) >= Char.Space && byteAt(place) != Char.Slash && byteAt(place) <= Char.LowerC) place++;
  return byteAt(place);
}

/** What the activity has given to be kept, or what came with the place that was last gone to. */
export function keptActivity(): Text {
  return ACTIVITY;
}

/** Empties it. It may hold letters, numbers and spaces. */
export function keepActivity(): Buffer {
  return activity.over(ACTIVITY, ACTIVITY_BYTES);
}

export function appendPlace(out: Buffer): void {
  appendRoute(out);
  if (pickedCharset(root)) out.format(text("c%d "), pickedCharset(root));
  out.text(ACTIVITY);
}

export function appendOffsetPlace(out: Buffer, offset: i32): void {
  out.format(text("%c%d "), AT_OFFSET, offset);
}

export function nodeHolding(offset: i32): Node {
  let node = NO_NODE;
  for (let below = childHolding(COLLECTION, offset); below; below = childHolding(node, offset)) node = below;
  return node;
}

/** The place ends at a "/" or a line break. Without `resumes` only its charset counts, and `first` is gone to. */
export function goToPlace(place: Text, first: Node, resumes: bool): void {
  const node = byteAt(place) == AT_OFFSET ? nodeHolding(parseNumber(place + 1, 0)) : gameOfRoute(place);
  const isThere = node != NO_NODE && canBeShown(rootOf(node));
  goTo(isThere && resumes ? node : first);
  keepActivity();
  if (!isThere || rootOf(node) != root) return;
  if (resumes && byteAt(place) != AT_OFFSET) followRoute(place);
  while (byteAt(place) >= Char.Space && byteAt(place) != Char.Slash && !isLetter(byteAt(place))) place++;
  if (byteAt(place) == Char.LowerC) {
    const picked = parseNumber(place + 1, 0);
    place = afterNumber(place + 1);
    if (byteAt(place) == Char.Space) place++;
    // A file that now reads as UTF-8 has been converted since.
    if (charset != Charset.Utf8 && <u32>picked < <u32>Charset.Count) pickCharset(root, picked);
  }
  while (resumes && byteAt(place) >= Char.Space && byteAt(place) != Char.Slash) activity.byte(byteAt(place++));
}
