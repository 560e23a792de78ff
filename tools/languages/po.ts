// Reads and writes the part of gettext's PO format that Goban uses: no plurals and no contexts.

export interface Catalogue {
  /** By the header's field, such as "X-Name". */
  header: Record<string, string>;
  /** By the English. An entry that is empty or fuzzy is left out. */
  translations: Map<string, string>;
}

export function parsePo(source: string): Catalogue {
  const translations = new Map<string, string>();
  for (const block of source.split(/\r?\n\s*\n/)) {
    const [english, local] = ["msgid", "msgstr"].map((keyword) => {
      const quoted = new RegExp(`^${keyword} ((?:".*"\\s*)+)`, "m").exec(block)?.[1];
      return quoted
        ?.trim()
        .split(/\r?\n/)
        .map((part) => JSON.parse(part) as string)
        .join("");
    });
    if (english !== undefined && local && !(english && /^#,.*fuzzy/m.test(block))) translations.set(english, local);
  }
  const fields = (translations.get("") ?? "")
    .split("\n")
    .filter(Boolean)
    .map((field) => field.split(/: (.*)/).slice(0, 2));
  translations.delete("");
  return { header: Object.fromEntries(fields) as Record<string, string>, translations };
}

/** With an entry for each phrase, and no other. `phrases` has the place where each is first used. */
export function formatPo({ header, translations }: Catalogue, phrases: Map<string, string>): string {
  const fields = Object.entries(header).map(([name, value]) => `${JSON.stringify(`${name}: ${value}\n`)}\n`);
  const entries = [...phrases].map(
    ([english, place]) =>
      `\n#: ${place}\nmsgid ${JSON.stringify(english)}\nmsgstr ${JSON.stringify(translations.get(english) ?? "")}\n`,
  );
  return `msgid ""\nmsgstr ""\n${fields.join("")}${entries.join("")}`;
}
