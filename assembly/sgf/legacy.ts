import { Address, byteAt, wordAt } from "../base/bytes";
import { Char } from "../base/chars";
import { sequenceLength } from "../base/utf8";
import { doc } from "./document";
import { findNonAscii } from "./search";

export const SAMPLE_CHARACTERS: i32 = 200;
const SAMPLE_BYTES: i32 = 32768;
const BOM: i32 = 0xbfbbef;

/** Tells UTF-8 from a legacy charset. The scan calls it at the first non-ASCII byte, which spares a pass of its own. */
export function detectLegacy(at: Address): void {
  const end = min(doc.end, at + SAMPLE_BYTES);
  let good = 0;
  let bad = 0;
  let longest = 0;
  // The search that led here passes over this byte.
  while (byteAt(at - 1) == 0xdd) at--;
  for (doc.firstNonAscii = at; at < end && good + bad < SAMPLE_CHARACTERS; at = findNonAscii(at, end)) {
    const length = sequenceLength(at);
    longest = max(longest, length);
    at += max(length, 1);
    // Servers cut names short in the middle of a character.
    const wasCut = byteAt(at - 1) >> 4 == 0xe && byteAt(at) >> 6 == 2 && byteAt(at + 1) == Char.CloseBracket;
    // The longer a sequence, the less likely it is to be chance.
    if (length) good += length - 1;
    else if (wasCut) at++;
    else bad++;
  }
  doc.legacy = bad * 4 > good && (wordAt(doc.source) & 0xffffff) != BOM && !doc.wide;
  doc.barelyUtf8 = good < 4 && longest == 2;
}
