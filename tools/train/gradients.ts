// Usage: forked by learn.ts, with GAMES_FOLDER WORK_FOLDER
// Answers each set of parameters with the gradient of one step's positions.

import { BLACK, PASS, after, anyView, describe, emptyBoard, symmetry } from "./board.js";
import { backward, forward, readActivations, useParameters } from "./kernels.js";
import { addOutcomeSlopes, clearTotals, policySlopes, totals } from "./losses.js";
import { addMoments, noMoments } from "./rounding.js";
import { type Sample, sampleOf, sizesOfStep, takeNewGames, takeRecords } from "./samples.js";
import { CHANNELS, INPUTS, LANES, LAYERS, OUTPUTS, PARAMETERS } from "./shape.js";

const OBSERVED_STEPS = 4;

export interface Task {
  parameters: Float32Array;
  /** Weighs the cost of activations. */
  sparsity: number;
  /** The layer that is to be rounded next, when that is due. */
  observed?: number;
}

export interface Answer {
  gradient: Float32Array;
  density: number;
  totals: typeof totals;
  /** Of the observed layer's inputs. */
  moments?: Float64Array;
}

/** A set-up position and a finished game have no last moves. */
function chanceOfNoHistory({ size, turn, game, isSearched }: Sample): number {
  if (game?.recorded && turn >= game.recorded) return 0.7;
  return isSearched && turn > 0.7 * size * size ? 0.15 : 0.02;
}

interface Pass {
  batch: { sample: Sample; turned: Int16Array; sign: number }[];
  inputs: Uint32Array;
  outputs: Float32Array;
  density: number;
}

/** Takes a batch of new positions through the net. */
function passForward(size: number): Pass {
  const area = size * size;
  const inputs = new Uint32Array(LANES * INPUTS * area);
  const outputs = new Float32Array(LANES * OUTPUTS * area);
  const batch = Array.from({ length: LANES }, (_, lane) => {
    const sample = sampleOf(size);
    const position = after(emptyBoard(size), Array.prototype.slice.call(sample.moves, 0, sample.turn));
    if (Math.random() < chanceOfNoHistory(sample)) position.recent = [PASS, PASS, PASS];
    position.view = anyView();
    describe(position, inputs.subarray(lane * INPUTS * area));
    return { sample, turned: symmetry(size, position.view), sign: position.toPlay === BLACK ? 1 : -1 };
  });
  return { batch, inputs, outputs, density: forward(size, inputs, outputs) };
}

/** Returns the density. */
function learnFrom(size: number, gradient: Float32Array, sparsity: number): number {
  const area = size * size;
  const { batch, inputs, outputs, density } = passForward(size);
  batch.forEach(({ sample, turned, sign }, lane) => {
    const out = outputs.subarray(lane * OUTPUTS * area, (lane + 1) * OUTPUTS * area);
    const slopes = policySlopes(sample, turned, inputs.subarray(lane * INPUTS * area), out);
    if (sample.game) addOutcomeSlopes(sample.game, sample.turn, sign, turned, out, slopes);
    out.set(slopes);
  });
  backward(outputs, gradient, sparsity / area);
  return density;
}

function momentsOf(layer: number): Float64Array {
  const moments = noMoments(LAYERS[layer]);
  const activations = new Float32Array(LANES * 361 * CHANNELS);
  for (const size of Array.from({ length: OBSERVED_STEPS }, sizesOfStep).flat()) {
    passForward(size);
    readActivations(layer, activations);
    addMoments(moments, LAYERS[layer], size, activations);
  }
  return moments;
}

const [gamesFolder, work] = process.argv.slice(2);
takeRecords(gamesFolder);

process.on("message", ({ parameters, sparsity, observed }: Task) => {
  takeNewGames(work);
  useParameters(parameters);
  const gradient = new Float32Array(PARAMETERS);
  const densities = sizesOfStep().map((size) => learnFrom(size, gradient, sparsity));
  const density = densities.reduce((sum, value) => sum + value) / densities.length;
  const moments = observed === undefined ? undefined : momentsOf(observed);
  process.send?.({ gradient, density, totals, moments } satisfies Answer);
  clearTotals();
});
