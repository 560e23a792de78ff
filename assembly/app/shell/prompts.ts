// Questions put through the platform's widgets.

import { ListReply, ListStyle, editText, eventText, showList } from "../../host";
import { Buffer, formatLine, line, newLine } from "../../base/buffer";
import { Address, byteAt, clamp, digest } from "../../base/bytes";
import { translated } from "../../base/language";
import {
  NOT_A_NUMBER,
  Text,
  afterNumber,
  compareText,
  dropInvisible,
  parseNumber,
  phrase,
  skipSpace,
  textEnd,
} from "../../base/text";
import { say } from "../../view/messages";
import { forgetToldCursor } from "../../view/narration";
import { loseScreen } from "../../view/screen";
import { interruptSpeech, isSpeaking, speakText } from "../../view/speech";

let labeller: (index: i32) => Text = changetype<(index: i32) => Text>(0);

/** The host asks for labels as it draws them, so a list of any length takes no memory. */
export function listLabel(index: i32): Text {
  return dropInvisible(translated(labeller(index)));
}

/** Returns 0. */
export function speakItem(index: i32): i32 {
  interruptSpeech();
  speakText(listLabel(index));
  return 0;
}

/** Returns the chosen index or a ListReply. `label` may use `line`, so the title must not. */
export function pickFromList(
  title: Text,
  count: i32,
  selected: i32,
  label: (index: i32) => Text,
  style: ListStyle = ListStyle.Menu,
): i32 {
  labeller = label;
  loseScreen();
  selected = clamp(selected, 0, count - 1);
  speakText(title);
  if (isSpeaking()) speakText(listLabel(selected));
  const reply = showList(translated(title), count, selected, style);
  if (reply != ListReply.Ignored) interruptSpeech();
  forgetToldCursor();
  return reply;
}

let entries: Text = 0;

function entryLabel(index: i32): Text {
  newLine().entry(entries, index);
  return line.start;
}

export function pickEntry(title: Text, list: Text, count: i32, selected: i32, style: ListStyle = ListStyle.Menu): i32 {
  entries = list;
  return pickFromList(title, count, selected, entryLabel, style);
}

/** Returns 1 for Yes, 0 for No, and less when cancelled. */
export function askYesNo(title: Text, selected: i32): i32 {
  return pickEntry(title, phrase("No|Yes"), 2, selected);
}

/** A range with this step is in hundredths. */
export const HALF_POINT: i32 = 50;

/** The numbers that a picker offers. */
@unmanaged
export class Range {
  lowest: i32;
  highest: i32;
  step: i32;
  unit: Text;
  zeroName: Text;
}

const range: Range = changetype<Range>(memory.data(offsetof<Range>()));

/** For one picker. `template` shows a value; `zero`, if given, shows 0. */
export function rangeOf(low: i32, high: i32, stride: i32, template: Text, zero: Text = 0): Range {
  range.lowest = low;
  range.highest = high;
  range.step = stride;
  range.unit = template;
  range.zeroName = zero;
  return range;
}

function numberLabel(index: i32): Text {
  const value = range.lowest + index * range.step;
  return !value && range.zeroName ? range.zeroName : formatLine(range.unit, value);
}

function typedNumber(range: Range): i32 {
  eventText(newAnswer().start, ANSWER_BYTES);
  if (range.zeroName && !compareText(ANSWER, range.zeroName)) return 0;
  const value = parseNumber(ANSWER, range.step == HALF_POINT ? 2 : 0);
  if (
    value >= range.lowest &&
    value <= range.highest &&
    !byteAt(skipSpace(afterNumber(ANSWER, range.step == HALF_POINT)))
  )
    return value;
  say(
    range.step == HALF_POINT ? phrase("Give a number from %k to %k.") : phrase("Give a whole number from %d to %d."),
    range.lowest,
    range.highest,
  );
  return NOT_A_NUMBER;
}

function pickIndex(title: Text, range: Range, value: i32, style: ListStyle): i32 {
  return pickFromList(
    title,
    (range.highest - range.lowest) / range.step + 1,
    (value - range.lowest) / range.step,
    numberLabel,
    style,
  );
}

function numberAt(range: Range, index: i32): i32 {
  return index == ListReply.Typed ? typedNumber(range) : index < 0 ? NOT_A_NUMBER : range.lowest + index * range.step;
}

/** Returns NOT_A_NUMBER when cancelled. */
export function pickNumber(title: Text, range: Range, value: i32): i32 {
  return numberAt(range, pickIndex(title, range, value, ListStyle.Number));
}

/** The same, with each number that is passed on the way shown behind the picker. */
export function previewNumber(title: Text, range: Range, value: i32, show: (value: i32) => void): i32 {
  while (true) {
    const reply = pickIndex(title, range, value, ListStyle.Preview);
    if (reply > ListReply.Moved) return numberAt(range, reply);
    show((value = numberAt(range, ListReply.Moved - reply)));
  }
}

/** The same, for a list with labels of its own: `valueAt` tells what a row stands for. A number can still be typed. */
export function pickNamedNumber(
  title: Text,
  range: Range,
  count: i32,
  selected: i32,
  label: (index: i32) => Text,
  valueAt: (index: i32) => i32,
): i32 {
  const index = pickFromList(title, count, selected, label, ListStyle.Number);
  return index < 0 ? numberAt(range, index) : valueAt(index);
}

// The keyboard has a buffer of its own, because the game may be saved while it is open.
const ANSWER_BYTES: i32 = 2048;
const ANSWER: Address = <i32>memory.data(ANSWER_BYTES);
/** A text to edit is cut to this, which leaves room to add to it. */
const EDITABLE_BYTES: i32 = 1500;

export const answer: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

export function newAnswer(): Buffer {
  return answer.over(ANSWER, EDITABLE_BYTES);
}

export const enum Typing {
  Cancelled,
  Unchanged,
  Changed,
}

/** Opens the keyboard on `answer`. */
export function askText(title: Text): Typing {
  const before = digest(0, ANSWER, answer.end);
  loseScreen();
  speakText(title);
  const accepted = editText(translated(title), ANSWER, ANSWER_BYTES) != 0;
  answer.cut(textEnd(ANSWER));
  return !accepted ? Typing.Cancelled : digest(0, ANSWER, answer.end) == before ? Typing.Unchanged : Typing.Changed;
}
