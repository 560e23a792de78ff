// Works out what to write and what to remove, without changing anything.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inRoot } from "../paths.js";
import { MANIFEST, OVERLAY, PLUGIN, digestOf, parseManifest } from "./manifest.js";
import { VIEWERS, withGoban, withoutGoban } from "./viewers.js";

export interface Plan {
  /** In an order in which Goban starts after any one of them. */
  writes: [string, Uint8Array][];
  removals: string[];
  /** What the user has changed. */
  kept: string[];
}

function read(drive: string, path: string): Buffer | undefined {
  return existsSync(join(drive, path)) ? readFileSync(join(drive, path)) : undefined;
}

/** Each path with the digests of what Goban has put there. Its first release with lessons had no manifest. */
function installedFiles(drive: string): Map<string, string[]> {
  const files = new Map<string, string[]>([PLUGIN, OVERLAY].map((path) => [path, []]));
  for (const manifest of [readFileSync(inRoot("packaging/unlisted-files.txt")), read(drive, MANIFEST)])
    for (const [path, digest] of parseManifest(manifest?.toString() ?? "").digests)
      files.set(path, [...(files.get(path) ?? []), digest]);
  return files;
}

/** Lessons, problems and clips can be edited or replaced. The rest is only of use as it was built. */
function isUsers(path: string, present: Buffer, installed: Map<string, string[]>): boolean {
  return /\.(sgf|talk)$/.test(path) && !installed.get(path)?.includes(digestOf(present));
}

function planRemovals(drive: string, installed: Map<string, string[]>, stays: (path: string) => boolean): Plan {
  const plan: Plan = { writes: [], removals: [], kept: [] };
  for (const path of installed.keys()) {
    const present = stays(path) ? undefined : read(drive, path);
    if (present) plan[isUsers(path, present, installed) ? "kept" : "removals"].push(path);
  }
  return plan;
}

function viewersWrite(drive: string, change: (config: string) => string): [string, Buffer][] {
  const before = read(drive, VIEWERS)?.toString("latin1") ?? "";
  return change(before) === before ? [] : [[VIEWERS, Buffer.from(change(before), "latin1")]];
}

export function planInstall(drive: string, files: Map<string, Uint8Array>, wantsDefault: boolean): Plan {
  const installed = installedFiles(drive);
  const plan = planRemovals(drive, installed, (path) => files.has(path));
  const last = [OVERLAY, PLUGIN, MANIFEST];
  for (const [path, bytes] of [...files].sort(([a], [b]) => last.indexOf(a) - last.indexOf(b))) {
    const present = read(drive, path);
    if (present?.equals(bytes)) continue;
    if (present && isUsers(path, present, installed)) plan.kept.push(path);
    else plan.writes.push([path, bytes]);
  }
  plan.writes.push(...viewersWrite(drive, (config) => withGoban(config, wantsDefault)));
  return plan;
}

export function planUninstall(drive: string): Plan {
  const plan = planRemovals(drive, installedFiles(drive), () => false);
  plan.writes = viewersWrite(drive, withoutGoban);
  // The install made this file, if nothing else is in it.
  if (plan.writes[0]?.[1].length === 0) plan.removals.push(plan.writes.pop()![0]);
  if (read(drive, MANIFEST)) plan.removals.push(MANIFEST);
  return plan;
}
