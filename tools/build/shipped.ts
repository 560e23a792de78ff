// Usage: shipped.ts
// Gathers what comes with Goban in build/shipped, as a player has it, and writes the same as C data for the desktop.

import { cpSync, readFileSync, rmSync } from "node:fs";
import { basename, relative } from "node:path";
import { withTranslations } from "../languages/lessons.js";

import { parsePo } from "../languages/po.js";
import { buildTable } from "../languages/table.js";
import { filesUnder, inRoot, writeCreatingFolders } from "../paths.js";
import { cArray } from "./c-array.js";
import { buildIndex } from "./sgf-index.js";

const folder = inRoot("build/shipped");
rmSync(folder, { recursive: true, force: true });
for (const name of ["problems", "joseki.sgf"]) cpSync(inRoot("data", name), `${folder}/${name}`, { recursive: true });

writeCreatingFolders(`${folder}/joseki.index`, buildIndex(readFileSync(inRoot("data/joseki.sgf"), "latin1")));

const ofLessons = new Map<string, Map<string, string>>();
for (const path of filesUnder(inRoot("data/languages"), /\.po$/)) {
  const code = basename(path, ".po");
  const catalogue = parsePo(readFileSync(path, "utf8"));
  writeCreatingFolders(`${folder}/languages/${code}.lang`, buildTable(catalogue));
  ofLessons.set(code, new Map([...catalogue.translations].filter(([english]) => catalogue.ofLessons.has(english))));
}
for (const path of filesUnder(inRoot("data/lessons"), /\.sgf$/))
  writeCreatingFolders(`${folder}/lessons/${basename(path)}`, withTranslations(readFileSync(path, "utf8"), ofLessons));

const paths = filesUnder(folder, /\.(sgf|lang|index)$/).sort();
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
