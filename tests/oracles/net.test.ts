// The module's packed integers against the net as docs/opponent.md describes it, in plain arithmetic.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { inRoot } from "../../tools/paths.js";
import { after, describe, emptyBoard, symmetry } from "../../tools/train/board.js";
import { CHANNELS, HEAD_START, INPUTS, LAYERS, OUTPUTS, PLAYABLE } from "../../tools/train/shape.js";
import { decode } from "../../tools/train/weights.js";
import { Module } from "../support/module.js";
import { at, forward, option, pointName } from "../support/script.js";

const parameters = decode(readFileSync(inRoot("assembly/engine/weights.bin")));
const channels = [...Array(CHANNELS).keys()];
/** Two channels share a word, so a negative one borrows the last bit of the next. */
const activation = (value, channel, point) =>
  Math.max(Math.floor((value - (channel % 2 && point[channel - 1] < 0 ? 1 / 2048 : 0)) * 8), 0);

function addRows(sums, steps, start) {
  steps.forEach((step, row) => {
    if (step) for (const out of channels) sums[out] += (step / 8) * parameters[start + row * CHANNELS + out];
  });
}

function logitsUnder(position, view) {
  const { size } = position;
  const area = size * size;
  const inputs = new Uint32Array(INPUTS * area);
  describe({ ...position, view }, inputs);
  const trunk = [...inputs.subarray(0, area)].map((bits) => channels.map((bit) => 2 * ((bits >> bit) & 1)));
  LAYERS.forEach(({ start, rows }, layer) => {
    const steps = trunk.map((point) => point.map(activation));
    const groupOf = (index) => (inputs[area + index] >>> (16 * (layer % 2))) & 0xffff;
    trunk.forEach((sums, index) => {
      addRows(sums, [8], start + rows * CHANNELS);
      if (rows === CHANNELS) {
        const group = steps.filter((_, other) => groupOf(other) === groupOf(index));
        const totals = channels.map((channel) => group.reduce((sum, point) => sum + point[channel], 0));
        const pooled = totals.map((sum) => Math.floor((32 * sum + 64) / (sum + 128)));
        return addRows(sums, pooled, start);
      }
      for (let tap = 0; tap < 9; tap++) {
        const [x, y] = [(index % size) + (tap % 3) - 1, Math.floor(index / size) + Math.floor(tap / 3) - 1];
        if (x >= 0 && y >= 0 && x < size && y < size) addRows(sums, steps[y * size + x], start + tap * CHANNELS ** 2);
      }
    });
  });
  const weight = (row) => parameters[HEAD_START + row * OUTPUTS];
  const logit = (point) =>
    point.reduce((sum, value, row) => sum + (activation(value, row, point) / 8) * weight(row), weight(CHANNELS));
  return [...symmetry(size, view)].map((index) =>
    inputs[index] & PLAYABLE ? Math.floor(logit(trunk[index]) * 64) : -Infinity,
  );
}

/** In 64ths. A close call gets a second view. */
function logitsOf(position) {
  const logits = logitsUnder(position, 0);
  const [first, second] = [...logits].sort((a, b) => b - a);
  return first - second >= 64 ? logits : logitsUnder(position, 7).map((logit, move) => logit + logits[move]);
}

for (const size of [6, 9, 19]) {
  test(`Fast Recording offers the moves of the plain net on ${size}x${size}`, () => {
    const name = (index) => pointName(index % size, Math.floor(index / size));
    const player = new Module({ "/g.sgf": `(;SZ[${size}])` }, "/g.sgf");
    player.send(option("Fast Recording", "choose Yes"));
    let position = emptyBoard(size);
    for (let turn = 0; turn < (size * size) / 3; turn++) {
      const offered = [0, 1, 2].map(() => player.send(forward(), "dump").last.cursor);
      const moves = [...Array(size * size).keys()];
      if (turn % size === 3) {
        const logits = logitsOf(position);
        const likeliest = moves.filter((move) => logits[move] > 0).sort((a, b) => logits[b] - logits[a]);
        assert.deepEqual(offered, likeliest.slice(0, 3).map(name), `move ${turn + 1}`);
      }
      player.send(at(offered[turn % 2]), "board");
      position = after(position, [moves.map(name).indexOf(offered[turn % 2])]);
    }
  });
}
