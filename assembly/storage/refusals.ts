// Why a file does not open, in words. Each text lies in `page`.

import { newPage, page } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Text, afterPrefix, phrase, text } from "../base/text";
import { mostMemory } from "../sgf/arena";
import { Trouble } from "../sgf/document";
import { Id } from "../sgf/ids";
import { Node } from "../sgf/node";
import { numberOf } from "../sgf/reader";
import { detectWide } from "../sgf/utf16";
import { formatName, formatOf } from "../formats/format";
import { DAMAGED } from "../formats/lines";
import { Defect, Outline, inspectRecord } from "../game/record";
import { nameOf } from "./paths";
import { causeOf } from "./safe-file";

const outline: Outline = changetype<Outline>(memory.data(offsetof<Outline>()));

/** Why a game cannot be shown, in `page`, or 0 when it can. */
export function describeDefect(gameRoot: Node): Text {
  const defect = inspectRecord(gameRoot, outline);
  if (defect == Defect.None) return 0;
  if (defect == Defect.BadSize)
    return newPage().format(phrase("Board size %dx%d is not within 1 to 52."), outline.width, max(outline.height, 0));
  return newPage().format(phrase("Not a Go record: GM[%d] is another game."), numberOf(gameRoot, Id.GM, 0, 0));
}

export function describeFailure(failure: i32, path: Text): Text {
  const name = nameOf(path);
  newPage();
  if (failure == Trouble.Cancelled) return page.format(phrase("Opening %s was cancelled."), name);
  if (failure == DAMAGED)
    return page.format(phrase("Cannot open %s: it is not a whole %s file."), name, formatName(formatOf(path)));
  if (failure != Trouble.NoRoom) return page.format(phrase("Cannot open %s: %s."), name, causeOf(failure));
  return page.format(
    phrase("Cannot open %s: a part of it is too large for the %d KB of memory here."),
    name,
    mostMemory() >> 10,
  );
}

/** What can be told from a file's size and first bytes, which are in `page`. */
export function glanceAt(path: Text, size: i32): Text {
  let at = page.start;
  while (byteAt(at) && at < page.start + 16) at++;
  const isBinary = !byteAt(at) && at < page.end && !detectWide(page.start);
  const isZip = afterPrefix(page.start, text("PK")) != 0 && size > 4 && byteAt(page.start + 2) < 8;
  return size > 0 && size < 1 << 28 && !isZip && !isBinary ? 0 : describeMisfit(path, size, isZip);
}

function describeMisfit(path: Text, size: i32, isZip: bool): Text {
  if (size < 0) return newPage().format(phrase("Cannot open %s: %s."), path, causeOf(size));
  if (isZip)
    return newPage().format(phrase("Not a Go record: %s is a zip archive. Unpack it on a computer."), nameOf(path));
  if (size >= 1 << 28) return newPage().format(phrase("Cannot open %s: the file is too large."), nameOf(path));
  if (formatOf(path)) return describeFailure(DAMAGED, path);
  return newPage().format(
    size ? phrase("Not a Go record: %s is not a text file.") : phrase("Not a Go record: %s is empty."),
    nameOf(path),
  );
}
