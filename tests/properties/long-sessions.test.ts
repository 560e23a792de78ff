// Edits and their undo log are a cache: no number of them takes the audio buffer.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { readEnums } from "../../tools/abi.js";
import { randomEdit } from "../support/edits.js";
import { LEAST_MEMORY, Module } from "../support/module.js";
import { Random } from "../../tools/random.js";
import { GAME, run } from "../support/run.js";
import { at, back, comment, context, forward, open, pointName, redo, save, undo } from "../support/script.js";
import { sized } from "../support/size.js";

const { FileError } = readEnums();
const BOARD = { width: 19, height: 19 };
const TEXTS = ["a]b", "黑先", "", "x".repeat(700)];
const spread = (index) => pointName((index * 7) % 19, Math.floor(index / 19) % 19);
const moves = (count, more) =>
  Array.from({ length: count }, (_, index) => `;${"BW"[index % 2]}[${spread(index)}]${more}`);
const REVIEW = `(;SZ[19]${moves(200, `C[${"remark ".repeat(20)}]`).join("\n")})`;
const KOGO = `${process.env.CORPUS}/large/kogo-2014.sgf`;
const BOOK = `(;SZ[19]${`(${moves(12, "C[a line of the book]").join("")})\n`.repeat(900)})`;
const times = (count, script) => Array.from({ length: count }, (_, index) => script(index));
const isCheap = (edit) => !edit.flat(Infinity).includes("choose Score");

function mixedEdits(seed, count) {
  const random = new Random(seed);
  const edits = [];
  while (edits.length < count) edits.push(...[randomEdit(random, BOARD, TEXTS)].filter(isCheap));
  return edits;
}

const GAMES = {
  "a new game": "(;SZ[19])",
  "a review": REVIEW,
  "a dictionary": existsSync(KOGO) ? readFileSync(KOGO) : BOOK,
};
for (const [name, sgf] of Object.entries(GAMES)) {
  test(`thousands of edits in ${name} leave the music playing, and all can be undone`, () => {
    const count = sized(600, 5000);
    const script = [mixedEdits(1, count), save, times(count, () => undo), "dump", save];
    const { said, disk } = run(sgf, script, { target: "ipodvideo" });
    assert.doesNotMatch(said, /music|Memory|Could not|Internal/);
    assert.ok(disk.bytes(GAME).equals(Buffer.from(sgf)));
    assert.deepEqual(disk.paths(/\.(old|new|undo|tmp)$/), []);
  });
}

const marked = (index) => [
  comment("x".repeat(60)),
  context("Triangle"),
  at(`${spread(index)} ss`),
  context("Play Mode"),
];
const SESSIONS = {
  "comments, marks and saves": ["(;)", times(300, (n) => [at(spread(n)), n % 5 ? [] : marked(n), n % 20 ? [] : save])],
  "a comment on every move": ["(;)", times(300, (n) => [at(spread(n)), comment("x".repeat(60))])],
  "long variations": [
    REVIEW,
    times(40, (n) => [times(10, (m) => at(spread(220 + m + n))), back(10), "do variation", forward(2)]),
  ],
  "one comment retouched": ["(;)", times(100, (n) => [comment(`${"x".repeat(600)}${n}`), save])],
  "a comment changed on each move of a review": [REVIEW, times(200, (n) => [forward(), comment(`${n}`.repeat(50))])],
};
for (const [name, [sgf, script]] of Object.entries(SESSIONS)) {
  test(`the music plays on through ${name}`, () => {
    assert.doesNotMatch(run(sgf, script, { target: "ipodvideo" }).said, /music|Memory|Could not/);
  });
}

test("a UTF-16 file of any size opens beside a large one with the music playing, and is saved as it was", () => {
  for (const sgf of [REVIEW.slice(0, 14000).replace(/;[^;]*$/, ")"), BOOK]) {
    const wide = Buffer.from(`\ufeff${sgf}`, "utf16le");
    const { messages, disk } = run(BOOK, [open("/wide.sgf"), save], { files: { "/wide.sgf": wide } });
    assert.deepEqual(messages, ["Saved /wide.sgf"]);
    assert.ok(disk.bytes("/wide.sgf").equals(wide));
  }
});

/** The saved text after some edits, and after undoing and redoing them, with one file call failed. */
function sessionWith(sgf, edits, failing) {
  const player = new Module({ [GAME]: sgf }, GAME, { tiny: 2 });
  let calls = 0;
  player.onFileCall = () => (++calls === failing ? FileError.Failed : 0);
  const attempt = (script) => {
    player.sendLeniently(script);
    return player.send().said;
  };
  const persevere = (script) => {
    const said = attempt(script);
    return /Could not (undo|redo)/.test(said) ? said + attempt(script) : said;
  };
  const texts = [];
  const said = edits.map(attempt);
  const saveAndRead = () => {
    said.push(attempt(save), attempt(save));
    texts.push(player.files.get(GAME).toString());
  };
  saveAndRead();
  said.push(...edits.map(() => persevere(undo)));
  saveAndRead();
  said.push(...[...edits, "one too many"].map(() => persevere(redo)));
  saveAndRead();
  return { texts, calls, said: said.join("\n") };
}

test("with each file call of a session failed in turn, nothing is lost unsaid", () => {
  const edits = times(12, (n) => (n % 3 ? at(spread(n + 40)) : comment(`${n}`.repeat(200))));
  const sgf = `(;SZ[19]${moves(30, "C[remark]").join("")})`;
  const whole = sessionWith(sgf, edits, 0);
  assert.deepEqual(whole.texts.slice(1), [sgf, whole.texts[0]]);
  for (let failing = 1; failing <= whole.calls; failing += sized(13, 1)) {
    const { texts, said } = sessionWith(sgf, edits, failing);
    // A step that a failed read interrupts is not made, and steps that cannot be read back cannot be redone.
    if (!/Cannot read/.test(said)) assert.equal(texts[0], whole.texts[0], `call ${failing}: ${said}`);
    if (!/Cannot read|Could not/.test(said)) assert.deepEqual(texts, whole.texts, `call ${failing}`);
  }
});

test("GTP serves any number of commands in the same memory", () => {
  const engine = new Module({}, null, { memoryBytes: LEAST_MEMORY });
  const random = new Random(1);
  engine.onGrow = engine.onFileCall = () => assert.fail("it needs more than its memory");
  engine.gtp("boardsize 9");
  const boards = [];
  for (let count = sized(12_000, 100_000); count; count--) {
    const vertex = random.below(3) ? `${random.pick([..."ABCDEFGHJ"])}${1 + random.below(9)}` : "pass";
    const board = engine.gtp("showboard");
    if (boards.length && !random.below(9))
      assert.deepEqual([engine.gtp("undo"), engine.gtp("showboard")], ["=", boards.pop()]);
    else if (engine.gtp(`play ${random.pick(["b", "w"])} ${vertex}`) === "=") boards.push(board);
  }
  assert.ok(boards.length > 2048);
});
