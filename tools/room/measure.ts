// What the plugin takes of a 512 KiB buffer, as it is linked for the colour ARM player with the largest screen there.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { budget } from "../budget.js";
import { withoutAssertions } from "../build/assertions.js";
import { pack } from "../build/byte-pairs.js";
import { readNotes } from "../build/module-notes.js";
import { literalsIn } from "../build/text-pool.js";
import { takeApart } from "../build/wasm-binary.js";
import { Linker, extentOf, linearBytesNeeded } from "../dist/link.js";
import { ROOT, filesUnder, inRoot } from "../paths.js";
import { readBuilds } from "../players/table.js";

const MODULE = inRoot("build/player/goban.wasm");

export interface Room {
  /** Packed code, texts and static data. */
  folders: Record<string, [number, number, number]>;
  parts: Record<string, number>;
  free: number;
}

function measureFolders(): Room["folders"] {
  const folders: Room["folders"] = {};
  const add = (path: string, column: number, bytes: number): void => {
    const folder = /^assembly\/(app\/\w+(?=\/)|\w+(?=\/))/.exec(path)?.[1] ?? "other";
    (folders[folder] ??= [0, 0, 0])[column] += bytes;
  };
  const { functions, statics } = readNotes(MODULE);
  const { bodies, importNames } = takeApart(readFileSync(MODULE));
  pack(bodies).strings.forEach(({ length }, index) => add(functions[importNames.length + index], 0, length));
  const seen = new Set<string>();
  for (const path of filesUnder(inRoot("assembly"), /\.ts$/).filter((name) => !name.includes("/app/desktop/"))) {
    const source = withoutAssertions(readFileSync(path, "utf8"));
    for (const text of ["phrase", "text"].flatMap((kind) => literalsIn(source, kind)))
      if (!seen.has(text) && seen.add(text)) add(relative(ROOT, path), 1, Buffer.byteLength(text) + 1);
  }
  for (const [name, bytes] of Object.entries(statics)) add(name, 2, bytes);
  return folders;
}

/** The sizes of an ELF file's symbols. */
function symbolsOf(path: string): Map<string, number> {
  const listing = execFileSync("arm-none-eabi-nm", ["-S", path], { encoding: "utf8" });
  return new Map([...listing.matchAll(/^\w+ (\w+) \w (\w+)/gm)].map(([, size, name]) => [name, parseInt(size, 16)]));
}

export async function measureRoom(): Promise<Room> {
  const build = readBuilds().find(({ model, release }) => model === "ipodvideo" && release === "4.0")!;
  const linker = new Linker(inRoot("build/room/plugin"));
  const extent = extentOf((await linker.plugin(build)).get("goban_wasm.rock")!);
  const symbols = symbolsOf(join(linker.folderOf(build), "goban_wasm.rock.elf"));
  const sum = (names: Iterable<string>): number =>
    [...names].reduce((total, name) => total + (symbols.get(name) ?? 0), 0);
  const objects = ["platform.o", "screen.o"].map((name) => join(linker.folderOf(build), name));
  const sizes = execFileSync("arm-none-eabi-size", ["--totals", ...objects], { encoding: "utf8" });
  const threadStack = budget.HOST_STACK + budget.WIDGET_STACK;
  const named = {
    "packed module, with its texts": sum(["packed_bodies", "byte_pairs", "functions", "module_data"]),
    weights: sum(["weights"]),
    "cache of translated code": sum(["own_pages"]),
    "host/rockbox": Number(/(\d+)\s+\w+\s+\(TOTALS/.exec(sizes)![1]) - threadStack,
    "the thread's stack": threadStack,
  };
  const parts = {
    ...named,
    "wasm3 and the host": extent - Object.values(named).reduce((a, b) => a + b),
    "static data": linearBytesNeeded() - budget.WORKING_MEMORY,
    "working memory": budget.WORKING_MEMORY,
  };
  return { folders: measureFolders(), parts, free: 512 * 1024 - extent - linearBytesNeeded() };
}
