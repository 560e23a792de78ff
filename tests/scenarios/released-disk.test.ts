// tests/fixtures/disk-v1 was written by commit 16b2501, disk-v2 by 7844d87 and disk-v3 by 1a4e9be, through their menus.
// On disk-v3-solved, that last release solved each of its lessons and problems.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { test } from "node:test";
import { inRoot } from "../../tools/paths.js";
import { Disk, SCRATCH } from "../support/disk.js";
import { runOn, shows } from "../support/run.js";
import { at, context, forward, menu, newGame, open, save, saveAs } from "../support/script.js";

function releasedDisk(version = 1) {
  const disk = new Disk();
  cpSync(inRoot(`tests/fixtures/disk-v${version}`), disk.folder, { recursive: true });
  return disk;
}

test("version 1's scratch game opens whole, and outlasts a new game", () => {
  const disk = releasedDisk();
  const original = disk.text(SCRATCH);
  const { last, messages } = runOn(disk, [forward(9), "dump"]);
  shows(last, { width: 7, move: 2, comment: "not saved", file: SCRATCH });
  assert.deepEqual([messages, disk.text(SCRATCH)], [[], original]);
  runOn(disk, [newGame(9)]);
  assert.equal(disk.text("/sgf/gbn_002.sgf"), original);
  assert.equal(disk.text("/sgf/gbn_001.sgf"), releasedDisk().text("/sgf/gbn_001.sgf"));
});

test("version 1's settings hold", () => {
  const { menus } = runOn(releasedDisk(), [menu("Options"), "board", menu("View")]);
  const items = menus.flatMap(({ items }) => items);
  for (const item of ["Disable Idle Poweroff? Yes", "Idle Autosave Time: 3 min", "Coordinates: Yes"])
    assert.ok(items.includes(item), item);
});

test("version 1's recent files open where they were left", () => {
  const { last } = runOn(releasedDisk(), [menu("Files", "Recent Files", "club.sgf"), "dump"]);
  shows(last, { width: 13, move: 2, file: "/sgf/club.sgf", info: { PB: "黑 é", KM: "6.5" } });
});

test("what was solved under version 1 is solved, and nothing else", () => {
  const opening = (file) => runOn(releasedDisk(), [menu("Study", "Problem Mode")], { file }).said;
  assert.match(opening("/problems/1.sgf"), /You have solved this one/);
  assert.doesNotMatch(opening("/problems/2.sgf"), /solved/);
});

test("version 2's game against the computer goes on where it was left", () => {
  shows(runOn(releasedDisk(2), ["dump"]).last, { width: 9, move: 4, mode: "Computer Mode", modified: true });
});

test("version 2's waiting work has its file and its place, also after other files have been opened", () => {
  const disk = releasedDisk(2);
  runOn(disk, [open("/problems/1.sgf")]);
  const { last, said } = runOn(disk, [open("/sgf/club.sgf"), "choose Resume", "dump", save]);
  shows(last, { file: "/sgf/club.sgf", move: 3, comment: "not saved", modified: true });
  assert.match(said, /Saved \/sgf\/club.sgf/);
  assert.match(disk.text("/sgf/club.sgf"), /PB\[黑 é\].*not saved/s);
});

test("version 2's settings, names, solved problems and refused files hold", () => {
  const { menus, said } = runOn(releasedDisk(2), [
    [menu("View"), "board", menu("Game Info", "White Player"), "cancel", "board"],
    [saveAs("/chess.sgf"), open("/problems/1.sgf"), menu("Study", "Problem Mode")],
  ]);
  const items = menus.flatMap(({ items }) => items);
  for (const item of ["Coordinates: Yes", "黑 é"]) assert.ok(items.includes(item), item);
  assert.match(said, /could not be loaded[^]*You have solved this one/);
});

test("version 3's review goes on where it was left", () => {
  const { last, messages } = runOn(releasedDisk(3), ["dump"]);
  shows(last, { file: "/sgf/reviewed.sgf", mode: "Review Mode", move: 5, status: "W+11" });
  assert.deepEqual([last.mistakes[0].loss, last.mistakes[0].colour, messages], [15, "B", []]);
});

test("version 3's waiting work has its file and its place", () => {
  const { last } = runOn(releasedDisk(3), [open("/sgf/club.sgf"), "choose Resume", "dump"]);
  shows(last, { file: "/sgf/club.sgf", move: 2, modified: true });
});

test("version 3's failed problem comes back, and its solved one is passed over", () => {
  const next = [context("Next Problem"), "dump"];
  const { dumps, said } = runOn(releasedDisk(3), [
    "clock 2026-12-25",
    open("/problems/book.sgf"),
    "dump",
    at("cc"),
    next,
  ]);
  assert.deepEqual(
    dumps.map(({ game }) => game),
    [3, 1],
  );
  assert.match(said, /missed this one/);
});

test("all that version 3 solved is still solved, in lessons that have since grown", () => {
  const steps = { 1: 2, 2: 2, 3: 3, 4: 3, 6: 2, 7: 2, 8: 2, 9: 2, 10: 1, 11: 1, 12: 2, 13: 2, 14: 2, 15: 2, 16: 2 };
  const disk = releasedDisk("3-solved");
  // Without the counts, each is made again from the problems themselves.
  disk.delete("/.rockbox/rocks/games/goban_wasm.practice");
  const { menus } = runOn(disk, [
    Object.keys(steps).map((number) => menu("Learn", "Lessons", `${number}`)),
    [1, 2, 3, 4, 5, 6, 7].map((number) => menu("Learn", "Problems", `${number}`)),
    menu("Learn", "Lessons"),
    "cancel",
    "choose Problems",
  ]);
  const solvedIn = ({ items }) => items.flatMap((item) => /, (\d+)\//.exec(item)?.[1] ?? []).map(Number);
  assert.deepEqual(solvedIn(menus.at(-3)), Object.values(steps));
  assert.deepEqual(solvedIn(menus.at(-1)), [30, 30, 50, 50, 55, 55, 50]);
});

test("Today finds the problem that version 3 left failed", () =>
  shows(runOn(releasedDisk(3), ["clock 2026-12-25", menu("Learn", "Today"), "dump"]).last, {
    file: "/problems/book.sgf",
    game: 1,
  }));
