// Runs a script on the emulated ARM7TDMI, and reads its meters.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inRoot, writeCreatingFolders } from "../paths.js";

export type Line = Record<string, number | string | undefined>;

export interface Job {
  target: string;
  files: Record<string, Uint8Array | string>;
  /** The file to start with, if any. */
  open?: string;
  script: string[];
}

export interface Cost {
  instructions: number;
  fileCalls: number;
}

let longestStretch = 0;

/** The most instructions that any run so far has spent without letting other threads run. */
export function longestStretchSoFar(): number {
  return longestStretch;
}

export function emulate({ target, files, open, script }: Job): Line[] {
  const disk = mkdtempSync(join(tmpdir(), "goban-bench-"));
  try {
    for (const [path, contents] of Object.entries(files)) writeCreatingFolders(join(disk, path), contents);
    const output = execFileSync(
      inRoot("build/goban-emulated"),
      ["--target", target, "--disk", disk, ...(open ? [open] : [])],
      {
        input: [...script, "powercut"].join("\n"),
        env: { ...process.env, GOBAN_CPU: "arm", GOBAN_COUNT_ONLY: "1" },
        encoding: "utf8",
        maxBuffer: 1 << 28,
      },
    );
    const lines = output
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line) as Line);
    longestStretch = Math.max(longestStretch, ...numbers(lines, "longestStretch"));
    return lines;
  } finally {
    rmSync(disk, { recursive: true });
  }
}

export function numbers(lines: Line[], key: string): number[] {
  return lines.flatMap((line) => (key in line ? [Number(line[key])] : []));
}

/** The rise of a counter from each meter to the next. */
export function rises(lines: Line[], key: string): number[] {
  const values = numbers(lines, key);
  return values.slice(1).map((value, index) => value - values[index]);
}

export function menu(...labels: string[]): string[] {
  return ["do menu", ...labels.map((label) => `choose ${label}`)];
}

/** Between the script's last two meters, or from the start to its only one. */
export function costOf(lines: Line[]): Cost {
  const lastStep = (key: string): number =>
    numbers(lines, key)
      .slice(-2)
      .reduce((before, after) => after - before);
  return { instructions: lastStep("instructions"), fileCalls: lastStep("fileCalls") };
}
