// Tygem's .gib: header lines as \[NAME=value\], then a line for each move.

import { Buffer, formatLine } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isSpace } from "../base/chars";
import { NOT_A_NUMBER, Text, afterPrefix, nthNumber, parseNumber, skipSpace, text, textEnd } from "../base/text";
import { DAMAGED, beginLines, field, findLine, lineAt, lines, nextLine } from "./lines";
import { beginConverting, finishConverting, putDate, putHandicap, putMove, putText, sgf } from "./sgf-text";

const SIZE: i32 = 19;
const TAIL_BYTES: i32 = 2;

function header(name: Text): Text {
  return findLine(lines.first, lines.headerEnd, formatLine(text("\\[GAME%s="), name));
}

function valueEndOf(value: Text): Address {
  let end = textEnd(value);
  while (end > value && isSpace(byteAt(end - 1))) end--;
  return max(end - TAIL_BYTES, value);
}

function putHeader(property: Text, name: Text): void {
  const value = header(name);
  if (value) putText(property, value, valueEndOf(value));
}

/** "name (rank)". */
function putPlayer(player: Text, rank: Text, name: Text): void {
  const value = header(name);
  if (!value) return;
  const end = valueEndOf(value);
  let open = end;
  while (open > value && byteAt(open) != Char.OpenParen) open--;
  const hasRank = open > value && byteAt(end - 1) == Char.CloseParen;
  putText(player, value, hasRank ? open : end);
  if (hasRank) putText(rank, open + 1, end - 1);
}

/** What follows a key in a header that lists several, or 0. */
function entryOfHeader(name: Text, key: Text): Text {
  let at = header(name);
  while (at && byteAt(at) && !afterPrefix(skipSpace(at), key)) at = field(at, 1);
  return at ? afterPrefix(skipSpace(at), key) : 0;
}

/** Older files have only the one-letter keys of GAMETAG. */
function numberInHeader(key: Text, letter: Text): i32 {
  let at = entryOfHeader(text("INFOMAIN"), key);
  if (!at) at = entryOfHeader(text("TAG"), letter);
  return at ? parseNumber(at, 0) : NOT_A_NUMBER;
}

/** 0 and 1 are wins on points, 3 and 4 by resignation, 5 and 6 by disconnection, 7 and 8 on time; the first of each is Black's. */
function putResult(): void {
  const code = numberInHeader(text("GRLT:"), text("W"));
  const winner = code == 0 || code == 3 || code == 5 || code == 7 ? Char.UpperB : Char.UpperW;
  const tenths = numberInHeader(text("ZIPSU:"), text("Z"));
  if (code == 3 || code == 4) sgf().format(text("RE[%c+R]"), winner);
  else if (code == 5 || code == 6) sgf().format(text("RE[%c+F]"), winner);
  else if (code == 7 || code == 8) sgf().format(text("RE[%c+T]"), winner);
  else if (code == 0 || code == 1) sgf().format(tenths > 0 ? text("RE[%c+%k]") : text("RE[%c+]"), winner, tenths * 10);
}

function putRoot(): void {
  sgf().text(text("SZ[19]"));
  putPlayer(text("PB"), text("BR"), text("BLACKNAME"));
  putPlayer(text("PW"), text("WR"), text("WHITENAME"));
  putHeader(text("GN"), text("NAME"));
  putHeader(text("PC"), text("PLACE"));
  putHeader(text("C"), text("COMMENT"));
  const date = entryOfHeader(text("TAG"), text("C"));
  putDate(date ? date : header(text("DATE")));
  const komi = numberInHeader(text("GONGJE:"), text("G"));
  if (komi != NOT_A_NUMBER) sgf().format(text("KM[%k]"), komi * 10);
  putResult();
}

/** A Converter. */
export function convertGib(path: Text, out: Buffer): i32 {
  lines.first = beginLines(path, out);
  beginConverting(out);
  if (!findLine(lines.first, i32.MAX_VALUE, text("\\GS"))) return DAMAGED;
  lines.headerEnd = lines.after;
  putRoot();
  const setup = findLine(lines.headerEnd, i32.MAX_VALUE, text("INI "));
  const handicap = setup ? nthNumber(setup, 2) : 0;
  if (!putHandicap(SIZE, handicap)) return DAMAGED;
  let colour: i32 = handicap > 1 ? Char.UpperW : Char.UpperB;
  for (let row = lineAt(lines.headerEnd); row; row = nextLine()) {
    const stone = afterPrefix(row, text("STO "));
    if (stone) {
      const mover = nthNumber(stone, 2);
      if ((mover != 1 && mover != 2) || nthNumber(stone, 4) == NOT_A_NUMBER) return DAMAGED;
      colour = mover == 1 ? Char.UpperB : Char.UpperW;
      putMove(colour, nthNumber(stone, 3), nthNumber(stone, 4), SIZE);
    } else if (afterPrefix(row, text("SKI"))) {
      putMove(colour, -1, -1, SIZE);
    } else {
      continue;
    }
    colour = Char.UpperB + Char.UpperW - colour;
  }
  return finishConverting();
}
