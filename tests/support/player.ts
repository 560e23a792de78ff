// host/rockbox on the stand-in of tests/native, as one model and release. GOBAN_SOURCE names another built checkout to try.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bindingsOf, readTargets } from "../../tools/keymaps.js";
import { ROOT, filesUnder, inRoot } from "../../tools/paths.js";
import { C_LIBRARY } from "../../tools/players/facts.js";
import { numbersHeader } from "../../tools/players/headers.js";
import { numberOf, readBuilds } from "../../tools/players/table.js";
import { SETTINGS, temporaryFolder } from "./disk.js";

const SOURCE = process.env.GOBAN_SOURCE ?? ROOT;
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
  little: "ROCKBOX_LITTLE_ENDIAN",
  hosted: "APPLICATION",
};
const targets = readTargets();

/** Each model in each release. */
export const MODELS = readBuilds().map((build) => ({
  ...targets.find(({ name }) => name === build.model),
  ...build,
  pluginKib: numberOf(build, "PLUGIN_BUFFER_SIZE") / 1024,
  isSwapped: numberOf(build, "LCD_PIXELFORMAT") === numberOf(build, "RGB565SWAPPED"),
  features: Object.keys(MACROS).filter((feature) => numberOf(build, MACROS[feature])),
}));

/** What decides which of host/rockbox's branches are compiled, and how. */
export function kindOf({ release, numbers, depth, hasTouchscreen, pluginKib, features }) {
  const pixels = ["LCD_PIXELFORMAT", "LCD_STRIDEFORMAT"].map((name) => numbers.get(name));
  const deciding = features.filter((feature) => feature !== "hold");
  return [release, pixels, depth, hasTouchscreen, Math.min(pluginKib, 1024), deciding].join();
}

/** The compiler's flags for host/rockbox on the stand-in. */
export function standInFlags(model) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "numbers.h"), numbersHeader(model, C_LIBRARY));
  const folders = [folder, inRoot("tests/native"), inRoot("host/standalone"), join(SOURCE, "host")];
  return [
    "-std=gnu11",
    "-Wall",
    "-Wextra",
    "-Werror",
    "-U__linux__",
    "-DUNPLACED",
    ...folders.map((path) => `-I${path}`),
  ];
}

export class Player {
  private readonly program = join(temporaryFolder(), "player");

  constructor(private model) {
    this.bindings = bindingsOf(model);
    const sources = [
      ...filesUnder(join(SOURCE, "host/rockbox"), /(?<!loader)\.c$/),
      ...filesUnder(inRoot("tests/native"), /^player_.*\.c$/),
    ];
    const flags = standInFlags(model);
    // host/rockbox finds the generated headers as "../NAME.h".
    const folders = ["", "/rockbox"].map(this.generated);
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

  mask = (button) => (button ? numberOf(this.model, `BUTTON_${button}`) : 0);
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
