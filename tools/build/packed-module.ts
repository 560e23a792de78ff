// Usage: packed-module.ts MODULE FOLDER
// A module as C data: parsed, so that a player need not, and with each function's body packed for host/unpack.h.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { writeCreatingFolders } from "../paths.js";
import { LITERAL, NOTHING, WIDTHS, pack } from "./byte-pairs.js";
import { cArray } from "./c-array.js";
import { readNotes } from "./module-notes.js";
import { MOST_ARGUMENTS } from "./operations/calls.js";
import { type Segment, takeApart } from "./wasm-binary.js";

/** A gap up to this long is cheaper as zeros than as another segment. */
const LONGEST_GAP = 24;

/** AssemblyScript gives every static object a segment of its own. */
function merged(segments: Segment[]): Segment[] {
  const result: Segment[] = [];
  for (const { address, bytes } of segments) {
    const last = result.at(-1);
    const gap = last ? address - last.address - last.bytes.length : -1;
    if (last && gap >= 0 && gap <= LONGEST_GAP) last.bytes.push(...new Array<number>(gap).fill(0), ...bytes);
    else result.push({ address, bytes: [...bytes] });
  }
  return result;
}

const [file, folder] = process.argv.slice(2);
const parts = takeApart(readFileSync(file));
const notes = readNotes(file);
if (parts.types.some(({ parameters }) => parameters > MOST_ARGUMENTS))
  throw new Error(`a function has more than ${MOST_ARGUMENTS} parameters`);

const { table, strings, depth } = pack(parts.bodies);
const types = parts.types.map(({ parameters, results }) => parameters * 2 + results);
const lengths = [...parts.importNames.map(() => 0), ...strings.map(({ length }) => length), 0];
let offset = 0;
const functions = lengths.map((length, index) => {
  const isForStepping = notes.stepping.includes(notes.functions[index]);
  offset += length;
  return (offset - length) * 256 + (isForStepping ? 128 : 0) + (types[parts.functionTypes[index]] ?? 0);
});
const segments = merged(parts.data);
const data = [...new Uint8Array(Int32Array.from(parts.globals).buffer), ...segments.flatMap(({ bytes }) => bytes)];
/** A whole code, with the two bits of its tier, plus the offset is its symbol. */
const tiers = WIDTHS.map((width, tier) => {
  const firstSymbol = WIDTHS.slice(0, tier).reduce((sum, earlier) => sum + 2 ** earlier, 0);
  return `{${width + 2}, ${firstSymbol - (tier << width)}}`;
});
const heading = `/* Generated from ${basename(file)}. */\n#pragma once\n`;

writeCreatingFolders(
  join(folder, "module_bytes.h"),
  `${heading}#define IMPORT_COUNT ${parts.importNames.length}
#define FUNCTION_COUNT ${parts.functionTypes.length}
#define HANDLE_FUNCTION ${parts.handle}
#define START_FUNCTION ${parts.start}
#define GLOBAL_BYTES ${4 * parts.globals.length}
#define STATIC_BYTES ${notes.staticBytes}
#define LARGEST_BODY ${Math.max(...parts.bodies.map(({ length }) => length))}
#define PAIR_DEPTH ${depth}
#define LITERAL ${LITERAL}
#define NOTHING ${NOTHING}
${notes.isChecked ? `#define FUNCTION_NAMES ${notes.functions.map((name) => JSON.stringify(name))}` : ""}
#define BODY_OF(function) (packed_bodies + (functions[function] >> 8))
#define IS_FOR_STEPPING(function) (functions[function] & 128)
#define TYPE_OF(function) (functions[function] & 127)
#define ARGUMENTS_OF(type) ((type) >> 1)
#define RESULTS_OF(type) ((type) & 1)
static const unsigned functions[] = {${functions}};
static const unsigned char types[] = {${types}};
static const unsigned short function_table[] = {${parts.table}};
static const struct tier { int bits, offset; } tiers[] = {${tiers}};
static const struct segment { unsigned address, length; } segments[] = {${segments.map(({ address, bytes }) => `{${address}, ${bytes.length}}, `).join("")}{0, 0}};
/* Two bytes follow the last body, for unpack.h to read ahead. The data is the globals, and then each segment. */
${cArray("byte_pairs", table)}${cArray("packed_bodies", [...strings.flat(), 0, 0])}${cArray("module_data", data)}`,
);
const imports = parts.importNames.map((name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`));
writeCreatingFolders(join(folder, "module_imports.h"), `${heading}#define MODULE_IMPORTS ${imports}\n`);
