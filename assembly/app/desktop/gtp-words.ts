// Reads the words of a GTP command, one after another.
import { byteAt, setByte } from "../../base/bytes";
import { Char, toLower } from "../../base/chars";
import {
  NOT_A_NUMBER,
  Text,
  afterNumber,
  afterPrefix,
  compareText,
  entryAt,
  findChar,
  parseNumber,
  skipSpace,
  text,
  textEnd,
} from "../../base/text";
import { Colour } from "../../go/board";
import { NO_POINT, PASS, Point, pointAt } from "../../go/point";
import { game } from "./gtp-game";

let words: Text = 0;

export function beginWords(command: Text): void {
  setByte(findChar(command, Char.Hash), 0);
  words = command;
}

export function hasMoreWords(): bool {
  return byteAt(skipSpace(words)) != 0;
}

/** Ends the word with a NUL. Empty after the last. */
export function nextWord(): Text {
  const word = skipSpace(words);
  for (words = word; byteAt(words) > Char.Space;) words++;
  if (byteAt(words)) setByte(words++, 0);
  return word;
}

export function indexIn(list: Text, count: i32, word: Text): i32 {
  while (count--) if (byteAt(word) && afterPrefix(word, entryAt(list, count)) == textEnd(word)) break;
  return count;
}

export function nextNumber(decimals: i32): i32 {
  const word = nextWord();
  return byteAt(afterNumber(word, decimals > 0)) ? NOT_A_NUMBER : parseNumber(word, decimals);
}

/** Empty for a word that is no colour. */
export function nextColour(): Colour {
  return (indexIn(text("b|black|w|white"), 4, nextWord()) >> 1) + 1;
}

/** NO_POINT for a word that is no vertex of this board. */
export function nextVertex(): Point {
  const word = nextWord();
  if (!compareText(word, text("pass"))) return PASS;
  const size = game().size;
  const letter = toLower(byteAt(word)) - Char.LowerA;
  const x = letter - <i32>(letter > 8);
  const y = byteAt(word) ? size - parseNumber(word + 1, 0) : -1;
  return letter != 8 && <u32>x < <u32>size && <u32>y < <u32>size && !byteAt(afterNumber(word + 1))
    ? pointAt(x, y)
    : NO_POINT;
}
