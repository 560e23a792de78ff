// A lesson as it is shipped. Its texts would not fit a language's table, so each node carries its own translations.
import { escaped, withoutKeywords } from "../sgf-text.js";

/**
 * `translations` are by the language's letters, and then by the English. They go at the very end of a node, in TX,
 * since the bytes before them are what a solved step is known by.
 */
export function withTranslations(sgf: string, translations: Map<string, Map<string, string>>): string {
  return sgf.replace(/;((?:\[.*?\]|[^(;)[])*)/gs, (node: string, properties: string) => {
    const english = withoutKeywords(/(?<![A-Z])C\[(.*?)\]/s.exec(properties)?.[1] ?? "");
    const values = [...translations].flatMap(([code, texts]) =>
      texts.has(english) ? [`[${code}:${escaped(texts.get(english)!)}]`] : [],
    );
    return values.length ? `${node}TX${values.join("")}${properties.includes("SZ[") ? "CA[UTF-8]" : ""}` : node;
  });
}
