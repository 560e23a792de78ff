// The desktop's window, on the user's real files.
import assert from "node:assert/strict";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { DATA, Disk, SETTINGS } from "../support/disk.js";
import { launch, until } from "../support/window.js";

const GAME = "(;SZ[7]KM[6.5];B[dd];W[de];B[ce];W[ee];B[aa];W[cd])";
const GRAPH = { x: 865, y: 530 };
const OURS = "/home/.local/share/goban";

/** A folder with a home, in which Goban has been used, and programs. */
function computer(files) {
  const machine = new Disk({ [OURS + SETTINGS]: "help offered: 1\n", "/bin/none": "", ...files });
  const real = (path) => join(machine.folder, path);
  return { machine, real, env: { HOME: real("home"), XDG_DATA_HOME: "", PATH: real("bin"), LC_ALL: "C.UTF-8" } };
}

test("a game outside the home is opened, commented, reviewed, saved under a new path and found again", async (context) => {
  const { machine, real, env } = computer({ "/club/game.sgf": GAME });
  const { keys, click, close, xdotool, isTitled } = await launch(context, [], env);
  keys("ctrl+o");
  xdotool(`type --delay 15 ${real("club/game.sgf")}`);
  keys("Return");
  await isTitled(`Goban - ${real("club/game.sgf")}`);
  keys("End ctrl+r");
  await until(() => machine.has(`${OURS}${DATA}/goban_wasm.review`), "the review");
  await sleep(1200);
  // The graph's second seventh is the first move.
  click(GRAPH.x, GRAPH.y);
  keys("ctrl+e");
  xdotool("type --delay 150 天元です");
  keys("Return ctrl+shift+s");
  xdotool(`type --delay 15 ${real("club/new.sgf")}`);
  keys("Return");
  await isTitled(`Goban - ${real("club/new.sgf")}`);
  assert.match(machine.text("/club/new.sgf"), /;B\[dd\]C\[天元です\];W\[de\]/);
  assert.equal(machine.text("/club/game.sgf"), GAME);
  await close();

  const again = await launch(context, [real("club/game.sgf")], env);
  await again.isTitled(`Goban - ${real("club/game.sgf")}`);
  again.keys("Escape Up Up Return Down Return");
  await again.isTitled(`Goban - ${real("club/new.sgf")}`);
  await again.close();
});

test("the system's dialogs name the files, and the first Ctrl+S asks for a name", async (context) => {
  const zenity =
    '#!/bin/sh\necho "$*" >> "$0.log"\ncase "$*" in *--save*) echo "$HOME/my game.sgf";; *) echo "$HOME/old.sgf";; esac\n';
  const { machine, real, env } = computer({ "/bin/zenity": zenity, "/home/old.sgf": GAME });
  chmodSync(real("bin/zenity"), 0o755);
  const { keys, close, isTitled } = await launch(context, [], env);
  keys("Return ctrl+s");
  await isTitled(`Goban - ${real("home/my game.sgf")}`);
  assert.match(machine.text("/home/my game.sgf"), /;B\[..\]\)/);
  await sleep(1000);
  keys("ctrl+o");
  await isTitled(`Goban - ${real("home/old.sgf")}`);
  assert.match(machine.text("/bin/zenity.log"), /--save --filename=\/.*\.sgf\n.*my game.sgf --file-filter/);
  await close();
});

test("a click edits the comment in place, with a selection and the clipboard, and a menu follows the pointer", async (context) => {
  const { machine, real, env } = computer({ "/g.sgf": "(;SZ[9]C[one two])" });
  const { keys, click, close, isTitled } = await launch(context, [real("g.sgf")], env);
  await isTitled(`Goban - ${real("g.sgf")}`);
  click(GRAPH.x, 330);
  keys("ctrl+shift+Left ctrl+x BackSpace Home ctrl+v shift+Return");
  click(100, 100);
  // The Context Menu's fifth item is Pass.
  click(100, 100, 3);
  click(140, 100 + 5 * 28 + 14);
  keys("ctrl+s");
  await until(() => machine.text("/g.sgf").includes("B[]"), "the save");
  assert.equal(machine.text("/g.sgf"), "(;SZ[9]C[two\none];B[])");
  await close();
});

test("a file that an earlier release kept under its own folder still opens, and is saved where its path says", async (context) => {
  const { machine, real, env } = computer({});
  machine.write(OURS + real("home/kept.sgf"), "(;SZ[9]C[kept])");
  machine.write(`${OURS}${DATA}/goban_wasm.recent`, `0 0 ${real("home/kept.sgf")}\n`);
  const { keys, close, isTitled } = await launch(context, [], env);
  await isTitled(`Goban - ${real("home/kept.sgf")}`);
  keys("Return ctrl+s");
  await until(() => machine.has("/home/kept.sgf"), "the save");
  assert.match(machine.text("/home/kept.sgf"), /^\(;SZ\[9\]C\[kept\];B\[..\]\)$/);
  await close();
});
