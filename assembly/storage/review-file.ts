// The work of a review is too long to do again after a restart.
import { Buffer, newPage } from "../base/buffer";
import { clear, copy, setWord, wordAt } from "../base/bytes";
import { Text, text } from "../base/text";
import { root } from "../game/place";
import { MOST_NODES, Noted, REVIEW_BYTES, isReviewWhole, isReviewed, mistakeAt, review } from "../game/review";
import { Colour } from "../go/board";
import { Fact, fact, fileRead } from "../host";
import { moverOf } from "../sgf/summary";
import { chosenChild } from "../sgf/tree";
import { sayDamaged } from "./damage";
import { dataPath } from "./paths";
import { replaceWith } from "./safe-file";

/** Version 3 had the two counts, room for eight mistakes of four numbers each, and then what was noted. */
const COUNTS_BYTES: i32 = 8;
const OLD_MISTAKE_BYTES: i32 = 8;
const OLD_MISTAKES: i32 = 8;
const OLD_NOTED_AT: i32 = COUNTS_BYTES + OLD_MISTAKES * OLD_MISTAKE_BYTES;
const NOTED_BYTES: i32 = MOST_NODES * offsetof<Noted>();

const bytes: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

function reviewPath(): Text {
  return dataPath(text("goban_wasm.review"));
}

export function writeReviewFile(): void {
  bytes.start = changetype<i32>(review);
  bytes.end = bytes.start + REVIEW_BYTES;
  if (!fact(Fact.BatteryCritical)) replaceWith(reviewPath(), bytes);
}

/** Its mistakes have no reasons and no lines, and their colours come from the game. */
function migrate(): void {
  const start = changetype<i32>(review);
  const old = newPage().start;
  copy(old, start + COUNTS_BYTES, OLD_MISTAKES * OLD_MISTAKE_BYTES);
  copy(start + COUNTS_BYTES, start + OLD_NOTED_AT, NOTED_BYTES);
  clear(start + COUNTS_BYTES + NOTED_BYTES, REVIEW_BYTES - COUNTS_BYTES - NOTED_BYTES);
  for (let index = 0; index < OLD_MISTAKES; index++) {
    const mistake = mistakeAt(index);
    for (let at = 0; at < OLD_MISTAKE_BYTES; at += 4)
      setWord(changetype<i32>(mistake) + at, wordAt(old + index * OLD_MISTAKE_BYTES + at));
    let node = root;
    for (let depth = 0; node && depth < mistake.depth; depth++) node = chosenChild(node);
    mistake.colour = <u8>(node ? moverOf(node) : Colour.Black);
  }
}

/** Returns whether it holds a review of the current line. */
export function readReviewFile(): bool {
  const size = fileRead(reviewPath(), 0, changetype<i32>(review), REVIEW_BYTES);
  const isOld = size == OLD_NOTED_AT + NOTED_BYTES;
  if (isOld) migrate();
  const isWhole = (isOld || size == REVIEW_BYTES) && isReviewWhole();
  if (size >= 0 && !isWhole) sayDamaged(reviewPath());
  return isWhole && isReviewed();
}
