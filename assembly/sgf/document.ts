import { Address } from "../base/bytes";
import { ensure } from "../base/checks";
import { Text, text } from "../base/text";

/** A place in the file's text, in bytes from its start. */
export type Offset = i32;

export const enum Wide {
  No,
  LittleEndian,
  BigEndian,
}

/** Why text could not be had. These follow the FileError values. */
export const enum Trouble {
  None = 0,
  Cancelled = -4,
  Changed = -5,
  /** One node is longer than the cache. */
  NoRoom = -6,
}

export const MOST_BLOCKS: i32 = 16;
export const MOST_MARKS: i32 = 128;
export const MOST_EXTENTS: i32 = 704;

/** A stretch of the text that is in the cache, with a sentinel after it. */
@unmanaged
export class Block {
  start: Offset;
  end: Offset;
  bytes: Address;
}

/** Finds the nth of a long list of siblings without a walk from the first: it marks where every 2^shift-th starts. */
@unmanaged
export class Directory {
  count: i32;
  shift: i32;

  mark(index: i32): Offset {
    return load<i32>(changetype<i32>(this) + (index << 2), offsetof<Directory>());
  }

  setMark(index: i32, offset: Offset): void {
    ensure(<u32>index < <u32>MOST_MARKS, text("a directory is full"));
    store<i32>(changetype<i32>(this) + (index << 2), offset, offsetof<Directory>());
  }
}

/** Where a sequence's parentheses are. */
@unmanaged
export class Extent {
  open: Offset;
  /** For one that the file never closes, minus the number of ")" that it lacks. */
  close: Offset;
}

const DIRECTORY_BYTES: i32 = offsetof<Directory>() + MOST_MARKS * 4;
const BLOCKS_AT: i32 = (offsetof<Document>() + 3) & ~3;
const GAMES_AT: i32 = BLOCKS_AT + MOST_BLOCKS * offsetof<Block>();
const EXTENTS_AT: i32 = GAMES_AT + 2 * DIRECTORY_BYTES;
export const DOCUMENT_BYTES: i32 = EXTENTS_AT + MOST_EXTENTS * offsetof<Extent>();

/** An open file: what one scan found out about it, and which parts of it are in memory. Its tables follow it. */
@unmanaged
export class Document {
  /** Where the text can be read again, or 0 once all of it is in memory for good. */
  path: Text;
  /** The file that a text in memory was read from, for as long as that still holds it; or 0. */
  readFrom: Text;
  size: i32;
  /** Beyond `size` when the file ends inside a value, which is then read as if it were closed. */
  end: Offset;
  /** Of the file as it was opened. */
  digest: i32;

  cache: Address;
  cacheEnd: Address;
  /** The cache is a ring: new blocks go here, over the oldest. */
  cacheTop: Address;
  nextBlock: i32;
  /** How much is read at once. */
  blockBytes: i32;
  /** What the longest node needs. */
  leastCache: i32;
  /** A FileError or a Trouble. */
  failure: i32;
  /** The lexer has met a non-ASCII byte in a value. That spares the charsets a pass of their own. */
  hasSeenNonAscii: bool;

  extents: i32;
  /** At or before the first non-ASCII byte in a value, or -1. */
  firstNonAscii: Offset;
  /** The table of nodes that edits have pinned. */
  pinned: Address;
  pinnedMask: i32;
  pinnedCount: i32;
  newNodes: i32;

  wide: Wide;
  /** The byte left over in a UTF-16 file of odd length, or -1. */
  oddByte: i32;
  /** By its byte-order mark, or because it is UTF-16. */
  isUnicode: bool;
  cutShort: bool;
  /** The file is a copy of ours, which nobody else has reason to change. */
  isOwnCopy: bool;
  /** A failed read then sets `failure` and reads as the end of the file, instead of abandoning the event. */
  isLenient: bool;

  block(index: i32): Block {
    return changetype<Block>(changetype<i32>(this) + BLOCKS_AT + index * offsetof<Block>());
  }

  get games(): Directory {
    return changetype<Directory>(changetype<i32>(this) + GAMES_AT);
  }

  /** The first game's outermost variations: the problems of a book. */
  get chapters(): Directory {
    return changetype<Directory>(changetype<i32>(this) + GAMES_AT + DIRECTORY_BYTES);
  }

  /** The larger sequences, in file order. */
  extent(index: i32): Extent {
    ensure(<u32>index <= <u32>MOST_EXTENTS, text("there is no such extent"));
    return changetype<Extent>(changetype<i32>(this) + EXTENTS_AT + (index << 3));
  }
}

export const openDocument: Document = changetype<Document>(memory.data(DOCUMENT_BYTES));

/** The open document, except while another is being checked. */
export let doc: Document = openDocument;

export function useDocument(document: Document): void {
  doc = document;
}
