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

let entries: Address = 0;
let entryCount: i32 = 0;
let tableEnd: Address = 0;
let phrases: Text = 0;
let phrasesEnd: Text = 0;
/** 0 while all is in English. */
let translatedBytes: i32 = 0;

/** The table begins with its count, and a NUL must follow it. With no room for that, all is in English. */
export function useTranslations(table: Address, end: Address, firstPhrase: Text, afterPhrases: Text): void {
  entries = table + 4;
  tableEnd = end;
  entryCount = end > entries ? clamp(wordAt(table), 0, (end - entries) >> ENTRY_BITS) : 0;
  phrases = firstPhrase;
  phrasesEnd = afterPhrases;
  pauseTranslation(false);
}

export function pauseTranslation(pauses: bool): void {
  translatedBytes = entryCount && !pauses ? phrasesEnd - phrases : 0;
}

export function isTranslating(): bool {
  return translatedBytes != 0;
}

/** The translation of any bytes, or 0. */
export function lookUp(from: Address, to: Address): Text {
  const key = <u32>(translatedBytes ? digest(0, from, to) : 0);
  for (let low = 0, high = translatedBytes ? entryCount : 0; low < high;) {
    const middle = (low + high) >> 1;
    const entry = changetype<Entry>(entries + (middle << ENTRY_BITS));
    const start = entries + entry.offset;
    if (entry.key == key) return start < tableEnd && <u16>digest(0, start, textEnd(start)) == entry.check ? start : 0;
    if (entry.key < key) low = middle + 1;
    else high = middle;
  }
  return 0;
}

/** A phrase, or an entry of one that is a list, in the user's language. Any other text stays as it is. */
export function translated(at: Text): Text {
  if (<u32>(at - phrases) >= <u32>translatedBytes) return at;
  const local = lookUp(at, entryEnd(at));
  return local ? local : at;
}
