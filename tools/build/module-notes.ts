// What the build knows of a module that its binary does not say.

import { readFileSync } from "node:fs";
import { writeCreatingFolders } from "../paths.js";

export interface Notes {
  isChecked: boolean;
  staticBytes: number;
  /** The bytes of each static array and record, by its file and name. */
  statics: Record<string, number>;
  /** By index, each with its file. */
  functions: string[];
  /** Those that the host translates ahead. */
  stepping: string[];
}

export function writeNotes(module: string, notes: Notes): void {
  writeCreatingFolders(`${module}.json`, JSON.stringify(notes));
}

export function readNotes(module: string): Notes {
  return JSON.parse(readFileSync(`${module}.json`, "utf8")) as Notes;
}
