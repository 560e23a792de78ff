// Finds a mounted player, and which build it takes.

import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { headerOf } from "../dist/header.js";
import { type Build, numberOf, readBuilds } from "../players/table.js";
import { Refusal } from "./refusal.js";

const INFO = ".rockbox/rockbox-info.txt";
const IN_TREE = 'Build Goban inside Rockbox\'s source instead: see "Any other Rockbox" in docs/installing.md.';

function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
}

export function mountPoints(): string[] {
  if (process.platform === "win32") return [..."DEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `${letter}:\\`);
  if (!existsSync("/proc/mounts")) return ["/Volumes", "/media", "/mnt"].flatMap(namesIn);
  const unescaped = (path: string): string =>
    path.replace(/\\(\d{3})/g, (_, code: string) => String.fromCharCode(parseInt(code, 8)));
  return [...readFileSync("/proc/mounts", "utf8").matchAll(/^\S+ (\S+)/gm)].map(([, path]) => unescaped(path));
}

export function findPlayer(places: string[]): string {
  const players = [...new Set(places)].filter((place) => existsSync(join(place, INFO)));
  if (players.length === 1) return players[0];
  throw new Refusal(
    players.length
      ? `Several players are mounted: ${players.join(", ")}. Name one of them.`
      : "No player with Rockbox is mounted. Plug it in and open its drive, or name the folder that holds .rockbox.",
  );
}

export function checkIsPlayer(drive: string): void {
  if (existsSync(join(drive, INFO))) return;
  const cause = existsSync(drive) ? `is no player with Rockbox: it has no ${INFO}` : "does not exist";
  throw new Refusal(`${drive} ${cause}. Name the folder that holds .rockbox, or install Rockbox first.`);
}

/** Rockbox's own plugins say which API the firmware has. */
function hasApiOf(drive: string, build: Build): boolean {
  const plugins = ["games", "apps", "viewers"].flatMap((kind) => namesIn(join(drive, ".rockbox/rocks", kind)));
  const witness = plugins.find((path) => /(?<!goban_wasm)\.rock$/.test(path) && !/[/\\]\._[^/\\]*$/.test(path));
  const header = witness ? headerOf(readFileSync(witness)) : undefined;
  return (
    header?.targetId === numberOf(build, "TARGET_ID") &&
    header.apiVersion === numberOf(build, "PLUGIN_API_VERSION") &&
    header.apiSize === numberOf(build, "plugin_api bytes") &&
    header.loadAddress === (numberOf(build, "LOAD_ADDRESS") || 0)
  );
}

/** A development build is named by its commit and date. An earlier one of the same API may have fewer words. */
function serves(build: Build, drive: string, version: string): boolean {
  const [, commit = "", date = ""] = /^r?([0-9a-f]*)M?-(\d{6})$/.exec(version) ?? [];
  const known = build.numbers.get("version")!;
  if (version === build.release || (commit.length >= 7 && known.startsWith(commit.slice(0, known.length)))) return true;
  return !(date && date < build.numbers.get("date")!) && hasApiOf(drive, build);
}

export function buildFor(drive: string): Build {
  checkIsPlayer(drive);
  const info = readFileSync(join(drive, INFO), "utf8");
  const [target, version] = ["Target", "Version"].map(
    (field) => new RegExp(`^${field}:(.*)`, "m").exec(info.replace(/^\uFEFF/, ""))?.[1].trim() ?? "",
  );
  if (!target || !version) throw new Refusal(`${join(drive, INFO)} names no Target or Version. Install Rockbox again.`);
  const builds = readBuilds().filter(({ model, numbers }) => [model, numbers.get("target")].includes(target));
  if (!builds.length) throw new Refusal(`Goban has no ready build for the model ${target}. ${IN_TREE}`);
  const build = builds.find((candidate) => serves(candidate, drive, version));
  if (!build) {
    const known = builds.map(({ release, numbers }) =>
      release === "master" ? `master at ${numbers.get("version")}` : release,
    );
    throw new Refusal(
      `This ${target} has Rockbox ${version}, whose plugin API is not known. Goban has builds for ${known.join(" and ")}. ` +
        `Install one of those on the player. Or: ${IN_TREE}`,
    );
  }
  return build;
}
