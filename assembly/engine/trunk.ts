// The memory that the net's layers work in, and their weights. A word holds two 16-bit channels, so that one
// multiplication serves two weights. An activation is a channel's high byte, if that is positive.

import { readWeights } from "../host";
import { Address, byteAt } from "../base/bytes";
import { boardHeight, boardWidth } from "../go/board";

export const CHANNELS: i32 = 24;
/** Of a point's channels, and of the weights from one input to all outputs. */
export const ROW_BYTES: i32 = CHANNELS * 2;
export const TAP_BYTES: i32 = CHANNELS * ROW_BYTES;
const PACKED_TAP_BYTES: i32 = CHANNELS * (1 + CHANNELS / 2);

const LEVELS: Address = <i32>memory.data<i8>([-15, -11, -8, -6, -4, -2, -1, 0, 1, 2, 3, 4, 6, 8, 11, 15]);
/** The word for each byte of two packed weights. */
const LEVEL_PAIRS: usize = memory.data(256 * 4);
export const BIASES: usize = memory.data(ROW_BYTES);

// The parts of the borrowed memory.
export let trunk: Address = 0;
let groupLists: Address = 0;
export let weights: Address = 0;
export let scratch: Address = 0;

export function netBytes(): i32 {
  const scratchBytes = max(3 * boardWidth * CHANNELS * 4, ROW_BYTES + 9 * PACKED_TAP_BYTES);
  return boardWidth * boardHeight * (ROW_BYTES + 4) + 9 * TAP_BYTES + scratchBytes;
}

export function placeTrunk(borrowed: Address): void {
  trunk = borrowed;
  groupLists = trunk + boardWidth * boardHeight * ROW_BYTES;
  weights = groupLists + boardWidth * boardHeight * 4;
  scratch = weights + 9 * TAP_BYTES;
  for (let pair = 0; pair < 256; pair++)
    store<i32>(pair << 2, load<i8>(LEVELS + (pair & 15)) + ((<i32>load<i8>(LEVELS + (pair >> 4))) << 16), LEVEL_PAIRS);
}

/** Fills `weights` and BIASES from that place in the file. Returns where the next layer starts. */
export function unpackLayer(start: i32, taps: i32): i32 {
  const bytes = ROW_BYTES + taps * PACKED_TAP_BYTES;
  readWeights(start, scratch, bytes);
  for (let at = 0; at < ROW_BYTES; at += 4)
    store<i32>(at, load<i16>(scratch + at) + ((<i32>load<i16>(scratch + at, 2)) << 16), BIASES);
  for (let from = scratch + ROW_BYTES, to = weights, end = scratch + bytes; from < end;) {
    const scale = byteAt(from++);
    for (const rowEnd = to + ROW_BYTES; to < rowEnd; to += 16, from += 4) {
      store<i32>(to, load<i32>((<i32>load<u8>(from)) << 2, LEVEL_PAIRS) * scale);
      store<i32>(to, load<i32>((<i32>load<u8>(from, 1)) << 2, LEVEL_PAIRS) * scale, 4);
      store<i32>(to, load<i32>((<i32>load<u8>(from, 2)) << 2, LEVEL_PAIRS) * scale, 8);
      store<i32>(to, load<i32>((<i32>load<u8>(from, 3)) << 2, LEVEL_PAIRS) * scale, 12);
    }
  }
  return start + bytes;
}

/** As `describeGroups` writes them, with places in the trunk for the indices. */
export function groupListsAt(): Address {
  return groupLists;
}
