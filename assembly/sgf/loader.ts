// A newcomer is scanned in borrowed memory, beside the open document, so that a refusal changes nothing.

import { Buffer } from "../base/buffer";
import { Address, alignUp, byteAt, clear, copy } from "../base/bytes";
import { ensure } from "../base/checks";
import { Shared, borrow, borrowerOf, giveBack } from "../base/loans";
import { Text, text } from "../base/text";
import { fileRead } from "../host";
import { grow, limitEdits, memoryEnd, resetArena } from "./arena";
import { DOCUMENT_BYTES, Document, Trouble, doc, openDocument, useDocument } from "./document";
import { CharsetNote, forgetCharsets } from "./game-charset";
import { readIndex } from "./index-file";
import { cutLine } from "./line";
import { beginOverflow, endOverflow } from "./overflow";
import { scan } from "./scanner";
import { BLOCK_SLACK, cacheRoom, holdWholeText, textAt, useCache } from "./source";
import { forgetLastExtent } from "./structure";
import { areCachesTiny, loseTiles, resetMemo, shrinkMemo, tilePool, workspace, workspaceEnd } from "./workspace";

/** A file of this size is held whole. Edits have the rest of the arena, and of a large one at least a quarter. */
const HELD_WHOLE_BYTES: i32 = 32768;
const LEAST_EDIT_BYTES: i32 = 1536;
const BLOCK_BYTES: i32 = 2048;
const SCANNED_BYTES: i32 = 13312;
const TINY_BYTES: i32 = 640;

/** Makes SGF of a file that is not SGF as it stands. Returns 0, a FileError or a Trouble. */
export type Converter = (path: Text, out: Buffer) => i32;

const converted: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

/** A file, and if it is not SGF as it stands, what makes SGF of it and where that may go. */
@unmanaged
export class Newcomer {
  path: Text;
  size: i32;
  convert: Converter | null;
  overflow: Text;
  /** The path of its index, or 0. */
  index: Text;
}

function convertInto(start: Address, newcomer: Newcomer, convert: Converter): i32 {
  beginOverflow(newcomer.overflow);
  borrow(Shared.Scratch, text("a converter has SCRATCH"));
  const failure = convert(newcomer.path, converted.over(start, cacheRoom()));
  giveBack(Shared.Scratch);

  const overflowed = endOverflow(converted);
  if (!converted.room) return Trouble.NoRoom;
  doc.size = doc.end = overflowed ? overflowed : converted.length;
  doc.isOwnCopy = overflowed != 0;
  if (overflowed) doc.path = newcomer.overflow;
  else holdWholeText();
  return doc.failure ? doc.failure : failure;
}

function checkIn(start: Address, end: Address, newcomer: Newcomer): i32 {
  end = min(end, start + memoryEnd() - workspaceEnd - LEAST_EDIT_BYTES) & ~3;
  if (end - start < 2 * TINY_BYTES) return Trouble.NoRoom;
  clear(workspace, DOCUMENT_BYTES);
  useDocument(changetype<Document>(workspace));
  forgetLastExtent();
  doc.isLenient = true;
  doc.oddByte = -1;
  doc.path = newcomer.path;
  doc.size = doc.end = newcomer.size;
  doc.blockBytes = areCachesTiny() ? TINY_BYTES : SCANNED_BYTES;
  doc.leastCache = doc.blockBytes + 2 * BLOCK_SLACK;
  useCache(start, end);
  const convert = newcomer.convert;
  const failure = convert ? convertInto(start, newcomer, convert) : 0;
  if (failure) return failure;
  const first = textAt(0, 3);
  doc.isUnicode = doc.wide != 0 || (byteAt(first) == 0xef && byteAt(first + 1) == 0xbb && byteAt(first + 2) == 0xbf);
  if (!newcomer.index || !readIndex(newcomer.index)) scan();
  // A value that the file leaves open has its end only now.
  if (!doc.path) holdWholeText();
  else useCache(start, end);
  return doc.failure;
}

/**
 * Leaves the newcomer as `doc`, until `returnToOpenDocument`. Returns 0, a FileError or a Trouble.
 * Only a very long node needs more than the workspace.
 */
export function checkNewcomer(newcomer: Newcomer): i32 {
  const start = shrinkMemo();
  let failure = newcomer.convert && newcomer.overflow ? <i32>Trouble.NoRoom : checkIn(start, tilePool, newcomer);
  if (failure != Trouble.NoRoom) return failure;
  ensure(!borrowerOf(Shared.Tiles), borrowerOf(Shared.Tiles));
  loseTiles();
  failure = checkIn(start, workspaceEnd, newcomer);
  if (failure == Trouble.NoRoom && (openDocument.path || openDocument.readFrom)) {
    useDocument(openDocument);
    if (!doc.path) doc.path = doc.readFrom;
    useCache(doc.cache, doc.cacheEnd);
    failure = checkIn(doc.cache, memoryEnd(), newcomer);
  }
  for (let hasRoom = true; failure == Trouble.NoRoom && hasRoom; hasRoom = failure == Trouble.NoRoom && grow())
    failure = checkIn(max(openDocument.cacheEnd, workspaceEnd), memoryEnd(), newcomer);
  return failure;
}

/** The newcomer stays as it is, for `adoptNewcomer` or `dismissNewcomer`. */
export function returnToOpenDocument(): void {
  useDocument(openDocument);
  shrinkMemo();
  forgetLastExtent();
}

function holdIfItFits(): void {
  if (doc.size > cacheRoom() || areCachesTiny()) return;
  useCache(doc.cache, doc.cacheEnd);
  if (fileRead(doc.path, 0, doc.cache, doc.size) == doc.size) holdWholeText();
}

export function dismissNewcomer(): void {
  if (doc.path) holdIfItFits();
  resetMemo();
}

/** `path` is where its text is now, and must last. */
export function adoptNewcomer(path: Text, digest: i32): void {
  copy(changetype<i32>(openDocument), workspace, DOCUMENT_BYTES);
  const start = resetArena();
  const room = memoryEnd() - start;
  const fitsWhole = doc.size <= max(min(HELD_WHOLE_BYTES, room - LEAST_EDIT_BYTES), (room >> 1) + (room >> 3));
  const isInMemory = !doc.path;
  if (isInMemory) copy(start, doc.cache, doc.size);
  doc.path = path;
  doc.readFrom = isInMemory ? 0 : path;
  doc.digest = digest;
  doc.isLenient = false;
  doc.blockBytes = areCachesTiny() ? TINY_BYTES >> 2 : BLOCK_BYTES;
  useCache(start, start + alignUp(areCachesTiny() ? doc.leastCache : min(room, doc.size + BLOCK_SLACK)));
  if (isInMemory) holdWholeText();
  else if (fitsWhole) holdIfItFits();
  limitEdits();
  resetMemo();
  cutLine(0);
  forgetLastExtent();
  forgetCharsets(changetype<CharsetNote>(0));
}
