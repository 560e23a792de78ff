// The count of the current position, by the game's rules.

import { Buffer, line, newLine } from "../base/buffer";
import { Char } from "../base/chars";
import { phrase, text } from "../base/text";
import { Colour, letterOf, nextPoint, stoneAt } from "../go/board";
import { only } from "../go/group";
import { guessDeadStones } from "../go/life";
import { NO_POINT, Point } from "../go/point";
import { Status, maskStatus, setStatus, statusAt, stonesOf, tallyBoard, territoryOf, toggleDead } from "../go/score";
import { assignTerritory } from "../go/territory";
import { Id } from "../sgf/ids";
import { firstOfList, nextOfList } from "../sgf/points";
import { reader } from "../sgf/reader";
import { judgeStones } from "../engine/dead-stones";
import { servesBoard } from "../engine/net";
import { beginEdit, commitEdit } from "./history";
import { current, root } from "./place";
import { position } from "./position";
import { addPoints, removeProperty, setText } from "./property-edits";
import { countsArea, handicapCompensation, infoNode, komiOf } from "./record";
import { surveyEnding } from "./thinking";

/** The node has been counted already, and the user has changed nothing: its own territory is followed. */
let followsFile: bool = false;

/** Marks what the node's TB and TW say, and returns the set of colours that have any. Territory under a stone kills it. */
function readTerritory(): i32 {
  let counted = 0;
  maskStatus(0);
  for (reader.open(current); reader.next();) {
    if (reader.id != Id.TB && reader.id != Id.TW) continue;
    const owner = reader.id == Id.TB ? Colour.Black : Colour.White;
    for (let point = firstOfList(reader); point; point = nextOfList(point)) {
      counted |= only(owner);
      if (stoneAt(point) != owner) setStatus(point, stoneAt(point) ? owner | Status.Dead : owner);
    }
  }
  return counted;
}

export function findDeadStones(): void {
  const counted = readTerritory();
  // Marks for one side alone are no whole count.
  followsFile = counted == (only(Colour.Black) | only(Colour.White));
  if (counted) return;
  if (servesBoard() && surveyEnding(phrase("Counting"))) judgeStones();
  else guessDeadStones();
}

export function toggleGroup(point: Point): void {
  followsFile = false;
  toggleDead(point);
}

/** What a side has besides the board: prisoners taken in play, or what it is given for the handicap. */
function offBoard(colour: Colour): i32 {
  if (countsArea(root)) return colour == Colour.White ? handicapCompensation(root) : 0;
  return colour == Colour.Black ? position.takenByBlack : position.takenByWhite;
}

/** In hundredths. */
function totalOf(colour: Colour): i32 {
  return (
    (territoryOf(colour) + stonesOf(colour) + offBoard(colour)) * 100 + (colour == Colour.White ? komiOf(root) : 0)
  );
}

/** Black's lead in hundredths of a point, with the dead stones as marked. */
export function countLead(): i32 {
  if (!followsFile) assignTerritory(countsArea(root));
  tallyBoard(countsArea(root));
  return totalOf(Colour.Black) - totalOf(Colour.White);
}

/** After `countLead`: a line for each side. */
export function appendSums(out: Buffer): void {
  for (let colour = Colour.Black; colour <= Colour.White; colour++) {
    out.format(text("%c %d"), letterOf(colour), territoryOf(colour));
    out.format(text("+%d"), stonesOf(colour) + offBoard(colour));
    if (colour == Colour.White && komiOf(root)) out.format(komiOf(root) > 0 ? text("+%k") : text("%k"), komiOf(root));
    out.format(text(" = %k\n"), totalOf(colour));
  }
}

/** The same without the terms. */
export function appendTotals(out: Buffer): void {
  out.format(text("B %k\nW %k"), totalOf(Colour.Black), totalOf(Colour.White));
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
