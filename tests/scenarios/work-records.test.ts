// Unsaved work knows its file, its place and its charset, whatever comes between.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DATA, Disk, SCRATCH, bytes } from "../support/disk.js";
import { GAME, atFullSpeed, run, runOn, shows } from "../support/run.js";
import { at, back, comment, context, menu, open, pointName, save, saveAs, stoneAt } from "../support/script.js";
import { Session } from "../support/session.js";

const SHORT = "(;SZ[19];B[pd];W[dd];B[pp])";
const spread = (index) => pointName((index % 10) * 2, (Math.floor(index / 10) % 10) * 2 + Math.floor(index / 100));
const commented = (index) => `;${"BW"[index % 2]}[${spread(index % 190)}]C[${"x".repeat(400)}]`;
const LARGE = `(;SZ[19]PB[Ann]KM[5.5]${Array.from({ length: 180 }, (_, index) => commented(index)).join("")})`;
const toEnd = context("Go To", "End");
const restart = (disk) => runOn(disk, ["dump"]).last;

test("work kept on a low battery has its file and its place", () => {
  const { disk } = run(SHORT, [toEnd, at("dp"), "lowbattery", "poweroff"]);
  shows(restart(disk), { file: GAME, move: 4, modified: true });
});

test("what Save wrote on a low battery is not taken for work", () => {
  const { disk } = run(null, [at("aa bb"), "idle 500", "lowbattery", save]);
  runOn(disk, [toEnd, context("Edit", "Delete Node")]);
  assert.ok(disk.games().some((path) => disk.text(path).includes(";B[aa];W[bb]")));
});

test("work that is opened by its numbered name belongs to its file", () => {
  const script = [toEnd, at("dp"), open("/b.sgf"), open("/sgf/gbn_001.sgf"), "dump"];
  shows(run(SHORT, script, { files: { "/b.sgf": SHORT } }).last, { file: GAME, move: 4, modified: true });
});

test("after Save As, the first file is no longer needed", atFullSpeed, () => {
  const disk = new Disk({ [GAME]: LARGE });
  const player = new Session(disk, GAME);
  player.send(saveAs("/b.sgf"), comment("new"));
  disk.delete(GAME);
  assert.deepEqual(player.send(save).messages, ["Saved /b.sgf"]);
  assert.equal(disk.text("/b.sgf"), LARGE.replace("KM[5.5]", "KM[5.5]C[new]"));
  player.end();
});

test("each loss of the file has its own rescue, and the next start leads to the last", atFullSpeed, () => {
  const disk = new Disk({ [GAME]: LARGE });
  const player = new Session(disk, GAME);
  player.send(comment("first"));
  disk.delete(GAME);
  assert.match(player.send(save).said, /Could not save[^]*gbn_001/);
  disk.write(GAME, LARGE);
  const before = player.send(open(GAME), "do forward 30", comment("second"), "dump").last;
  disk.delete(GAME);
  assert.match(player.end().said, /Your changes, and the moves before them/);
  shows(restart(disk), { comment: "second", move: 30, board: before.board, info: before.info });
});

test("a game whose file is lost stays until its changes are safe, or are given up", atFullSpeed, () => {
  for (const [answers, outcome] of [
    [["choose Keep"], "mine"],
    [["choose Give up", "choose No", "choose Keep"], "mine"],
    [["choose Give up", "choose Yes"], ""],
  ]) {
    const disk = new Disk({ [GAME]: LARGE });
    const player = new Session(disk, GAME);
    player.send(comment("mine"));
    disk.delete(GAME);
    const { said, menus } = player.send(toEnd, "fault full 3", "choose Keep");
    assert.match(said, /Could not rescue/);
    assert.equal(menus.at(-1).menu, "The file is lost");
    shows(player.send(answers, "dump").last, { comment: outcome });
    player.end();
  }
});

test("a picked charset lasts", () => {
  const sgf = bytes("(;SZ[9]PB[Pawe\xb3])");
  const { disk } = run(sgf, [menu("Files", "Charset", "Windows-1250"), at("aa")]);
  runOn(disk, [comment("że"), save]);
  assert.match(disk.text(GAME), /PB\[Paweł\].*że/s);
});

test("two windows on one disk leave each other's work alone", atFullSpeed, () => {
  const disk = new Disk({ "/a.sgf": SHORT, "/b.sgf": SHORT });
  const windows = ["/a.sgf", "/b.sgf"].map((file) => new Session(disk, file));
  windows.forEach((window, index) => window.send(toEnd, at(["aa", "bb"][index])));
  for (const window of windows) window.end();
  shows(restart(disk), { file: "/b.sgf", move: 4, modified: true });
  const { last } = runOn(disk, [open("/a.sgf"), "choose Resume", "dump"]);
  assert.deepEqual([last.file, last.move, stoneAt(last, "aa")], ["/a.sgf", 4, "O"]);
});

test("a place a hundred variations deep lasts", () => {
  const slips = Array.from({ length: 100 }, (_, index) => [at("rr"), back(), at(spread(index))]);
  shows(restart(run(null, slips).disk), { move: 100 });
});

test("any number of unsaved games remember their files, and all are listed", atFullSpeed, () => {
  const paths = Array.from({ length: 25 }, (_, index) => `/${`${index}`.padEnd(60, "x")}.sgf`);
  const files = Object.fromEntries(paths.map((path) => [path, SHORT]));
  const { disk } = run(
    null,
    paths.map((path) => [open(path), toEnd, at("aa")]),
    { files },
  );
  const { items } = runOn(disk, [menu("Files", "Recent Files")]).menus.at(-1);
  assert.equal(items.filter((item) => item.includes("unsaved")).length, 25);
  const { dumps } = runOn(
    disk,
    paths.map((path) => [open(path), "choose Resume", "dump"]),
  );
  assert.deepEqual(
    dumps.map(({ file, move }) => [file, move]),
    paths.map((path) => [path, 4]),
  );
});

test("Discard goes back to the saved file, and leaves nothing behind", () => {
  const discard = menu("Files", "Discard");
  const { dumps, disk } = run(SHORT, [
    at("aa"),
    "idle 420",
    discard,
    "choose No",
    "dump",
    discard,
    "choose Yes",
    "dump",
  ]);
  assert.deepEqual(
    dumps.map(({ modified, file }) => [modified, file]),
    [
      [true, GAME],
      [false, GAME],
    ],
  );
  assert.deepEqual([disk.games(), disk.paths(/\.txt$/), disk.text(GAME)], [[GAME], [], SHORT]);
});

test("Discard keeps what Save wrote to the scratch file", () => {
  const { last, disk } = run(null, [at("aa"), save, at("bb"), "idle 420", menu("Files", "Discard", "Yes"), "dump"]);
  shows(last, { lastMove: 1, modified: false });
  assert.ok(disk.games().every((path) => !disk.text(path).includes("W[bb]")));
});

test("waiting work can be discarded when it is offered", () => {
  const script = [at("aa"), open("/b.sgf"), open(GAME), "choose Discard", "choose Yes", "dump"];
  const { last, disk } = run(SHORT, script, { files: { "/b.sgf": SHORT } });
  shows(last, { file: GAME, modified: false });
  assert.deepEqual([disk.paths(/gbn_/), disk.has(SCRATCH), disk.has(`${DATA}/goban_wasm.undo`)], [[], false, false]);
});
