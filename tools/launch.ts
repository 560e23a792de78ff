// The `goban` command. npm may not run install scripts, and its folders may be read-only, so the native programs are
// built on first use, in the user's cache folder.

import { spawn, spawnSync } from "node:child_process";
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
import { constants, homedir } from "node:os";
import { dirname, join, relative } from "node:path";
import { ROOT, filesUnder, inRoot } from "./paths.js";

const SOURCE_FILES = ["Makefile", "asconfig.json", "package.json"];
const SOURCE_FOLDERS = ["assembly", "data", "fonts", "host", "keymaps", "make", "simulator", "tools"];
const BUILD_PACKAGES = ["assemblyscript", "tsx"];

function fail(message: string): never {
  console.error(`goban: ${message}`);
  process.exit(1);
}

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
    symlinkSync(
      dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)),
      join(folder, "node_modules", name),
    );
  }
}

/** Returns what went wrong, if anything. Standard output belongs to the program, so the build writes elsewhere. */
function build(program: string, folder: string): string | undefined {
  copySources(folder);
  const env = { ...process.env, GOBAN_NO_INSTALL: "1", MAKEFLAGS: "" };
  const make = (...args: string[]): number | null =>
    spawnSync("make", ["-s", ...args], { cwd: folder, env, stdio: ["ignore", 2, 2] }).status;
  const checked = make("need-compiler", ...(program === "goban-sim" ? ["need-sdl"] : []));
  if (checked === null) return "make is missing. On Debian or Ubuntu: sudo apt-get install make gcc libc6-dev";
  if (checked) return "install that, and run goban again.";
  // Warnings that are new in the user's compiler must not stop the build.
  return make("-j4", "WARNINGS=", `build/${program}`) ? `${program} could not be built.` : undefined;
}

function ensureBuilt(program: string): string {
  const path = join(cacheFolder(), program);
  if (existsSync(path)) return path;
  console.error(`goban: building ${program}, which is needed only once.`);
  mkdirSync(dirname(path), { recursive: true });
  const folder = mkdtempSync(`${path}-`);
  const failure = build(program, folder);
  if (!failure) renameSync(join(folder, "build", program), path);
  rmSync(folder, { recursive: true });
  return failure ? fail(failure) : path;
}

const args = process.argv.slice(2);
const program = ["headless", "gtp"].includes(args[0]) ? args.shift() : "sim";
const child = spawn(ensureBuilt(`goban-${program}`), args, { stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
child.on("exit", (status, signal) => process.exit(signal ? 128 + constants.signals[signal] : (status ?? 1)));
