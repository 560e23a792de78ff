// A language's file: a head of five texts, and then the table that base/language reads. Its name is its two letters.

import { digestWords, fileRead, folderEntry } from "../host";
import { formatLine, newPage } from "../base/buffer";
import { Address, alignUp, byteAt, clamp, clear, setByte, wordAt } from "../base/bytes";
import { toLower } from "../base/chars";
import { useTranslations } from "../base/language";
import { Text, compareText, matchEntry, text, textEnd } from "../base/text";
import { sayDamaged } from "./damage";
import { PATH_BYTES, shippedPath } from "./paths";

export const enum Head {
  /** A list of how the platforms' names for the language begin. */
  SelectedBy,
  Name,
  NameInEnglish,
  /** A font that has these can show the language. */
  Letters,
  Font,
}

const HEAD_BYTES: i32 = 128;
/** A larger file would leave too little for the game. */
const MOST_BYTES: i32 = 32768;
/** "en". */
export const ENGLISH: i32 = 0x656e;

function pathOf(code: i32): Text {
  return shippedPath(text("languages/%s.lang"), formatLine(text("%c%c"), code >> 8, code & 0xff));
}

/** A text of a file's head, in `page`. Empty if the file cannot be read. */
export function headOf(code: i32, field: Head): Text {
  let at = newPage().start;
  clear(at, HEAD_BYTES + Head.Font + 1);
  fileRead(pathOf(code), 0, at, HEAD_BYTES);
  while (field--) at = textEnd(at) + 1;
  return at;
}

/** The lowest code above the given one that has a file, or 0. */
export function nextLanguage(after: i32): i32 {
  const name = newPage().start;
  let next = 0;
  for (let index = 0; folderEntry(shippedPath(text("languages")), index, name, PATH_BYTES); index++) {
    const code = (toLower(byteAt(name)) << 8) | toLower(byteAt(name + 1));
    if (!compareText(name + 2, text(".lang")) && code > after && (!next || code < next)) next = code;
  }
  return next;
}

/** `name` is the platform's, and does not lie in `page` or `line`. */
export function languageNamed(name: Text): i32 {
  for (let code = nextLanguage(0); code; code = nextLanguage(code)) {
    const names = headOf(code, Head.SelectedBy);
    if (byteAt(names) && matchEntry(name, names) >= 0) return code;
  }
  return ENGLISH;
}

export function loadLanguage(code: i32, at: Address): Address {
  const fileSize = code == ENGLISH ? -1 : fileRead(pathOf(code), HEAD_BYTES, at, MOST_BYTES);
  const size = clamp(fileSize - HEAD_BYTES, 0, MOST_BYTES);
  const isWhole = size > 0 && !(size & 3) && digestWords(1, at, size - 4) == wordAt(at + size - 4);
  setByte(at + size, 0);
  // The build declares these two: the phrases lie at the start of the pool of texts.
  useTranslations(at, at + size, TEXT_POOL, TEXT_POOL + PHRASE_BYTES);
  if (fileSize >= 0 && !isWhole) sayDamaged(pathOf(code));
  return size ? alignUp(at + size + 1) : at;
}
