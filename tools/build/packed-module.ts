// Usage: packed-module.ts MODULE HEADER
// A module as C data, with each function's body packed for host/unpack.h.

import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { writeCreatingFolders } from "../paths.js";
import { LITERAL, NOTHING, WIDTHS, pack } from "./byte-pairs.js";
import { cArray } from "./c-array.js";
import { Cursor, leb, withSections } from "./wasm-binary.js";

const CODE_SECTION = 10;

const [file, header] = process.argv.slice(2);
const bodies: number[][] = [];
withSections(readFileSync(file), (id, section) => {
  const cursor = new Cursor(section);
  for (let left = id === CODE_SECTION ? cursor.number() : 0; left; left--)
    bodies.push([...cursor.take(cursor.number())]);
  return section;
});
const { table, strings, depth } = pack(bodies);
const code = [...leb(strings.length), ...strings.flatMap((bytes) => [...leb(bytes.length), ...bytes])];
const packed = withSections(readFileSync(file), (id, section) => (id === CODE_SECTION ? code : section));
const stepping = existsSync(`${file}.stepping`) ? readFileSync(`${file}.stepping`) : [0];
/** A whole code, with the two bits of its tier, plus the offset is its symbol. */
const tiers = WIDTHS.map((width, tier) => {
  const firstSymbol = WIDTHS.slice(0, tier).reduce((sum, earlier) => sum + 2 ** earlier, 0);
  return `{${width + 2}, ${firstSymbol - (tier << width)}}`;
});

writeCreatingFolders(
  header,
  `/* Generated from ${basename(file)}. */
#pragma once
/* Two more follow, for unpack.h to read ahead. */
#define MODULE_BYTES ${packed.length}
#define LARGEST_BODY ${Math.max(...bodies.map(({ length }) => length))}
#define PAIR_DEPTH ${depth}
#define LITERAL ${LITERAL}
#define NOTHING ${NOTHING}
#define PACKED_BYTES ${packed.length + table.length + stepping.length}
static const struct tier { int bits, offset; } tiers[] = {${tiers}};
${cArray("byte_pairs", table)}${cArray("stepping_functions", stepping)}${cArray("module_bytes", [...packed, 0, 0])}`,
);
