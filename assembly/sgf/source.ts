// The file's text, through a cache of blocks. An address from here is good until the next call that may read.

import { abandon, fileRead } from "../host";
import { Address, alignUp, byteAt, clear, copy } from "../base/bytes";
import { text } from "../base/text";
import { Block, MOST_BLOCKS, Offset, Trouble, doc } from "./document";
import { LOOKAHEAD_BYTES, SENTINEL_BYTES, seal } from "./lexer";

/** For the sentinel, a value's missing end, and the word-wise searches that read past them. */
export const BLOCK_SLACK: i32 = 32;
const NOTHING: Address = <i32>memory.data(BLOCK_SLACK);

/** A block of the text, good until the next call that may read. */
@unmanaged
export class Window {
  /** Added to an offset, gives its address. */
  base: Address;
  end: Offset;
  /** What the lexer finds before this address does not depend on text beyond the window. */
  trustedEnd: Address;
}

const window: Window = changetype<Window>(memory.data(offsetof<Window>()));

export function useCache(start: Address, end: Address): void {
  doc.cache = doc.cacheTop = start;
  doc.cacheEnd = end;
  clear(changetype<i32>(doc.block(0)), MOST_BLOCKS * offsetof<Block>());
}

export function cacheRoom(): i32 {
  return doc.cacheEnd - doc.cache - BLOCK_SLACK;
}

function fillBlock(block: Block, start: Offset, length: i32, bytes: Address): void {
  if (start + length == doc.size && doc.end > doc.size) {
    copy(bytes + length, text("  ]"), 3);
    length += 3;
  }
  seal(bytes + length);
  block.start = start;
  block.end = start + length;
  block.bytes = bytes;
}

/** All of the text lies at the start of the cache, and stays there. */
export function holdWholeText(): void {
  doc.path = 0;
  useCache(doc.cache, doc.cache + alignUp(doc.size + BLOCK_SLACK));
  fillBlock(doc.block(0), 0, doc.size, doc.cache);
}

export function fail(failure: i32): void {
  if (!doc.failure) doc.failure = failure;
  if (!doc.isLenient) abandon();
}

function readBlock(start: Offset, wanted: i32): Block {
  const length = min(min(max(wanted, doc.blockBytes), cacheRoom()), doc.size - start);
  if (doc.failure || length < min(wanted, doc.size - start)) {
    fail(Trouble.NoRoom);
    return changetype<Block>(0);
  }
  if (doc.cacheTop + length + BLOCK_SLACK > doc.cacheEnd) doc.cacheTop = doc.cache;
  const bytes = doc.cacheTop;
  doc.cacheTop += alignUp(length + SENTINEL_BYTES + 3);
  for (let index = 0; index < MOST_BLOCKS; index++) {
    const old = doc.block(index);
    if (old.bytes < doc.cacheTop && old.bytes + old.end - old.start + SENTINEL_BYTES > bytes) old.bytes = 0;
  }
  const size = fileRead(doc.path, start, bytes, length);
  if (size != doc.size) {
    fail(size < 0 ? size : Trouble.Changed);
    return changetype<Block>(0);
  }
  const block = doc.block(doc.nextBlock++ & (MOST_BLOCKS - 1));
  fillBlock(block, start, length, bytes);
  return block;
}

function blockWith(offset: Offset, length: i32): Block {
  const end = min(offset + length, doc.end);
  for (let age = 1; age <= MOST_BLOCKS; age++) {
    const block = doc.block((doc.nextBlock - age) & (MOST_BLOCKS - 1));
    if (block.bytes && block.start <= offset && block.end >= end) return block;
  }
  return readBlock(min(offset, doc.size), length);
}

/** A window that has that many bytes of the text from an offset, or as many as the text has. */
export function windowAt(offset: Offset, length: i32): Window {
  const block = doc.path ? blockWith(offset, length) : doc.block(0);
  if (block) {
    window.base = block.bytes - block.start;
    window.end = block.end;
    window.trustedEnd = window.base + window.end + (window.end >= doc.size ? SENTINEL_BYTES : -LOOKAHEAD_BYTES);
  } else {
    seal(NOTHING);
    window.base = NOTHING - offset;
    window.end = offset;
    window.trustedEnd = NOTHING + SENTINEL_BYTES;
  }
  return window;
}

export function textAt(offset: Offset, length: i32): Address {
  return windowAt(offset, length).base + offset;
}

/** The end of the text reads as ")". */
export function characterAt(offset: Offset): i32 {
  return byteAt(doc.path ? textAt(offset, 1) : doc.cache + offset);
}

/** Moves a window that ended before the node at an offset did, and returns it. */
export function widenWindow(narrow: Window, offset: Offset): Window {
  const had = narrow.end - offset;
  const wanted = had < cacheRoom() ? min(had + (had >> 3) + 4 * LOOKAHEAD_BYTES, cacheRoom()) : had + 1;
  doc.leastCache = max(doc.leastCache, alignUp(min(wanted, doc.size - offset) + BLOCK_SLACK));
  return windowAt(offset, wanted);
}

/** A window for reading on through a range: as much as is at hand, or else a large block. */
export function streamAt(offset: Offset, end: Offset): Window {
  const usual = doc.blockBytes;
  doc.blockBytes = end - offset + 8 * LOOKAHEAD_BYTES;
  const opened = windowAt(offset, 8 * LOOKAHEAD_BYTES);
  doc.blockBytes = usual;
  return opened;
}
