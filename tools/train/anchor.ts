// What the weights that training started from say of people's moves. One move played is a noisy target, and a short
// run on such targets forgets more than it learns.

import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PASS, anyView, describe, symmetry } from "./board.js";
import { LANES, evaluate } from "./kernels.js";
import type { Sample } from "./samples.js";
import { INPUTS, OUTPUTS, PLAYABLE } from "./shape.js";
import { COMMITTED_WEIGHTS, decode } from "./weights.js";

/** In thousandths: what stays with the move that was played. */
const PLAYED_SHARE = 120;
const AREA = 19 * 19;

const inputs = new Uint32Array(LANES * INPUTS * AREA);
const outputs = new Float32Array(LANES * OUTPUTS * AREA);

export function anchorParameters(work: string): Float32Array {
  const path = join(work, "anchor.bin");
  if (!existsSync(path)) copyFileSync(COMMITTED_WEIGHTS, path);
  return decode(readFileSync(path));
}

/** LANES of people's positions, with the policy of the parameters in use. Its views differ from the learner's. */
export function anchored(samples: Sample[]): Sample[] {
  const views = samples.map(anyView);
  samples.forEach(({ position }, lane) =>
    describe({ ...position, view: views[lane] }, inputs.subarray(lane * INPUTS * AREA)),
  );
  evaluate(19, inputs, outputs);
  return samples.map((sample, lane) => {
    const odds = Array.from(symmetry(19, views[lane]), (at) =>
      inputs[lane * INPUTS * AREA + at] & PLAYABLE ? Math.exp(outputs[lane * OUTPUTS * AREA + at]) : 0,
    );
    const unit = (1000 - PLAYED_SHARE) / odds.reduce((sum, value) => sum + value, 1);
    const policy = [sample.played ?? PASS, PLAYED_SHARE, PASS, unit];
    odds.forEach((value, move) => value && policy.push(move, value * unit));
    return { ...sample, policy };
  });
}
