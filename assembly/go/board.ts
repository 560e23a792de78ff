import { SCRATCH } from "../base/buffer";
import { copy } from "../base/bytes";
import { Char } from "../base/chars";
import { ensure } from "../base/checks";
import { Shared, borrow, giveBack } from "../base/loans";
import { text } from "../base/text";
import { GRID_POINTS, MAX_SIZE, NO_POINT, Point, ROW, pointAt } from "./point";

export const enum Colour {
  Empty,
  Black,
  White,
  Outside,
}

export function opponentOf(colour: Colour): Colour {
  return 3 - colour;
}

/** As SGF has it in a move or a result. */
export function letterOf(colour: Colour): i32 {
  return colour == Colour.Black ? Char.UpperB : Char.UpperW;
}

const STONES: usize = memory.data(GRID_POINTS);

export let boardWidth: i32 = 0;
export let boardHeight: i32 = 0;

// The journal is a ring of the latest changes. Going back a move undoes them, and painting follows them.
const JOURNAL_ENTRIES: i32 = 1024;
const JOURNAL: usize = memory.data(JOURNAL_ENTRIES * 2);
export let journalTop: i32 = 0;
let journalFloor: i32 = 0;

const MOST_CHANGED: i32 = 128;
const CHANGED: usize = memory.data(MOST_CHANGED * 2);
let changedCount: i32 = 0;

/** Of the stones that the journal knows of. */
export let boardHash: i32 = 0;

function hashOf(point: Point, colour: Colour): i32 {
  const mixed = ((point << 2) | colour) * <i32>0x9e3779b1;
  return (mixed ^ (mixed >>> 15)) * 0x2c1b3c6d;
}

function replaceStone(point: Point, colour: Colour): void {
  boardHash += hashOf(point, colour) - hashOf(point, stoneAt(point));
  store<u8>(point, colour, STONES);
  noteChanged(point);
}

export function stoneAt(point: Point): Colour {
  return load<u8>(point, STONES);
}

export function clearBoard(width: i32, height: i32): void {
  ensure(max(width, height) <= MAX_SIZE, text("the board is too large"));
  boardWidth = width;
  boardHeight = height;
  memory.fill(STONES, <u8>Colour.Outside, GRID_POINTS);
  for (let y = 0; y < height; y++) memory.fill(STONES + pointAt(0, y), <u8>Colour.Empty, width);
  journalTop = journalFloor = boardHash = 0;
  noteAllChanged();
}

/** Visits every point: `for (let p = nextPoint(NO_POINT); p; p = nextPoint(p))`. */
export function nextPoint(point: Point): Point {
  if (stoneAt(++point) != Colour.Outside) return point;
  point = (point | (ROW - 1)) + 2;
  return stoneAt(point) != Colour.Outside ? point : NO_POINT;
}

export function setStone(point: Point, colour: Colour): void {
  ensure(<u32>point < <u32>GRID_POINTS && stoneAt(point) != Colour.Outside, text("a stone is off the board"));
  store<u16>((journalTop++ & (JOURNAL_ENTRIES - 1)) << 1, (point << 2) | stoneAt(point), JOURNAL);
  journalFloor = max(journalFloor, journalTop - JOURNAL_ENTRIES);
  replaceStone(point, colour);
}

/** Returns false, and does nothing, when the journal no longer reaches that far. */
export function rollBack(top: i32): bool {
  if (top < journalFloor) return false;
  while (journalTop > top) {
    const entry: i32 = load<u16>((--journalTop & (JOURNAL_ENTRIES - 1)) << 1, JOURNAL);
    replaceStone(entry >> 2, entry & 3);
  }
  return true;
}

/** For trying things out, as between `beginTrial` and `endTrial`: the journal is not told. */
export function tryStone(point: Point, colour: Colour): void {
  store<u8>(point, colour, STONES);
}

export function beginTrial(): void {
  borrow(Shared.Scratch, text("a trial on the board has SCRATCH"));
  copy(SCRATCH, <i32>STONES, GRID_POINTS);
}

/** In a trial: makes a part of the board all of it. */
export function showPart(left: i32, top: i32, width: i32, height: i32): void {
  boardWidth = width;
  boardHeight = height;
  memory.fill(STONES, <u8>Colour.Outside, GRID_POINTS);
  for (let y = 0; y < height; y++) copy(<i32>STONES + pointAt(0, y), SCRATCH + pointAt(left, top + y), width);
}

export function restartTrial(): void {
  copy(<i32>STONES, SCRATCH, GRID_POINTS);
}

export function endTrial(): void {
  restartTrial();
  giveBack(Shared.Scratch);
}

export function noteChanged(point: Point): void {
  if (changedCount < MOST_CHANGED) store<u16>(changedCount++ << 1, point, CHANGED);
}

export function noteAllChanged(): void {
  changedCount = MOST_CHANGED;
}

/** How many points `changedPoint` lists, or -1 for all of them. Starts a new list. */
export function takeChanges(): i32 {
  const count = changedCount;
  changedCount = 0;
  return count < MOST_CHANGED ? count : -1;
}

export function changedPoint(index: i32): Point {
  return load<u16>(index << 1, CHANGED);
}
