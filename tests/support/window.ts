// The real window, on a display of its own.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inRoot } from "../../tools/paths.js";
import { SETTINGS } from "./disk.js";

export async function until(condition, what) {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 3000, `waited too long for ${what}`);
    await sleep(10);
  }
}

/** `context.after` gets what ends the programs. */
export async function launch(context, flags, extraEnv = {}) {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  context.after(() => server.kill());
  const env = {
    ...process.env,
    DISPLAY: `:${parseInt(await once(server.stdout, "data"))}`,
    SDL_VIDEODRIVER: "x11",
    LC_ALL: "C",
    ...extraEnv,
  };
  const simulator = spawn(inRoot("build/goban-sim"), flags, {
    env,
    stdio: "ignore",
  });
  context.after(() => simulator.kill("SIGKILL"));
  const xdotool = (words) =>
    execFileSync("xdotool", words.split(" "), {
      env: { ...env, PATH: process.env.PATH },
      encoding: "utf8",
      timeout: 60_000,
    }).trim();
  const window = xdotool("search --sync --onlyvisible --name ^Goban");
  xdotool(`windowfocus --sync ${window}`);
  const keys = (names) => xdotool(`key --delay 30 ${names}`);
  const click = (x, y, button = 1) => xdotool(`mousemove --window ${window} ${x} ${y} sleep 0.05 click ${button}`);
  // SDL takes this signal for a request to close the window.
  const close = async () => assert.deepEqual((simulator.kill("SIGTERM"), await once(simulator, "exit")), [0, null]);
  const isTitled = (title) => until(() => xdotool(`getwindowname ${window}`) === title, title);
  return { isTitled, env, keys, click, close, xdotool, window };
}

/** On a player's disk, with its game.sgf. */
export function openWindow(context, disk, extraEnv = {}, flags = ["--scale", "2"]) {
  disk.write(SETTINGS, "help offered: 1\n");
  return launch(context, ["--disk", disk.folder, ...flags, join(disk.folder, "game.sgf")], extraEnv);
}
