import { CodePage, decode } from "../host";
import { Buffer } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, matchEntry, skipSpace, text } from "../base/text";
import { REPLACEMENT, appendCodePoint, sequenceLength } from "../base/utf8";

/** From Western on they follow CodePage. The three before it are mapped onto its Cyrillic, which is Windows-1251. */
export const enum Charset {
  Utf8,
  Koi8,
  Dos866,
  IsoCyrillic,
  Western,
  Gbk,
  EucKr,
  ShiftJis,
  Big5,
  Windows1251,
  /** Those from here on are never guessed, only declared or picked. */
  FirstUnguessed,
  Count = 16,
}

export function charsetNames(): Text {
  return text(
    "UTF-8|KOI8-R|CP866|ISO-8859-5|Latin-1 (Windows-1252)|GBK (GB2312)|EUC-KR|Shift_JIS|Big5|Windows-1251|Windows-1250|ISO-8859-2|ISO-8859-7|ISO-8859-9|ISO-8859-8|TIS-620",
  );
}

const ALIAS_CHARSETS: usize = memory.data<u8>([
  1, 2, 3, 5, 5, 6, 6, 6, 6, 7, 7, 7, 7, 8, 8, 9, 10, 11, 11, 12, 13, 14, 15, 15, 15, 4, 4, 4,
]);

/** The legacy charset that a CA value names, or Utf8. */
export function charsetNamed(at: Address, end: Address, name: Buffer): Charset {
  for (at = skipSpace(at); at < end; at++) {
    if (byteAt(at) != Char.Minus && byteAt(at) != 0x5f && byteAt(at) != Char.Space) name.byte(byteAt(at));
  }
  let bare = name.start;
  const prefix = matchEntry(bare, text("x|cp|ms|ibm|iso|windows"));
  if (prefix >= 0) bare += byteAt(text("122337") + prefix) - Char.Zero;
  const alias = matchEntry(
    bare,
    text(
      "koi8|866|88595|gb|936|euckr|ks|949|uhc|shift|sjis|kanji|932|big5|950|1251|1250|88592|latin2|88597|88599|88598|874|tis|885911|88591|latin|1252",
    ),
  );
  return alias < 0 ? Charset.Utf8 : load<u8>(alias, ALIAS_CHARSETS);
}

export function isDoubleByte(charset: Charset): bool {
  return charset >= Charset.Gbk && charset <= Charset.Big5;
}

// The place in the Russian alphabet of KOI8's 32 letters.
const KOI8_LETTERS: usize = memory.data<u8>([
  30, 0, 1, 22, 4, 5, 20, 3, 21, 8, 9, 10, 11, 12, 13, 14, 15, 31, 16, 17, 18, 19, 6, 2, 28, 27, 7, 24, 29, 25, 23, 26,
]);
const CAPITAL_YO: i32 = 0xa8;
const SMALL_YO: i32 = 0xb8;

/** The Windows-1251 byte for a Russian letter, or 0. */
function toWindows1251(charset: Charset, byte: i32): i32 {
  if (charset == Charset.Koi8) {
    if (byte >= 0xc0) return (byte & 0x20 ? 0xc0 : 0xe0) + load<u8>(byte & 31, KOI8_LETTERS);
    return byte == 0xa3 ? SMALL_YO : byte == 0xb3 ? CAPITAL_YO : 0;
  }
  if (byte == 0xf1) return SMALL_YO;
  if (charset == Charset.Dos866)
    return byte < 0xb0 ? byte + 0x40 : byte >> 4 == 0xe ? byte + 0x10 : byte == 0xf0 ? CAPITAL_YO : 0;
  return byte >= 0xb0 && byte < 0xf0 ? byte + 0x10 : byte == 0xa1 ? CAPITAL_YO : 0;
}

/** Appends the non-ASCII character at an address as UTF-8, and returns what follows it. */
export function decodeCharacter(charset: Charset, at: Address, end: Address, out: Buffer): Address {
  let lead = byteAt(at);
  let trail = 0;
  if (charset == Charset.Utf8) {
    const length = sequenceLength(at);
    const isSurrogate = lead == 0xed && byteAt(at + 1) >= 0xa0;
    if (length && !isSurrogate) {
      out.bytes(at, at + length);
      return at + length;
    }
    // One replacement for the whole of a broken character.
    while (at + 1 < end && byteAt(at + 1) >> 6 == 2) at++;
    lead = 0;
  } else if (charset < Charset.Western) {
    lead = toWindows1251(charset, lead);
  } else if (isDoubleByte(charset) && !(charset == Charset.ShiftJis && lead > 0xa0 && lead < 0xe0)) {
    if (at + 1 < end && byteAt(at + 1) >= 0x40) trail = byteAt(++at);
    else lead = 0;
  }
  if (lead) {
    const page = charset < Charset.Western ? CodePage.Cyrillic : charset - Charset.Western;
    out.cut(out.end + decode(page, lead, trail, out.end, out.room));
  } else {
    appendCodePoint(out, REPLACEMENT);
  }
  return at + 1;
}
