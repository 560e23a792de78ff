import { literalsIn } from "../build/text-pool.js";
import { placeholdersOf } from "./phrases.js";
import type { Catalogue } from "./po.js";
import { HEAD_FIELDS } from "./table.js";

/** The calls whose first text is shown or spoken. */
const SHOWN =
  /\b(say|mention|speak|setting|\w*[cC]ommand|show(?:Notice|Status|Text|Message|Progress)|addToNotice|pick\w+|ask\w+|enter(?:Tool|Mode))\(\s*(text\("(?:[^"\\]|\\.)*"\))/g;
/** A capital and a word, or two words. */
const PROSE = /\b[A-Z][a-z]{2,}\b|[a-z]{2,} [a-z]{2,}/;
/** What files hold, and other names that are the same in every language. */
const VERBATIM =
  /Goban L|PW\[You\]|^You$|^English$|\bDraw\b|Resign\||Tromp-Taylor|^ Black - White$|FF\[4\]|^stone size:|^file version|^white\|black/;

/** With `facesUser`, prose counts wherever it stands. */
export function untranslatable(source: string, facesUser: boolean): string[] {
  const shown = [...source.matchAll(SHOWN)].flatMap((call) => literalsIn(call[2], "text"));
  const words = shown.filter((value) => /[A-Za-z]{2}/.test(value.replace(/%[a-z]/g, "")));
  const prose = facesUser
    ? literalsIn(source, "text").filter((value) => PROSE.test(value) && !VERBATIM.test(value))
    : [];
  return [...new Set([...words, ...prose])].map(
    (value) => `text(${JSON.stringify(value)}) cannot be translated: make it a phrase`,
  );
}

export function catalogueFaults({ header, translations }: Catalogue, phrases: string[]): string[] {
  const sorted = (template: string): string => placeholdersOf(template).sort().join();
  return [
    ...HEAD_FIELDS.filter((field) => !header[field]).map((field) => `the header lacks ${field}`),
    ...phrases.flatMap((english) => {
      const local = translations.get(english);
      if (local === undefined) return [`${JSON.stringify(english)} has no translation`];
      if (local.includes("|")) return [`${JSON.stringify(local)} holds a "|"`];
      return sorted(local) === sorted(english)
        ? []
        : [`${JSON.stringify(local)} has other placeholders than ${JSON.stringify(english)}`];
    }),
  ];
}
