// What a mode says in the panel. Each text is also kept in English, for `dump`, so a value that is a text must be a
// phrase, or the same in every language.

import { Buffer } from "../../base/buffer";
import { clear } from "../../base/bytes";
import { pauseTranslation } from "../../base/language";
import { Text, text, textEnd } from "../../base/text";
import { revision } from "../../game/place";
import { Mistake } from "../../game/review";
import { Colour } from "../../go/board";
import { initialOf } from "../../view/results";
import { remarks, scene } from "../../view/scene";
import { refreshScene } from "../../view/screen";

const STATUS_BYTES: i32 = 32;
const NOTICE_BYTES: i32 = 320;
/** The user's, and then the English. */
const STATUS: Text = <i32>memory.data(2 * STATUS_BYTES);
const NOTICE: Text = <i32>memory.data(2 * NOTICE_BYTES);
const out: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));
let noticedAt: i32 = -1;

function append(place: Text, bytes: i32, template: Text, a: i32, b: i32): void {
  for (let at = place; at <= place + bytes; at += bytes) {
    pauseTranslation(at != place);
    out.over(textEnd(at), at + bytes - textEnd(at)).format(template, a, b);
  }
  pauseTranslation(false);
  refreshScene();
}

/** The panel's word for the mode, or a result. The template is as for `Buffer.format`. */
export function showStatus(template: Text, a: i32 = 0, b: i32 = 0): void {
  clear((scene.status = STATUS), 2 * STATUS_BYTES);
  append(STATUS, STATUS_BYTES, template, a, b);
}

/** Black's, in hundredths. */
export function showLead(lead: i32): void {
  showStatus(lead ? text("%s+%k") : text("0"), initialOf(lead > 0 ? Colour.Black : Colour.White), abs(lead));
}

/** A notice and the suggested moves belong to one position. */
export function dropStaleNotice(): void {
  if (noticedAt == revision) return;
  noticedAt = revision;
  remarks.suggestions = 0;
  remarks.mistake = changetype<Mistake>(0);
  if (!scene.territory) remarks.notice = 0;
}

/** A text in the comment's place, until the mode or the node changes. */
export function showNotice(template: Text, a: i32 = 0, b: i32 = 0): void {
  dropStaleNotice();
  clear((remarks.notice = NOTICE), 2 * NOTICE_BYTES);
  remarks.briefNotice = 0;
  remarks.isSpoken = false;
  addToNotice(template, a, b);
}

export function addToNotice(template: Text, a: i32 = 0, b: i32 = 0): void {
  append(NOTICE, NOTICE_BYTES, template, a, b);
}

/** After the notice: a shorter form, for a panel that would break its lines. */
export function newBriefNotice(): Buffer {
  remarks.briefNotice = min(textEnd(NOTICE) + 1, NOTICE + NOTICE_BYTES - 1);
  return out.over(remarks.briefNotice, NOTICE + NOTICE_BYTES - remarks.briefNotice);
}

export function statusInEnglish(): Text {
  return STATUS + STATUS_BYTES;
}

export function noticeInEnglish(): Text {
  return remarks.notice ? NOTICE + NOTICE_BYTES : text("");
}
