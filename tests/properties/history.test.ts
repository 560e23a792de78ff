import assert from "node:assert/strict";
import { test } from "node:test";
import { bytes } from "../support/disk.js";
import { randomEdit } from "../support/edits.js";
import { Module } from "../support/module.js";
import { Random } from "../../tools/random.js";
import { redo, save, undo } from "../support/script.js";
import { assertSabakiAgrees, ourTree } from "../support/tree.js";

const FILES = {
  plain: "(;GM[1]SZ[5])",
  branching: "(;SZ[7]AB[aa:bb]C[root]\r\n;B[cc]TR[aa:cc] (;W[dd]LB[aa:y] ;B[ee])\n(;W[ee](;B[dd])) )\n",
  "cut short": "prose (SZ[6];B[cc](;W[aa])(;W[bb]C[never closed",
  legacy: bytes("(;SZ[5]CA[Shift_JIS]C[\x83\x5c];B[cc]C[\x95\x5c\x83\x5d])(;C[\x8d\x95])"),
  "UTF-16": Buffer.from("\ufeff(;SZ[5]C[é];B[cc])", "utf16le"),
};

for (const [name, original] of Object.entries(FILES)) {
  test(`random edits of a ${name} file, undone and redone, save each earlier version`, () => {
    for (let seed = 1; seed <= 25; seed++) {
      const random = new Random(seed);
      const player = new Module({ "/game.sgf": original }, "/game.sgf");
      const saved = () => (player.send(save), player.files.get("/game.sgf"));
      const versions = [saved()];
      assert.deepEqual(versions[0], Buffer.from(original));
      const board = player.send("dump").last;
      for (let step = 0; step < 40; step++) {
        if (player.send(randomEdit(random, board), "dump").last.modified) versions.push(saved());
      }
      assert.ok(versions.length > 15);
      for (const version of versions.slice(0, -1).reverse())
        assert.deepEqual((player.send(undo), saved()), version, `seed ${seed}`);
      for (const version of versions.slice(1)) assert.deepEqual((player.send(redo), saved()), version, `seed ${seed}`);
      if (name !== "cut short")
        assert.deepEqual(ourTree(new Module({ "/g.sgf": saved() }, "/g.sgf")), ourTree(player), `seed ${seed}`);
    }
  });
}

test("@sabaki/sgf reads an edited game as the same tree", () => {
  for (let seed = 1; seed <= 25; seed++) {
    const random = new Random(seed);
    const player = new Module({ "/game.sgf": FILES.branching }, "/game.sgf");
    for (let step = 0; step < 60; step++) player.send(randomEdit(random, { width: 7, height: 7 }));
    player.send(save);
    assertSabakiAgrees(player.files.get("/game.sgf").toString(), ourTree(player));
  }
});
