// The net, in integers, from a position to what it says of each point. docs/opponent.md has its formats and units.

import { Fact, applyLayer, fact, progress, readWeights } from "../host";
import { Address, byteAt, clamp, clear, lowestBit, wordAt } from "../base/bytes";
import { showProgress } from "../base/progress";
import { Text } from "../base/text";
import { boardHeight, boardWidth } from "../go/board";
import { addEffort, resetEffort } from "./effort";
import { Feature, Situation, describe } from "./features";
import { ENDS_GROUP, describeGroups } from "./groups";
import { CHANNELS, ROW_BYTES, layerBytes, placeTrunk, trunk } from "./trunk";

const LAYERS: i32 = 19;
const PLAYABLE_BIT: i32 = 24;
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

/** A run of evaluations. */
@unmanaged
class Batch {
  /** Shown with the progress, or 0 for work that any input interrupts. */
  title: Text;
  done: i32;
  total: i32;
  isAdvised: bool;
}

const batch: Batch = changetype<Batch>(memory.data(offsetof<Batch>()));

/** What the net says, for the side to play and before komi. It is good until the next evaluation. */
@unmanaged
export class Evaluation {
  /** In points times WHOLE. */
  lead: i32;
  doubt: i32;
  outputs: Address;

  /** The more of the board is settled, the more a point of lead is worth. */
  winLogit(komi: i32): i32 {
    return ((this.lead + komi) * 83) / squareRoot(this.doubt);
  }

  /** These two go by `indexOfPoint`. */
  logitAt(index: i32): i32 {
    return load<i16>(this.outputs + (index << 2));
  }

  ownerAt(index: i32): i32 {
    return load<i16>(this.outputs + (index << 2), 2);
  }
}

const evaluation: Evaluation = changetype<Evaluation>(memory.data(offsetof<Evaluation>()));

export function servesSize(size: i32): bool {
  return size >= 5 && size <= 19;
}

export function servesBoard(): bool {
  return servesSize(boardWidth) && servesSize(boardHeight);
}

/** So many evaluations follow under that title. Without one, any input interrupts them. */
export function expectEvaluations(progressTitle: Text, count: i32): void {
  batch.title = progressTitle;
  batch.done = 0;
  batch.total = count;
}

/** With `wantsBestMoves` the logits are those of strong play, and without it those of what people play. */
export function beginEvaluating(borrowed: Address, wantsBestMoves: bool): void {
  placeTrunk(borrowed);
  resetEffort();
  batch.isAdvised = wantsBestMoves;
}

/** Where a point goes under one of the eight symmetries. A board that is not square has four. */
function turned(x: i32, y: i32, symmetry: i32): i32 {
  if (symmetry & 1) x = boardWidth - 1 - x;
  if (symmetry & 2) y = boardHeight - 1 - y;
  return symmetry & 4 && boardWidth == boardHeight ? x * boardWidth + y : y * boardWidth + x;
}

function setInputs(situation: Situation, symmetry: i32): void {
  const area = boardWidth * boardHeight;
  const features = trunk.work;
  const places = features + area * 4;
  describe(situation, features);
  describeGroups(trunk.groupLists, places);
  clear(trunk.cells, area * ROW_BYTES);
  const across = turned(1, 0, symmetry) - turned(0, 0, symmetry);
  for (let y = 0, index = 0; y < boardHeight; y++) {
    for (let place = turned(0, y, symmetry), end = index + boardWidth; index < end; index++, place += across) {
      let bits = wordAt(features + (index << 2));
      store<u8>(PLAYABLE + index, bits >> PLAYABLE_BIT);
      store<u16>(places + (index << 1), place);
      const cell = trunk.cells + place * ROW_BYTES;
      for (bits &= ~Feature.Playable; bits; bits &= bits - 1) store<u16>(cell + (lowestBit(bits) << 1), INPUT_VALUE);
    }
  }
  for (let at = trunk.groupLists, end = at + 4 * area; at < end; at += 2) {
    const entry: i32 = load<u16>(at);
    store<u16>(at, load<u16>(places + ((entry & ~ENDS_GROUP) << 1)) | (entry & ENDS_GROUP));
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

function readOutputs(start: i32, symmetry: i32): Evaluation {
  const head = trunk.work;
  readWeights(start, head, (CHANNELS + 1) * HEAD_ROW_BYTES);
  const end = head + CHANNELS * HEAD_ROW_BYTES;
  const biases = changetype<HeadRow>(end);
  for (let row = head; batch.isAdvised && row <= end; row += HEAD_ROW_BYTES)
    changetype<HeadRow>(row).logit += changetype<HeadRow>(row).advice;
  const outputs = end + HEAD_ROW_BYTES;
  const across = (turned(1, 0, symmetry) - turned(0, 0, symmetry)) * ROW_BYTES;
  let correction = ((<i32>biases.correction) << 3) * boardWidth * boardHeight;
  let lead = 0;
  let doubt = WHOLE * WHOLE;
  for (let y = 0, index = 0; y < boardHeight; y++) {
    let cell = trunk.cells + turned(0, y, symmetry) * ROW_BYTES;
    for (const rowEnd = index + boardWidth; index < rowEnd; index++, cell += across) {
      let logit = (<i32>biases.logit) << 3;
      let owner = (<i32>biases.owner) << 3;
      let at = cell + ROW_BYTES;
      do {
        const value: i32 = load<i8>((at -= 2), 1);
        if (value <= 0) continue;
        const row = changetype<HeadRow>(head + ((at - cell) << 2));
        logit += value * row.logit;
        owner += value * row.owner;
        correction += value * row.correction;
      } while (at != cell);
      owner = squash(owner >> 5);
      lead += owner;
      doubt += WHOLE * WHOLE - owner * owner;
      store<i16>(outputs + (index << 2), byteAt(PLAYABLE + index) ? clamp(logit >> 5, -4000, 4000) : UNPLAYABLE);
      store<i16>(outputs + (index << 2), owner, 2);
    }
  }
  evaluation.lead = lead + (correction >> 5);
  evaluation.doubt = doubt;
  evaluation.outputs = outputs;
  return evaluation;
}

function isInterrupted(): bool {
  return batch.title ? showProgress(batch.title, batch.done << 8, batch.total << 8) : fact(Fact.InputWaiting) != 0;
}

/** Null when the user interrupted it. */
export function evaluate(situation: Situation, symmetry: i32): Evaluation {
  if (isInterrupted()) return changetype<Evaluation>(0);
  setInputs(situation, symmetry);
  addEffort(400000 + boardWidth * boardHeight * 11500);
  let start = 0;
  for (let layer = 0; layer < LAYERS; layer++) {
    const groups = layer % 3 == 2 ? trunk.groupLists + (layer & 1) * boardWidth * boardHeight * 2 : 0;
    const activations = applyLayer(start, trunk.cells, boardWidth, boardHeight, groups, trunk.work);
    addEffort(activations * (groups ? 100 : 240 - 300 / boardWidth));
    start += layerBytes(groups ? 1 : 9);
    progress(0, 0, 0);
  }
  batch.done = min(batch.done + 1, batch.total - 1);
  return readOutputs(start, symmetry);
}
