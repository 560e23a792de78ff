// Usage: problems.ts COLLECTION.sgf
// Asks for a Hint in each problem, waits, and counts the first moves that lead to a line marked "Correct".

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inRoot } from "../paths.js";
import { leadsToCorrect, parseBook } from "./books.js";

const sgf = readFileSync(process.argv[2], "utf8");
const problems = parseBook(sgf);
const disk = mkdtempSync(join(tmpdir(), "goban-problems-"));
writeFileSync(join(disk, "problems.sgf"), sgf);
const each = "do menu,choose Study,choose Hint,idle 60,dump,do menu,choose Files,choose Next Game".split(",");
const output = execFileSync(inRoot("build/goban-headless"), ["--disk", disk, "/problems.sgf"], {
  input: problems.flatMap(() => each).join("\n"),
  encoding: "utf8",
  maxBuffer: 1 << 28,
});
rmSync(disk, { recursive: true });
const hints = [...output.matchAll(/"cursor":"(..)"/g)].map(([, point]) => point);
const right = problems.filter(({ children }, index) =>
  children.some((child) => (child.data.B ?? child.data.W)?.[0] === hints[index] && leadsToCorrect(child)),
);
console.log(`Hint's first move is right in ${right.length} of ${problems.length} problems`);
