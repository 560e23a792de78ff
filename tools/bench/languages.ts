import { readFileSync } from "node:fs";
import { parsePo } from "../languages/po.js";
import { inRoot } from "../paths.js";

const { translations } = parsePo(readFileSync(inRoot("data/languages/ru.po"), "utf8"));

/** The script in the language whose table takes the most memory, with speech on. */
export function inRussian(script: string[]): string[] {
  const local = (label: string): string => translations.get(label) ?? translations.get(`${label} `)?.trim() ?? label;
  return ["language ru", "voice on", ...script.map((line) => line.replace(/(?<=^choose ).*/, local))];
}
