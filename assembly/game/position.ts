// The state of play after a node, and how a node changes it.

import { byteAt, copy } from "../base/bytes";
import { Char, toLower } from "../base/chars";
import { NOT_A_NUMBER, parseNumber, skipSpace } from "../base/text";
import { Colour, boardHash, clearBoard, journalTop, opponentOf, rollBack, setStone } from "../go/board";
import { handicapPoint } from "../go/handicap";
import { NO_POINT, Point, isPlace } from "../go/point";
import { koAfter, playStone } from "../go/rules";
import { Id } from "../sgf/ids";
import { NO_NODE, Node } from "../sgf/node";
import { firstOfList, nextOfList, parseMove } from "../sgf/points";
import { reader } from "../sgf/reader";
import { moveOf, moverOf } from "../sgf/summary";
import { Outline, inspectRecord, setupColour } from "./record";

@unmanaged
export class Position {
  journalTop: i32;
  hash: i32;
  moveNumber: i32;
  /** These two stop at MOST_TAKEN. */
  takenByBlack: u16;
  takenByWhite: u16;
  /** The node's own move: a point, PASS, BAD_POINT or NO_POINT. */
  move: u16;
  ko: u16;
  mover: u8;
  toPlay: u8;
  isOffMainLine: bool;
}

/** DD and VW hold until another replaces them. */
@unmanaged
class Inherited {
  dimNode: Node;
  viewNode: Node;
  /** Of the node that last changed them. Going back from there is a replay. */
  depth: i32;
}

export const inherited: Inherited = changetype<Inherited>(memory.data(offsetof<Inherited>()));

/** Of the game on the board. */
export const outline: Outline = changetype<Outline>(memory.data(offsetof<Outline>()));

const MOST_TAKEN: i32 = 0xffff;
// A ring of the positions that led here, so that going back through a whole game is no replay.
const RING_POSITIONS: i32 = 360;
const POSITION_BYTES: i32 = 24;
const RING_BYTES: i32 = RING_POSITIONS * POSITION_BYTES;
const RING: i32 = <i32>memory.data(RING_BYTES);
let depth: i32 = 0;
let oldestDepth: i32 = 0;

export let position: Position = changetype<Position>(RING);

/** The position some nodes ago, or null once the ring has lost it. */
export function earlierPosition(nodes: i32): Position {
  if (depth - nodes < oldestDepth) return changetype<Position>(0);
  const at = changetype<i32>(position) - nodes * POSITION_BYTES;
  return changetype<Position>(at < RING ? at + RING_BYTES : at);
}

/** The point that the ko rule forbids a side, or NO_POINT. */
export function koFor(colour: Colour): Point {
  return colour != <Colour>position.mover ? position.ko : NO_POINT;
}

/** To before the root of a game. */
export function resetPosition(root: Node): void {
  inspectRecord(root, outline);
  clearBoard(outline.width, outline.height);
  depth = oldestDepth = inherited.depth = 0;
  inherited.dimNode = inherited.viewNode = NO_NODE;
  position = changetype<Position>(RING);
  memory.fill(RING, 0, POSITION_BYTES);
  position.toPlay = <u8>Colour.Black;
}

/** Returns false when that is too far back to remember. */
export function popPosition(): bool {
  const earlier = earlierPosition(1);
  if (!earlier || depth == inherited.depth || !rollBack(earlier.journalTop)) return false;
  depth--;
  position = earlier;
  return true;
}

function applyMove(move: Point, colour: Colour): void {
  position.move = <u16>move;
  position.mover = <u8>colour;
  position.toPlay = <u8>opponentOf(colour);
  position.ko = <u16>NO_POINT;
  position.moveNumber++;
  if (!isPlace(move)) return;
  const taken = playStone(move, colour);
  position.ko = <u16>koAfter(move, taken);
  if ((colour == Colour.Black) == taken > 0)
    position.takenByBlack = <u16>min(abs(taken) + position.takenByBlack, MOST_TAKEN);
  else position.takenByWhite = <u16>min(abs(taken) + position.takenByWhite, MOST_TAKEN);
}

/** With no PL to say so, the turn after a setup shows in the move that follows, or in the handicap. */
function inferTurn(node: Node): void {
  if (node.firstChild && moveOf(node.firstChild)) position.toPlay = <u8>moverOf(node.firstChild);
  else if (!position.moveNumber && journalTop && outline.handicap) position.toPlay = <u8>Colour.White;
}

function isBelied(node: Node, turn: Colour): bool {
  let child = node.firstChild;
  if (!child) return false;
  while (child && moveOf(child) && moverOf(child) != turn) child = child.nextSibling;
  return !child;
}

function beginPosition(): void {
  const before = changetype<i32>(position);
  oldestDepth = max(oldestDepth, ++depth - RING_POSITIONS + 1);
  position = changetype<Position>(before + POSITION_BYTES < RING + RING_BYTES ? before + POSITION_BYTES : RING);
  copy(changetype<i32>(position), before, POSITION_BYTES);
  position.move = <u16>NO_POINT;
}

function endPosition(): void {
  position.journalTop = journalTop;
  position.hash = boardHash;
}

/** For a move that is in no node. */
export function pushMove(move: Point, colour: Colour): void {
  beginPosition();
  applyMove(move, colour);
  endPosition();
}

export function pushPosition(node: Node): void {
  beginPosition();

  for (let index = 0; node.isRoot && index < outline.impliedHandicap; index++)
    setStone(handicapPoint(outline.width, outline.impliedHandicap, index), Colour.Black);

  let isSetup = node.isRoot;
  let turn = Colour.Empty;
  let number = NOT_A_NUMBER;
  let move = NO_POINT;
  let mover = Colour.Empty;
  for (reader.open(node); reader.next();) {
    const id = reader.id;
    const colour = setupColour(id);
    if (id == Id.B || id == Id.W) {
      // A missing ";" puts two moves in one node; both are played.
      if (move) applyMove(move, mover);
      move = parseMove(reader);
      mover = id == Id.B ? Colour.Black : Colour.White;
    } else if (colour != Colour.Outside) {
      isSetup = true;
      position.ko = <u16>NO_POINT;
      for (let point = firstOfList(reader); point; point = nextOfList(reader, point)) setStone(point, colour);
    } else if (id == Id.PL) {
      const char = toLower(byteAt(skipSpace(reader.start)));
      turn = char == toLower(Char.UpperW) || char == Char.Zero + 2 ? Colour.White : Colour.Black;
    } else if (id == Id.MN) {
      number = parseNumber(reader.start, 0);
    } else if (id == Id.DD) {
      inherited.dimNode = firstOfList(reader) ? node : NO_NODE;
      inherited.depth = depth;
    } else if (id == Id.VW) {
      inherited.viewNode = firstOfList(reader) ? node : NO_NODE;
      inherited.depth = depth;
    }
  }
  if (move) applyMove(move, mover);
  else if (isSetup) inferTurn(node);
  // A PL that the first move belies is a mistake, and common in problems.
  if (turn && !(isSetup && !move && isBelied(node, turn))) position.toPlay = <u8>turn;
  if (number != NOT_A_NUMBER) position.moveNumber = move ? number : number - 1;
  endPosition();
}
