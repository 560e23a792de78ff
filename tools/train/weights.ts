// Quantising, and the file that the module reads. docs/opponent.md describes the format.

import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { CHANNELS, HEAD_START, LAYERS, OUTPUTS, PARAMETERS } from "./shape.js";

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

export function encode(parameters: Float32Array): Buffer {
  const file = Buffer.alloc(TRUNK_BYTES + HEAD_BYTES);
  let at = 0;
  for (const { start, rows } of LAYERS) {
    for (let out = 0; out < CHANNELS; out++)
      at = file.writeInt16LE(toShort(parameters[start + rows * CHANNELS + out] * BIAS_UNIT), at);
    for (let row = start; row < start + rows * CHANNELS; row += CHANNELS) {
      let largest = 0;
      for (let out = 0; out < CHANNELS; out++) largest = Math.max(largest, Math.abs(parameters[row + out]));
      const scale = Math.max(1, Math.min(255, Math.round((largest * WEIGHT_UNIT) / 15 + 0.2)));
      const factor = (4 * WEIGHT_UNIT) / scale;
      file[at++] = scale;
      for (let out = 0; out < CHANNELS; out++) {
        const code = NEAREST[Math.max(0, Math.min(127, Math.floor(parameters[row + out] * factor + 64)))];
        file[at + (out >> 1)] |= code << (4 * (out & 1));
      }
      at += CHANNELS / 2;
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

export function readFloats(path: string): Float32Array {
  return new Float32Array(Uint8Array.from(readFileSync(path)).buffer);
}
