// Usage: learn.ts GAMES_FOLDER WORK_FOLDER MINUTES CORES
// Descends along the gradients that a process on each core finds, from the committed weights or from its checkpoint.

import { fork } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Answer, Task } from "./gradients.js";
import { type Totals, describeLosses, noTotals } from "./losses.js";
import { descend } from "./optimiser.js";
import { roundLayer } from "./rounding.js";
import { LAYERS } from "./shape.js";
import { encode, latestParameters, replaceFile } from "./weights.js";

/** The share of activations that the module has time for. */
const DENSITY = 0.16;
/** The layers are then rounded in turn and stop, and the later ones make up for that. */
const ROUNDING_FROM = 0.9;
const CHECKPOINT_SECONDS = 60;
const REPORT_STEPS = 1500;

interface State {
  seconds: number;
  steps: number;
  sparsity: number;
  roundedLayers: number;
}

const [gamesFolder, work, minutes, cores] = process.argv.slice(2);
mkdirSync(work, { recursive: true });
const [stateFile, floatsFile] = ["state.json", "floats.bin"].map((name) => join(work, name));
const resumes = existsSync(stateFile);
const state: State = {
  seconds: 0,
  steps: 0,
  sparsity: 2e-3,
  roundedLayers: 0,
  ...(resumes ? (JSON.parse(readFileSync(stateFile, "utf8")) as Partial<State>) : {}),
};
const parameters = latestParameters(work);
let totals = noTotals();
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
  state.sparsity = Math.max(1e-5, Math.min(0.03, state.sparsity * (answer.density > DENSITY ? 1.005 : 0.995)));
  const pace = Math.min(++warmUp / 100, 1) * (Math.max(1 - progress(), 0) ** 1.2 + 0.004);
  descend(parameters, answer.gradient, pace, state.roundedLayers);
  if (answer.moments) roundLayer(parameters, LAYERS[state.roundedLayers++], answer.moments);
  for (const key of Object.keys(totals) as (keyof Totals)[]) totals[key] += answer.totals[key];
}

function checkpoint(density: number): void {
  replaceFile(floatsFile, new Uint8Array(parameters.buffer));
  replaceFile(join(work, "weights.bin"), encode(parameters));
  replaceFile(stateFile, Buffer.from(JSON.stringify({ ...state, progress: progress() })));
  console.log(
    `${(state.seconds / 60).toFixed(1)} min, step ${state.steps}:`,
    `names ${((100 * totals.named) / totals.people).toFixed(1)}%, ${describeLosses(totals)},`,
    `density ${density.toFixed(3)} at ${state.sparsity.toExponential(1)}`,
  );
  totals = noTotals();
}

// A finished run that is given more minutes must free its layers again.
if (progress() < ROUNDING_FROM) state.roundedLayers = 0;

// No process waits for another. A gradient is thus a step or so old, which momentum hides.
let checkpointSeconds = state.seconds;
for (let core = 0; core < Number(cores) && !isFinished(); core++) {
  const helper = fork(new URL("gradients.ts", import.meta.url), [gamesFolder, work], { serialization: "advanced" });
  const assign = (): boolean =>
    helper.send({
      parameters,
      sparsity: state.sparsity,
      observed: core ? undefined : layerToRound(),
      reports: state.steps % REPORT_STEPS === 0,
    } satisfies Task);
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
