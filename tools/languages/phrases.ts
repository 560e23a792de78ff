// All that can be translated: the module's phrases, the names of the shipped files, and their comments.

import { readFileSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import { literalsIn } from "../build/text-pool.js";
import { ROOT, filesUnder, inRoot } from "../paths.js";
import { commentsIn } from "../sgf-text.js";

/** Each with the file where it is first used. The entries of a list count singly. */
export function readPhrases(): Map<string, string> {
  const phrases = new Map<string, string>();
  const add = (path: string, found: string[]): void => {
    for (const phrase of found) if (phrase && !phrases.has(phrase)) phrases.set(phrase, relative(ROOT, path));
  };
  for (const path of filesUnder(inRoot("assembly"), /\.ts$/).sort())
    add(
      path,
      literalsIn(readFileSync(path, "utf8"), "phrase").flatMap((list) => list.split("|")),
    );
  for (const path of filesUnder(inRoot("data/problems"), /\.sgf$/).sort())
    add(path, commentsIn(readFileSync(path, "utf8")));
  for (const path of filesUnder(inRoot("data"), /\/.*\.sgf$/).sort())
    add(dirname(path), [basename(path, ".sgf").replace(/^\d+ /, "")]);
  for (const path of filesUnder(inRoot("data/lessons"), /\.sgf$/)) add(path, commentsIn(readFileSync(path, "utf8")));
  return phrases;
}

/** For each placeholder, which value it takes and its letter, such as "2d". A translation may number them, as in %2$d. */
export function placeholdersOf(template: string): string[] {
  return [...template.matchAll(/%(?:(\d)\$)?([a-z])/g)].map(
    ([, number, letter], index) => `${number ?? index + 1}${letter}`,
  );
}
