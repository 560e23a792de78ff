// The net, in integers, from a position to what it says of each point. docs/opponent.md has its formats and units.

import { Fact, fact, readWeights } from "../host";
import { Address, byteAt, clamp, clear, wordAt } from "../base/bytes";
import { showProgress } from "../base/progress";
import { Text } from "../base/text";
import { boardHeight, boardWidth } from "../go/board";
import { convolve } from "./convolution";
import { addEffort, resetEffort } from "./effort";
import { Feature, Situation, describe } from "./features";
import { ENDS_GROUP, describeGroups } from "./groups";
import { pool } from "./pooling";
import { CHANNELS, ROW_BYTES, groupListsAt, placeTrunk, scratch, trunk, unpackLayer, weights } from "./trunk";

const LAYERS: i32 = 19;
const INPUT_VALUE: i32 = 4096;

/** What a channel, or the bias, adds to each output of a point. */
@unmanaged
class HeadRow {
  logit: i16;
  owner: i16;
  correction: i16;
  advice: i16;
}

const HEAD_ROW_BYTES: i32 = 8;

/** Logits are in 64ths, and owners from -WHOLE to WHOLE. */
export const LOGIT: i32 = 64;
export const WHOLE: i32 = 256;
export const UNPLAYABLE: i32 = -32768;

const PLAYABLE: Address = <i32>memory.data(19 * 19);

/** Shown with the progress, or 0 for work that any input interrupts. */
let title: Text = 0;
let isAdvised: bool = true;
/** Evaluations, for the progress shown. */
let done: i32 = 0;
let total: i32 = 0;

export function servesSize(size: i32): bool {
  return size >= 5 && size <= 19;
}

export function servesBoard(): bool {
  return servesSize(boardWidth) && servesSize(boardHeight);
}

/** So many evaluations follow under that title. Without one, any input interrupts them. */
export function expectEvaluations(progressTitle: Text, count: i32): void {
  title = progressTitle;
  done = 0;
  total = count;
}

/** With `wantsBestMoves` the logits are those of strong play, and without it those of what people play. */
export function beginEvaluating(borrowed: Address, wantsBestMoves: bool): void {
  placeTrunk(borrowed);
  resetEffort();
  isAdvised = wantsBestMoves;
}

/** Where a point goes under one of the eight symmetries. A board that is not square has four. */
function turned(x: i32, y: i32, symmetry: i32): i32 {
  if (symmetry & 1) x = boardWidth - 1 - x;
  if (symmetry & 2) y = boardHeight - 1 - y;
  return symmetry & 4 && boardWidth == boardHeight ? x * boardWidth + y : y * boardWidth + x;
}

function setInputs(situation: Situation, symmetry: i32): void {
  describe(situation, weights);
  describeGroups(groupListsAt(), scratch);
  clear(trunk, groupListsAt() - trunk);
  for (let y = 0, index = 0; y < boardHeight; y++) {
    for (let x = 0; x < boardWidth; x++, index++) {
      const features = wordAt(weights + (index << 2));
      store<u8>(PLAYABLE + index, features & Feature.Playable ? 1 : 0);
      const place = turned(x, y, symmetry);
      store<u16>(scratch + (index << 1), place);
      let at = trunk + place * ROW_BYTES;
      for (let bits = features & ~Feature.Playable; bits; bits >>= 1, at += 2)
        if (bits & 1) store<u16>(at, INPUT_VALUE);
    }
  }
  for (let at = groupListsAt(), left = 2 * boardWidth * boardHeight; left--; at += 2) {
    const entry: i32 = load<u16>(at);
    store<u16>(at, load<u16>(scratch + ((entry & ~ENDS_GROUP) << 1)) | (entry & ENDS_GROUP));
  }
}

/** Close to WHOLE times the tanh of a logit. */
export function squash(logit: i32): i32 {
  const x = clamp(logit, -3 * LOGIT, 3 * LOGIT);
  const offset = 27 * LOGIT * LOGIT;
  return (x * (offset + x * x) * (WHOLE / LOGIT)) / (offset + 9 * x * x);
}

function squareRoot(value: i32): i32 {
  let root = 0;
  for (let bit = 1 << 14; bit; bit >>= 1) if ((root + bit) * (root + bit) <= value) root += bit;
  return root;
}

// What the last evaluation says, for the side to play and before komi. Leads are in points times WHOLE.
let netLead: i32 = 0;
let doubt: i32 = 0;

/** The more of the board is settled, the more a point of lead is worth. */
export function winLogit(komi: i32): i32 {
  return ((netLead + komi) * 83) / squareRoot(doubt);
}

/** By `indexOfPoint`. These two last until the next evaluation. */
export function logitAt(index: i32): i32 {
  return load<i16>(scratch + (index << 2));
}

export function ownerAt(index: i32): i32 {
  return load<i16>(scratch + (index << 2), 2);
}

function readOutputs(start: i32, symmetry: i32): void {
  readWeights(start, weights, (CHANNELS + 1) * HEAD_ROW_BYTES);
  const end = weights + CHANNELS * HEAD_ROW_BYTES;
  const biases = changetype<HeadRow>(end);
  for (let row = weights; isAdvised && row <= end; row += HEAD_ROW_BYTES)
    changetype<HeadRow>(row).logit += changetype<HeadRow>(row).advice;
  let correction = 0;
  netLead = 0;
  doubt = WHOLE * WHOLE;
  for (let y = 0, index = 0; y < boardHeight; y++) {
    for (let x = 0; x < boardWidth; x++, index++) {
      let logit = (<i32>biases.logit) << 3;
      let owner = (<i32>biases.owner) << 3;
      correction += (<i32>biases.correction) << 3;
      let at = trunk + turned(x, y, symmetry) * ROW_BYTES;
      for (let row = weights; row < end; at += 2, row += HEAD_ROW_BYTES) {
        const value: i32 = load<i8>(at, 1);
        if (value <= 0) continue;
        logit += value * changetype<HeadRow>(row).logit;
        owner += value * changetype<HeadRow>(row).owner;
        correction += value * changetype<HeadRow>(row).correction;
      }
      owner = squash(owner >> 5);
      netLead += owner;
      doubt += WHOLE * WHOLE - owner * owner;
      store<i16>(scratch + (index << 2), byteAt(PLAYABLE + index) ? clamp(logit >> 5, -4000, 4000) : UNPLAYABLE);
      store<i16>(scratch + (index << 2), owner, 2);
    }
  }
  netLead += correction >> 5;
}

/** Returns false when the user interrupted it. */
export function evaluate(situation: Situation, symmetry: i32): bool {
  setInputs(situation, symmetry);
  addEffort(1700000 + boardWidth * boardHeight * 39000);
  let start = 0;
  for (let layer = 0; layer < LAYERS; layer++) {
    if (title ? showProgress(title, (done * LAYERS + layer) << 8, (total * LAYERS) << 8) : fact(Fact.InputWaiting))
      return false;
    const pools = layer % 3 == 2;
    start = unpackLayer(start, pools ? 1 : 9);
    if (pools) pool(groupListsAt() + (layer & 1) * boardWidth * boardHeight * 2);
    else convolve();
  }
  readOutputs(start, symmetry);
  done = min(done + 1, total - 1);
  return true;
}

export function evaluatedLead(): i32 {
  return netLead;
}
