// Usage: main.ts CORPUS_FOLDER [--record]
// Prints the figures, writes build/bench.json, and fails when one is over its recorded value or its budget.

import { readFileSync, statSync, writeFileSync } from "node:fs";
import { inRoot } from "../paths.js";
import type { Cost } from "./emulator.js";
import { readInputs } from "./inputs.js";
import { PLUGIN_BUFFER_BYTES, measureMemory } from "./memory.js";
import { YARDSTICKS, measureSpeed } from "./speed.js";

const RECORDED = inRoot("tools/bench/recorded.json");
const TOLERANCE = 1.05;

function millions(count: number | undefined): string {
  return count === undefined ? "" : `${(count / 1e6).toPrecision(3)} M`;
}

function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(14) + cells.map((cell) => cell.padStart(13)).join(""));
}

const inputs = readInputs(process.argv[2]);
const faults: string[] = [];
const costs = measureSpeed(inputs);
const memory = measureMemory(inputs, faults);
writeFileSync(inRoot("build/bench.json"), `${JSON.stringify({ ...costs, memory }, null, 2)}\n`);

const recorded = JSON.parse(readFileSync(RECORDED, "utf8")) as Record<string, Record<string, Cost>>;
if (process.argv.includes("--record")) {
  recorded[inputs.kind] = costs;
  writeFileSync(RECORDED, `${JSON.stringify(recorded, null, 2)}\n`);
}

console.log(`ARM7TDMI, sansae200 at 11 px a point, ${inputs.kind} files\n`);
printRow("", "instructions", "file calls", "C plugin", "ratio", "reach");
for (const [name, cost] of Object.entries(costs)) {
  const { peer, reach } = YARDSTICKS[name];
  const verdict = reach && cost.instructions > reach ? " missed" : "";
  printRow(
    name,
    millions(cost.instructions),
    `${cost.fileCalls}`,
    millions(peer),
    peer ? (cost.instructions / peer).toFixed(3) : "",
    millions(reach),
    verdict,
  );
  for (const key of ["instructions", "fileCalls"] as const) {
    const before = recorded[inputs.kind][name][key];
    if (cost[key] > before * TOLERANCE)
      faults.push(`${name}: ${cost[key]} ${key}, more than 5% over the recorded ${before}`);
  }
}

console.log(`
module: ${statSync(inRoot("build/goban.wasm")).size} bytes; translated by wasm3, with its tables: ${memory.engineHeapBytes} bytes
code and data ${memory.imageBytes}, deepest stack ${memory.stackBytes}, linear memory ${memory.linearBytes} (${memory.largest})
peak ${memory.peakBytes} of ${PLUGIN_BUFFER_BYTES} bytes, over ${Object.keys(inputs.small).length} files of up to 32 KiB`);
for (const fault of faults) console.error(`FAILED ${fault}`);
process.exitCode = faults.length ? 1 : 0;
