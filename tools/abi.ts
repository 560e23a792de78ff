// Reads the enums of assembly/host.ts, so that C and the tests never repeat their values.

import { readFileSync } from "node:fs";
import { inRoot } from "./paths.js";

export type Enums = Record<string, Record<string, number>>;

export function readEnums(): Enums {
  const source = readFileSync(inRoot("assembly/host.ts"), "utf8").replace(/\/\*.*?\*\//gs, "");
  const enums: Enums = {};
  for (const [, name, body] of source.matchAll(/export const enum (\w+) \{(.*?)\}/gs)) {
    let next = 0;
    enums[name] = {};
    for (const [, member, value] of body.matchAll(/(\w+)(?: = (-?\d+))?,/g)) {
      if (value !== undefined) next = Number(value);
      enums[name][member] = next++;
    }
  }
  return enums;
}
