// A side trip or a restart leaves the activity as it was.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Module } from "../support/module.js";
import { Random } from "../../tools/random.js";
import { at, back, context, forward, menu } from "../support/script.js";
import { sized } from "../support/size.js";

const FILE = "(;SZ[7]AB[cc]AW[dd](;B[ee];W[ec];B[ce];W[bb];B[ff]C[RIGHT])(;B[aa]))";
const ACTIVITIES = {
  "Play Mode": [forward(2)],
  "Computer Mode": [menu("Study", "Play the Computer", "Start"), at("eb")],
  "Problem Mode": [menu("Study", "Problem Mode")],
  "Guess Mode": [menu("Study", "Guess Mode"), at("ee ab ec")],
  "Joseki Mode": [menu("Study", "Joseki Mode"), at("ee")],
};
const tools = (mode) => (mode === "Play Mode" ? [] : ["Tools"]);
const TRIPS = [
  () => [menu("Study", "Score"), "do back"],
  () => [menu("Study", "Score"), at("cc"), context("Play Mode")],
  () => [menu("Study", "Estimate"), "do select"],
  () => [menu("Study", "Estimate"), menu("Study", "Score"), "do back"],
  () => [menu("View", "Tree View"), "do select"],
  () => [menu("View", "Tree View"), back(), forward(), "do select"],
  () => [menu("Edit", "Move Stone"), context("Play Mode")],
  () => [menu("Study", "Hint")],
  (mode, random) => [
    context(...tools(mode), random.pick(["Add Black", "Triangle", "Label", "Force Play"])),
    context("Play Mode"),
  ],
  (_, random) => [
    menu(
      random.pick(["New", "Game Info", "Options", "Open", "Study", "Go To", "View", "Edit", "Files", "Zoom", "Help"]),
    ),
  ],
  () => [menu("Files", "Game List")],
  () => ["usb"],
  () => [menu("Study", "Score"), "usb"],
];

const stateOf = (player) => {
  const { mode, board, move, status, toPlay, modified } = player.send("board", "dump").last;
  return { mode, board, move, status, toPlay, modified };
};

for (const [mode, start] of Object.entries(ACTIVITIES)) {
  test(`${mode} outlasts tools, menus and restarts`, () => {
    const random = new Random(1);
    let player = new Module({ "/g.sgf": FILE }, "/g.sgf");
    player.send(start);
    const before = stateOf(player);
    assert.equal(before.mode, mode);
    for (let count = sized(60, 300); count; count--) {
      const trip = random.pick(TRIPS)(mode, random);
      player.send(trip);
      if (!player.isOn) player = new Module(player.files);
      assert.deepEqual(stateOf(player), before, `${trip}`);
    }
  });
}
