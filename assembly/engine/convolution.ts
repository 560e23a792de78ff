// A residual 3x3 layer, which skips the activations that are zero.

import { progress } from "../host";
import { Address, setWord } from "../base/bytes";
import { boardHeight, boardWidth } from "../go/board";
import { addEffort } from "./effort";
import { BIASES, CHANNELS, ROW_BYTES, TAP_BYTES, scratch, trunk, weights } from "./trunk";

/** For each of three rows, where each point's activations start in its list, with a point off either end. */
const STARTS_BYTES: i32 = (19 + 3) * 4;
const STARTS: Address = <i32>memory.data(3 * STARTS_BYTES);

/** Each activation is listed with the offset of its row of weights. */
function listRow(y: i32): void {
  const starts = STARTS + (y % 3) * STARTS_BYTES;
  const first = scratch + (y % 3) * boardWidth * CHANNELS * 4;
  let end = first;
  let at = trunk + y * boardWidth * ROW_BYTES;
  setWord(starts, end);
  for (let x = 0, offset = 0; x < boardWidth; x++) {
    setWord(starts + 4 + (x << 2), end);
    for (const pointEnd = at + ROW_BYTES; at < pointEnd; at += 4, offset += 2 * ROW_BYTES) {
      const low: i32 = load<i8>(at, 1);
      if (low > 0) {
        setWord(end, offset | (low << 16));
        end += 4;
      }
      const high: i32 = load<i8>(at, 3);
      if (high > 0) {
        setWord(end, (offset + ROW_BYTES) | (high << 16));
        end += 4;
      }
    }
  }
  setWord(starts + 4 + (boardWidth << 2), end);
  setWord(starts + 8 + (boardWidth << 2), end);
  addEffort((end - first) * (470 - 720 / boardWidth));
}

/** Adds a layer's output to a row of the trunk. The sums are locals, which wasm3 reaches in half the time of memory. */
function convolveRow(y: i32): void {
  const firstRow = max(y - 1, 0);
  const lastRow = min(y + 1, boardHeight - 1);
  const firstSlot = firstRow % 3;
  for (let x = 0, at = trunk + y * boardWidth * ROW_BYTES; x < boardWidth; x++, at += ROW_BYTES) {
    let sum0 = load<i32>(at, 0) + load<i32>(BIASES, 0);
    let sum1 = load<i32>(at, 4) + load<i32>(BIASES, 4);
    let sum2 = load<i32>(at, 8) + load<i32>(BIASES, 8);
    let sum3 = load<i32>(at, 12) + load<i32>(BIASES, 12);
    let sum4 = load<i32>(at, 16) + load<i32>(BIASES, 16);
    let sum5 = load<i32>(at, 20) + load<i32>(BIASES, 20);
    let sum6 = load<i32>(at, 24) + load<i32>(BIASES, 24);
    let sum7 = load<i32>(at, 28) + load<i32>(BIASES, 28);
    let sum8 = load<i32>(at, 32) + load<i32>(BIASES, 32);
    let sum9 = load<i32>(at, 36) + load<i32>(BIASES, 36);
    let sum10 = load<i32>(at, 40) + load<i32>(BIASES, 40);
    let sum11 = load<i32>(at, 44) + load<i32>(BIASES, 44);
    let base = weights + ((firstRow - y + 1) * 3 + 1 - x) * TAP_BYTES;
    for (let row = firstRow, slot = firstSlot; row <= lastRow; row++, base += 3 * TAP_BYTES) {
      const starts = STARTS + slot * STARTS_BYTES + (x << 2);
      const end = load<i32>(starts, 12);
      let entry = load<i32>(starts);
      if (++slot == 3) slot = 0;
      if (entry == end) continue;
      do {
        const from = base + <i32>load<u16>(entry);
        const value: i32 = load<u8>(entry, 2);
        sum0 += load<i32>(from, 0) * value;
        sum1 += load<i32>(from, 4) * value;
        sum2 += load<i32>(from, 8) * value;
        sum3 += load<i32>(from, 12) * value;
        sum4 += load<i32>(from, 16) * value;
        sum5 += load<i32>(from, 20) * value;
        sum6 += load<i32>(from, 24) * value;
        sum7 += load<i32>(from, 28) * value;
        sum8 += load<i32>(from, 32) * value;
        sum9 += load<i32>(from, 36) * value;
        sum10 += load<i32>(from, 40) * value;
        sum11 += load<i32>(from, 44) * value;
      } while ((entry += 4) != end);
    }
    store<i32>(at, sum0, 0);
    store<i32>(at, sum1, 4);
    store<i32>(at, sum2, 8);
    store<i32>(at, sum3, 12);
    store<i32>(at, sum4, 16);
    store<i32>(at, sum5, 20);
    store<i32>(at, sum6, 24);
    store<i32>(at, sum7, 28);
    store<i32>(at, sum8, 32);
    store<i32>(at, sum9, 36);
    store<i32>(at, sum10, 40);
    store<i32>(at, sum11, 44);
  }
}

export function convolve(): void {
  listRow(0);
  for (let y = 0; y < boardHeight; y++) {
    // The next row is listed before this one changes, so the trunk can be updated in place.
    if (y + 1 < boardHeight) listRow(y + 1);
    convolveRow(y);
    progress(0, 0, 0);
  }
}
