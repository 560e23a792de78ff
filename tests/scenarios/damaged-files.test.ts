// Goban's own files, cut, garbled or replaced by something else.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parsePo } from "../../tools/languages/po.js";
import { buildTable } from "../../tools/languages/table.js";
import { inRoot } from "../../tools/paths.js";
import { DATA, SCRATCH, SHIPPED } from "../support/disk.js";
import { GAME, atFullSpeed, run, runOn, shows } from "../support/run.js";
import { at, context, menu, pointsWith } from "../support/script.js";

const PRACTICE = `${DATA}/goban_wasm.practice`;
const BOOK = Array.from({ length: 4 }, (_, index) => `(;SZ[9]AB[${"abcd"[index]}i](;B[cc]C[RIGHT])(;B[dd]))`).join("");
const DAMAGES = {
  cut: (bytes) => bytes.subarray(0, 3),
  garbled: (bytes) => bytes.map((byte, index) => byte ^ (0x95 + index * 7)),
  foreign: () => Buffer.from("Eggs, milk, and a new bowl for the white stones.\n".repeat(32)),
};

for (const [kind, damage] of Object.entries(DAMAGES)) {
  const spoil = (disk, path) => disk.write(path, damage(disk.bytes(path)));

  test(`a ${kind} .practice is named once, and problems go on`, () => {
    const { disk } = run(BOOK, [menu("Study", "Problem Mode"), at("dd")]);
    spoil(disk, PRACTICE);
    const { said, last } = runOn(disk, [context("Next Problem"), at("dd"), context("Next Problem"), at("cc"), "dump"]);
    assert.equal(said.match(/goban_wasm.practice is damaged/g).length, 1);
    assert.deepEqual([last.status, disk.text(GAME)], ["Right", BOOK]);
  });

  test(`a ${kind} .review is named, and the game opens without it`, atFullSpeed, () => {
    const { disk } = run("(;SZ[7];B[dd];W[de];B[aa];W[cd])", [menu("Study", "Review")]);
    spoil(disk, `${DATA}/goban_wasm.review`);
    const { said, last } = runOn(disk, ["do forward 4", "dump"]);
    assert.match(said, /goban_wasm.review is damaged/);
    shows(last, { mode: "Play Mode", move: 4, file: GAME });
  });

  test(`a ${kind} record in .work is named, and the work is still there`, () => {
    const { disk } = run("(;SZ[9])", [at("aa bb"), "usb"]);
    spoil(disk, `${DATA}/goban_wasm.work/gbn_def.sgf.txt`);
    const { said, last } = runOn(disk, ["do forward 2", "dump"], { file: SCRATCH });
    assert.match(said, /gbn_def.sgf.txt is damaged/);
    assert.deepEqual([pointsWith(last, "X"), pointsWith(last, "O")], [["aa"], ["bb"]]);
  });

  test(`a ${kind} lesson gets a message, and the open game is kept`, () => {
    const name = "lessons/01 The board.sgf";
    const files = { [`${SHIPPED}/${name}`]: damage(readFileSync(inRoot(`data/${name}`)).subarray(1)) };
    const { said, disk } = run("(;SZ[9])", [at("aa"), menu("Learn", "Lessons", "1"), "board"], { files });
    assert.match(said, /Not a Go record.*01 The board.sgf|The file is cut short/);
    assert.ok(disk.games().some((path) => disk.text(path).includes("B[aa]")));
  });

  test(`a ${kind} language is named, and the open game stays`, () => {
    const table = buildTable(parsePo(readFileSync(inRoot("data/languages/de.po"), "utf8")));
    const spoilt = Buffer.concat([table.subarray(0, 128), damage(table.subarray(128))]);
    const { said, last } = run("(;SZ[9])", [at("aa"), "language de", "dump"], {
      files: { [`${SHIPPED}/languages/de.lang`]: spoilt },
    });
    assert.match(said, /de.lang is damaged/);
    assert.deepEqual(pointsWith(last, "X"), ["aa"]);
  });
}

test("among 3,000 failed problems none is forgotten, and the last comes back", () => {
  const others = Int32Array.from({ length: 3000 * 4 }, (_, index) => [7, index >> 2, 3 << 16, 0][index & 3]);
  const files = { [PRACTICE]: Buffer.from(others.buffer) };
  const next = context("Next Problem");
  const { last, disk } = run(
    BOOK,
    [menu("Study", "Problem Mode"), at("dd"), Array(3).fill([next, at("cc")]), next, "dump"],
    { files },
  );
  assert.equal(last.game, 1);
  assert.ok(disk.bytes(PRACTICE).subarray(0, others.byteLength).equals(files[PRACTICE]));
});

test("Review says so when a game is longer than it can hold", atFullSpeed, () =>
  assert.match(run(`(;SZ[5]${";B[];W[]".repeat(200)})`, [menu("Study", "Review")]).said, /Only the first 399 moves/),
);
