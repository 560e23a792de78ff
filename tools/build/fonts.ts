// Turns the drawings in fonts/ into data for the module and for the simulator.

import { readFileSync } from "node:fs";
import { inRoot, writeCreatingFolders } from "../paths.js";

/** One byte a row, with the leftmost pixel in bit 0. */
function glyphRows(name: string): number[] {
  const blocks = readFileSync(inRoot("fonts", name), "utf8")
    .split(/^=.*\n/m)
    .slice(1);
  return blocks.flatMap((block) => {
    const lines = block
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/ +/));
    return lines[0].flatMap((_, glyph) =>
      lines.map((line) => [...line[glyph]].reduce((bits, pixel, x) => (pixel === "#" ? bits | (1 << x) : bits), 0)),
    );
  });
}

const regular = glyphRows("regular.txt").join(",");
const small = glyphRows("small.txt").join(",");
writeCreatingFolders(
  inRoot("build/generated/fonts.ts"),
  `export const REGULAR_GLYPHS: usize = memory.data<u8>([${regular}]);\n` +
    `export const SMALL_GLYPHS: usize = memory.data<u8>([${small}]);\n`,
);
writeCreatingFolders(
  inRoot("build/generated/glyphs.h"),
  `static const unsigned char regular_glyphs[] = {${regular}};\n`,
);
