// Carries a plan out. All is first written beside the player's files and flushed, and only then moved into place, so
// that neither a full drive nor a pulled cable leaves half a file.

import fs from "node:fs";
import { dirname, join } from "node:path";
import { SHIPPED_FOLDER } from "./manifest.js";
import type { Plan } from "./plan.js";
import { Refusal, codeOf } from "./refusal.js";

const STAGE = ".rockbox/goban_wasm.new";
/** For the folders that are made. */
const SPARE_CLUSTERS = 16;

/** The calls that change a drive. Tests make each of them fail. */
export type Writer = Pick<
  typeof fs,
  "mkdirSync" | "writeFileSync" | "renameSync" | "rmSync" | "rmdirSync" | "statfsSync"
>;

function checkRoom(drive: string, { writes }: Plan, writer: Writer): void {
  const { bsize, bavail } = writer.statfsSync(drive);
  const clusters = writes.reduce((sum, [, bytes]) => sum + Math.ceil(bytes.length / bsize), SPARE_CLUSTERS);
  const megabytes = (count: number): string => `${((count * bsize) / 1e6).toFixed(1)} MB`;
  if (writes.length && clusters > bavail)
    throw new Refusal(
      `${drive} is too full: Goban needs ${megabytes(clusters)}, and ${megabytes(bavail)} are free. Make room, and try again.`,
    );
}

function explain(error: unknown, drive: string, outcome: string): Error {
  if (!codeOf(error)) return error as Error;
  const causes: Record<string, string> = {
    ENOSPC: "is full. Make room, and try again",
    EROFS: "is read-only. Check its file system, mount it for writing, and try again",
    EACCES: "is read-only for you. Mount it as yourself, and try again",
  };
  const cause = causes[codeOf(error) === "EPERM" ? "EACCES" : codeOf(error)];
  return new Refusal(`${drive} ${cause ?? `failed with ${codeOf(error)}. Check the cable, and try again`}. ${outcome}`);
}

function removeEmptyFolders(folder: string, writer: Writer): void {
  if (!fs.existsSync(folder)) return;
  for (const entry of fs.readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory()) removeEmptyFolders(join(folder, entry.name), writer);
  if (!fs.readdirSync(folder).length) writer.rmdirSync(folder);
}

export function carryOut(drive: string, plan: Plan, writer: Writer = fs): void {
  const stage = join(drive, STAGE);
  const clearStage = (): void => writer.rmSync(stage, { recursive: true, force: true });
  if (!plan.writes.length && !plan.removals.length && !fs.existsSync(stage)) return;
  let outcome = "Nothing was changed.";
  try {
    if (fs.existsSync(stage)) clearStage();
    checkRoom(drive, plan, writer);
    writer.mkdirSync(stage);
    plan.writes.forEach(([, bytes], index) => writer.writeFileSync(join(stage, `${index}`), bytes, { flush: true }));
    outcome = "Only a part was done, and no file is damaged.";
    // Only the old manifest knows these, so they go before it does.
    for (const path of plan.removals) writer.rmSync(join(drive, path));
    plan.writes.forEach(([path], index) => {
      writer.mkdirSync(dirname(join(drive, path)), { recursive: true });
      writer.renameSync(join(stage, `${index}`), join(drive, path));
    });
    removeEmptyFolders(join(drive, SHIPPED_FOLDER), writer);
    clearStage();
  } catch (error) {
    try {
      clearStage();
    } catch {
      // The next run clears it.
    }
    throw explain(error, drive, outcome);
  }
}
