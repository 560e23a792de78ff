// Usage: main.ts export FOLDER | install ROCKBOX_TREE
// Writes the plugin's source folder, and for `install` registers it in a Rockbox source tree. It builds nothing.

import { cpSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { VIEWER_LINES } from "../install/viewers.js";
import { filesUnder, inRoot, writeCreatingFolders } from "../paths.js";
import { checksHeader } from "../players/headers.js";
import { readBuilds } from "../players/table.js";
import { canMakeClips, makeClips } from "../voice/clips.js";
import { exportSources } from "./sources.js";

const NAME = "goban_wasm";
const OLDEST_API = 273;
const NEWEST_API = 284;
/** Perl, for Rockbox's `make zip`. */
const ZIP_LINE = `        system("cp", "-R", "$ROOT/apps/plugins/${NAME}/data/.", "$temp_dir/${NAME}");`;
/** The same for its `make install`. */
const INSTALL_LINE = `    glob_mkdir("$userdir/${NAME}") && system("cp", "-R", "$src/${NAME}/.", "$userdir/${NAME}");`;
/** The languages to make clips for. */
const VOICES = (process.env.VOICES ?? "").split(" ").filter(Boolean);

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function exportVoices(folder: string): void {
  if (!VOICES.length)
    return console.log("With speech on, Goban spells the words that Rockbox lacks. VOICES=en adds clips for them.");
  for (const language of VOICES)
    for (const { name, path } of makeClips(language)) cpSync(path, join(folder, language, name));
}

/** A header for each model, which asserts its numbers in the release that has the tree's API. */
function exportChecks(folder: string): void {
  const headers = new Map<string, string>();
  for (const build of readBuilds()) {
    const [target, api] = ["target", "PLUGIN_API_VERSION"].map((name) => build.numbers.get(name)!);
    headers.set(target, `${headers.get(target) ?? ""}#if PLUGIN_API_VERSION == ${api}\n${checksHeader(build)}#endif\n`);
  }
  for (const [target, header] of headers) writeCreatingFolders(join(folder, `${target}.h`), header);
}

function checkVoices(): void {
  for (const language of VOICES) {
    if (language !== "en" && !existsSync(inRoot(`build/shipped/languages/${language}.lang`)))
      fail(`VOICES names ${language}, which is none of Goban's languages.`);
    if (!canMakeClips())
      fail("VOICES needs espeak-ng and speexenc. On Debian or Ubuntu: sudo apt-get install espeak-ng speex");
  }
}

function exportPlugin(parent: string): void {
  const folder = join(parent, NAME);
  if (existsSync(folder) && readdirSync(folder).length && !existsSync(join(folder, `${NAME}.make`))) {
    fail(`${folder} exists and is not an export of this plugin, so it is left alone.`);
  }
  rmSync(folder, { recursive: true, force: true });
  exportSources(folder);
  exportChecks(join(folder, "numbers"));
  cpSync(inRoot("host/rockbox", `${NAME}.make`), join(folder, `${NAME}.make`));
  cpSync(inRoot("build/shipped"), join(folder, "data"), { recursive: true });
  exportVoices(join(folder, "data/voice"));
  cpSync(inRoot("keymaps"), join(folder, "keymaps"), { recursive: true });
  cpSync(inRoot("LICENSE"), join(folder, "LICENSE"));
  const sources = readdirSync(inRoot("host"), { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".c") && !/^standalone|loader\.c$/.test(name),
  );
  writeFileSync(join(folder, "SOURCES"), `${sources.sort().join("\n")}\n`);
  console.log(`Wrote ${folder}`);
}

/** Adds lines after the one that `anchor` finds, or at the end, unless they are there already. */
function register(path: string, lines: string, anchor?: RegExp): void {
  const before = readFileSync(path, "utf8");
  const present = before.split(/\r?\n/);
  lines = lines
    .split("\n")
    .filter((line) => !present.includes(line))
    .join("\n");
  if (!lines) return;
  writeFileSync(
    path,
    anchor?.test(before) ? before.replace(anchor, `$&\n${lines}`) : `${before.replace(/\n*$/, "\n")}${lines}\n`,
  );
  console.log(`Registered in ${path}`);
}

/** The plugin API's members that host/rockbox names outside the header that knows the releases apart. */
function membersUsed(): string[] {
  const sources = filesUnder(inRoot("host/rockbox"), /\.c$/).map((path) => readFileSync(path, "utf8"));
  return [...new Set(sources.flatMap((source) => [...source.matchAll(/\brb->(\w+)/g)].map((match) => match[1])))];
}

/** Why the plugin would not compile in a tree, if it would not. */
function objectionTo(header: string): string | undefined {
  const version = Number(/#define\s+PLUGIN_API_VERSION\s+(\d+)/.exec(header)?.[1]);
  if (!version) return "its apps/plugin.h names no PLUGIN_API_VERSION";
  if (version < OLDEST_API)
    return `its plugin API is version ${version}, and Goban needs ${OLDEST_API} (Rockbox 4.0) or later`;
  if (version > NEWEST_API)
    console.log(`This plugin API, version ${version}, is newer than ${NEWEST_API}, the last one tried.`);
  const lacking = membersUsed().filter((name) => !new RegExp(`\\b${name}\\b`).test(header));
  return header.includes("struct plugin_api") && lacking.length
    ? `its plugin API lacks ${lacking.join(", ")}`
    : undefined;
}

function install(tree: string): void {
  const plugins = join(tree, "apps/plugins");
  const lists = ["SUBDIRS", "CATEGORIES", "viewers.config"].map((name) => join(plugins, name));
  const missing = lists.find((path) => !existsSync(path));
  if (missing) fail(`${tree} is not a Rockbox source tree: it has no ${missing}.`);
  const header = join(tree, "apps/plugin.h");
  const objection = existsSync(header) && objectionTo(readFileSync(header, "utf8"));
  if (objection) fail(`Goban cannot be built in ${tree}: ${objection}. Nothing was changed.`);
  exportPlugin(plugins);
  const [subdirs, categories, viewers] = lists;
  register(subdirs, NAME, /^goban$/m);
  // Most hosted builds with a touchscreen have this shorter list of their own.
  if (existsSync(`${subdirs}.app_build`)) register(`${subdirs}.app_build`, NAME, /^reversi$/m);
  const zipper = join(tree, "tools/buildzip.pl");
  if (existsSync(zipper)) {
    register(zipper, ZIP_LINE, /^.*copy\(.*sokoban\.levels.*$/m);
    const installing = /^ *# all the rest directories$/m;
    if (installing.test(readFileSync(zipper, "utf8"))) register(zipper, INSTALL_LINE, installing);
  }
  register(categories, `${NAME},games`, /^goban,games$/m);
  register(viewers, VIEWER_LINES.join("\n"), /^sgf,games\/goban,.*$/m);
}

const [command, path] = process.argv.slice(2);
if (!path)
  fail(
    command === "install"
      ? "Name the Rockbox source tree: make rockbox-install ROCKBOX=TREE"
      : "Name a folder: make rockbox-plugin OUT=DIR",
  );
checkVoices();
if (command === "install") install(path);
else exportPlugin(path);
