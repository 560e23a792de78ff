// A layer that sums the activations over each group, and adds what it makes of them to all the group's points.
// That lets the net count the eyes and liberties of a group that is larger than it can see.

import { Address, clear, copy, setWord, wordAt } from "../base/bytes";
import { boardHeight, boardWidth } from "../go/board";
import { addEffort } from "./effort";
import { ENDS_GROUP } from "./groups";
import { BIASES, CHANNELS, ROW_BYTES, scratch, trunk, weights } from "./trunk";

/** A sum saturates softly at MOST_STEPS, and is half way there at HALF_WAY. */
const MOST_STEPS: i32 = 32;
const HALF_WAY: i32 = 128;

function channelsAt(entry: Address): Address {
  return trunk + ((<i32>load<u16>(entry)) & ~ENDS_GROUP) * ROW_BYTES;
}

/** Returns the end of the group's entries. */
function sumGroup(entry: Address, sums: Address): Address {
  clear(sums, CHANNELS * 4);
  do {
    for (let at = channelsAt(entry), sum = sums, end = at + ROW_BYTES; at != end; at += 4, sum += 8) {
      const low: i32 = load<i8>(at, 1);
      if (low > 0) store<i32>(sum, load<i32>(sum) + low);
      const high: i32 = load<i8>(at, 3);
      if (high > 0) store<i32>(sum, load<i32>(sum, 4) + high, 4);
    }
    entry += 2;
  } while (<i32>load<u16>(entry - 2) < ENDS_GROUP);
  return entry;
}

function addRow(to: Address, from: Address, factor: i32): void {
  for (const end = to + ROW_BYTES; to != end; to += 12, from += 12) {
    setWord(to, wordAt(from) * factor + wordAt(to));
    store<i32>(to, load<i32>(from, 4) * factor + load<i32>(to, 4), 4);
    store<i32>(to, load<i32>(from, 8) * factor + load<i32>(to, 8), 8);
  }
}

/** `list` is one of `groupLists`. */
export function pool(list: Address): void {
  const share = scratch;
  const sums = share + ROW_BYTES;
  for (const listEnd = list + boardWidth * boardHeight * 2; list < listEnd;) {
    const groupEnd = sumGroup(list, sums);
    copy(share, <i32>BIASES, ROW_BYTES);
    for (let channel = 0; channel < CHANNELS; channel++) {
      const sum = wordAt(sums + (channel << 2));
      const steps = sum ? (sum * MOST_STEPS + HALF_WAY / 2) / (sum + HALF_WAY) : 0;
      if (!steps) continue;
      addRow(share, weights + channel * ROW_BYTES, steps);
      addEffort(700);
    }
    for (; list < groupEnd; list += 2) addRow(channelsAt(list), share, 1);
  }
}
