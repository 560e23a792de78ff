// Usage: verdicts.ts BOOK.sgf
// Takes the solutions out of a book, plays each problem's first moves, and compares the reader's verdicts with the
// book's. Where the book has none, it plays Hint's first move and only counts the verdicts.

import { readFileSync } from "node:fs";
import { leadsToCorrect, parseBook } from "../tools/match/books.js";
import { Module } from "./support/module.js";
import { at, menu } from "./support/script.js";

const games = parseBook(readFileSync(process.argv[2], "utf8"));
let [tries, given, agreed] = [0, 0, 0];
for (const { data, children } of games.length > 1 ? games : games[0].children) {
  const setup = ["SZ", "AB", "AW"].map((id) => (data[id] ? `${id}[${data[id].join("][")}]` : "")).join("");
  const player = new Module({ "/p.sgf": `(;${setup}PL[B])` }, "/p.sgf");
  const moves = children.flatMap((child) => (child.data.B ? [[child.data.B[0], leadsToCorrect(child)]] : []));
  if (!children.length) moves.push([player.send(menu("Study", "Hint"), "dump").last.cursor]);
  player.send(menu("Study", "Problem Mode"));
  for (const [move, isRight] of moves) {
    const { status } = player.send(at(move), "dump", "do back").last;
    tries++;
    given += Number(status !== "Solve");
    agreed += Number(isRight !== undefined && status === (isRight ? "Right" : "Wrong"));
  }
}
console.log(
  `The reader judged ${given} of ${tries} first moves${agreed ? `, and agreed with the book on ${agreed}` : ""}`,
);
