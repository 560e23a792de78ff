// The memory that the net's layers work in. A word holds two 16-bit channels. An activation is a channel's high byte, if
// that is positive.

import { Address } from "../base/bytes";
import { boardHeight, boardWidth } from "../go/board";

export const CHANNELS: i32 = 24;
/** Of a point's channels, and of the weights from one input to all outputs. */
export const ROW_BYTES: i32 = CHANNELS * 2;
export const TAP_BYTES: i32 = CHANNELS * ROW_BYTES;

/** In the file of weights. */
export function layerBytes(taps: i32): i32 {
  return ROW_BYTES + taps * CHANNELS * (1 + CHANNELS / 2);
}

/** The parts of the borrowed memory. */
@unmanaged
class Trunk {
  cells: Address;
  /** As `describeGroups` writes them, with places in `cells` for the indices. */
  groupLists: Address;
  /** A layer's to use. Before the layers it has the features, and after them the outputs. */
  work: Address;
}

export const trunk: Trunk = changetype<Trunk>(memory.data(offsetof<Trunk>()));

export function netBytes(): i32 {
  return boardWidth * boardHeight * (ROW_BYTES + 4) + 9 * TAP_BYTES + 3 * boardWidth * CHANNELS * 4;
}

export function placeTrunk(borrowed: Address): void {
  trunk.cells = borrowed;
  trunk.groupLists = borrowed + boardWidth * boardHeight * ROW_BYTES;
  trunk.work = trunk.groupLists + boardWidth * boardHeight * 4;
}
