// The words that Goban may speak in a language, as host/rockbox/speech.c parts them and names their clips.

import { readFileSync } from "node:fs";
import { readPhrases } from "../languages/phrases.js";
import { parsePo } from "../languages/po.js";
import { inRoot } from "../paths.js";

const WORD = /[A-Za-z'\u0080-\u1fff\u2040-\u2fff\u3040-\ufeff]+/g;
const CAPITAL = /[A-Z\u00c0-\u00de\u0400-\u042f]/g;

export function textsOf(language: string): string[] {
  if (language !== "en")
    return [...parsePo(readFileSync(inRoot(`data/languages/${language}.po`), "utf8")).translations.values()];
  return [...readPhrases().keys()];
}

/** A single letter is spelt. */
export function wordsOf(language: string): string[] {
  const words = textsOf(language).flatMap((text) => text.replace(/%(\d\$)?[a-z]/g, " ").match(WORD) ?? []);
  const named = words.map((word) => word.replace(CAPITAL, (letter) => letter.toLowerCase()));
  return [...new Set(named)].filter((word) => Buffer.byteLength(word) > 1);
}
