// Builds what the `goban` command needs, at its first use. npm may not run install scripts, and its folders may be
// read-only, so an installed copy builds in the user's cache folder.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join, relative } from "node:path";
import { Refusal } from "./install/refusal.js";
import { ROOT, filesUnder, inRoot } from "./paths.js";

const SOURCE_FILES = ["LICENSE", "Makefile", "asconfig.json", "package.json"];
const SOURCE_FOLDERS = [
  "assembly",
  "data",
  "fonts",
  "host",
  "keymaps",
  "make",
  "packaging",
  "players",
  "simulator",
  "tools",
];
const BUILD_PACKAGES = ["assemblyscript", "fflate", "gettext-parser", "tsx"];

/** Each version of the sources has a cache folder of its own. */
function cacheFolder(): string {
  const hash = createHash("sha256");
  const paths = [
    ...SOURCE_FILES.map((name) => inRoot(name)),
    ...SOURCE_FOLDERS.flatMap((name) => filesUnder(inRoot(name), /./)),
  ];
  for (const path of paths) if (statSync(path).isFile()) hash.update(relative(ROOT, path)).update(readFileSync(path));
  return join(
    process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
    "goban",
    `${process.arch}-${hash.digest("hex").slice(0, 16)}`,
  );
}

function copySources(folder: string): void {
  for (const name of [...SOURCE_FILES, ...SOURCE_FOLDERS])
    cpSync(inRoot(name), join(folder, name), { recursive: true });
  mkdirSync(join(folder, "node_modules"));
  for (const name of BUILD_PACKAGES) {
    const places = createRequire(import.meta.url).resolve.paths(name)!;
    symlinkSync(places.map((place) => join(place, name)).find(existsSync)!, join(folder, "node_modules", name));
  }
}

/** Standard output belongs to the program, so the build writes elsewhere. */
function make(folder: string, needs: string[], goals: string[], settings: Record<string, string>): void {
  const env = { ...process.env, ...settings, MAKEFLAGS: "" };
  const run = (...args: string[]): number | null =>
    spawnSync("make", ["-s", ...args], { cwd: folder, env, stdio: ["ignore", 2, 2] }).status;
  const checked = run("need-node", ...needs);
  if (checked === null)
    throw new Refusal("make is missing. On Debian or Ubuntu: sudo apt-get install make gcc libc6-dev");
  if (checked) throw new Refusal("install that, and run goban again.");
  if (run("-j4", ...goals)) throw new Refusal("the build failed, for the reason above.");
}

/** The path of a file that make's `goals` write under build/. `needs` are the goals that check for tools. */
export function builtFile(name: string, needs: string[], goals: string[]): string {
  if (existsSync(inRoot("package-lock.json"))) {
    make(ROOT, needs, goals, {});
    return inRoot("build", name);
  }
  const path = join(cacheFolder(), name);
  if (existsSync(path)) return path;
  console.error(`goban: building ${name}, which is needed only once.`);
  mkdirSync(dirname(path), { recursive: true });
  const folder = mkdtempSync(`${path}-`);
  try {
    copySources(folder);
    make(folder, needs, goals, { GOBAN_NO_INSTALL: "1" });
    renameSync(join(folder, "build", name), path);
  } finally {
    rmSync(folder, { recursive: true });
  }
  return path;
}
