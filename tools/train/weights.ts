// Quantising, and the file that the module reads. docs/opponent.md describes the format.

import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inRoot } from "../paths.js";
import { CHANNELS, HEAD_START, LAYERS, OUTPUTS, PARAMETERS } from "./shape.js";

export const COMMITTED_WEIGHTS: string = inRoot("assembly/engine/weights.bin");

/** A weight is one of these, times its row's scale, over 256. */
const LEVELS = [-15, -11, -8, -6, -4, -2, -1, 0, 1, 2, 3, 4, 6, 8, 11, 15];
const WEIGHT_UNIT = 256;
const BIAS_UNIT = 2048;
const ROW_BYTES = 1 + CHANNELS / 2;
const TRUNK_BYTES = LAYERS.reduce((sum, { rows }) => sum + CHANNELS * 2 + rows * ROW_BYTES, 0);
const HEAD_BYTES = (CHANNELS + 1) * OUTPUTS * 2;

/** By quarter steps from -16. */
const NEAREST = Array.from({ length: 128 }, (_, index) => {
  const errors = LEVELS.map((level) => Math.abs(level - ((index + 0.5) / 4 - 16)));
  return errors.indexOf(Math.min(...errors));
});

function toShort(value: number): number {
  return Math.max(-32767, Math.min(32767, Math.round(value)));
}

/** The levels, by index, that come nearest to a row of weights, and their scale. */
function fitRow(weights: Float32Array): { scale: number; codes: number[] } {
  const widest = Math.min(255, Math.ceil(Math.max(...weights.map(Math.abs)) * WEIGHT_UNIT) + 1);
  let best = { scale: 0, codes: [0], error: Infinity };
  for (let scale = 1; scale <= widest; scale++) {
    const codes = Array.from(weights, (weight) => {
      const quarters = Math.floor((weight * 4 * WEIGHT_UNIT) / scale + 64);
      return NEAREST[Math.max(0, Math.min(127, quarters))];
    });
    const error = codes.reduce((sum, code, out) => sum + (LEVELS[code] * scale - weights[out] * WEIGHT_UNIT) ** 2, 0);
    if (error < best.error) best = { scale, codes, error };
  }
  return best;
}

/** The nearest weights that the file can hold. */
export function roundedRow(weights: Float32Array): number[] {
  const { scale, codes } = fitRow(weights);
  return codes.map((code) => (LEVELS[code] * scale) / WEIGHT_UNIT);
}

export function encode(parameters: Float32Array): Buffer {
  const file = Buffer.alloc(TRUNK_BYTES + HEAD_BYTES);
  let at = 0;
  for (const { start, rows } of LAYERS) {
    for (let out = 0; out < CHANNELS; out++)
      at = file.writeInt16LE(toShort(parameters[start + rows * CHANNELS + out] * BIAS_UNIT), at);
    for (let row = start; row < start + rows * CHANNELS; row += CHANNELS) {
      const { scale, codes } = fitRow(parameters.subarray(row, row + CHANNELS));
      file[at++] = scale;
      for (let out = 0; out < CHANNELS; out += 2) file[at++] = codes[out] | (codes[out + 1] << 4);
    }
  }
  for (let index = HEAD_START; index < PARAMETERS; index++)
    at = file.writeInt16LE(toShort(parameters[index] * WEIGHT_UNIT), at);
  return file;
}

export function decode(file: Buffer): Float32Array {
  const parameters = new Float32Array(PARAMETERS);
  let at = 0;
  for (const { start, rows } of LAYERS) {
    for (let out = 0; out < CHANNELS; out++, at += 2)
      parameters[start + rows * CHANNELS + out] = file.readInt16LE(at) / BIAS_UNIT;
    for (let row = start; row < start + rows * CHANNELS; row += CHANNELS, at += ROW_BYTES) {
      for (let out = 0; out < CHANNELS; out++)
        parameters[row + out] = (LEVELS[(file[at + 1 + (out >> 1)] >> (4 * (out & 1))) & 15] * file[at]) / WEIGHT_UNIT;
    }
  }
  for (let index = HEAD_START; index < PARAMETERS; index++, at += 2)
    parameters[index] = file.readInt16LE(at) / WEIGHT_UNIT;
  return parameters;
}

/** Another process may be reading it. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  writeFileSync(`${path}.new`, bytes);
  renameSync(`${path}.new`, path);
}

/** Those of a work folder's checkpoint, or else the committed ones. */
export function latestParameters(work: string): Float32Array {
  const path = join(work, "floats.bin");
  if (!existsSync(path)) return decode(readFileSync(COMMITTED_WEIGHTS));
  return new Float32Array(Uint8Array.from(readFileSync(path)).buffer);
}
