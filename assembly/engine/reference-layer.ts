// The import `applyLayer` in plain code. Tests hold the host's to it, bit for bit, and a host that has none can use it.

import { readWeights } from "../host";
import { Address, byteAt, clear, setByte, setWord, wordAt } from "../base/bytes";
import { ENDS_GROUP } from "./groups";
import { CHANNELS, ROW_BYTES, layerBytes } from "./trunk";

const LEVELS: usize = memory.data<i8>([-15, -11, -8, -6, -4, -2, -1, 0, 1, 2, 3, 4, 6, 8, 11, 15]);
/** A group's sum saturates softly at MOST_STEPS, and is half way there at HALF_WAY. */
const MOST_STEPS: i32 = 32;
const HALF_WAY: i32 = 128;

function activation(cell: Address, channel: i32): i32 {
  return max(<i32>load<i8>(cell + 2 * channel, 1), 0);
}

function addBiases(cell: Address, layer: Address): void {
  for (let at = 0; at < ROW_BYTES; at += 4)
    setWord(cell + at, wordAt(cell + at) + load<i16>(layer + at) + ((<i32>load<i16>(layer + at, 2)) << 16));
}

/** A row is a scale, and then a nibble for each output. */
function addWeights(cell: Address, layer: Address, row: i32, value: i32): void {
  let from = layer + ROW_BYTES + row * (1 + CHANNELS / 2);
  const factor = byteAt(from++) * value;
  for (let at = cell; at < cell + ROW_BYTES; at += 4, from++) {
    const pair = <i32>load<i8>(byteAt(from) & 15, LEVELS) + ((<i32>load<i8>(byteAt(from) >> 4, LEVELS)) << 16);
    setWord(at, wordAt(at) + pair * factor);
  }
}

/** `inputs` has room for the activations of every cell, which must not change meanwhile. */
function convolve(layer: Address, cells: Address, width: i32, height: i32, inputs: Address): i32 {
  let count = 0;
  for (let index = 0; index < width * height * CHANNELS; index++) setByte(inputs + index, activation(cells, index));
  for (let index = 0; index < width * height; index++) {
    addBiases(cells + index * ROW_BYTES, layer);
    for (let channel = 0; channel < CHANNELS; channel++) {
      const value = byteAt(inputs + index * CHANNELS + channel);
      if (value) count++;
      for (let tap = 0; value && tap < 9; tap++) {
        const x = (index % width) + 1 - (tap % 3);
        const y = index / width + 1 - tap / 3;
        if (<u32>x < <u32>width && <u32>y < <u32>height)
          addWeights(cells + (y * width + x) * ROW_BYTES, layer, tap * CHANNELS + channel, value);
      }
    }
  }
  return count;
}

function cellOf(cells: Address, entry: Address): Address {
  return cells + ((<i32>load<u16>(entry)) & ~ENDS_GROUP) * ROW_BYTES;
}

/** Adds what it makes of each group's summed activations to all of the group's cells. */
function pool(layer: Address, cells: Address, first: Address, end: Address, share: Address): i32 {
  let count = 0;
  for (let last = first; first < end; first = last += 2) {
    while (<i32>load<u16>(last) < ENDS_GROUP) last += 2;
    clear(share, ROW_BYTES);
    addBiases(share, layer);
    for (let channel = 0; channel < CHANNELS; channel++) {
      let sum = 0;
      for (let entry = first; entry <= last; entry += 2) sum += activation(cellOf(cells, entry), channel);
      const steps = (sum * MOST_STEPS + HALF_WAY / 2) / (sum + HALF_WAY);
      if (steps) addWeights(share, layer, channel, steps);
      if (steps) count++;
    }
    for (let entry = first; entry <= last; entry += 2) {
      const cell = cellOf(cells, entry);
      for (let at = 0; at < ROW_BYTES; at += 4) setWord(cell + at, wordAt(cell + at) + wordAt(share + at));
    }
  }
  return count;
}

export function referenceLayer(
  offset: i32,
  cells: Address,
  width: i32,
  height: i32,
  groups: Address,
  work: Address,
): i32 {
  const bytes = layerBytes(groups ? 1 : 9);
  readWeights(offset, work, bytes);
  return groups
    ? pool(work, cells, groups, groups + 2 * width * height, work + bytes)
    : convolve(work, cells, width, height, work + bytes);
}
