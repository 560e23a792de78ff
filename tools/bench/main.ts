// Usage: main.ts CORPUS_FOLDER [--record] [PART...]
// Prints the figures, writes build/bench.json, and fails when one is over its recorded value or its budget.

import { readFileSync, writeFileSync } from "node:fs";
import { inRoot } from "../paths.js";
import { longestStretchSoFar } from "./emulator.js";
import { readInputs } from "./inputs.js";
import { measureLargeFiles } from "./large-files.js";
import { describeMemory, measureMemory } from "./memory.js";
import { measureOpponent } from "./opponent.js";
import type { Rows } from "./row.js";
import { measureSpeed } from "./speed.js";
import { measureTeaching } from "./teaching.js";
import { measureWholeGames } from "./whole-games.js";
import { measureWindow } from "./window.js";

const RECORDED = inRoot("tools/bench/recorded.json");
/** 25 ms at 80 MHz, which the music's buffer rides out. */
const LONGEST_STRETCH = 2e6;
const TOLERANCE = 1.05;

function millions(count: number | undefined): string {
  return count === undefined ? "" : `${(count / 1e6).toPrecision(3)} M`;
}

function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(36) + cells.map((cell) => cell.padStart(13)).join(""));
}

const inputs = readInputs(process.argv[2]);
const records = process.argv.includes("--record");
const wanted = process.argv.slice(3).filter((word) => word !== "--record");
const runs = (part: string): boolean => !wanted.length || wanted.includes(part);
const recorded = JSON.parse(readFileSync(RECORDED, "utf8")) as Record<string, Rows>;
const faults: string[] = [];
const all: Rows = {};

console.log(`ARM7TDMI, ${inputs.kind} files\n`);
printRow("", "instructions", "file calls", "C plugin", "ratio", "limit");
const PARTS = {
  speed: measureSpeed,
  games: measureWholeGames,
  large: measureLargeFiles,
  opponent: measureOpponent,
  teaching: measureTeaching,
};
for (const [part, measure] of Object.entries(PARTS)) {
  for (const [name, { instructions, fileCalls, peer, limit }] of Object.entries(
    runs(part) ? measure(inputs, faults) : {},
  )) {
    printRow(
      name,
      millions(instructions),
      `${fileCalls}`,
      millions(peer),
      peer ? (instructions / peer).toFixed(3) : "",
      millions(limit),
    );
    all[name] = { instructions, fileCalls };
    if (records) recorded[inputs.kind][name] = all[name];
    // The limits were set for the real files.
    if (limit && inputs.kind === "corpus" && instructions > limit)
      faults.push(`${name}: ${instructions} instructions, over its limit`);
    for (const key of ["instructions", "fileCalls"] as const) {
      const before = recorded[inputs.kind][name]?.[key] ?? 0;
      if (all[name][key] > before * TOLERANCE)
        faults.push(`${name}: ${all[name][key]} ${key}, more than 5% over the recorded ${before}`);
    }
  }
}

const memory = runs("memory") ? await measureMemory(inputs, faults) : undefined;
if (memory) console.log(describeMemory(memory));
if (wanted.includes("window")) console.log(await measureWindow(faults));
console.log(`longest stretch without a yield ${millions(longestStretchSoFar())}`);
if (longestStretchSoFar() > LONGEST_STRETCH) faults.push("other threads were kept waiting too long");
writeFileSync(inRoot("build/bench.json"), `${JSON.stringify({ ...all, memory }, null, 2)}\n`);
if (records) writeFileSync(RECORDED, `${JSON.stringify(recorded, null, 2)}\n`);
for (const fault of faults) console.error(`FAILED ${fault}`);
process.exitCode = faults.length ? 1 : 0;
