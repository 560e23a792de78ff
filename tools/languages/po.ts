// Reads and writes gettext's PO files. Goban has no plurals.

import { type GetTextTranslation, po } from "gettext-parser";

export interface Catalogue {
  /** By the header's field, such as "X-Name". */
  header: Record<string, string>;
  /** By the English. An entry that is empty or fuzzy is left out. */
  translations: Map<string, string>;
  /** The English of those that only lessons use, which go into the lessons and not into the table. */
  ofLessons: Set<string>;
}

const BYTE_ORDER_MARK = /^\uFEFF/;

export function parsePo(source: string): Catalogue {
  const { headers, translations } = po.parse(source.replace(BYTE_ORDER_MARK, ""));
  const settled = Object.values(translations[""] ?? {}).filter(
    ({ msgid, msgstr, comments }) => msgid && msgstr[0] && !/\bfuzzy\b/.test(comments?.flag ?? ""),
  );
  return {
    header: headers ?? {},
    translations: new Map(settled.map(({ msgid, msgstr }) => [msgid, msgstr[0]])),
    ofLessons: new Set(
      settled.filter(({ comments }) => comments?.reference?.startsWith("data/lessons/")).map(({ msgid }) => msgid),
    ),
  };
}

/**
 * Gives a file an entry for each phrase. `phrases` has the place where each is first used. All that a translator wrote
 * stays: an entry that is no longer used becomes obsolete, and comes back with its phrase.
 */
export function updatePo(source: string, phrases: Map<string, string>): string {
  const file = po.parse(source.replace(BYTE_ORDER_MARK, ""));
  const { "": head, ...known } = { ...file.obsolete?.[""], ...file.translations[""] };
  const entries = [...phrases].map(([msgid, reference]): [string, GetTextTranslation] => {
    const { msgstr = [""], comments = {} } = known[msgid] ?? {};
    return [msgid, { msgid, msgstr, comments: { ...comments, reference } }];
  });
  const unused = Object.values(known).filter(({ msgid, msgstr }) => !phrases.has(msgid) && msgstr[0]);
  file.translations[""] = { "": head, ...Object.fromEntries(entries) };
  file.obsolete = { "": Object.fromEntries(unused.map((entry) => [entry.msgid, entry])) };
  const written = po.compile(file, { foldLength: 0 }).toString().replace(/\n*$/, "\n");
  return (BYTE_ORDER_MARK.exec(source)?.[0] ?? "") + written;
}
