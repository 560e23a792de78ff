// Rounds a layer to what the file can hold, a row at a time. Inputs rise and fall together, so the rows that are still
// free can make up for much of each error (the method of Frantar and others' GPTQ).

import { CHANNELS, type Layer } from "./shape.js";
import { roundedRow } from "./weights.js";

/** Of the mean square input. Without it, inputs that are rare or alike would be given wild weights. */
const DAMPING = 0.003;

/** The sums of the products of each two of a layer's inputs. The last input is the bias's, which is always 1. */
export function noMoments({ rows }: Layer): Float64Array {
  return new Float64Array((rows + 1) ** 2);
}

/** `activations` is as `readActivations` leaves it. */
export function addMoments(moments: Float64Array, { rows }: Layer, size: number, activations: Float32Array): void {
  const side = Math.sqrt(rows / CHANNELS);
  const inputs = new Int32Array(rows + 1);
  const values = new Float64Array(rows + 1);
  for (let point = 0; point < activations.length / CHANNELS; point++) {
    let count = 0;
    for (let tap = 0; tap < side * side; tap++) {
      const across = (tap % side) - (side >> 1);
      const down = Math.floor(tap / side) - (side >> 1);
      const x = (point % size) + across;
      const y = (Math.floor(point / size) % size) + down;
      if (x < 0 || y < 0 || x >= size || y >= size) continue;
      for (let channel = 0, at = (point + down * size + across) * CHANNELS; channel < CHANNELS; channel++, at++) {
        if (!activations[at]) continue;
        inputs[count] = tap * CHANNELS + channel;
        values[count++] = activations[at];
      }
    }
    inputs[count] = rows;
    values[count++] = 1;
    for (let first = 0; first < count; first++) {
      for (let second = 0; second < count; second++)
        moments[inputs[first] * (rows + 1) + inputs[second]] += values[first] * values[second];
    }
  }
}

/** One step of Gauss-Jordan elimination. A sweep of every pivot inverts a matrix; on an inverse, one removes that input. */
function sweep(matrix: Float64Array, width: number, pivot: number): void {
  const row = matrix.subarray(pivot * width, (pivot + 1) * width);
  const divisor = row[pivot];
  row[pivot] = 1;
  for (let column = 0; column < width; column++) row[column] /= divisor;
  for (let other = 0; other < width; other++) {
    if (other === pivot) continue;
    const factor = matrix[other * width + pivot];
    matrix[other * width + pivot] = 0;
    for (let column = 0; column < width; column++) matrix[other * width + column] -= factor * row[column];
  }
}

export function roundLayer(parameters: Float32Array, { start, rows }: Layer, moments: Float64Array): void {
  const width = rows + 1;
  const power = (input: number): number => moments[input * width + input];
  const weightsOf = (input: number): Float32Array =>
    parameters.subarray(start + input * CHANNELS, start + (input + 1) * CHANNELS);
  // The strongest inputs go first, while most rows are free. The biases stay free.
  const order = [...Array(rows).keys()].sort((first, second) => power(second) - power(first)).concat(rows);
  const meanPower = order.reduce((sum, input) => sum + power(input), 0) / width;
  const inverse = moments.slice();
  for (const input of order) inverse[input * width + input] += DAMPING * meanPower;
  for (const input of order) sweep(inverse, width, input);

  order.slice(0, -1).forEach((input, done) => {
    const rounded = roundedRow(weightsOf(input));
    const errors = weightsOf(input).map((weight, out) => weight - rounded[out]);
    weightsOf(input).set(rounded);
    for (const free of order.slice(done + 1)) {
      const share = inverse[input * width + free] / inverse[input * width + input];
      const weights = weightsOf(free);
      errors.forEach((error, out) => (weights[out] -= share * error));
    }
    sweep(inverse, width, input);
  });
}
