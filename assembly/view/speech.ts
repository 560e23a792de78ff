// Hands texts to the platform's voice, spelt so that any voice reads them as a Go player would.

import { Buffer, formatLine } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isDigit, isLetter, isLower, isUpper } from "../base/chars";
import { translated } from "../base/language";
import { Text, findChar, matchEntry, phrase, text } from "../base/text";
import { Colour } from "../go/board";
import { Fact, fact, utter } from "../host";
import { winnerAt } from "./results";
import { shownColour } from "./scene";

const UTTERANCE_BYTES: i32 = 300;
const UTTERANCE: Address = <i32>memory.data(UTTERANCE_BYTES);
const utterance: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));
/** A long text is handed over in parts, of which each ends at a space once it has no more room than this. */
const LAST_WORD_BYTES: i32 = 140;

let isOn: bool = false;

export function isSpeaking(): bool {
  return isOn;
}

/** For new input. It is also when a change of the voice setting is noticed. */
export function interruptSpeech(): void {
  isOn = fact(Fact.Speaks) != 0;
  if (isOn) utter(text(""), text(""));
}

/** What a point holds, in a word. */
export function wordFor(colour: Colour): Text {
  return !colour ? phrase("blank") : shownColour(colour) == Colour.Black ? phrase("black") : phrase("white");
}

function flush(): void {
  const standard = utterance.end + 1;
  utterance.over(standard, UTTERANCE + UTTERANCE_BYTES - standard);
  utterance.format(text("%s|"), phrase("en"));
  utterance.format(text("%s|%s|"), phrase("black"), phrase("white"));
  utterance.format(text("%s|%s|"), phrase("blank"), phrase("marked"));
  utterance.text(phrase("captures"));
  if (byteAt(UTTERANCE)) utter(UTTERANCE, standard);
  utterance.over(UTTERANCE, UTTERANCE_BYTES);
}

/** Returns the last byte of the result that it has put into words. */
function spellResult(at: Text, winner: Colour): Text {
  const plus = findChar(at, Char.Plus);
  const how = matchEntry(plus + 1, text("r|t|f"));
  const byWord = how == 1 ? phrase("%s on time") : how ? phrase("%s by forfeit") : phrase("%s by resignation");
  utterance.format(
    how >= 0 ? byWord : isDigit(byteAt(plus + 1)) ? phrase("%s by ") : phrase("%s wins"),
    wordFor(winner),
  );
  for (at = plus; how >= 0 && isLetter(byteAt(at + 1));) at++;
  return at;
}

/** "Q16" becomes "Q 16", and "W+5.5" becomes "white by 5.5". */
function spellOut(words: Text): void {
  utterance.over(UTTERANCE, UTTERANCE_BYTES);
  for (let at = words; byteAt(at); at++) {
    const char = byteAt(at);
    const beginsWord = at == words || !isLower(byteAt(at - 1));
    const winner = beginsWord && char > Char.UpperA ? winnerAt(at) : Colour.Empty;
    if (winner) at = spellResult(at, winner);
    else utterance.byte(max(char, Char.Space));
    if (!winner && beginsWord && isUpper(char) && isDigit(byteAt(at + 1))) utterance.byte(Char.Space);
    if (utterance.room < LAST_WORD_BYTES && (char <= Char.Space || (char >= 0x80 && byteAt(at + 1) > 0xe0))) flush();
  }
  flush();
}

export function speakText(words: Text): void {
  if (isOn) spellOut(translated(words));
}

/** The template is as for `Buffer.format`. */
export function speak(template: Text, a: i32 = 0, b: i32 = 0): void {
  if (isOn) spellOut(formatLine(template, a, b));
}
