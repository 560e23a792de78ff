// The lessons and problems that come with Goban, as @sabaki/sgf reads them.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import sabaki from "@sabaki/sgf";
import { filesUnder, inRoot } from "../../tools/paths.js";

export const booksIn = (folder) =>
  filesUnder(inRoot("data", folder), /\.sgf$/)
    .sort((a, b) => parseInt(basename(a)) - parseInt(basename(b)))
    .map((path) => ({
      label: basename(path, ".sgf").replace(/^0/, ""),
      problems: sabaki.parse(readFileSync(path, "utf8")),
    }));

/** Each line to its verdict: the solver's moves, how many moves there are in all, and the last comment. */
export function linesOf(node, moves = [], length = 0, forks = []) {
  const own = node.data.B ? [...moves, node.data.B[0]] : moves;
  const total = length + Number(Boolean(node.data.B ?? node.data.W));
  const forksTo = (index) => (node.data.B ? [...forks, [index, node.children.length]] : forks);
  if (node.children.length) return node.children.flatMap((child, index) => linesOf(child, own, total, forksTo(index)));
  const [, comment, mark] = /^(.*?)(RIGHT|WRONG)?$/.exec(node.data.C[0]);
  // White's answers go round with the tries.
  const comesAtTry = (tries) => forks.every(([index, choices]) => tries % choices === index);
  return mark ? [{ moves: own, length: total, comment, isRight: mark === "RIGHT", comesAtTry }] : [];
}

/** The lines in an order in which White plays along, with how many tries to skip before each. Right ones come first. */
export function linesInTurn(problem) {
  let tries = 0;
  return linesOf(problem)
    .sort((a, b) => b.isRight - a.isRight)
    .flatMap((line) => {
      const skips = [...Array(60).keys()].find((skipped) => line.comesAtTry(tries + skipped));
      if (skips === undefined) return [];
      tries += skips + 1;
      return [{ ...line, skips }];
    });
}
