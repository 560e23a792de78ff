// The rule for text that is too wide: it takes a shorter form if it has one. Words are then cut, and end in dots.
// A number, a result or a coordinate is never cut: it is left out.
import { Buffer, line, newLine } from "../base/buffer";
import { byteAt, setByte } from "../base/bytes";
import { Char, isContinuation, isDigit } from "../base/chars";
import { translated } from "../base/language";
import { Text, afterPrefix, dropInvisible, entryEnd, findChar, phrase, text, textEnd } from "../base/text";
import { textWidth } from "../host";
import { winnerAt } from "./results";

/** Each word is followed by its shorter form, and each of those by a "|". */
function shorterForms(): Text {
  return phrase(
    "To play|Play|Thinking|Wait|Variation|Var|+Black|+B|+White|+W|Right|OK|Wrong|No|Browse|Book|Black|B|White|W|",
  );
}

/** Of the text, if it has one, or 0. */
function shorterForm(words: Buffer): Text {
  for (let word = shorterForms(); byteAt(word); word = entryEnd(entryEnd(word) + 1) + 1) {
    const form = translated(entryEnd(word) + 1);
    if (afterPrefix(words.start, translated(word)) == words.end && entryEnd(form) - form < words.length) return form;
  }
  return 0;
}

/** Returns whether the text had one. */
function shorten(words: Buffer): bool {
  const start = words.start;
  const form = shorterForm(words);
  const opponent = afterPrefix(start, text("Goban L"));
  if (form) {
    words.cut(start).bytes(form, entryEnd(form));
  } else if (opponent && isDigit(byteAt(opponent))) {
    words.cut(start).format(text("L%c"), byteAt(opponent));
  } else if (winnerAt(start) && findChar(start, Char.Plus) + 1 < words.end) {
    // Who won, without the margin.
    words.cut(findChar(start, Char.Plus) + 1);
  } else {
    return false;
  }
  return true;
}

function cutWithDots(words: Buffer, width: i32): void {
  for (let end = words.end; end > words.start;) {
    do end--;
    while (isContinuation(byteAt(end)) || (end > words.start && isDigit(byteAt(end - 1))));
    if (end > words.start && textWidth(words.cut(end).format(text(".."))) <= width) return;
  }
  words.cut(words.start);
}

/** The buffer needs room for two more bytes. */
export function fitText(words: Buffer, width: i32): Text {
  while (textWidth(words.start) > width) if (!shorten(words)) cutWithDots(words, width);
  return words.start;
}

/** Whether a text's words, or with `separator` a line break its lines, are each no wider than that. */
export function doPartsFit(at: Text, separator: i32, width: i32): bool {
  for (let end = at; byteAt(end); at = end + 1) {
    for (end = at; byteAt(end) >= Char.Space && byteAt(end) != separator;) end++;
    newLine().bytes(at, end);
    if (textWidth(line.start) > width) return false;
  }
  return true;
}

const LONGEST_RULE: i32 = 3;

/** A row of dashes or the like would fill a small page. Returns whether anything was taken out. */
export function tidyNote(note: Buffer): bool {
  const length = note.length;
  let out = note.start;
  let seen = 0;
  for (let at = out, run = 0, last = 0; at < note.end; at++) {
    const char = byteAt(at);
    seen |= char;
    run = char == last ? run + 1 : 0;
    last = char;
    if (run < LONGEST_RULE || !byteAt(findChar(text("-=_*~#"), char))) setByte(out++, char);
  }
  note.cut(out);
  if (seen & Char.FirstNonAscii) note.cut(textEnd(dropInvisible(note.start)));
  return note.length < length;
}
