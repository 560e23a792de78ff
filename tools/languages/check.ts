// Usage: check.ts [--write]
// Fails on a text for the user that is no phrase, and on a PO file that is incomplete or has other
// placeholders than the English. --write gives the files an entry for each phrase instead.

import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { withoutAssertions } from "../build/assertions.js";
import { ROOT, filesUnder, inRoot } from "../paths.js";
import { catalogueFaults, untranslatable } from "./faults.js";
import { readPhrases } from "./phrases.js";
import { parsePo, updatePo } from "./po.js";

const phrases = readPhrases();
const faults: string[] = [];
const report = (path: string, found: string[]): number =>
  faults.push(...found.map((fault) => `${relative(ROOT, path)}: ${fault}`));

for (const path of filesUnder(inRoot("assembly"), /(?<!app\/desktop\/.*|formats\/.*)\.ts$/))
  report(
    path,
    untranslatable(withoutAssertions(readFileSync(path, "utf8")), /assembly\/(app|view|storage)\//.test(path)),
  );

for (const path of filesUnder(inRoot("data/languages"), /\.po$/)) {
  const source = readFileSync(path, "utf8");
  if (process.argv.includes("--write")) writeFileSync(path, updatePo(source, phrases));
  else report(path, catalogueFaults(parsePo(source), [...phrases.keys()]));
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
