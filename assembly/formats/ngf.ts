// WBaduk's .ngf: a header whose lines are known by their place, then "PM" lines of moves. In an older layout the header
// lines start with "GI", and comments follow the moves.

import { Buffer, line, newLine } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isDigit, isSpace } from "../base/chars";
import {
  NOT_A_NUMBER,
  Text,
  afterNumber,
  afterPrefix,
  findChar,
  matchEntry,
  parseNumber,
  skipSpace,
  text,
  textEnd,
} from "../base/text";
import { Charset, decodeCharacter } from "../sgf/charset";
import { Offset } from "../sgf/document";
import { DAMAGED, addHeading, beginLines, findHeading, lineAt, lines, nextLine } from "./lines";
import { beginConverting, finishConverting, putDate, putEscaped, putHandicap, putMove, putText, sgf } from "./sgf-text";

const enum Header {
  Title,
  Size,
  White,
  Black,
  Place,
  Handicap,
  Komi,
  Date,
  Result,
}

const LINES: Address = <i32>memory.data<u8>([0, 1, 2, 3, 4, 5, 7, 8, 10]);
const OLDER_LINES: Address = <i32>memory.data<u8>([0, 6, 1, 2, 4, 7, 9, 5, 3]);

/** Valid until another line is read. */
function headerLine(which: Header): Text {
  let row = lineAt(lines.first);
  const isOlder = row != 0 && afterPrefix(row, text("GI")) != 0 && byteAt(row + 1) < Char.LowerA;
  for (let left = byteAt((isOlder ? OLDER_LINES : LINES) + which); left; left--) row = nextLine();
  if (row && isOlder) row = afterPrefix(row, text("GI"));
  return row ? row : text("");
}

/** The rank is the last word. */
function putRankedPlayer(player: Text, rank: Text, row: Text): void {
  let space = textEnd(row);
  for (row = skipSpace(row); space > row && !isSpace(byteAt(space));) space--;
  putText(player, row, space > row ? space : textEnd(row));
  if (space > row) putText(rank, space, textEnd(row));
}

function mentions(words: Text): bool {
  for (let at = line.start; at < line.end; at++) if (matchEntry(at, words) >= 0) return true;
  return false;
}

/** The first number in `line` that does not count the moves, or its end. */
function findMargin(): Address {
  let at = line.start;
  for (; byteAt(at); at++) {
    if (!isDigit(byteAt(at))) continue;
    if (matchEntry(skipSpace(afterNumber(at)), text("수|手|move")) < 0) break;
    at = afterNumber(at);
  }
  return at;
}

/** A sentence in the player's language, so its charset is tried for. Returns whether it was understood. */
function putResultAs(charset: Charset, row: Text): bool {
  newLine();
  for (const end = textEnd(row); row < end && line.room > 8;) {
    if (byteAt(row) < Char.FirstNonAscii) line.byte(byteAt(row++));
    else row = decodeCharacter(charset, row, end, line);
  }
  // Each side's count may follow the sentence.
  line.cut(findChar(line.start, Char.Greater));
  const isBlack = mentions(text("black|黑|黒|흑"));
  if (mentions(text("draw|jigo|和棋|持碁|무승부"))) sgf().text(text("RE[0]"));
  else if (isBlack == mentions(text("white|白|백"))) return false;
  else {
    sgf().format(text("RE[%c+"), isBlack != mentions(text("los|负|負|패")) ? Char.UpperB : Char.UpperW);
    const at = findMargin();
    if (mentions(text("resi|中押|中盘|中盤|불계"))) sgf().text(text("R"));
    else if (mentions(text("time|時間|时间|超时|시간"))) sgf().text(text("T"));
    else if (byteAt(at)) sgf().hundredths(parseNumber(at, 2) + (mentions(text("半|반")) ? 50 : 0));
    else if (mentions(text("半|반"))) sgf().hundredths(50);
    sgf().byte(Char.CloseBracket);
  }
  return true;
}

function putResultLine(row: Text): void {
  if (putResultAs(Charset.Utf8, row)) return;
  for (let charset = Charset.Gbk; charset <= Charset.Big5; charset++) if (putResultAs(charset, row)) return;
  putText(text("RE"), row, textEnd(row));
}

/** "IDB[211] text[EndTxt]", which may run over several lines. */
function putCommentOn(move: i32): void {
  let row = lineAt(findHeading(move));
  if (!row) return;
  sgf().text(text("C["));
  for (row = skipSpace(min(findChar(row, Char.CloseBracket) + 1, textEnd(row))); row; row = nextLine()) {
    let end = row;
    while (byteAt(end) && !afterPrefix(end, text("[EndTxt]"))) end++;
    putEscaped(row, end);
    if (byteAt(end)) break;
    if (!lines.goesOn) sgf().byte(Char.Newline);
  }
  sgf().byte(Char.CloseBracket);
}

/** Returns where the first comment begins, or beyond the end. */
function findComments(from: Offset): Offset {
  let comments = i32.MAX_VALUE;
  for (let row = lineAt(from); row; row = lineAt((from = lines.after))) {
    if (!afterPrefix(row, text("IDB["))) continue;
    addHeading(parseNumber(row + 4, 0), from);
    comments = min(comments, from);
  }
  return comments;
}

function putHeader(name: Text, which: Header): void {
  const row = headerLine(which);
  putText(name, row, textEnd(row));
}

/** A Converter. */
export function convertNgf(path: Text, out: Buffer): i32 {
  lines.first = beginLines(path, out);
  beginConverting(out);
  const size = parseNumber(headerLine(Header.Size), 0);
  const handicap = parseNumber(headerLine(Header.Handicap), 0);
  let komi = parseNumber(headerLine(Header.Komi), 2);
  if (size < 2 || size > 25 || handicap < 0 || komi == NOT_A_NUMBER) return DAMAGED;
  // The half point is left out, and a handicap game has none.
  if (!(komi % 100) && (komi || !handicap)) komi += 50;
  sgf().format(text("SZ[%d]KM[%k]"), size, komi);
  putHeader(text("GN"), Header.Title);
  putHeader(text("PC"), Header.Place);
  putRankedPlayer(text("PB"), text("BR"), headerLine(Header.Black));
  putRankedPlayer(text("PW"), text("WR"), headerLine(Header.White));
  putDate(headerLine(Header.Date));
  putResultLine(headerLine(Header.Result));
  if (!putHandicap(size, handicap)) return DAMAGED;
  let at = lines.after;
  const comments = findComments(at);
  putCommentOn(0);
  for (let row = lineAt(at), moves = 0; row && at < comments; row = lineAt(at)) {
    at = lines.after;
    if (byteAt(row) != Char.UpperP || !afterPrefix(row, text("PM"))) continue;
    const colour = byteAt(row + 4);
    if (textEnd(row) - row < 7 || (colour != Char.UpperB && colour != Char.UpperW)) return DAMAGED;
    putMove(colour, byteAt(row + 5) - Char.UpperB, byteAt(row + 6) - Char.UpperB, size);
    putCommentOn(++moves);
  }
  return finishConverting();
}
