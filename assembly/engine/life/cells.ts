// A life-and-death fight as up to 32 cells, so that a set of them is one word. A cell is a point, or a whole chain whose
// capture would end the fight. The defender's largest chain, the target, is the first.
import { Address, clear } from "../../base/bytes";
import { ensure } from "../../base/checks";
import { text } from "../../base/text";
import { Colour } from "../../go/board";
import { Point, ROW } from "../../go/point";

export const MOST_CELLS: i32 = 32;
export const TARGET: i32 = 1;

@unmanaged
class Fight {
  /** A byte for each point. */
  cellOfPoint: Address;
  /** How many there are. The rest are sets. */
  cells: i32;
  defender: Colour;
  all: i32;
  defenders: i32;
  attackers: i32;
  /** An attacker's stone here is joined to the outside, and cannot be captured. */
  open: i32;
  /** The target has escaped once it reaches one of these. */
  exits: i32;
  /** The attacker's large chains that are short of liberties. To take one is to live. */
  prizes: i32;
}

export const fight: Fight = changetype<Fight>(memory.data(offsetof<Fight>()));

@unmanaged
export class Cell {
  point: Point;
  neighbours: i32;
  diagonals: i32;
  /** How many of `diagonals` the attacker may hold before an eye here is false. Negative if it is so already. */
  spareDiagonals: i32;
}

const CELL_BYTES: i32 = 16;
/** For each byte of a set, the neighbours of its 256 subsets. The cells follow. */
const AROUND_BYTES: i32 = 4 * 256 * 4;
/** Pairs of a set of rooted attackers and the eye space that it leaves. */
const SPACES_AT: i32 = AROUND_BYTES + MOST_CELLS * CELL_BYTES;
const MAP_AT: i32 = SPACES_AT + 64 * 8;
/** The reader serves up to 19 lines, and looks two beyond them. */
const MAPPED_POINTS: i32 = 22 * ROW;
export const FIGHT_BYTES: i32 = MAP_AT + MAPPED_POINTS;
let tables: Address = 0;

export function placeCells(borrowed: Address): void {
  tables = borrowed;
  fight.cellOfPoint = borrowed + MAP_AT;
  clear(borrowed, FIGHT_BYTES);
}

export function cellAt(index: i32): Cell {
  ensure(<u32>index < <u32>MOST_CELLS, text("there is no such cell"));
  return changetype<Cell>(tables + AROUND_BYTES + (index << 4));
}

/** Once every cell has its neighbours. */
export function tabulateNeighbours(): void {
  for (let index = 0; index < MOST_CELLS; index++) {
    const table = tables + ((index >> 3) << 10);
    const half = 4 << (index & 7);
    const neighbours = cellAt(index).neighbours;
    for (let at = table; at < table + half; at += 4) store<i32>(at + half, load<i32>(at) | neighbours);
  }
}

export function around(cells: i32): i32 {
  const at = tables;
  return (
    load<i32>(at + ((cells << 2) & 1020)) |
    load<i32>(at + ((cells >>> 6) & 1020), 1024) |
    load<i32>(at + ((cells >>> 14) & 1020), 2048) |
    load<i32>(at + ((cells >>> 22) & 1020), 3072)
  );
}

/** The cells of `within` that are joined to the seeds. */
export function spread(seeds: i32, within: i32): i32 {
  let reached = seeds & within;
  for (let fresh = reached; fresh; reached |= fresh) fresh = inline.always(around(fresh)) & within & ~reached;
  return reached;
}

/** Two words, which are zeros until they are first set. */
export function knownSpace(rooted: i32): Address {
  return tables + SPACES_AT + (((rooted * <i32>0x9e3779b1) >>> 26) << 3);
}

export function hasSeveral(cells: i32): bool {
  return (cells & (cells - 1)) != 0;
}
