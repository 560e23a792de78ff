// A file name for the open game, from what it says of itself.
import { Fact, fact } from "../host";
import { Buffer, formatLine, line, newLine } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, findChar, text } from "../base/text";
import { Id } from "../sgf/ids";
import { appendValue } from "../sgf/strings";
import { root } from "../game/place";
import { infoNode } from "../game/record";
import { nameOf, probe } from "./paths";

export function forbiddenCharacters(): Text {
  return text('\\:*?"<>|');
}

export function isForbidden(char: i32): bool {
  return char < Char.Space || byteAt(findChar(forbiddenCharacters(), char)) != 0;
}

function appendPart(out: Buffer, id: Id, before: Text): void {
  if (!appendValue(newLine(), infoNode(root, id), id, id == Id.DT ? 9 : 30)) return;
  if (byteAt(nameOf(out.start))) out.text(before);
  for (let at = line.start; at < line.end; at++)
    out.byte(isForbidden(byteAt(at)) || byteAt(at) == Char.Slash ? Char.Minus : byteAt(at));
}

/** "/sgf/2026-12-19 Black - White", as far as the game says, with a number if that is taken. Returns whether it says anything. */
export function appendGameName(out: Buffer): bool {
  out.text(text("/sgf/"));
  appendPart(out, Id.DT, text(""));
  if (!byteAt(nameOf(out.start)) && fact(Fact.Date)) out.date(fact(Fact.Date));
  appendPart(out, Id.PB, text(" "));
  appendPart(out, Id.PW, text(" - "));
  const end = out.end;
  if (!byteAt(nameOf(out.start))) return false;
  for (let number = 2; probe(formatLine(text("%s.sgf"), out.start)) >= 0; number++)
    out.cut(end).format(text(" %d"), number);
  return true;
}
