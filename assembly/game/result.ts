// The count of the current position, by the game's rules.

import { Buffer, line, newLine } from "../base/buffer";
import { Char } from "../base/chars";
import { phrase, text } from "../base/text";
import { judgeStones } from "../engine/dead-stones";
import { servesBoard } from "../engine/net";
import { Colour, nextPoint, stoneAt } from "../go/board";
import { only } from "../go/group";
import { guessDeadStones } from "../go/life";
import { NO_POINT, Point } from "../go/point";
import { Status, Tally, maskStatus, setStatus, statusAt, tallyBoard, toggleDead } from "../go/score";
import { assignTerritory } from "../go/territory";
import { Id } from "../sgf/ids";
import { firstOfList, nextOfList } from "../sgf/points";
import { reader } from "../sgf/reader";
import { beginEdit, commitEdit } from "./history";
import { current, root } from "./place";
import { position } from "./position";
import { addPoints, removeProperty, setText } from "./property-edits";
import { countsArea, handicapCompensation, infoNodeToWrite, komiOf } from "./record";
import { surveyEnding } from "./thinking";

@unmanaged
export class Count extends Tally {
  /** The node has been counted already, and the user has changed nothing: its own territory is followed. */
  followsFile: bool;
}

/** Marks what the node's TB and TW say, and returns the set of colours that have any. Territory under a stone kills it. */
function readTerritory(): i32 {
  let counted = 0;
  maskStatus(0);
  for (reader.open(current); reader.next();) {
    if (reader.id != Id.TB && reader.id != Id.TW) continue;
    const owner = reader.id == Id.TB ? Colour.Black : Colour.White;
    for (let point = firstOfList(reader); point; point = nextOfList(reader, point)) {
      counted |= only(owner);
      if (stoneAt(point) != owner) setStatus(point, stoneAt(point) ? owner | Status.Dead : owner);
    }
  }
  return counted;
}

export function findDeadStones(count: Count): void {
  const counted = readTerritory();
  // Marks for one side alone are no whole count.
  count.followsFile = counted == (only(Colour.Black) | only(Colour.White));
  if (counted) return;
  if (servesBoard() && surveyEnding(phrase("Counting"))) judgeStones();
  else guessDeadStones();
}

export function toggleGroup(count: Count, point: Point): void {
  count.followsFile = false;
  toggleDead(point);
}

/** What a side has besides the board: prisoners taken in play, or what it is given for the handicap. */
function offBoard(colour: Colour): i32 {
  if (countsArea(root)) return colour == Colour.White ? handicapCompensation(root) : 0;
  return colour == Colour.Black ? position.takenByBlack : position.takenByWhite;
}

/** In hundredths. */
export function totalOf(count: Count, colour: Colour): i32 {
  return (count.pointsOf(colour) + offBoard(colour)) * 100 + (colour == Colour.White ? komiOf(root) : 0);
}

/** Black's lead in hundredths of a point, with the dead stones as marked. */
export function countLead(count: Count): i32 {
  if (!count.followsFile) assignTerritory(countsArea(root));
  tallyBoard(countsArea(root), count);
  return totalOf(count, Colour.Black) - totalOf(count, Colour.White);
}

/** A side's stones on the board or its prisoners, whichever count. */
export function stonesFor(count: Count, colour: Colour): i32 {
  return count.stonesOf(colour) + offBoard(colour);
}

/** As RE has it. */
export function appendResult(out: Buffer, lead: i32): void {
  if (lead) out.format(text("%c+%k"), lead > 0 ? Char.UpperB : Char.UpperW, abs(lead));
  else out.byte(Char.Zero);
}

function nextOwned(point: Point, owner: Colour): i32 {
  do point = nextPoint(point);
  while (point != NO_POINT && (statusAt(point) & Status.Owner) != owner);
  return point;
}

/** Writes TB and TW, and with `isResult` RE, as one step. */
export function recordResult(lead: i32, isResult: bool): bool {
  beginEdit();
  for (let owner = Colour.Black; owner <= Colour.White; owner++) {
    const id = owner == Colour.Black ? Id.TB : Id.TW;
    removeProperty(current, id);
    addPoints(current, id, nextOwned, owner);
  }
  appendResult(newLine(), lead);
  if (isResult) setText(infoNodeToWrite(root, Id.RE), Id.RE, line.start);
  return commitEdit(current);
}
