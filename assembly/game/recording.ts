// A slip is some moves that the user has just recorded and then stepped back over. The line that they record
// in its place becomes the first once it is the longer. What came with the file is never reordered.
import { Address, clear } from "../base/bytes";
import { Colour } from "../go/board";
import { Point } from "../go/point";
import { moveOf } from "../sgf/summary";
import { addMove } from "./edits";
import { beginEdit, commitEdit, joinSteps, version } from "./history";
import { current, currentDepth, goTo, nodeAtDepth } from "./place";
import { Position, earlierPosition, position } from "./position";
import { makeFirst } from "./tree-edits";

const LONGEST_SLIP: i32 = 31;
const REMEMBERED: i32 = LONGEST_SLIP + 1;

/** Nodes get other ids when edits go to the disk, so a move is known by its depth, its point and the board before it. */
@unmanaged
class Recorded {
  key: i32;
  /** Of the slip that it replaced and has yet to outgrow, or 0. */
  slipLength: i32;
}

const RECORDED: Address = <i32>memory.data(REMEMBERED * offsetof<Recorded>());

function recordedAt(depth: i32): Recorded {
  return changetype<Recorded>(RECORDED + (depth & (REMEMBERED - 1)) * offsetof<Recorded>());
}

function keyOf(depth: i32, before: Position, move: Point): i32 {
  return (before.hash * 31 + move) * 31 + depth;
}

export function forgetRecordedMoves(): void {
  clear(RECORDED, REMEMBERED * offsetof<Recorded>());
}

/** Whether the move that many nodes ago is one of the last that the user recorded. */
export function wasJustRecorded(age: i32): bool {
  const before = earlierPosition(age + 1);
  const depth = currentDepth() - age;
  return depth > 0 && before != null && recordedAt(depth).key == keyOf(depth, before, earlierPosition(age).move);
}

/** The length of the slip that follows the current node, or 0. */
function slipAhead(): i32 {
  const depth = currentDepth() + 1;
  const earlier = recordedAt(depth);
  let child = current.firstChild;
  while (child && earlier.key != keyOf(depth, position, moveOf(child))) child = child.nextSibling;
  if (!child || (child != current.firstChild && !earlier.slipLength)) return 0;
  let length = 0;
  for (; child && length <= LONGEST_SLIP; child = child.firstChild) length++;
  return length > LONGEST_SLIP ? 0 : max(length, earlier.slipLength);
}

function promoteIfLonger(age: i32): void {
  const recorded = recordedAt(currentDepth() - age);
  if (!recorded.slipLength || age < recorded.slipLength || !wasJustRecorded(age)) return;
  recorded.slipLength = 0;
  beginEdit();
  makeFirst(nodeAtDepth(currentDepth() - age));
  const before = version();
  if (commitEdit(current) && version() != before) joinSteps();
  goTo(current);
}

/** As `addMove`. */
export function recordMove(move: Point, colour: Colour): bool {
  const slipLength = current.firstChild ? slipAhead() : 0;
  const key = keyOf(currentDepth() + 1, position, move);
  if (!addMove(move, colour)) return false;
  recordedAt(currentDepth()).key = key;
  recordedAt(currentDepth()).slipLength = slipLength;
  for (let age = 1; age <= LONGEST_SLIP && position.isOffMainLine; age++) promoteIfLonger(age);
  return true;
}
