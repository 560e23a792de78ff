// How the net's outputs should change, for a move played and for a game's outcome.

import { PASS } from "./board.js";
import type { Game } from "./games.js";
import { CORRECTION, outlookOf, squash } from "./outputs.js";
import type { Sample } from "./samples.js";
import { Output, PLAYABLE } from "./shape.js";

const OWNER_WEIGHT = 3;
const LATE_OWNER_WEIGHT = 4;
const WIN_WEIGHT = 0.4;

const NO_TOTALS = { samples: 0, named: 0, policy: 0, owned: 0, owner: 0, win: 0 };
/** Sums since they were last cleared. The first three are of people's moves on 19x19. */
export const totals = { ...NO_TOTALS };

export function clearTotals(): void {
  Object.assign(totals, NO_TOTALS);
}

/** Passing has the logit 0. */
export function policySlopes(
  sample: Sample,
  turned: Int16Array,
  features: Uint32Array,
  out: Float32Array,
): Float32Array {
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

export function addOutcomeSlopes(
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
