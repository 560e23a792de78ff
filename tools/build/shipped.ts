// Usage: shipped.ts
// Gathers what comes with Goban in build/shipped, as a player has it, and writes the same as C data for the desktop.

import { cpSync, readFileSync, rmSync } from "node:fs";
import { basename, relative } from "node:path";
import { withTranslations } from "../languages/lessons.js";
import { readPhrases } from "../languages/phrases.js";
import { parsePo } from "../languages/po.js";
import { buildTable } from "../languages/table.js";
import { filesUnder, inRoot, writeCreatingFolders } from "../paths.js";
import { cArray } from "./c-array.js";

const folder = inRoot("build/shipped");
rmSync(folder, { recursive: true, force: true });
for (const name of ["problems", "joseki.sgf"]) cpSync(inRoot("data", name), `${folder}/${name}`, { recursive: true });

const inTables = readPhrases(false);
const ofLessons = new Map<string, Map<string, string>>();
for (const path of filesUnder(inRoot("data/languages"), /\.po$/).sort()) {
  const { header, translations } = parsePo(readFileSync(path, "utf8"));
  const those = (areInTable: boolean): Map<string, string> =>
    new Map([...translations].filter(([english]) => inTables.has(english) === areInTable));
  writeCreatingFolders(
    `${folder}/languages/${basename(path, ".po")}.lang`,
    buildTable({ header, translations: those(true) }),
  );
  ofLessons.set(basename(path, ".po"), those(false));
}
for (const path of filesUnder(inRoot("data/lessons"), /\.sgf$/))
  writeCreatingFolders(`${folder}/lessons/${basename(path)}`, withTranslations(readFileSync(path, "utf8"), ofLessons));

const paths = filesUnder(folder, /\.(sgf|lang)$/).sort();
const arrays = paths.map((path, index) => cArray(`file_${index}`, readFileSync(path)));
const rows = paths.map(
  (path, index) => `  {${JSON.stringify(relative(folder, path))}, file_${index}, sizeof file_${index}},\n`,
);
writeCreatingFolders(
  inRoot("build/generated/shipped_files.h"),
  `/* Generated from data/. */
#pragma once
${arrays.join("")}static const struct shipped_file { const char *path; const unsigned char *bytes; int size; } shipped_files[] = {
${rows.join("")}};
`,
);
