// The entry point of build/trainer.wasm: the module's rules, features and net, for tools/train.

import { Address } from "./base/bytes";
import { resetEffort } from "./engine/effort";
import { Situation, describe } from "./engine/features";
import { ENDS_GROUP, describeGroups } from "./engine/groups";
import { beginEvaluating, evaluate } from "./engine/net";
import { Colour, boardWidth, clearBoard, stoneAt, tryStone } from "./go/board";
import { Point, pointAt } from "./go/point";
import { koAfter, playStone } from "./go/rules";

export { referenceLayer } from "./engine/reference-layer";

const GROUP_LISTS: Address = <i32>memory.data(19 * 19 * 4);
const SCRATCH: Address = <i32>memory.data(19 * 19 * 2);
const situation: Situation = changetype<Situation>(memory.data(offsetof<Situation>()));

export function freeMemory(): Address {
  return (<i32>__heap_base + 3) & ~3;
}

/** `stones` is a byte a point, by rows. */
export function setBoard(size: i32, stones: Address): void {
  if (size != boardWidth) clearBoard(size, size);
  for (let y = 0; y < size; y++) for (let x = 0; x < size; x++) tryStone(pointAt(x, y), load<u8>(stones++));
}

export function getBoard(stones: Address): void {
  for (let y = 0; y < boardWidth; y++) for (let x = 0; x < boardWidth; x++) store<u8>(stones++, stoneAt(pointAt(x, y)));
}

/** Returns the ko point. */
export function play(point: Point, colour: Colour): Point {
  return koAfter(point, playStone(point, colour));
}

function numberGroups(list: Address, out: Address): void {
  for (let count = boardWidth * boardWidth, group = 0; count--; list += 2) {
    const entry: i32 = load<u16>(list);
    store<u16>(out + ((entry & ~ENDS_GROUP) << 2), group);
    if (entry & ENDS_GROUP) group++;
  }
}

/** Writes a word of features for each point, and then for each the numbers of its two groups, in a word's halves. */
export function features(toPlay: Colour, ko: Point, last: Point, second: Point, third: Point, out: Address): void {
  situation.toPlay = toPlay;
  situation.ko = ko;
  situation.last = last;
  situation.secondLast = second;
  situation.thirdLast = third;
  resetEffort();
  describe(situation, out);
  describeGroups(GROUP_LISTS, SCRATCH);
  for (let kind = 0; kind < 2; kind++)
    numberGroups(GROUP_LISTS + kind * boardWidth * boardWidth * 2, out + boardWidth * boardWidth * 4 + kind * 2);
}

/** After `features`: the lead as the module finds it. Each point's channels are left at the start of `work`. */
export function leadOf(symmetry: i32, work: Address): i32 {
  beginEvaluating(work, true);
  return evaluate(situation, symmetry).lead;
}
