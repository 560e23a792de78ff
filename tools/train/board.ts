// Positions, played and described by the module's own code. A move is an index by rows, or PASS.

import { readFileSync } from "node:fs";
import { inRoot } from "../paths.js";
import { PASS } from "../records.js";
import { CHANNELS, INPUTS } from "./shape.js";

export { PASS };
export const BLACK = 1;
export const WHITE = 2;

export interface Position {
  size: number;
  stones: Uint8Array;
  toPlay: number;
  /** As the module numbers points. */
  ko: number;
  /** The last three moves, latest first. */
  recent: number[];
  passes: number;
  /** The symmetry under which the net sees it. */
  view: number;
}

interface Rules {
  freeMemory(): number;
  setBoard(size: number, stones: number): void;
  getBoard(stones: number): void;
  play(point: number, colour: number): number;
  features(toPlay: number, ko: number, last: number, second: number, third: number, out: number): void;
  leadOf(symmetry: number, work: number): number;
  referenceLayer(...values: number[]): number;
}

const memory = new WebAssembly.Memory({ initial: 3 });
const compiled = new WebAssembly.Module(readFileSync(inRoot("build/trainer.wasm")));
let weightsInUse: Buffer = Buffer.alloc(0);
const host = {
  readWeights: (offset: number, at: number, length: number): void =>
    bytes.set(weightsInUse.subarray(offset, offset + length), at),
  applyLayer: (...values: number[]): number => rules.referenceLayer(...values),
};
/** The host's other services concern the screen and the buttons, which the trainer lacks. */
const services = new Proxy(host, { get: (_, name: keyof typeof host): unknown => host[name] ?? ((): number => 0) });
const rules: Rules = new WebAssembly.Instance(compiled, { env: { memory }, host: services })
  .exports as unknown as Rules;
const FEATURES = rules.freeMemory();
const STONES = FEATURES + 361 * 4 * INPUTS;
const bytes = new Uint8Array(memory.buffer);
const described = new Uint32Array(memory.buffer, FEATURES);

function pointOf(move: number, size: number): number {
  return move === PASS ? 0 : (Math.floor(move / size) + 1) * 64 + (move % size) + 1;
}

function setBoard({ size, stones }: Position): void {
  bytes.set(stones, STONES);
  rules.setBoard(size, STONES);
}

export function emptyBoard(size: number): Position {
  const stones = new Uint8Array(size * size);
  return { size, stones, toPlay: BLACK, ko: 0, recent: [PASS, PASS, PASS], passes: 0, view: 0 };
}

/** The sides take turns. */
export function after(position: Position, moves: ArrayLike<number>): Position {
  const { size, view } = position;
  let { toPlay, ko, passes } = position;
  let [last, second, third] = position.recent;
  setBoard(position);
  for (let index = 0; index < moves.length; index++, toPlay = 3 - toPlay) {
    third = second;
    second = last;
    last = moves[index];
    ko = last === PASS ? 0 : rules.play(pointOf(last, size), toPlay);
    passes = last === PASS ? passes + 1 : 0;
  }
  rules.getBoard(STONES);
  return {
    size,
    stones: bytes.slice(STONES, STONES + size * size),
    toPlay,
    ko,
    recent: [last, second, third],
    passes,
    view,
  };
}

/** Writes the net's inputs, under the position's symmetry. Returns the features without it, valid until the next call. */
export function describe(position: Position, inputs?: Uint32Array): Uint32Array {
  const { size, toPlay, ko, recent, view } = position;
  const area = size * size;
  setBoard(position);
  rules.features(toPlay, ko, pointOf(recent[0], size), pointOf(recent[1], size), pointOf(recent[2], size), FEATURES);
  const turned = symmetry(size, view);
  for (let plane = 0; inputs && plane < INPUTS * area; plane += area)
    for (let at = 0; at < area; at++) inputs[plane + turned[at]] = described[plane + at];
  return described.subarray(0, area);
}

/** What the module's integer net gives: the lead in points, and each channel's activations summed over the board. */
export function evaluateExactly(position: Position, weights: Buffer): { lead: number; sums: number[] } {
  weightsInUse = weights;
  describe(position);
  const lead = rules.leadOf(position.view, FEATURES) / 256;
  const sums = Array<number>(CHANNELS).fill(0);
  new Int16Array(memory.buffer, FEATURES, position.size ** 2 * CHANNELS).forEach((value, index) => {
    sums[index % CHANNELS] += Math.max(value >> 8, 0);
  });
  return { lead, sums };
}

export function anyView(): number {
  return Math.floor(Math.random() * 8);
}

/** Where each point goes under one of the board's eight symmetries. */
export function symmetry(size: number, which: number): Int16Array {
  return (symmetries[size * 8 + which] ??= Int16Array.from({ length: size * size }, (_, at) => {
    const x = which & 1 ? size - 1 - (at % size) : at % size;
    const y = which & 2 ? size - 1 - Math.floor(at / size) : Math.floor(at / size);
    return which & 4 ? x * size + y : y * size + x;
  }));
}

const symmetries: Int16Array[] = [];
