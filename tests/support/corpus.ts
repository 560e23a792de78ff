import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { ROOT } from "../../tools/paths.js";

/** Real files that belong to their authors, and so are not part of this repository. */
export const CORPUS = resolve(ROOT, process.env.CORPUS ?? "../shared/sgf");
export const withCorpus = { skip: !existsSync(CORPUS) && `${CORPUS} is not there` };

export const corpusFile = (name) => readFileSync(resolve(CORPUS, name));

/** The rows of a tab-separated file, by the names in its first line. */
export function corpusTable(name) {
  if (withCorpus.skip) return [];
  const [names, ...rows] = corpusFile(name)
    .toString()
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  return rows.map((row) => Object.fromEntries(names.map((key, index) => [key, row[index]])));
}
