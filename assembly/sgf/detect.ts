// Works out a charset from the sample. CA is evidence, but is often missing or wrong.

import { line, newLine } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isLetter, isLower } from "../base/chars";
import { findNonAscii } from "../base/search";
import { Text, contains, text, textEnd } from "../base/text";
import { REPLACEMENT, codePointAt, sequenceLength } from "../base/utf8";
import { Charset, decodeCharacter, isDoubleByte } from "./charset";
import { sample, sampleEnd } from "./sample";

export const enum Certainty {
  Sure,
  /** The bytes fit another charset nearly as well. */
  Unsure,
  /** CA names a charset that we cannot read. */
  Unreadable,
}

@unmanaged
export class Guess {
  charset: Charset;
  certainty: Certainty;

  set(charset: Charset, certainty: Certainty): Guess {
    this.charset = charset;
    this.certainty = certainty;
    return this;
  }
}

/** Enough to tell the legacy charsets apart; weighing each is slow. */
const WEIGHED_BYTES: i32 = 120;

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

function firstSampled(at: Address): Address {
  return findNonAscii(at, sampleEnd());
}

function weigh(charset: Charset): i32 {
  let total = 0;
  for (let at = firstSampled(sample.start), weighed = 0; at < sampleEnd() && weighed < WEIGHED_BYTES;) {
    const next = decodeCharacter(charset, at, sample.end, newLine());
    total += evidence(charset, at, next) * (next - at);
    weighed += next - at;
    at = firstSampled(next);
  }
  return total;
}

/** Whether more than a stray character of the sample fails to decode. */
export function failsToDecode(charset: Charset): bool {
  let balance = 0;
  for (let at = firstSampled(sample.start); at < sampleEnd(); at = firstSampled(at)) {
    at = decodeCharacter(charset, at, sample.end, newLine());
    balance += codePointAt(line.start, line.length) == REPLACEMENT ? 4 : -1;
  }
  return balance > 0;
}

const enum Verdict {
  Utf8,
  /** Well-formed, but so short that this may be chance. */
  BarelyUtf8,
  Legacy,
}

function judgeAsUtf8(): Verdict {
  let good = 0;
  let bad = 0;
  let longest = 0;
  for (let at = firstSampled(sample.start); at < sampleEnd(); at = firstSampled(at)) {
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
  return bad * 4 > good ? Verdict.Legacy : good < 4 && longest == 2 ? Verdict.BarelyUtf8 : Verdict.Utf8;
}

/** `likely` breaks a tie. It uses `line`. */
export function guessCharset(declared: Charset, likely: Charset, out: Guess): Guess {
  const verdict = judgeAsUtf8();
  const isUnreadable = declared == Charset.UnknownEscaped || (declared == Charset.Unknown && verdict == Verdict.Legacy);
  const certainty = isUnreadable ? Certainty.Unreadable : Certainty.Sure;
  if (verdict != Verdict.Legacy)
    return out.set(verdict == Verdict.BarelyUtf8 && isDoubleByte(declared) ? declared : Charset.Utf8, certainty);
  if (declared >= Charset.FirstUnguessed && declared < Charset.Count) return out.set(declared, certainty);
  let guess = declared;
  let best = i32.MIN_VALUE;
  let second = best;
  for (let charset = Charset.Windows1251; charset > Charset.Utf8; charset--) {
    let score = weigh(charset) + (charset == likely ? 12 : 0);
    // Many programs declare Latin-1 whatever they write, so that counts for less.
    if (charset == declared) score += charset == Charset.Western ? 8 : 24 + abs(score);
    second = max(second, min(score, best));
    if (score >= best) {
      best = score;
      guess = charset;
    }
  }
  return out.set(guess, guess != declared && best - second < 6 && !isUnreadable ? Certainty.Unsure : certainty);
}
