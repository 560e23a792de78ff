import assert from "node:assert/strict";
import { test } from "node:test";
import { readTargets } from "../../tools/keymaps.js";
import { inRoot } from "../../tools/paths.js";
import { Disk } from "../support/disk.js";
import { Module } from "../support/module.js";
import { Random } from "../../tools/random.js";
import { menu, saveAs } from "../support/script.js";
import { Session } from "../support/session.js";
import { sized } from "../support/size.js";
import { assertSabakiAgrees, ourTree } from "../support/tree.js";
import { randomPress } from "../support/walker.js";

const PRESSES = sized(15_000, 100_000);
const BATCH = 20;
const BATCHES_A_RUN = 40;
const START = "(;GM[1]FF[4]CA[UTF-8]SZ[9]AB[aa:bb];B[ee]C[note](;W[cc];B[gg]C[RIGHT])(;W[gc]LB[aa:z]))";

function treeOf(sgf, game = 1) {
  const reader = new Module({ "/g.sgf": sgf }, "/g.sgf");
  for (let at = 1; at < game; at++) reader.send(menu("Files", "Next Game"));
  return ourTree(reader);
}

test("a monkey presses buttons under ASan and UBSan, and all it saves reads back", (context) => {
  const random = new Random(1);
  const targets = readTargets();
  const seen = new Set();
  let files = 0;
  for (let pressed = 0, round = 0; pressed < PRESSES; round++) {
    const target = targets[round % targets.length];
    const disk = new Disk({ "/sgf/start.sgf": START, "/music/a.ogg": "" });
    const player = new Session(disk, "/sgf/start.sgf", {
      target: target.name,
      program: inRoot("build/goban-sanitized"),
    });
    for (let batch = 0; batch < BATCHES_A_RUN && !player.hasEnded; batch++) {
      const { said, menus } = player.send(Array.from({ length: BATCH }, () => randomPress(random, target)));
      assert.doesNotMatch(said, /trap|Internal error/);
      for (const list of menus) seen.add(list.menu);
      if (!player.hasEnded) pressed += BATCH;
    }
    if (!player.hasEnded) {
      if (/locked/.test(player.send("board", "idle 4", "do up").said)) player.send("do lock");
      // It may have picked a language. The Main Menu ends the same in all, and so does Options.
      const { items } = player.send("do menu").menus[0];
      const options = player.send(`choose ${items.at(-12)}`).menus[0].items;
      player.send(`choose ${options.at(-2)}`, "choose English", "board");
      const inMemory = ourTree(player);
      // It may be in the middle of a book of problems.
      const { game } = player.send("dump", saveAs("final")).last;
      assert.deepEqual(treeOf(disk.bytes("/sgf/final.sgf"), game), inMemory);
    }
    player.end();
    for (const path of disk.games()) assertSabakiAgrees(disk.text(path), treeOf(disk.bytes(path)));
    files += disk.games().length;
    disk.remove();
  }
  context.diagnostic(`${files} files checked, ${seen.size} different lists seen`);
  for (const title of [
    "Game Info",
    "Options",
    "Edit",
    "Go To",
    "View",
    "Files",
    ...sized([], ["Study", "Score", "Problem"]),
  ])
    assert.ok(seen.has(title), title);
});

test("a monkey on the ARM build, through nested menus, never runs out of room for translated code", () => {
  const random = new Random(2);
  const target = readTargets().find(({ name }) => name === "ipodvideo");
  let [flushes, deepest] = [0, 0];
  for (let round = 0; round < sized(2, 4); round++) {
    const disk = new Disk({ "/start.sgf": START.replace("SZ[9]", "SZ[7]") });
    const player = new Session(disk, "/start.sgf", { target: target.name, program: inRoot("build/goban-emulated") });
    for (let batch = 0; batch < 25 && !player.hasEnded; batch++) {
      if (/locked/.test(player.send("board", "do up").said)) player.send("do lock");
      let { menus } = player.send("do menu");
      for (let depth = 1; depth < 6 && menus.length && !player.hasEnded; depth++) {
        const item = random.pick(menus.at(-1).items.filter((label) => label !== "Quit"));
        const reply = player.send(`choose ${item}`);
        menus = reply.menus;
        assert.doesNotMatch(reply.said, /trap|Internal error|malloc|memory/i);
        deepest = Math.max(deepest, depth);
      }
      if (player.hasEnded) break;
      const { said, values } = player.send(Array.from({ length: 8 }, () => randomPress(random, target)));
      assert.doesNotMatch(said, /trap|Internal error|malloc|memory/i);
      flushes = Math.max(flushes, ...values("flushes"));
    }
    player.end();
  }
  assert.ok(flushes > 3 && deepest > 2, `${flushes} flushes, ${deepest} menus deep`);
});
