// Makes a Document from the open file. The previous document stays whole unless the caller gives up its memory.

import { fileRead, progress } from "../host";
import { line } from "../base/buffer";
import { Address, alignUp, clear, copy } from "../base/bytes";
import { Text, text, textEnd } from "../base/text";
import { detectCharset } from "./detect";
import { Document, doc, useDocument } from "./document";
import { SENTINEL_BYTES, seal } from "./lexer";
import { NODE_BYTES, Node } from "./node";
import { Outcome, scan } from "./scanner";
import { detectWide, narrow } from "./utf16";

const CHUNK_BYTES: i32 = 65536;
const HEADER_BYTES: i32 = ((offsetof<Document>() + 3) & ~3) + NODE_BYTES;
/** The lexer reads a little past the sentinel, and a game just opened should have room for some edits. */
const MARGIN_BYTES: i32 = 2048;

/** The least memory that a file needs, before its nodes are counted. */
export function bytesNeeded(size: i32): i32 {
  return HEADER_BYTES + size + SENTINEL_BYTES + MARGIN_BYTES;
}

function beginDocument(base: Address, limit: Address): void {
  clear(base, HEADER_BYTES);
  useDocument(changetype<Document>(base));
  doc.source = base + HEADER_BYTES;
  doc.collection = changetype<Node>(doc.source - NODE_BYTES);
  doc.lowest = base;
  doc.oddByte = -1;
  doc.limit = limit - MARGIN_BYTES;
}

function finishDocument(end: Address): Outcome {
  doc.end = end;
  doc.top = alignUp(end + SENTINEL_BYTES);
  if (doc.top > doc.limit) return Outcome.NoRoom;
  seal(end);
  const outcome = scan();
  if (outcome == Outcome.Done) detectCharset();
  doc.limit += MARGIN_BYTES;
  doc.highest = doc.top;
  return outcome;
}

/** Needs `bytesNeeded(size)` between the two addresses. */
export function loadOpenFile(size: i32, base: Address, limit: Address): Outcome {
  beginDocument(base, limit);
  const source = doc.source;
  for (let done = 0; done < size;) {
    const count = fileRead(source + done, min(size - done, CHUNK_BYTES));
    if (count <= 0) return Outcome.Unreadable;
    done += count;
    if (progress(text("Loading"), done, 2 * size)) return Outcome.Cancelled;
  }
  if (size >= 4) doc.wide = detectWide(source);
  if (!doc.wide) return finishDocument(source + size);

  const wide = source + (size >> 1) + 4;
  if (wide + size > doc.limit) return Outcome.NoRoom;
  copy(wide, source, size);
  narrow(wide, wide + size, line.over(source, wide + size - source));
  return finishDocument(line.end);
}

export function loadText(sgf: Text, base: Address, limit: Address): Outcome {
  const size = textEnd(sgf) - sgf;
  beginDocument(base, limit);
  copy(doc.source, sgf, size);
  return finishDocument(doc.source + size);
}
