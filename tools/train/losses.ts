// How the net's outputs should change, for a move played and for a label.

import { PASS } from "./board.js";
import { outlookOf, squash } from "./outputs.js";
import type { Outcome, Sample } from "./samples.js";
import { Output, PLAYABLE } from "./shape.js";

const OWNER_WEIGHT = 14;
const SURE_OWNER_WEIGHT = 2;
const LEAD_WEIGHT = 1.8;
const SWING_WEIGHT = 1.2;
/** What a strong player's move loses, on average. */
export const USUAL_LOSS = 0.4;

const NO_TOTALS = { people: 0, named: 0, labels: 0, policy: 0, outcomes: 0, owner: 0, lead: 0, pairs: 0, swing: 0 };
export type Totals = typeof NO_TOTALS;

export function noTotals(): Totals {
  return { ...NO_TOTALS };
}

/** One position's way through the net. `turned` says where each point went. */
export interface Lane {
  sample: Sample;
  turned: Int16Array;
  features: Uint32Array;
  outputs: Float32Array;
}

/** Passing has the logit 0. */
function addPolicySlopes({ sample, turned, features, outputs }: Lane, slopes: Float32Array, totals: Totals): void {
  const area = turned.length;
  const logits = outputs.slice(0, area);
  const isTaught = sample.played === undefined;
  if (isTaught) for (let at = 0; at < area; at++) logits[at] += outputs[Output.Advice * area + at];
  const logitOf = (move: number): number => (move === PASS ? 0 : logits[turned[move]]);
  let top = 0;
  for (let at = 0; at < area; at++) if (features[at] & PLAYABLE && logits[at] > top) top = logits[at];
  let sum = Math.exp(-top);
  for (let at = 0; at < area; at++) if (features[at] & PLAYABLE) sum += slopes[at] = Math.exp(logits[at] - top);
  // The net is never asked about some legal moves, such as filling its own eye.
  let mass = 0;
  for (let index = 0; index < sample.policy.length; index += 2) {
    const move = sample.policy[index];
    const share = sample.policy[index + 1] / 1000;
    if (move !== PASS && !(features[turned[move]] & PLAYABLE)) continue;
    mass += share;
    if (isTaught) totals.policy += share * (Math.log(share * sum) + top - logitOf(move));
  }
  if (sample.played !== undefined) totals.named += Number(logitOf(sample.played) === top);
  totals[isTaught ? "labels" : "people"]++;
  for (let at = 0; at < area; at++) slopes[at] *= mass / sum;
  for (let index = 0; index < sample.policy.length; index += 2) {
    const move = sample.policy[index];
    if (move !== PASS && features[turned[move]] & PLAYABLE) slopes[turned[move]] -= sample.policy[index + 1] / 1000;
  }
  if (isTaught) slopes.copyWithin(Output.Advice * area, 0, area);
}

function addOutcomeSlopes({ turned, outputs }: Lane, outcome: Outcome, slopes: Float32Array, totals: Totals): void {
  const area = turned.length;
  for (let at = 0; at < area; at++) {
    const owner = outcome.owners[at] / 100;
    const error = squash(outputs[area + turned[at]]) - owner;
    // Where the teacher is sure, a wrong owner is a mistake in life and death.
    slopes[area + turned[at]] = (error * OWNER_WEIGHT * (1 + SURE_OWNER_WEIGHT * owner ** 4)) / area;
    totals.owner += (error * error) / area;
  }
  const error = outlookOf(outputs, area).lead - outcome.lead;
  slopes.fill((squash((4 * error) / Math.sqrt(area)) * LEAD_WEIGHT) / area, 2 * area, 3 * area);
  totals.lead += Math.abs(error);
  totals.outcomes++;
}

/** Also adds to the totals. */
export function slopesOf(lane: Lane, totals: Totals): Float32Array {
  const slopes = new Float32Array(lane.outputs.length);
  addPolicySlopes(lane, slopes, totals);
  if (lane.sample.outcome) addOutcomeSlopes(lane, lane.sample.outcome, slopes, totals);
  return slopes;
}

/** A strong player's move hardly changes the lead, so the leads of the two sides, before and after it, cancel. */
export function addSwingSlopes(pair: Lane[], slopes: Float32Array[], totals: Totals): void {
  const area = pair[0].turned.length;
  const swing = pair.reduce((sum, { outputs }) => sum + outlookOf(outputs, area).lead, -USUAL_LOSS);
  for (const own of slopes)
    for (let at = 2 * area; at < 3 * area; at++) own[at] += (squash(swing / 3) * SWING_WEIGHT) / area;
  totals.swing += Math.abs(swing);
  totals.pairs++;
}

export function describeLosses({ labels, policy, outcomes, owner, lead, pairs, swing }: Totals): string {
  const taught = `policy ${(policy / labels).toFixed(3)}, owner ${(owner / outcomes).toFixed(4)}, lead ${(lead / outcomes).toFixed(2)}`;
  return pairs ? `${taught}, swing ${(swing / pairs).toFixed(2)}` : taught;
}
