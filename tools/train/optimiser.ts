// Muon for the layers, and Adam for the biases and the head.

import { orthogonalise } from "./kernels.js";
import { CHANNELS, HEAD_START, LAYERS, PARAMETERS } from "./shape.js";

const MUON_RATE = 0.0004;
const ADAM_RATE = 0.00015;
const DECAY = 0.03;

const momentum = new Float32Array(PARAMETERS);
const variance = new Float32Array(PARAMETERS);
let steps = 0;

/** `pace` scales the learning rates. The weights of the first `frozen` layers stay. */
export function descend(parameters: Float32Array, gradient: Float32Array, pace: number, frozen: number): void {
  steps++;
  const adam = (from: number, to: number): void => {
    for (let index = from; index < to; index++) {
      momentum[index] += 0.1 * (gradient[index] - momentum[index]);
      variance[index] += 0.01 * (gradient[index] ** 2 - variance[index]);
      const spread = Math.sqrt(variance[index] / (1 - 0.99 ** steps)) + 1e-8;
      parameters[index] -= (pace * ADAM_RATE * momentum[index]) / spread;
    }
  };
  for (const [layer, { start, rows }] of LAYERS.entries()) {
    const update = new Float32Array(rows * CHANNELS);
    for (let index = 0; index < update.length; index++) {
      momentum[start + index] = 0.95 * momentum[start + index] + gradient[start + index];
      update[index] = gradient[start + index] + 0.95 * momentum[start + index];
    }
    orthogonalise(update, rows);
    const rate = layer < frozen ? 0 : pace * MUON_RATE * (layer ? 1 : 2);
    for (let index = 0; index < update.length; index++)
      parameters[start + index] -= rate * (update[index] + DECAY * parameters[start + index]);
    adam(start + update.length, start + update.length + CHANNELS);
  }
  adam(HEAD_START, PARAMETERS);
}
