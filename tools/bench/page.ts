// Usage: page.ts
// Prints docs/performance.md with the figures of recorded.json. A table's row takes those of the name that it begins with.

import { readFileSync } from "node:fs";
import { inRoot } from "../paths.js";
import type { Rows } from "./row.js";

const { corpus } = JSON.parse(readFileSync(inRoot("tools/bench/recorded.json"), "utf8")) as Record<string, Rows>;
/** Where a name stands for several rows of the benchmark, these tell them apart, in the order of the columns. */
const SUFFIXES = ["", "-mean", "-p95", "-worst", "-last", "-back-mean", "-back-worst"];

function withFigures(line: string, name: string): string {
  const rows = SUFFIXES.flatMap((suffix) => corpus[name + suffix] ?? []);
  return line.replace(/(?<=\|) +[\d.]+ M(?= \|)/g, (cell) => {
    const row = rows.shift();
    return row ? ` ${Number((row.instructions / 1e6).toPrecision(3))} M`.padStart(cell.length) : cell;
  });
}

process.stdout.write(readFileSync(inRoot("docs/performance.md"), "utf8").replace(/^\| `([\w-]+)`.*$/gm, withFigures));
