// host/rockbox on the stand-in of tests/native, as one model and release. GOBAN_SOURCE names another built checkout to try.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bindingsOf, readTargets } from "../../tools/keymaps.js";
import { ROOT, filesUnder, inRoot } from "../../tools/paths.js";
import { SETTINGS, temporaryFolder } from "./disk.js";

const SOURCE = process.env.GOBAN_SOURCE ?? ROOT;
export const RELEASES = { "4.0": 273, master: 284 };
const MACROS = {
  enable: "HAVE_LCD_ENABLE",
  sleep: "HAVE_LCD_SLEEP",
  hold: "HAS_BUTTON_HOLD",
  poweroff: "HAVE_SW_POWEROFF",
  boost: "HAVE_ADJUSTABLE_CPU_FREQ",
  light: "HAVE_BACKLIGHT",
  data: "HAVE_BUTTON_DATA",
  remote: "HAVE_REMOTE_LCD",
  negative: "HAVE_NEGATIVE_LCD",
  invert: "HAVE_LCD_INVERT",
  media: "HAVE_MULTIMEDIA_KEYS",
  clock: "CONFIG_RTC",
  big: "ROCKBOX_BIG_ENDIAN",
  hosted: "APPLICATION",
};
const targets = readTargets();

export const MODELS = readFileSync(inRoot("tests/native/models.tsv"), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => {
    const [name, oldestApi, pixels, powerButton, features] = line.split("\t");
    const target = targets.find((other) => other.name === name);
    return { ...target, oldestApi: Number(oldestApi), pixels, powerButton, features: features.split(" ") };
  });

/** In 4.0 only Android has keys for the music. */
export function featuresOf({ features }, api) {
  return features.filter((feature) => feature !== "media" || api > 273 || features.includes("hosted"));
}

/** What decides which of host/rockbox's branches are compiled, and how. */
export function kindOf(model, api) {
  const { pixels, depth, hasTouchscreen, pluginKib } = model;
  const features = featuresOf(model, api).filter((feature) => feature !== "hold");
  return [api, pixels, depth, hasTouchscreen, Math.min(pluginKib, 1024), features].join();
}

export function macrosOf(model, api, buttons) {
  const [format, stride = "horizontal"] = model.pixels.split(" ");
  const features = featuresOf(model, api);
  return [
    `PLUGIN_API_VERSION=${api}`,
    `${model.keypad}=1`,
    "CONFIG_KEYPAD=1",
    `LCD_WIDTH=${model.width}`,
    `LCD_HEIGHT=${model.height}`,
    `LCD_DEPTH=${model.depth}`,
    `LCD_PIXELFORMAT=${format}`,
    `LCD_STRIDEFORMAT=${stride.toUpperCase()}_STRIDE`,
    `PLUGIN_BUFFER_SIZE=${model.pluginKib * 1024}`,
    `MEMORYSIZE=${model.ramMb}`,
    `POWEROFF_BUTTON=BUTTON_${model.powerButton}`,
    ...features.map((feature) => MACROS[feature]),
    ...(features.includes("big") ? [] : ["ROCKBOX_LITTLE_ENDIAN"]),
    ...(model.hasTouchscreen ? ["HAVE_TOUCHSCREEN"] : []),
    ...buttons.map((button, index) => `BUTTON_${button}=${1 << index}`),
  ].map((macro) => `-D${macro}`);
}

export class Player {
  private readonly program = join(temporaryFolder(), "player");

  constructor(model, api) {
    this.bindings = bindingsOf(model);
    const named = this.bindings.flatMap(({ button, modifier }) => [button, modifier ?? button]);
    this.buttons = [...new Set([...named, model.powerButton])];
    const sources = [
      ...filesUnder(join(SOURCE, "host/rockbox"), /(?<!loader)\.c$/),
      ...filesUnder(inRoot("tests/native"), /^player_.*\.c$/),
    ];
    const flags = ["-std=gnu11", "-Wall", "-Wextra", "-Werror", "-U__linux__", ...macrosOf(model, api, this.buttons)];
    // host/rockbox finds the generated headers as "../NAME.h".
    const folders = [inRoot("tests/native"), join(SOURCE, "host"), ...["", "/rockbox"].map(this.generated)];
    const objects = filesUnder(join(SOURCE, "build/native/host"), /\.o$/);
    const args = [...flags, ...folders.map((folder) => `-I${folder}`), ...sources, ...objects, "-o", this.program];
    const { status, stderr } = spawnSync("cc", args, { encoding: "utf8" });
    assert.equal(status, 0, stderr);
  }

  private generated(below) {
    const folder = join(SOURCE, "build/generated", below);
    spawnSync("mkdir", ["-p", folder]);
    return folder;
  }

  mask = (button) => (button ? 1 << this.buttons.indexOf(button) : 0);
  binding = (wanted) => this.bindings.find(({ action }) => action === wanted);

  /** The lines that give an action by the pad's buttons. */
  press(action) {
    const { button, modifier, isLong } = this.binding(action);
    if (button.startsWith("SCROLL_") && /BACK|FWD/.test(button)) return [`click ${this.mask(button)}`, "wait 20"];
    const first = modifier ? `buttons ${this.mask(modifier)}` : [];
    return [
      first,
      `buttons ${this.mask(modifier) | this.mask(button)}`,
      `wait ${isLong ? 40 : 5}`,
      "buttons 0",
      "wait 5",
    ];
  }

  /** The end of the script is a power-off. */
  run(sgf, script, preamble = []) {
    const input = [`file /game.sgf\t${sgf}`, `file ${SETTINGS}\thelp offered: 1`, preamble, "start /game.sgf", script]
      .flat(Infinity)
      .join("\n");
    const { status, stdout, stderr } = spawnSync(this.program, { input, encoding: "utf8", timeout: 60_000 });
    assert.equal(status, 0, `${stderr}${stdout.slice(-400)}`);
    const notes = stdout.split("\x1e").map((line) => line.split("\t"));
    const all = (wanted) => notes.filter(([kind]) => kind === wanted).map(([, text]) => text);
    const looks = all("look").map((text) => {
      const [drawn, shown, timesDark, corner, volume] = text.split(" ").map(Number);
      return { drawn, shown, timesDark, corner, volume };
    });
    const files = Object.fromEntries(notes.filter(([kind]) => kind === "file").map(([, path, text]) => [path, text]));
    return { all, looks, files, end: all("end")[0] };
  }
}
