import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { inRoot } from "../../tools/paths.js";
import { SHIPPED } from "../support/disk.js";
import { GAME, atFullSpeed, run, shows } from "../support/run.js";
import { at, context, menu } from "../support/script.js";

const lookUp = (corner) => [`cursor ${corner}`, menu("Study", "Look Up Corner")];
const BOOK = { files: { "/book.sgf": "(;SZ[19];B[pd];W[qf];B[nc];W[qc])" } };

test("a fresh player has a book, which tells how often a move is played", atFullSpeed, () => {
  const script = [at("dp fq cn pd jj"), lookUp("cq"), "choose Goban", "dump", context("Back to"), "dump"];
  const { dumps, said } = run("(;SZ[19])", script);
  assert.match(said, /has 3 of the corner's 3 moves/);
  shows(dumps[0], { file: `${SHIPPED}/joseki.sgf`, mode: "Joseki Mode", move: 3 });
  assert.match(dumps[0].comment, /^\d{4,} games, \d+%$/);
  shows(dumps[1], { file: GAME, move: 5 });
});

test("the book is large, and marks moves that lose points", () => {
  const book = readFileSync(inRoot("data/joseki.sgf"), "utf8");
  assert.ok(book.match(/C\[\d+ game/g).length >= 3000 && /DO\[\]/.test(book) && /BM\[1\]/.test(book));
});

test("a stone on the side is left out, unless the book has it", () => {
  for (const side of ["pj", "pi", "lc"]) {
    const { said } = run("(;SZ[19])", [at(`pd dd pp dp ${side} qf nc`), lookUp("pd"), "type /book.sgf"], BOOK);
    assert.match(said, /has 3 of the corner's 3 moves/);
  }
  const files = { "/book.sgf": "(;SZ[19];B[pd];W[qf];B[pi])" };
  assert.match(run("(;SZ[19])", [at("pd qf pi"), lookUp("pd"), "type /book.sgf"], { files }).said, /has 3 of/);
});

test("a corner that White began keeps its colours on the screen, and says so", () => {
  const script = ["do forward 3", lookUp("pd"), "choose Another", "type /book.sgf", "repaint", "frame"];
  const [swapped, plain] = [";W[pd];B[qf];W[nc]", ";B[pd];W[qf];B[nc]"].map((moves) =>
    run(`(;SZ[19]${moves})`, script, BOOK),
  );
  assert.deepEqual([/swapped/.test(swapped.said), /swapped/.test(plain.said)], [true, false]);
  assert.ok(!swapped.frames[0].equals(plain.frames[0]));
});

test("the book reads the same by its index, and by a scan when that is damaged", atFullSpeed, () => {
  const script = [at("qd oc ld pe pd od oe"), lookUp("pd"), "dump", "do back 3", "do variation", "dump"];
  const [indexed, scanned] = [{}, { [`${SHIPPED}/joseki.index`]: "x".repeat(64) }].map((files) =>
    run("(;SZ[19])", script, { files }),
  );
  assert.ok(indexed.dumps[0].move >= 4);
  assert.deepEqual(indexed.dumps, scanned.dumps);
});
