import { createRequire } from "node:module";
import { inRoot } from "../paths.js";

enum Job {
  UseParameters,
  Evaluate,
  Forward,
  Backward,
  Orthogonalise,
  ReadActivations,
}

const { run, lanes } = createRequire(import.meta.url)(inRoot("build/kernels.node")) as {
  run(job: Job, first: ArrayBufferView, second: ArrayBufferView, value: number): number;
  lanes: number;
};

/** Positions in one call of the kernels: as many as the CPU's vectors hold. */
export const LANES: number = lanes;

export function useParameters(parameters: Float32Array): void {
  run(Job.UseParameters, parameters, parameters, 0);
}

/** LANES positions of one size. Returns the share of activations that are not zero. */
export function evaluate(size: number, inputs: Uint32Array, outputs: Float32Array): number {
  return run(Job.Evaluate, inputs, outputs, size);
}

/** As `evaluate`, and keeps what `backward` needs. */
export function forward(size: number, inputs: Uint32Array, outputs: Float32Array): number {
  return run(Job.Forward, inputs, outputs, size);
}

/** Adds to the gradient. `sparsity` weighs the cost of activations. */
export function backward(outputSlopes: Float32Array, gradient: Float32Array, sparsity: number): void {
  run(Job.Backward, outputSlopes, gradient, sparsity);
}

/** What a layer was given in the last `forward`, by lane, point and channel. */
export function readActivations(layer: number, activations: Float32Array): void {
  run(Job.ReadActivations, activations, activations, layer);
}

export function orthogonalise(layer: Float32Array, rows: number): void {
  run(Job.Orthogonalise, layer, layer, rows);
}
