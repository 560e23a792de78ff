// The trainer's rounding of weights to what the file can hold.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addMoments, noMoments, roundLayer } from "../../tools/train/rounding.js";
import { CHANNELS, LAYERS, PARAMETERS } from "../../tools/train/shape.js";
import { decode, encode } from "../../tools/train/weights.js";
import { Random } from "../../tools/random.js";

const SIZE = 5;
const LANES = 16;

/** Each channel follows the level of its position, as real ones follow each other. */
function alikeActivations(random) {
  const levels = Array.from({ length: LANES }, () => random.below(16));
  return Float32Array.from({ length: LANES * SIZE * SIZE * CHANNELS }, (_, at) =>
    random.below(8) ? (levels[Math.floor(at / (SIZE * SIZE * CHANNELS))] + random.below(4)) / 8 : 0,
  );
}

/** The sum of the squared changes in a layer's outputs, worked out point by point. */
function outputError({ start, rows }, activations, exact, rounded) {
  const reach = rows === CHANNELS ? [0] : [-1, 0, 1];
  let error = 0;
  for (let point = 0; point < LANES * SIZE * SIZE; point++) {
    const inputs = reach.flatMap((down) =>
      reach.flatMap((across) => {
        const isOnBoard = [(point % SIZE) + across, (Math.floor(point / SIZE) % SIZE) + down].every(
          (line) => line >= 0 && line < SIZE,
        );
        const from = (point + down * SIZE + across) * CHANNELS;
        return isOnBoard ? [...activations.subarray(from, from + CHANNELS)] : Array(CHANNELS).fill(0);
      }),
    );
    for (let out = start; out < start + CHANNELS; out++) {
      const change = (row) => rounded[out + row * CHANNELS] - exact[out + row * CHANNELS];
      error += inputs.reduce((sum, input, row) => sum + input * change(row), change(rows)) ** 2;
    }
  }
  return error;
}

for (const [kind, layer] of [
  ["3x3", LAYERS[1]],
  ["pooling", LAYERS[2]],
]) {
  test(`a rounded ${kind} layer fits the file exactly, and errs less than the nearest weights do`, () => {
    const random = new Random(1);
    const exact = Float32Array.from({ length: PARAMETERS }, () => (random.below(2001) - 1000) / 5000);
    const moments = noMoments(layer);
    for (let batch = 0; batch < 4; batch++) addMoments(moments, layer, SIZE, alikeActivations(random));
    const parameters = exact.slice();
    roundLayer(parameters, layer, moments);
    const stored = decode(encode(parameters));
    const weightsIn = (all) => all.subarray(layer.start, layer.start + layer.rows * CHANNELS);
    assert.deepEqual(weightsIn(stored), weightsIn(parameters));

    const unseen = alikeActivations(random);
    const [ours, nearest] = [stored, decode(encode(exact))].map((rounded) =>
      outputError(layer, unseen, exact, rounded),
    );
    assert.ok(ours < nearest / 2, `${ours} against ${nearest}`);
  });
}
