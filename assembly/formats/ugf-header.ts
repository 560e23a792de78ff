// The "Name=value" lines that head a .ugf or .ugi file.

import { formatLine } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char, isDigit } from "../base/chars";
import { NOT_A_NUMBER, Text, findChar, matchEntry, parseNumber, text, textEnd } from "../base/text";
import { Offset } from "../sgf/document";
import { field, findLine, lines } from "./lines";
import { expectAsciiTrails, putDate, putText, sgf } from "./sgf-text";

/** Valid until another line is read. */
export function headerValue(name: Text): Text {
  const value = findLine(lines.first, lines.headerEnd, formatLine(text("%s="), name));
  return value ? value : text("");
}

export function putField(property: Text, value: Text): void {
  putText(property, value, findChar(value, Char.Comma));
}

function putWinner(winner: Text): void {
  const side = byteAt(winner);
  const margin = field(winner, 1);
  if (side == Char.UpperB || side == Char.UpperW) {
    sgf().format(text("RE[%c+"), side);
    if (isDigit(byteAt(margin))) sgf().hundredths(parseNumber(margin, 2));
    else if (byteAt(margin)) sgf().entry(text("|R|T|F"), matchEntry(margin, text("C|T|F")) + 1);
    sgf().byte(Char.CloseBracket);
  } else {
    sgf().entry(text("|RE[0]|RE[Void]|RE[Void]|RE[?]"), matchEntry(winner, text("D|N|O|E")) + 1);
  }
}

function putPlayer(player: Text, rank: Text, name: Text, olderName: Text): void {
  const value = headerValue(byteAt(headerValue(name)) ? name : olderName);
  putField(player, value);
  putField(rank, field(value, 1));
}

/** They lie between two offsets. Returns the size of the board, which is not checked. */
export function putHeaders(from: Offset, to: Offset): i32 {
  lines.first = from;
  lines.headerEnd = to;
  const size = byteAt(headerValue(text("Size"))) ? parseNumber(headerValue(text("Size")), 0) : 19;
  const isShiftJis = matchEntry(headerValue(text("Lang")), text("SJIS|JP")) >= 0;
  expectAsciiTrails(isShiftJis);
  if (isShiftJis) sgf().text(text("CA[Shift_JIS]"));
  sgf().format(text("SZ[%d]"), size);
  putPlayer(text("PB"), text("BR"), text("PlayerB"), text("BMemb1"));
  putPlayer(text("PW"), text("WR"), text("PlayerW"), text("WMemb1"));
  putField(text("EV"), field(headerValue(text("Title")), 1));
  putField(text("PC"), headerValue(text("Place")));
  const comment = headerValue(text("Comment"));
  putText(text("GC"), comment, textEnd(comment));
  putDate(headerValue(text("Date")));
  sgf().entry(text("|RU[Japanese]|RU[Chinese]"), matchEntry(headerValue(text("Rule")), text("J|C")) + 1);
  const handicap = parseNumber(headerValue(text("Hdcp")), 0);
  const komi = parseNumber(field(headerValue(text("Hdcp")), 1), 2);
  if (handicap > 1) sgf().format(text("HA[%d]"), handicap);
  if (komi != NOT_A_NUMBER) sgf().format(text("KM[%k]"), komi);
  putWinner(headerValue(text("Winner")));
  return size;
}
