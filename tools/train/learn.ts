// Usage: learn.ts GAMES_FOLDER WORK_FOLDER MINUTES
// Learns from people's games and from what self-play adds to the work folder, and resumes from its checkpoint there.

import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BLACK, PASS, after, anyView, describe, emptyBoard, symmetry } from "./board.js";
import { type Game, readNewGames } from "./games.js";
import { backward, forward, useParameters } from "./kernels.js";
import { descend, randomParameters } from "./optimiser.js";
import { CORRECTION, outlookOf, squash } from "./outputs.js";
import { readRecords } from "./records.js";
import { INPUTS, LANES, LAYERS, OUTPUTS, Output, PARAMETERS, PLAYABLE } from "./shape.js";
import { decode, encode, readFloats, replaceFile } from "./weights.js";

/** The share of activations that the module has time for. */
const DENSITY = 0.16;
const QUANTISED_FROM = 0.7;
/** A weight between two levels flips to the last, so the layers stop in turn, and the later ones make up for that. */
const FREEZING_FROM = 0.88;
const OWNER_WEIGHT = 3;
const LATE_OWNER_WEIGHT = 4;
const WIN_WEIGHT = 0.4;
/** Of each size, only the latest games are learnt from. */
const WINDOW = 5000;

interface Sample {
  size: number;
  moves: ArrayLike<number>;
  turn: number;
  policy: number[];
  isSearched: boolean;
  game?: Game;
}

const [gamesFolder, work, minutes] = process.argv.slice(2);
mkdirSync(work, { recursive: true });
const records = readRecords(gamesFolder).filter(({ isHeldOut }) => !isHeldOut);
const recordsOf = Array.from({ length: 20 }, (_, size) => records.filter((record) => record.size === size));
const played = Array.from({ length: 20 }, (): Game[] => []);
const finished: Game[] = [];

function pick<T>(items: T[]): T {
  return items[Math.floor(Math.random() * items.length)];
}

/** With its ending, where self-play has finished it. That end, where stones are judged, gets more than its share. */
function personsMove(size: number): Sample {
  const game = size === 19 && Math.random() < Math.min(0.55, finished.length / 10000) ? pick(finished) : undefined;
  const { moves } = game ?? pick(recordsOf[size]);
  const recorded = game?.recorded ?? moves.length;
  let turn = Math.floor(Math.random() * recorded);
  if (game && Math.random() < 0.1) turn = Math.min(recorded + (turn % 24), moves.length - 1);
  return { size, moves, turn, game, policy: turn < recorded ? [moves[turn], 1000] : [], isSearched: false };
}

function sampleOf(size: number): Sample {
  const share = Math.min(size === 19 ? 0.18 : 0.97, played[size].length / (size === 19 ? 2000 : 300));
  if (recordsOf[size].length && Math.random() >= share) return personsMove(size);
  const game = pick(played[size]);
  // A second draw favours the moves that were searched.
  let turn = Math.floor(Math.random() * game.moves.length);
  if (!game.policies[turn].length) turn = Math.floor(Math.random() * game.moves.length);
  return { size, moves: game.moves, turn, game, policy: game.policies[turn], isSearched: true };
}

const totals = { samples: 0, named: 0, policy: 0, owned: 0, owner: 0, win: 0 };

/** Passing has the logit 0. */
function policySlopes(sample: Sample, turned: Int16Array, features: Uint32Array, out: Float32Array): Float32Array {
  const slopes = new Float32Array(out.length);
  const { policy } = sample;
  if (!policy.length || (policy[0] !== PASS && !(features[turned[policy[0]]] & PLAYABLE))) return slopes;
  const advice = Output.Advice * turned.length;
  if (sample.isSearched) for (let at = 0; at < turned.length; at++) out[at] += out[advice + at];
  let top = 0;
  for (let at = 0; at < turned.length; at++) if (features[at] & PLAYABLE && out[at] > top) top = out[at];
  let sum = Math.exp(-top);
  for (let at = 0; at < turned.length; at++) if (features[at] & PLAYABLE) sum += slopes[at] = Math.exp(out[at] - top);
  for (let at = 0; at < turned.length; at++) slopes[at] /= sum;
  if (sample.size === 19 && policy[1] === 1000 && policy[0] !== PASS) {
    totals.samples++;
    totals.named += Number(out[turned[policy[0]]] === top);
    totals.policy -= Math.log(slopes[turned[policy[0]]] + 1e-9);
  }
  for (let index = 0; index < policy.length; index += 2)
    if (policy[index] !== PASS) slopes[turned[policy[index]]] -= policy[index + 1] / 1000;
  if (sample.isSearched) slopes.copyWithin(advice, 0, turned.length);
  return slopes;
}

function addOutcomeSlopes(
  game: Game,
  turn: number,
  sign: number,
  turned: Int16Array,
  out: Float32Array,
  slopes: Float32Array,
): void {
  const area = turned.length;
  // Late in a game an owner is no matter of luck, so a wrong one is a mistake in life and death.
  const weight = OWNER_WEIGHT * (1 + LATE_OWNER_WEIGHT * Math.min(turn / (0.75 * area), 1) ** 3);
  let lead = -game.komi * sign;
  for (let at = 0; at < area; at++) {
    const error = squash(out[area + turned[at]]) - game.owners[at] * sign;
    slopes[area + turned[at]] = (error * weight) / area;
    totals.owner += (error * error) / area;
    lead += game.owners[at] * sign;
  }
  const { winLogit, sharpness } = outlookOf(out, area, -game.komi * sign);
  const error = 1 / (1 + Math.exp(-winLogit)) - (Math.sign(lead) + 1) / 2;
  slopes.fill(error * WIN_WEIGHT * Math.min(sharpness, 0.3) * CORRECTION * (game.size / 9) ** -2, 2 * area, 3 * area);
  totals.owned++;
  totals.win += error * error;
}

/** Returns the density. */
function learnFrom(size: number, gradient: Float32Array, sparsity: number): number {
  const area = size * size;
  const inputs = new Uint32Array(LANES * INPUTS * area);
  const outputs = new Float32Array(LANES * OUTPUTS * area);
  const batch = Array.from({ length: LANES }, (_, lane) => {
    const sample = sampleOf(size);
    const position = after(emptyBoard(size), Array.prototype.slice.call(sample.moves, 0, sample.turn));
    // A set-up position and a finished game have no last moves.
    if (
      Math.random() <
      (sample.turn >= (sample.game?.recorded || Infinity)
        ? 0.7
        : sample.turn > 0.7 * area && sample.isSearched
          ? 0.15
          : 0.03)
    )
      position.recent = [PASS, PASS, PASS];
    position.view = anyView();
    describe(position, inputs.subarray(lane * INPUTS * area));
    return { sample, turned: symmetry(size, position.view), sign: position.toPlay === BLACK ? 1 : -1 };
  });
  const density = forward(size, inputs, outputs);
  batch.forEach(({ sample, turned, sign }, lane) => {
    const out = outputs.subarray(lane * OUTPUTS * area, (lane + 1) * OUTPUTS * area);
    const slopes = policySlopes(sample, turned, inputs.subarray(lane * INPUTS * area), out);
    if (sample.game) addOutcomeSlopes(sample.game, sample.turn, sign, turned, out, slopes);
    out.set(slopes);
  });
  backward(outputs, gradient, sparsity / area);
  return density;
}

function sizesOfStep(): number[] {
  const sizes = [19, 19, 19, 19, 19, 19, 19, 13, 13, 13, 9, 9, 9, pick([5, 6, 7, 7, 8, 10, 11, 11])];
  // A size waits until it has games enough not to be learnt by heart.
  return sizes.filter((size) => size === 19 || Math.random() < (played[size].length + 20 * +(size === 9)) / 600);
}

function takeNewGames(): void {
  for (const game of readNewGames(work)) {
    // Many neutral points mean that dead stones were left, and would be learnt as alive.
    if (game.owners.filter((owner) => !owner).length > 8 + game.size / 3) continue;
    const pool = game.recorded ? finished : played[game.size];
    if (pool.push(game) > (game.recorded ? 40000 : WINDOW)) pool.shift();
  }
}

const [stateFile, floatsFile] = ["state.json", "floats.bin"].map((name) => join(work, name));
const resumes = existsSync(stateFile);
const state = resumes
  ? (JSON.parse(readFileSync(stateFile, "utf8")) as { seconds: number; steps: number; sparsity: number })
  : { seconds: 0, steps: 0, sparsity: 1e-4 };
const parameters = resumes ? readFloats(floatsFile) : randomParameters();
const gradient = new Float32Array(PARAMETERS);
/** While the rate is high the mean of recent steps plays far better than the last, so self-play gets that. */
const average = parameters.slice();

for (let warmUp = 0; state.seconds < Number(minutes) * 60;) {
  takeNewGames();
  const began = Date.now();
  const progress = state.seconds / (Number(minutes) * 60);
  const frozen = ((progress - FREEZING_FROM) / (1 - FREEZING_FROM)) * LAYERS.length;
  let density = 0;
  for (; Date.now() - began < 20000; state.steps++) {
    useParameters(progress < QUANTISED_FROM ? parameters : decode(encode(parameters)));
    const densities = sizesOfStep().map((size) => learnFrom(size, gradient, state.sparsity));
    density = densities.reduce((sum, value) => sum + value) / densities.length;
    state.sparsity = Math.max(1e-5, Math.min(0.03, state.sparsity * (density > DENSITY ? 1.003 : 0.997)));
    descend(parameters, gradient, Math.min(++warmUp / 100, 1) * ((1 - progress) ** 1.2 + 0.004), frozen);
    for (let index = 0; index < PARAMETERS; index++) average[index] += (parameters[index] - average[index]) / 250;
  }
  state.seconds += (Date.now() - began) / 1000;
  replaceFile(floatsFile, new Uint8Array(parameters.buffer));
  replaceFile(join(work, "average.bin"), new Uint8Array(average.buffer));
  replaceFile(join(work, "weights.bin"), encode(parameters));
  replaceFile(stateFile, Buffer.from(JSON.stringify({ ...state, progress: state.seconds / (Number(minutes) * 60) })));
  const { samples, named, policy, owned, owner, win } = totals;
  console.log(
    `${(state.seconds / 60).toFixed(1)} min, step ${state.steps}: names ${((100 * named) / samples).toFixed(1)}% of ${samples},`,
    `losses ${[policy / samples, owner / owned, win / owned].map((loss) => loss.toFixed(3)).join(" ")},`,
    `density ${density.toFixed(3)} at ${state.sparsity.toExponential(1)},`,
    `games ${played[9].length} ${played[13].length} ${played[19].length} ${finished.length}`,
  );
  Object.assign(totals, { samples: 0, named: 0, policy: 0, owned: 0, owner: 0, win: 0 });
}
