// The count of the current position, by the game's rules.

import { Buffer, line, newLine } from "../base/buffer";
import { Char } from "../base/chars";
import { text } from "../base/text";
import { Colour, nextPoint, stoneAt } from "../go/board";
import { guessDeadStones } from "../go/life";
import { NO_POINT } from "../go/point";
import { Status, countBoard, maskStatus, setStatus, statusAt } from "../go/score";
import { Id } from "../sgf/ids";
import { firstOfList, nextOfList } from "../sgf/points";
import { reader } from "../sgf/reader";
import { beginEdit, commitEdit } from "./history";
import { current, root } from "./place";
import { position } from "./position";
import { addPoints, removeProperty, setText } from "./property-edits";
import { Ruleset, handicapCompensation, infoNode, komiOf, rulesetOf } from "./record";

export function countsArea(): bool {
  return rulesetOf(root) != Ruleset.Japanese;
}

/** A node that has been counted already shows its dead stones by the territory under them. */
export function findDeadStones(): void {
  let counted = false;
  maskStatus(0);
  for (reader.open(current); reader.next();) {
    if (reader.id != Id.TB && reader.id != Id.TW) continue;
    const prisoner = reader.id == Id.TB ? Colour.White : Colour.Black;
    for (let point = firstOfList(reader); point; point = nextOfList(point)) {
      counted = true;
      if (stoneAt(point) == prisoner) setStatus(point, Status.Dead);
    }
  }
  if (!counted) guessDeadStones();
}

/** Black's lead in hundredths of a point, with the dead stones as marked. */
export function countLead(): i32 {
  const byArea = countsArea();
  const offBoard = byArea ? -handicapCompensation(root) : position.takenByBlack - position.takenByWhite;
  return (countBoard(byArea) + offBoard) * 100 - komiOf(root);
}

/** As RE has it. */
export function appendResult(out: Buffer, lead: i32): void {
  if (lead) out.format(text("%c+%k"), lead > 0 ? Char.UpperB : Char.UpperW, abs(lead));
  else out.byte(Char.Zero);
}

let owner: Colour = Colour.Empty;

function nextOwned(point: i32): i32 {
  do point = nextPoint(point);
  while (point != NO_POINT && (statusAt(point) & Status.Owner) != owner);
  return point;
}

/** Writes RE, TB and TW as one step. */
export function recordResult(): bool {
  const lead = countLead();
  beginEdit();
  for (owner = Colour.Black; owner <= Colour.White; owner++) {
    const id = owner == Colour.Black ? Id.TB : Id.TW;
    removeProperty(current, id);
    addPoints(current, id, nextOwned);
  }
  appendResult(newLine(), lead);
  setText(infoNode(root, Id.RE), Id.RE, line.start);
  return commitEdit(current);
}
