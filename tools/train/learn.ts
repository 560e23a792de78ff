// Usage: learn.ts GAMES_FOLDER WORK_FOLDER MINUTES
// Descends along the gradients that a process on each core finds, and resumes from its checkpoint in the work folder.

import { fork } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Answer, Task } from "./gradients.js";
import { clearTotals, totals } from "./losses.js";
import { descend, randomParameters } from "./optimiser.js";
import { roundLayer } from "./rounding.js";
import { LAYERS, PARAMETERS } from "./shape.js";
import { encode, readFloats, replaceFile } from "./weights.js";

/** The share of activations that the module has time for. */
const DENSITY = 0.16;
/** The layers are then rounded in turn and stop, and the later ones make up for that. */
const ROUNDING_FROM = 0.95;
const CORES = 2;
const CHECKPOINT_SECONDS = 30;

interface State {
  seconds: number;
  steps: number;
  sparsity: number;
  roundedLayers: number;
}

const [gamesFolder, work, minutes] = process.argv.slice(2);
mkdirSync(work, { recursive: true });
const [stateFile, floatsFile] = ["state.json", "floats.bin"].map((name) => join(work, name));
const resumes = existsSync(stateFile);
const state: State = {
  seconds: 0,
  steps: 0,
  sparsity: 1e-4,
  roundedLayers: 0,
  ...(resumes ? (JSON.parse(readFileSync(stateFile, "utf8")) as Partial<State>) : {}),
};
const parameters = resumes ? readFloats(floatsFile) : randomParameters();
/** While the rate is high the mean of recent steps plays far better than the last, so self-play gets that. */
const average = parameters.slice();
let warmUp = 0;
let lastStepTime = 0;

function progress(): number {
  return state.seconds / (Number(minutes) * 60);
}

function isFinished(): boolean {
  return progress() >= 1 && state.roundedLayers === LAYERS.length;
}

function layerToRound(): number | undefined {
  const due = Math.min((progress() - ROUNDING_FROM) / (1 - ROUNDING_FROM), 1) * LAYERS.length;
  return state.roundedLayers < due ? state.roundedLayers : undefined;
}

function takeStep(answer: Answer): void {
  state.seconds += lastStepTime ? (Date.now() - lastStepTime) / 1000 : 0;
  lastStepTime = Date.now();
  state.steps++;
  state.sparsity = Math.max(1e-5, Math.min(0.03, state.sparsity * (answer.density > DENSITY ? 1.002 : 0.998)));
  const pace = Math.min(++warmUp / 100, 1) * (Math.max(1 - progress(), 0) ** 1.2 + 0.004);
  descend(parameters, answer.gradient, pace, state.roundedLayers);
  if (answer.moments) roundLayer(parameters, LAYERS[state.roundedLayers++], answer.moments);
  for (let index = 0; index < PARAMETERS; index++) average[index] += (parameters[index] - average[index]) / 250;
  for (const key of Object.keys(totals) as (keyof typeof totals)[]) totals[key] += answer.totals[key];
}

function checkpoint(density: number): void {
  replaceFile(floatsFile, new Uint8Array(parameters.buffer));
  replaceFile(join(work, "average.bin"), new Uint8Array(average.buffer));
  replaceFile(join(work, "weights.bin"), encode(parameters));
  replaceFile(stateFile, Buffer.from(JSON.stringify({ ...state, progress: progress() })));
  const { samples, named, policy, owned, owner, win } = totals;
  console.log(
    `${(state.seconds / 60).toFixed(1)} min, step ${state.steps}: names ${((100 * named) / samples).toFixed(1)}% of ${samples},`,
    `losses ${[policy / samples, owner / owned, win / owned].map((loss) => loss.toFixed(3)).join(" ")},`,
    `density ${density.toFixed(3)} at ${state.sparsity.toExponential(1)}`,
  );
  clearTotals();
}

// A finished run that is given more minutes must free its layers again.
if (progress() < ROUNDING_FROM) state.roundedLayers = 0;

// No process waits for another. A gradient is thus a step or so old, which momentum hides.
let checkpointSeconds = state.seconds;
for (let core = 0; core < CORES && !isFinished(); core++) {
  const helper = fork(new URL("gradients.ts", import.meta.url), [gamesFolder, work], { serialization: "advanced" });
  const assign = (): boolean =>
    helper.send({ parameters, sparsity: state.sparsity, observed: core ? undefined : layerToRound() } satisfies Task);
  helper.on("exit", (status) => {
    if (status !== 0) process.exit(1);
  });
  helper.on("message", (answer: Answer) => {
    if (isFinished()) return helper.disconnect();
    takeStep(answer);
    if (isFinished() || state.seconds >= checkpointSeconds + CHECKPOINT_SECONDS) {
      checkpointSeconds = state.seconds;
      checkpoint(answer.density);
    }
    assign();
  });
  assign();
}
