// Reads and writes players/RELEASE.tsv. A row is a fact, with one value for all models or one for each. A model that
// lacks the fact has "-".

import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { inRoot } from "../paths.js";

/** By the fact's name. Beside those of facts.ts it has `model`, `target`, `family`, `version` and `date`. */
export type Numbers = Map<string, string>;

export interface Build {
  model: string;
  release: string;
  numbers: Numbers;
}

const LACKING = "-";

function pathOf(release: string): string {
  return inRoot("players", `${release}.tsv`);
}

export function releaseNames(): string[] {
  return readdirSync(inRoot("players"))
    .flatMap((name) => /^(.+)\.tsv$/.exec(name)?.[1] ?? [])
    .sort();
}

export function readRelease(release: string): Build[] {
  if (!existsSync(pathOf(release))) return [];
  const rows = readFileSync(pathOf(release), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  return rows[0].slice(1).map((model, column) => {
    const values = rows.map(([name, ...values]): [string, string] => [name, values[column] ?? values[0]]);
    return { model, release, numbers: new Map(values.filter(([, value]) => value !== LACKING)) };
  });
}

export function readBuilds(): Build[] {
  return releaseNames().flatMap(readRelease);
}

export function writeRelease(release: string, names: string[], models: Numbers[]): void {
  const rows = names.map((name) => {
    const values = models.map((numbers) => numbers.get(name) ?? LACKING);
    return [name, ...(new Set(values).size > 1 ? values : values.slice(0, 1))].join("\t");
  });
  writeFileSync(pathOf(release), `${rows.join("\n")}\n`);
}

export function numberOf({ numbers }: Build, name: string): number {
  return Number(numbers.get(name));
}

/** Its plugin buffer holds only a loader. */
export function isOverlay({ numbers }: Build): boolean {
  return numbers.has("OVERLAY_END");
}
