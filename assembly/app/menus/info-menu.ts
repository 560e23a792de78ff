import { Buffer, newPage, page } from "../../base/buffer";
import { Address, byteAt } from "../../base/bytes";
import { Char, isDigit } from "../../base/chars";
import {
  NOT_A_NUMBER,
  Text,
  afterNumber,
  afterPrefix,
  entryAt,
  matchEntry,
  parseNumber,
  phrase,
  text,
} from "../../base/text";
import { setProperty } from "../../game/edits";
import { root } from "../../game/place";
import { infoNode, infoNodeToWrite, komiOf } from "../../game/record";
import { Id, idAt } from "../../sgf/ids";
import { numberOf } from "../../sgf/reader";
import { appendValue } from "../../sgf/strings";
import { checkEdit, mention, say } from "../../view/messages";
import { translateInfo } from "../../view/results";
import { showText } from "../commands/text-edits";
import { Menu, label, leaveMenu, runMenu, setting, settingWith } from "../shell/menu";
import { answer, newAnswer, pickNumber, rangeOf } from "../shell/prompts";
import { editName } from "./name-list";
import { pickKomi } from "./new-game";

export const INFO_FIELDS: i32 = 16;

export function infoIds(): Text {
  return text("TM|OT|RE|HA|KM|RU|PB|BR|BT|PW|WR|WT|DT|EV|PC|RO");
}

function appendFieldName(out: Buffer, field: i32): void {
  out.entry(
    phrase(
      "Time Limit|Overtime|Result|Handicap|Komi|Ruleset|Black Player|Black Rank|Black Team|White Player|White Rank|White Team|Date|Event|Place|Round",
    ),
    field,
  );
}

/** Appends ": value" if the field has one. */
function appendField(out: Buffer, field: i32, most: i32): bool {
  const id = idAt(infoIds(), field);
  const before = out.end;
  out.text(text(": "));
  if (!appendValue(out, infoNode(root, id), id, most)) out.cut(before);
  else if (id == Id.KM) out.cut(before + 2).hundredths(komiOf(root));
  else translateInfo(out, before + 2);
  return out.end > before;
}

/** Players first, then the result and the rest. */
const BASIC_ORDER: Address = <i32>memory.data<u8>([6, 7, 8, 9, 10, 11, 2, 3, 4, 5, 0, 1, 12, 13, 15, 14]);

function showBasicInfo(): void {
  newPage();
  if (appendValue(page, root, Id.GN, 200)) page.byte(Char.Newline);
  for (let index = 0; index < INFO_FIELDS; index++) {
    const before = page.end;
    appendFieldName(page, byteAt(BASIC_ORDER + index));
    if (appendField(page, byteAt(BASIC_ORDER + index), 200)) page.byte(Char.Newline);
    else page.cut(before);
  }
  if (page.length) showText(phrase("Basic Info"), page.start);
  else mention(phrase("This game has no info yet."));
}

/** Whether the text is exactly one entry of a list. */
function isOneOf(at: Text, list: Text): bool {
  const index = matchEntry(at, list);
  return index >= 0 && !byteAt(afterPrefix(at, entryAt(list, index)));
}

function isResult(at: Text): bool {
  if (isOneOf(at, text("0|Draw|Void|?"))) return true;
  if ((byteAt(at) != Char.UpperB && byteAt(at) != Char.UpperW) || byteAt(at + 1) != Char.Plus) return false;
  if (isOneOf(at + 2, text("Resign|R|Time|T|Forfeit|F|"))) return true;
  return isDigit(byteAt(at + 2)) && parseNumber(at + 2, 2) >= 0 && !byteAt(afterNumber(at + 2, true));
}

/** YYYY-MM-DD, or less of it, and further dates after commas that may leave out what repeats. */
function isDate(at: Text): bool {
  let part = 0;
  let isFirst = true;
  while (true) {
    const value = isDigit(byteAt(at)) ? parseNumber(at, 0) : -1;
    if (value < 0) return false;
    const numberEnd = afterNumber(at);
    const isYear = numberEnd - at == 4 && !part;
    if (!isYear && (isFirst || numberEnd - at != 2 || !value || value > (part == 1 ? 12 : 31))) return false;
    part = isYear ? 1 : max(part + 1, 2);
    isFirst = false;
    at = numberEnd + 1;
    if (byteAt(numberEnd) == Char.Comma) part = 0;
    else if (byteAt(numberEnd) != Char.Minus || part > 2) return !byteAt(numberEnd);
  }
}

function editNumber(title: Text, id: Id): void {
  const node = infoNodeToWrite(root, id);
  const range = id == Id.TM ? rangeOf(0, 360000, 60, phrase("%d s")) : rangeOf(0, 99, 1, text("%d"));
  const value = id == Id.KM ? pickKomi(komiOf(root)) : pickNumber(title, range, numberOf(node, id, 0, 0));
  if (value == NOT_A_NUMBER) return;
  checkEdit(setProperty(node, id, newAnswer().format(id == Id.KM ? text("%k") : text("%d"), value)));
}

const FIELD_TITLE_BYTES: i32 = 48;
const FIELD_TITLE: Address = <i32>memory.data(FIELD_TITLE_BYTES);
const fieldTitle: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

function editField(field: i32): void {
  const id = idAt(infoIds(), field);
  const title = fieldTitle.over(FIELD_TITLE, FIELD_TITLE_BYTES);
  appendFieldName(title, field);
  if (id == Id.TM || id == Id.HA || id == Id.KM) return editNumber(title.start, id);
  if (!editName(title.start, id) || !answer.length) return;
  if (id == Id.RE && !isResult(answer.start))
    say(phrase("Kept, but other programs expect a result such as B+R, W+5.5, W+T or Draw."));
  if (id == Id.DT && !isDate(answer.start)) say(phrase("Kept, but other programs expect a date as YYYY-MM-DD."));
}

function listItems(): void {
  setting(phrase("Basic Info"), showBasicInfo);
  for (let field = 0; field < INFO_FIELDS; field++) {
    settingWith(text(""), editField, field);
    appendFieldName(label, field);
    appendField(label, field, 36);
  }
  setting(phrase("Done"), leaveMenu);
}

export function infoMenu(): void {
  runMenu(Menu.GameInfo, phrase("Game Info"), listItems);
}
