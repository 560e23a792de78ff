// Finds a phrase's translation in a language's table. docs/languages.md has the format. Nothing in it is trusted: an
// entry that is absent or damaged leaves its phrase in English.

import { Address, clamp, digest, wordAt } from "./bytes";
import { Text, entryEnd, textEnd } from "./text";

@unmanaged
class Entry {
  /** The digest of the English. */
  key: u32;
  /** From the first entry. */
  offset: u16;
  /** The low bits of the translation's digest. */
  check: u16;
}

const ENTRY_BITS: i32 = 3;

/** The language in use, and the phrases that it translates. */
@unmanaged
class Table {
  entries: Address;
  count: i32;
  end: Address;
  phrases: Text;
  phrasesEnd: Text;
  /** 0 while all is in English. */
  translatedBytes: i32;
}

const table: Table = changetype<Table>(memory.data(offsetof<Table>()));

/** The table begins with its count, and a NUL must follow it. With no room for that, all is in English. */
export function useTranslations(start: Address, end: Address, firstPhrase: Text, afterPhrases: Text): void {
  table.entries = start + 4;
  table.end = end;
  table.count = end > table.entries ? clamp(wordAt(start), 0, (end - table.entries) >> ENTRY_BITS) : 0;
  table.phrases = firstPhrase;
  table.phrasesEnd = afterPhrases;
  pauseTranslation(false);
}

export function pauseTranslation(pauses: bool): void {
  table.translatedBytes = table.count && !pauses ? table.phrasesEnd - table.phrases : 0;
}

export function isTranslating(): bool {
  return table.translatedBytes != 0;
}

/** The translation of any bytes, or 0. */
export function lookUp(from: Address, to: Address): Text {
  const key = <u32>(table.translatedBytes ? digest(0, from, to) : 0);
  for (let low = 0, high = table.translatedBytes ? table.count : 0; low < high;) {
    const middle = (low + high) >> 1;
    const entry = changetype<Entry>(table.entries + (middle << ENTRY_BITS));
    const start = table.entries + entry.offset;
    if (entry.key == key) return start < table.end && <u16>digest(0, start, textEnd(start)) == entry.check ? start : 0;
    if (entry.key < key) low = middle + 1;
    else high = middle;
  }
  return 0;
}

/** A phrase, or an entry of one that is a list, in the user's language. Any other text stays as it is. */
export function translated(at: Text): Text {
  if (<u32>(at - table.phrases) >= <u32>table.translatedBytes) return at;
  const local = lookUp(at, entryEnd(at));
  return local ? local : at;
}
