// What the panel tells of the game as a whole. It is read from the root once for each whole paint.

import { Buffer, line, newLine } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, dropInvisible, phrase, text } from "../base/text";
import { root } from "../game/place";
import { outline } from "../game/position";
import { infoNode, komiOf } from "../game/record";
import { Colour } from "../go/board";
import { textWidth } from "../host";
import { Id, idAt } from "../sgf/ids";
import { appendValue } from "../sgf/strings";
import { doPartsFit, fitText } from "./fitting";
import { screen } from "./layout";
import { Cards, Field, fieldOf, panelStyle } from "./panel-layout";
import { translateInfo } from "./results";
import { colourName } from "./scene";

const FACT_BYTES: i32 = 40;
const SUMMARY_BYTES: i32 = 160;
/** Two names, two ranks, the result and the summary. */
const FACTS: Address = <i32>memory.data(5 * FACT_BYTES + SUMMARY_BYTES);
const written: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

export function playerName(side: i32): Text {
  return FACTS + side * FACT_BYTES;
}

export function playerRank(side: i32): Text {
  return FACTS + (2 + side) * FACT_BYTES;
}

export function gameResult(): Text {
  return FACTS + 4 * FACT_BYTES;
}

/** For the comment's place, when there is none. */
export function gameSummary(): Text {
  return FACTS + 5 * FACT_BYTES;
}

function appendInfo(id: Id): bool {
  return appendValue(written, infoNode(root, id), id, FACT_BYTES);
}

/** Takes a line back if the panel would break it inside a word or a number. */
function endSummaryLine(start: Address): void {
  const area = fieldOf(Field.Note);
  if (written.end > start && doPartsFit(start, Char.Space, area.width)) written.byte(Char.Newline);
  else written.cut(start);
}

function writeSummary(): void {
  written.over(gameSummary(), SUMMARY_BYTES);
  for (let part = panelStyle.cards == Cards.Bare ? 0 : 2; part < 6; part++) {
    const start = written.end;
    if (part < 2 && byteAt(playerName(part))) {
      written.text(part ? text("W: ") : text("B: "));
      written.format(text("%s %s"), playerName(part), playerRank(part));
    }
    if (part == 2 || part == 3) appendInfo(part == 2 ? Id.EV : Id.DT);
    if (part == 4 && outline.handicap) written.format(phrase("Handicap %d"), outline.handicap);
    if (part == 5 && komiOf(root)) written.format(phrase("Komi %k"), komiOf(root));
    endSummaryLine(start);
  }
}

/** A card of one line has the rank too, if it fits. */
function fitName(side: i32): void {
  const width =
    fieldOf(Field.Prisoners + side).width - (panelStyle.cards == Cards.Tall ? 0 : 2 * panelStyle.digitWidth + 2);
  newLine().text(byteAt(playerName(side)) ? playerName(side) : colourName(Colour.Black + side));
  const nameEnd = line.end;
  if (panelStyle.cards == Cards.Named) line.format(text(" %s"), playerRank(side));
  if (textWidth(line.start) > width) fitText(line.cut(nameEnd), width);
  written.over(playerName(side), FACT_BYTES).text(line.start);
}

export function readFacts(): void {
  for (let index = 0; index < 5; index++) {
    written.over(FACTS + index * FACT_BYTES, FACT_BYTES);
    appendInfo(idAt(text("PB|PW|BR|WR|RE"), index));
    dropInvisible(written.start);
    translateInfo(written, written.start);
  }
  if (fieldOf(Field.Note).height >= screen.lineHeight) writeSummary();
  for (let side = 0; side < 2 && panelStyle.cards != Cards.Bare; side++) fitName(side);
}
