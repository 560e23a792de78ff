// Usage: forked by learn.ts, with GAMES_FOLDER WORK_FOLDER
// Answers each set of parameters with the gradient of one step's positions.

import { anchorParameters, anchored } from "./anchor.js";
import { PASS, anyView, describe, symmetry } from "./board.js";
import { LANES, backward, forward, readActivations, useParameters } from "./kernels.js";
import { type Lane, type Totals, addSwingSlopes, describeLosses, noTotals, slopesOf } from "./losses.js";
import { addMoments, noMoments } from "./rounding.js";
import {
  PEOPLES_BATCHES,
  type Sample,
  heldOutSamples,
  peoplesPair,
  sizesOfStep,
  takeNewLabels,
  takeRecords,
  taughtSample,
} from "./samples.js";
import { CHANNELS, INPUTS, LAYERS, OUTPUTS, PARAMETERS } from "./shape.js";

const OBSERVED_STEPS = 64 / LANES;

export interface Task {
  parameters: Float32Array;
  /** Weighs the cost of activations. */
  sparsity: number;
  /** The layer that is to be rounded next, when that is due. */
  observed?: number;
  /** Whether to print the losses on the labels that are held out. */
  reports: boolean;
}

export interface Answer {
  gradient: Float32Array;
  density: number;
  totals: Totals;
  /** Of the observed layer's inputs. */
  moments?: Float64Array;
}

/** A set-up position and a finished game have no last moves. */
function chanceOfNoHistory({ position }: Sample): number {
  return position.stones.filter(Boolean).length > 0.6 * position.stones.length ? 0.2 : 0.03;
}

/** Takes LANES samples of one size through the net. */
function passForward(samples: Sample[]): { lanes: Lane[]; outputs: Float32Array; density: number } {
  const { size } = samples[0].position;
  const area = size * size;
  const inputs = new Uint32Array(LANES * INPUTS * area);
  const outputs = new Float32Array(LANES * OUTPUTS * area);
  const lanes = samples.map((sample, lane): Lane => {
    const { position } = sample;
    const features = inputs.subarray(lane * INPUTS * area);
    if (Math.random() < chanceOfNoHistory(sample)) position.recent = [PASS, PASS, PASS];
    position.view = anyView();
    describe(position, features);
    const own = outputs.subarray(lane * OUTPUTS * area, (lane + 1) * OUTPUTS * area);
    return { sample, features, outputs: own, turned: symmetry(size, position.view) };
  });
  return { lanes, outputs, density: forward(size, inputs, outputs) };
}

function taughtBatches(): Sample[][] {
  return sizesOfStep().map((size) => Array.from({ length: LANES }, () => taughtSample(size)));
}

function peoplesBatches(): Sample[][] {
  return Array.from({ length: PEOPLES_BATCHES }, () => Array.from({ length: LANES / 2 }, peoplesPair).flat());
}

/** Returns the density. */
function learnFrom(batch: Sample[], gradient: Float32Array, sparsity: number, totals: Totals): number {
  const { lanes, outputs, density } = passForward(batch);
  const slopes = lanes.map((lane) => slopesOf(lane, totals));
  for (let first = 0; batch[0].played !== undefined && first < LANES; first += 2)
    addSwingSlopes(lanes.slice(first, first + 2), slopes.slice(first, first + 2), totals);
  lanes.forEach((lane, index) => lane.outputs.set(slopes[index]));
  backward(outputs, gradient, sparsity / batch[0].position.size ** 2);
  return density;
}

function report(size: number): void {
  const totals = noTotals();
  for (const samples = heldOutSamples(size); samples.length >= LANES;)
    for (const lane of passForward(samples.splice(0, LANES)).lanes) slopesOf(lane, totals);
  console.log(`  ${totals.labels} held out on ${size}x${size}: ${describeLosses(totals)}`);
}

function momentsOf(layer: number): Float64Array {
  const moments = noMoments(LAYERS[layer]);
  for (const batch of Array.from({ length: OBSERVED_STEPS }, () => [...peoplesBatches(), ...taughtBatches()]).flat()) {
    const { size } = batch[0].position;
    passForward(batch);
    const activations = new Float32Array(LANES * size * size * CHANNELS);
    readActivations(layer, activations);
    addMoments(moments, LAYERS[layer], size, activations);
  }
  return moments;
}

const [gamesFolder, work] = process.argv.slice(2);
takeRecords(gamesFolder);
const anchor = anchorParameters(work);

process.on("message", ({ parameters, sparsity, observed, reports }: Task) => {
  takeNewLabels(work);
  useParameters(anchor);
  const batches = [...peoplesBatches().map(anchored), ...taughtBatches()];
  useParameters(parameters);
  if (reports) [9, 13, 19].forEach(report);
  const totals = noTotals();
  const gradient = new Float32Array(PARAMETERS);
  const densities = batches.map((batch) => learnFrom(batch, gradient, sparsity, totals));
  const density = densities.reduce((sum, value) => sum + value) / densities.length;
  const moments = observed === undefined ? undefined : momentsOf(observed);
  process.send?.({ gradient, density, totals, moments } satisfies Answer);
});
