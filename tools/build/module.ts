// Usage: module.ts OUTPUT
// Compiles assembly/. An output in a folder named "player" gets the entry point without the desktop's events.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { budget } from "../budget.js";
import { ROOT, filesUnder, inRoot, writeCreatingFolders } from "../paths.js";
import { withMergedData } from "./data-section.js";
import { steppingFunctions } from "./stepping-code.js";
import { TextPool } from "./text-pool.js";

const output = process.argv[2];
const isPlayer = output.includes("/player/");
const entry = isPlayer ? "assembly/player.ts" : "assembly/index.ts";

/** An exception would have Node print all of Binaryen's one-line source. */
function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

async function compile(): Promise<Uint8Array> {
  const paths = filesUnder(inRoot("assembly"), /\.ts$/).filter((path) => !isPlayer || !path.includes("/app/desktop/"));
  const sources = new Map(paths.map((path) => [path, readFileSync(path, "utf8")]));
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
function checkSubset(module: binaryen.Module): void {
  const offender = /.*\b(i64|f32|f64|v128)\b.*|.*align=.*|memory\.(grow|size)|i32\.(clz|ctz|popcnt)/.exec(
    module.emitText(),
  );
  if (offender) fail(`the module uses what the host does not provide: ${offender[0]}`);
}

function checkStaticData(module: binaryen.Module): void {
  const { init } = binaryen.getGlobalInfo(module.getGlobal("~lib/memory/__heap_base"));
  const end = (binaryen.getExpressionInfo(init) as binaryen.ConstInfo).value as number;
  if (end > budget.STATIC_DATA) fail(`static data takes ${end} bytes, over STATIC_DATA_KIB in host/budget.h`);
}

/** A call costs wasm3 as much as eight operations. But what is inlined is translated even where it never runs. */
function inlineSmallFunctions(module: binaryen.Module): void {
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(1);
  binaryen.setLowMemoryUnused(true);
  binaryen.setAlwaysInlineMaxSize(6);
  binaryen.setOneCallerInlineMaxSize(40);
  module.setFeatures(binaryen.Features.BulkMemory | binaryen.Features.SignExt);
  binaryen.setFlexibleInlineMaxSize(0);
  module.optimize();
  module.optimize();
}

const module = binaryen.readBinary(await compile());
checkStaticData(module);
// The names of the functions served only to be read here.
binaryen.setDebugInfo(false);
inlineSmallFunctions(module);
// The optimiser turns a short copy or fill of constant length into one wide access, aligned or not.
module.runPasses(["alignment-lowering"]);
// The functions that are called most get the shortest numbers.
module.runPasses(["reorder-functions"]);
checkSubset(module);
writeCreatingFolders(inRoot(`${output}.stepping`), steppingFunctions(module, binaryen));
writeCreatingFolders(inRoot(output), withMergedData(module.emitBinary()));
