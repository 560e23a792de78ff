// Works out a file's charset from a sample of its non-ASCII bytes. CA is evidence, but is often missing or wrong.

import { line, newLine } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isLetter, isLower } from "../base/chars";
import { Text, contains, text, textEnd } from "../base/text";
import { REPLACEMENT, codePointAt } from "../base/utf8";
import { Charset, charsetNamed, decodeCharacter, isDoubleByte } from "./charset";
import { doc } from "./document";
import { Id } from "./ids";
import { SAMPLE_CHARACTERS, detectLegacy } from "./legacy";
import { find, found } from "./reader";
import { findNonAscii } from "./search";

/** Frequent characters in Go records, by language. */
function commonCharacters(charset: Charset): Text {
  if (charset == Charset.Gbk)
    return text("黑白先段的是一不了棋手子目胜中盘正解失败图活死劫变化在有这好，。古力柯李王张陈");
  if (charset == Charset.Big5)
    return text("黑白先段的是一不了棋手子目勝中盤正解失敗圖活死劫變化在有這好，。林周李王張陳");
  if (charset == Charset.EucKr) return text("흑백단수이다는의에가을를은하한기승집불계급김박최신정조");
  if (charset == Charset.ShiftJis) return text("黒白段手目勝中押半先番のはにをがでとしいす碁棋、。山田井");
  return charset == Charset.Western ? text("äåéèöüßáíóñç’") : text("оеаинтсрлв");
}

/** How much one decoded character, for each of its bytes, speaks for a charset. */
function evidence(charset: Charset, at: Address, next: Address): i32 {
  const code = codePointAt(line.start, line.length);
  if (code == REPLACEMENT || code < 0xa0) return -8;
  const common = commonCharacters(charset);
  const bonus = contains(common, textEnd(common), line.start) ? 3 : 0;
  const inLatinWord = isLetter(byteAt(at - 1)) || isLower(byteAt(next));
  if (charset == Charset.Western) {
    if (code >= 0xc0 && code <= 0xff) return inLatinWord ? 3 + bonus : -1;
    return byteAt(at - 1) < Char.FirstNonAscii && byteAt(next) < Char.FirstNonAscii ? 2 + bonus : -2;
  }
  if (inLatinWord && (!isDoubleByte(charset) || isLower(byteAt(at - 1)) || byteAt(at + 1) < Char.FirstNonAscii))
    return bonus - 2;
  if (!isDoubleByte(charset)) return code >= 0x430 && code <= 0x451 ? 2 + bonus : code >> 8 == 4 ? 0 : -3;
  if (next - at < 2) return -1;
  return zoneEvidence(charset, byteAt(at), byteAt(at + 1)) + bonus;
}

/** Each double-byte charset keeps its everyday characters in one range of lead bytes. */
function zoneEvidence(charset: Charset, lead: i32, trail: i32): i32 {
  if (charset == Charset.ShiftJis) return lead < 0x99 ? 3 : 0;
  if (charset == Charset.Big5) return lead < 0xa1 || lead > 0xc6 ? -1 : trail < 0xa1 ? 3 : 1;
  if (lead < 0xa1 || trail < 0xa1) return -2;
  if (lead < 0xb0) return lead < 0xa4 ? 1 : -1;
  if (charset == Charset.EucKr) return lead <= 0xc8 ? 3 : -2;
  return lead <= 0xd7 ? 2 : 0;
}

function weigh(charset: Charset): i32 {
  let total = 0;
  let at = doc.firstNonAscii;
  for (let sampled = 0; at < doc.end && sampled < SAMPLE_CHARACTERS; at = findNonAscii(at, doc.end)) {
    const next = decodeCharacter(charset, at, doc.end, newLine());
    total += evidence(charset, at, next) * (next - at);
    sampled += next - at;
    at = next;
  }
  return total;
}

/** Before non-ASCII text is typed in. The scan looks only into values, but the prose around them has a charset too. */
export function settleCharset(): void {
  if (doc.firstNonAscii) return;
  detectLegacy(findNonAscii(doc.source, doc.end));
  detectCharset();
}

/** Runs after the scan, which makes CA readable. */
export function detectCharset(): void {
  if (!doc.legacy && !doc.barelyUtf8) return;
  const declared = find(doc.collection.firstChild, Id.CA)
    ? charsetNamed(found.start, found.end, newLine())
    : Charset.Utf8;
  if (!doc.legacy) {
    if (isDoubleByte(declared) && !doc.wide) doc.charset = declared;
    return;
  }
  doc.charset = declared;
  if (declared >= Charset.FirstUnguessed) return;
  let best = i32.MIN_VALUE;
  let second = best;
  for (let charset = Charset.Windows1251; charset > Charset.Utf8; charset--) {
    let score = weigh(charset);
    // Many programs declare Latin-1 whatever they write, so that counts for less.
    if (charset == declared) score += charset == Charset.Western ? 8 : 24 + abs(score);
    second = max(second, min(score, best));
    if (score >= best) {
      best = score;
      doc.charset = charset;
    }
  }
  doc.charsetUnsure = doc.charset != declared && best - second < 6;
}
