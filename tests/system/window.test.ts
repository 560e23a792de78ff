import assert from "node:assert/strict";
import { test } from "node:test";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { Disk, SCRATCH } from "../support/disk.js";
import { openWindow, until } from "../support/window.js";

test("keys, typing, clicks and the wheel work in the real window, and closing it saves", async (context) => {
  const disk = new Disk({ "/game.sgf": "(;SZ[9])" });
  const { keys, click, close, xdotool } = await openWindow(context, disk);
  keys("Right Return Down Return");
  keys("c Up Up Up Up Return");
  xdotool("type --delay 30 Hello]");
  keys("Return");
  click(36, 36, 4);
  click(36, 36);
  // The legend's fourth and fifth buttons are RIGHT and SELECT.
  click(420, 136);
  click(420, 164);
  keys("Escape Down Return");
  const saved = "(;SZ[9];B[fe](;W[aa];B[ba])(;W[ff]C[Hello\\]]))";
  await until(() => disk.text("/game.sgf") !== "(;SZ[9])", "the save");
  assert.equal(disk.text("/game.sgf"), saved);

  keys("Down Return Escape Up Return");
  await sleep(500);
  await close();
  assert.equal(disk.text(SCRATCH), saved.replace("[ba]", "[ba];W[bb]"));
});

test("the desktop's window names its file, has the usual shortcuts, and can be resized", async (context) => {
  const disk = new Disk({ "/game.sgf": "(;SZ[9];B[ee];W[cc];B[gg])" });
  const { keys, click, close, xdotool, window, isTitled } = await openWindow(context, disk, {}, []);
  await isTitled("Goban - game.sgf");
  keys("End Delete Delete ctrl+z Home");
  await isTitled("Goban - game.sgf*");
  xdotool(`windowsize --sync ${window} 800 500`);
  await sleep(300);
  click(460, 460);
  keys("ctrl+s");
  await isTitled("Goban - game.sgf");
  assert.equal(disk.text("/game.sgf"), "(;SZ[9](;B[ee];W[cc])(;B[ii]))");
  await close();
});

function squareWave(seconds) {
  const samples = Int16Array.from({ length: 44100 * seconds }, (_, index) => (index & 64 ? 16000 : -16000));
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const format = words(16, 0x10001, 44100, 88200, 0x100002);
  return Buffer.concat([
    Buffer.from("RIFF"),
    words(36 + samples.byteLength),
    Buffer.from("WAVEfmt "),
    format,
    Buffer.from("data"),
    words(samples.byteLength),
    Buffer.from(samples.buffer),
  ]);
}

test("Playback Control really plays, sets the volume and pauses", async (context) => {
  const disk = new Disk({ "/game.sgf": "(;SZ[9])", "/music/tone.wav": squareWave(120) });
  const output = join(disk.folder, "sound.raw");
  const { keys } = await openWindow(context, disk, { SDL_AUDIODRIVER: "disk", SDL_DISKAUDIOFILE: output });
  const loudness = () => {
    const sound = existsSync(output) ? readFileSync(output) : Buffer.alloc(0);
    return sound.length < 2 ? -1 : Math.round(Math.abs(sound.readInt16LE((sound.length & ~1) - 2)) / 1600);
  };
  keys("Escape Down Down Down Down Return Return");
  await until(() => loudness() === 8, "the tone at 80%");
  keys("Up Return 3 0 Return");
  await until(() => loudness() === 3, "the tone at 30%");
  keys("Down Return");
  await until(() => loudness() === 0, "silence");
});

test("with --voice the window speaks through espeak-ng, in the locale's language", async (context) => {
  const disk = new Disk({ "/game.sgf": "(;SZ[9])", "/bin/espeak-ng": '#!/bin/sh\necho "$* $(cat)" >> "$0.log"\n' });
  const program = join(disk.folder, "bin/espeak-ng");
  chmodSync(program, 0o755);
  const env = { PATH: `${join(disk.folder, "bin")}:${process.env.PATH}`, LC_ALL: "de_DE.UTF-8" };
  const { keys, close } = await openWindow(context, disk, env, ["--scale", "2", "--voice"]);
  keys("Return");
  await until(
    () => existsSync(`${program}.log`) && readFileSync(`${program}.log`, "utf8").includes("-v de schwarz E 5"),
    "the move",
  );
  await close();
});
