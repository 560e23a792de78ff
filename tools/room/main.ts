// Prints what each part costs, against the last commit, and fails when too little is free. With --json it only measures.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { budget } from "../budget.js";
import { ROOT, inRoot, writeCreatingFolders } from "../paths.js";
import { type Room, measureRoom } from "./measure.js";

const git = (...args: string[]): string => spawnSync("git", args, { cwd: ROOT, encoding: "utf8" }).stdout?.trim() ?? "";

function measureCommit(commit: string): string {
  const folder = inRoot("build/room/commit");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("sh", ["-c", `git archive ${commit} | tar xC "$0"`, folder], { cwd: ROOT });
  if (!existsSync(join(folder, "tools/room"))) return "null";
  // Without its lock file the copy uses our packages.
  rmSync(join(folder, "package-lock.json"));
  symlinkSync(inRoot("node_modules"), join(folder, "node_modules"));
  cpSync(inRoot("build/wasm3"), join(folder, "build/wasm3"), { recursive: true });
  return execFileSync("make", ["-s", "room", "JSON=1"], { cwd: folder, encoding: "utf8" });
}

/** Each commit is measured once. */
function lastCommits(now: Room): Room {
  const commit = git("rev-parse", "HEAD");
  if (!commit) return now;
  const path = inRoot(`build/room/${commit}.json`);
  if (!existsSync(path))
    writeCreatingFolders(path, git("status", "--porcelain") ? measureCommit(commit) : JSON.stringify(now));
  return (JSON.parse(readFileSync(path, "utf8")) as Room | null) ?? now;
}

function change(bytes: number, before: number = 0): string {
  return bytes === before ? "" : ` (${bytes > before ? "+" : ""}${bytes - before})`;
}

function print(now: Room, before: Room): void {
  const cell = (bytes: number, earlier: number | undefined): string =>
    `${bytes}`.padStart(8) + change(bytes, earlier).padEnd(10);
  console.log(`${"".padEnd(16)}${["code", "texts", "static"].map((title) => title.padStart(8).padEnd(18)).join("")}`);
  for (const [folder, columns] of Object.entries(now.folders).sort())
    console.log(
      folder.padEnd(16) + columns.map((bytes, column) => cell(bytes, before.folders[folder]?.[column])).join(""),
    );
  console.log();
  for (const [part, bytes] of Object.entries(now.parts)) console.log(part.padEnd(34) + cell(bytes, before.parts[part]));
  console.log(`${now.free} bytes of 512 KiB are free${change(now.free, before.free)}`);
}

const now = await measureRoom();
if (process.argv.includes("--json")) console.log(JSON.stringify(now));
else {
  print(now, lastCommits(now));
  if (now.free < budget.LEAST_FREE) console.error('Too little is free. See "Making room" in docs/contributing.md.');
  process.exitCode = now.free < budget.LEAST_FREE ? 1 : 0;
}
