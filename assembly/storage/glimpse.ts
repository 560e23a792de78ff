// A file's players and date, from its first bytes, for the list of recent files.

import { Buffer, newPage, page } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, skipSpace, text } from "../base/text";
import { Charset } from "../sgf/charset";
import { Guess, guessCharset } from "../sgf/detect";
import { declaredCharset, useCharset } from "../sgf/game-charset";
import { Id, idAt } from "../sgf/ids";
import { seal, startsGame } from "../sgf/lexer";
import { found } from "../sgf/reader";
import { addToSample, beginSample } from "../sgf/sample";
import { BLOCK_SLACK } from "../sgf/source";
import { appendFound } from "../sgf/strings";
import { readInto } from "./safe-file";

const guess: Guess = changetype<Guess>(memory.data(offsetof<Guess>()));

/** Appends nothing for a file that names neither. It uses `page`, `line`, `found` and the charset. */
export function appendGlimpse(out: Buffer, path: Text): void {
  newPage().limit -= BLOCK_SLACK;
  if (readInto(page, path) <= 0) return;
  seal(page.end);
  let head = page.start;
  while (head < page.end && !(byteAt(head) == Char.OpenParen && startsGame(skipSpace(head + 1)))) head++;
  if (head == page.end) return;
  beginSample();
  addToSample(head, page.end);
  useCharset(
    guessCharset(found.openHead(head).seek(Id.CA) ? declaredCharset() : Charset.Utf8, Charset.Utf8, guess).charset,
  );
  const start = out.end;
  for (let part = 0; part < 3; part++) {
    if (!found.openHead(head).seek(idAt(text("PB|PW|DT"), part)) || found.end == found.start) continue;
    if (out.end > start) out.text(part == 1 ? text(" - ") : text(", "));
    appendFound(out, 30);
  }
}
