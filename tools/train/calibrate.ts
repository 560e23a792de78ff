// Usage: calibrate.ts GAMES_FOLDER WORK_FOLDER
// Fits the head's correction of the lead to the net as the module computes it. Rounding shifts every point's output the
// same way, which over 361 points is worth several stones to the side to play, and so makes the lead swing at each move.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { anyView, evaluateExactly } from "./board.js";
import { USUAL_LOSS } from "./losses.js";
import { type Sample, peoplesPair, takeNewLabels, takeRecords, taughtSample } from "./samples.js";
import { CHANNELS, OUTPUTS, Output } from "./shape.js";
import { replaceFile } from "./weights.js";

const LABELS = { 19: 3000, 13: 800, 9: 1500 };
const PAIRS = 1500;
/** What a unit of a weight in the file adds to the lead, for each unit of activation. A bias counts as 8 at each point. */
const POINTS_A_UNIT = 1 / (32 * 256);
/** Beyond this many points an error counts in proportion, so that misjudged groups do not decide the fit. */
const ORDINARY_ERROR = 4;

/** An error in points, and what a unit of each weight adds to it. */
interface Case {
  error: number;
  slopes: number[];
}

const [gamesFolder, work] = process.argv.slice(2);
const path = join(work, "weights.bin");
const weights = readFileSync(path);

function caseOf({ position }: Sample, target: number): Case {
  const { lead, sums } = evaluateExactly({ ...position, view: anyView() }, weights);
  return { error: lead - target, slopes: [...sums, 8 * position.size ** 2].map((sum) => sum * POINTS_A_UNIT) };
}

function labelCase(size: number): Case {
  const sample = taughtSample(size);
  return caseOf(sample, sample.outcome!.lead);
}

function pairCase(): Case {
  const [before, after] = peoplesPair().map((sample) => caseOf(sample, USUAL_LOSS / 2));
  return { error: before.error + after.error, slopes: before.slopes.map((slope, row) => slope + after.slopes[row]) };
}

function meanError(cases: Case[]): string {
  return (cases.reduce((sum, { error }) => sum + Math.abs(error), 0) / cases.length).toFixed(2);
}

/** Moves one weight by the whole number of units that helps most, and returns that number. */
function adjust(cases: Case[], row: number): number {
  let [pull, stiffness] = [0, 1e-3];
  for (const { error, slopes } of cases) {
    const trust = 1 / Math.max(Math.abs(error), ORDINARY_ERROR);
    pull -= trust * error * slopes[row];
    stiffness += trust * slopes[row] ** 2;
  }
  const units = Math.round(pull / stiffness);
  for (const each of cases) each.error += units * each.slopes[row];
  return units;
}

takeRecords(gamesFolder);
takeNewLabels(work);
const labels = Object.entries(LABELS).flatMap(([size, length]) =>
  Array.from({ length }, () => labelCase(Number(size))),
);
const pairs = Array.from({ length: PAIRS }, pairCase);
console.log(`Before: lead ${meanError(labels)}, swing ${meanError(pairs)}`);
const cases = [...labels, ...pairs];
for (let round = 0; round < 200; round++) {
  for (let row = CHANNELS; row >= 0; row--) {
    const at = weights.length - ((CHANNELS + 1 - row) * OUTPUTS - Output.Correction) * 2;
    weights.writeInt16LE(weights.readInt16LE(at) + adjust(cases, row), at);
  }
}
console.log(`After: lead ${meanError(labels)}, swing ${meanError(pairs)}`);
replaceFile(path, weights);
