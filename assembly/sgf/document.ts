import { Address } from "../base/bytes";
import { Charset } from "./charset";
import { Node } from "./node";

export const enum Wide {
  No,
  LittleEndian,
  BigEndian,
}

/** An open file. In memory it is followed by its text, its nodes and then whatever edits allocate. */
@unmanaged
export class Document {
  /** The file's bytes, or their UTF-8 when the file is UTF-16. A sentinel follows them. */
  source: Address;
  end: Address;
  /** The parent of the games' roots. Its head is the text before the first game. */
  collection: Node;
  games: i32;

  /** The arena's free space, and a second stretch to go on with when that runs out. */
  top: Address;
  limit: Address;
  spareTop: Address;
  spareLimit: Address;
  /** The bounds of all the memory that the document uses. */
  lowest: Address;
  highest: Address;

  wide: Wide;
  /** The byte left over in a UTF-16 file of odd length, or -1. */
  oddByte: i32;
  charset: Charset;
  /** The bytes fit another charset nearly as well. */
  charsetUnsure: bool;
  /** A "\" or "]" after a non-ASCII byte may be half of a character. */
  legacy: bool;
  /** Its non-ASCII text is well-formed UTF-8, but so short that this may be chance. */
  barelyUtf8: bool;
  /** In a value, or 0. */
  firstNonAscii: Address;
  cutShort: bool;
  /** A legacy file has UTF-8 typed into it, so it is written as UTF-8. A word, for the undo log to restore. */
  converting: i32;
}

export let doc: Document = changetype<Document>(0);

export function useDocument(document: Document): void {
  doc = document;
}
