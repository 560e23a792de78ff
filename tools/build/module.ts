// Usage: module.ts OUTPUT
// Compiles assembly/. An output in a folder named "player" gets the entry point without the desktop's events, and one in
// a folder named "checked" keeps the assertions and the names of the functions. One named trainer.wasm is for tools/train.

import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { ROOT, filesUnder, inRoot, writeCreatingFolders } from "../paths.js";
import { withoutAssertions } from "./assertions.js";
import { writeNotes } from "./module-notes.js";
import { shortCircuit } from "./short-circuit.js";
import { steppingFunctions } from "./stepping-code.js";
import { TextPool } from "./text-pool.js";

const output = process.argv[2];
const isPlayer = output.includes("/player/");
const isChecked = output.includes("/checked/");
const isTrainer = output.endsWith("trainer.wasm");
const entry = isTrainer ? "assembly/trainer.ts" : isPlayer ? "assembly/player.ts" : "assembly/index.ts";

/** An exception would have Node print all of Binaryen's one-line source. */
function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

async function compile(): Promise<Uint8Array> {
  const paths = filesUnder(inRoot("assembly"), /\.ts$/).filter((path) => !isPlayer || !path.includes("/app/desktop/"));
  const prepare = isChecked ? (source: string): string => source : withoutAssertions;
  const sources = new Map(paths.map((path) => [path, prepare(readFileSync(path, "utf8"))]));
  const pool = new TextPool([...sources.values()]);
  let binary: Uint8Array | undefined;
  const { error } = await asc.main(
    [
      entry,
      "--baseDir",
      ROOT,
      "--target",
      "release",
      "--optimizeLevel",
      "0",
      "--shrinkLevel",
      "0",
      "--debug",
      "--outFile",
      "goban.wasm",
    ],
    {
      stderr: process.stderr,
      readFile(name: string, baseDir: string): string | null {
        const path = resolve(baseDir, name);
        const source = sources.get(path);
        if (source !== undefined) return pool.rewrite(source) + (path === inRoot(entry) ? pool.declaration() : "");
        try {
          return readFileSync(path, "utf8");
        } catch {
          return null;
        }
      },
      writeFile(_name: string, contents: Uint8Array | string): void {
        if (typeof contents !== "string") binary = contents;
      },
    },
  );
  if (error || !binary) fail("assembly/ did not compile");
  return binary;
}

/** The host builds wasm3 with a 32-bit register, aligned accesses and no floats, and gives the module no allocator. */
function checkSubset(text: string): void {
  const offender = /.*\b(i64|f32|f64|v128)\b.*|.*align=.*|memory\.(grow|size)|i32\.(clz|ctz|popcnt|rotr)/.exec(text);
  if (offender) fail(`the module uses what the host does not provide: ${offender[0]}`);
}

function valueOf(module: binaryen.Module, name: string): number | undefined {
  const global = module.getGlobal(name);
  return global
    ? ((binaryen.getExpressionInfo(binaryen.getGlobalInfo(global).init) as binaryen.ConstInfo).value as number)
    : undefined;
}

/** Each takes the room up to the next. */
function staticsOf(module: binaryen.Module, end: number): Record<string, number> {
  const addresses = filesUnder(inRoot("assembly"), /\.ts$/).flatMap((path) =>
    [...readFileSync(path, "utf8").matchAll(/const (\w+)[^=;]*=[^;]*?memory\.data/g)].flatMap(
      ([, constant]): [string, number][] => {
        const name = `${relative(ROOT, path).slice(0, -".ts".length)}/${constant}`;
        const address = valueOf(module, name);
        return address ? [[name, address]] : [];
      },
    ),
  );
  const pool = binaryen.getGlobalInfo(
    module.getGlobal("TEXT_POOL") || module.getGlobal(`${entry.slice(0, -3)}/TEXT_POOL`),
  );
  const starts = [...addresses.map(([, address]) => address), valueOf(module, pool.name)!, end];
  return Object.fromEntries(
    addresses.map(([name, at]) => [name, Math.min(...starts.filter((next) => next > at)) - at]),
  );
}

/** A call costs wasm3 as much as eight operations. But what is inlined is translated even where it never runs. */
function inlineSmallFunctions(module: binaryen.Module): void {
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(1);
  binaryen.setLowMemoryUnused(true);
  binaryen.setAlwaysInlineMaxSize(8);
  binaryen.setOneCallerInlineMaxSize(40);
  module.setFeatures(binaryen.Features.BulkMemory | binaryen.Features.SignExt);
  binaryen.setFlexibleInlineMaxSize(0);
  module.optimize();
  module.optimize();
}

const module = binaryen.readBinary(await compile());
const staticBytes = valueOf(module, "~lib/memory/__heap_base")!;
const statics = staticsOf(module, staticBytes);
binaryen.setDebugInfo(isChecked);
inlineSmallFunctions(module);
// The optimiser turns a short copy or fill of constant length into one wide access, aligned or not.
module.runPasses(["alignment-lowering", "signext-lowering"]);
// The functions that are called most get the shortest numbers.
module.runPasses(["reorder-functions"]);
const text = module.emitText();
checkSubset(text.replace(/^ \(data .*/gm, ""));
const final = binaryen.parseText(shortCircuit(text));
final.setFeatures(binaryen.Features.BulkMemory);
if (!final.validate()) fail("the rewritten module is not valid");
const functions = Array.from({ length: final.getNumFunctions() }, (_, index) =>
  binaryen.getFunctionInfo(final.getFunctionByIndex(index)),
);
writeNotes(inRoot(output), {
  isChecked,
  staticBytes,
  statics,
  functions: [...functions.filter(({ body }) => !body), ...functions.filter(({ body }) => body)].map(
    ({ name }) => name,
  ),
  stepping: isTrainer ? [] : steppingFunctions(final, binaryen),
});
writeCreatingFolders(inRoot(output), final.emitBinary());
