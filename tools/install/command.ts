// `goban install` and `goban uninstall`.

import { parseArgs } from "node:util";
import { builtFile } from "../on-demand.js";
import { carryOut } from "./carry-out.js";
import { buildFor, checkIsPlayer, findPlayer, mountPoints } from "./drive.js";
import { zipName } from "./manifest.js";
import { type Plan, planInstall, planUninstall } from "./plan.js";
import { Refusal } from "./refusal.js";
import { readZip } from "./zip.js";

const USAGE = "Usage: goban install [DRIVE] [--from ZIP] [--default]\n       goban uninstall [DRIVE]";

/** Returns whether there was anything to do. */
function follow(drive: string, plan: Plan): boolean {
  carryOut(drive, plan);
  for (const path of plan.kept) console.log(`Kept ${path}, which you have changed.`);
  return plan.writes.length + plan.removals.length > 0;
}

function install(drive: string, from: string | undefined, wantsDefault: boolean): string {
  const build = buildFor(drive);
  const { model, release } = build;
  const zip = from ?? builtFile(`dist/${zipName(build)}`, [], ["dist", `MODELS=${model}`, `RELEASE=${release}`]);
  if (!follow(drive, planInstall(drive, readZip(zip, build), wantsDefault))) return `Goban on ${drive} is up to date.`;
  return (
    `Installed Goban for ${model} with Rockbox ${release} on ${drive}.\n` +
    "Eject the player and restart it. Goban is then goban_wasm, under Plugins, Games and under Open With."
  );
}

function uninstall(drive: string): string {
  checkIsPlayer(drive);
  return follow(drive, planUninstall(drive))
    ? `Removed Goban from ${drive}. Your games, settings and progress are still there.`
    : `Goban is not on ${drive}.`;
}

/** Returns what to tell the user. */
export function runInstaller(command: string, args: string[]): string {
  const options = { from: { type: "string" }, default: { type: "boolean" }, help: { type: "boolean" } } as const;
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new Refusal(`${(error as Error).message.split(". ")[0]}.\n${USAGE}`);
  }
  const { values, positionals } = parsed;
  if (values.help) return USAGE;
  if (positionals.length > 1 || (command === "uninstall" && Object.keys(values).length)) throw new Refusal(USAGE);
  const drive = positionals[0] ?? findPlayer(mountPoints());
  return command === "install" ? install(drive, values.from, values.default ?? false) : uninstall(drive);
}
