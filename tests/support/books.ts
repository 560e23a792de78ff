// The lessons and problems that come with Goban, as @sabaki/sgf reads them.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import sabaki from "@sabaki/sgf";
import { filesUnder, inRoot } from "../../tools/paths.js";

export const booksIn = (folder) =>
  filesUnder(inRoot("data", folder), /\.sgf$/).map((path) => ({
    label: basename(path, ".sgf").replace(/^0/, ""),
    problems: sabaki.parse(readFileSync(path, "utf8")),
  }));

/** Each line to its end: the solver's moves, how many moves there are in all, and the last comment. */
export function linesOf(node, moves = [], length = 0) {
  const own = node.data.B ? [...moves, node.data.B[0]] : moves;
  const total = length + Number(Boolean(node.data.B ?? node.data.W));
  if (node.children.length) return node.children.flatMap((child) => linesOf(child, own, total));
  const [, comment, mark] = /^(.*?)(RIGHT|WRONG)?$/.exec(node.data.C[0]);
  return mark ? [{ moves: own, length: total, comment, isRight: mark === "RIGHT" }] : [];
}
