// Reads one of `make dist`'s zips, and makes sure that it is whole and for this player.

import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import type { Build } from "../players/table.js";
import { MANIFEST, PLUGIN, digestOf, parseManifest, zipName } from "./manifest.js";
import { Refusal, codeOf } from "./refusal.js";

/** The contents by path, with the manifest. */
export function readZip(path: string, build: Build): Map<string, Uint8Array> {
  const wayOn = `Use ${zipName(build)}, or leave --from out.`;
  let entries: Record<string, Uint8Array | undefined>;
  try {
    entries = unzipSync(readFileSync(path));
  } catch (error) {
    throw new Refusal(`${path} ${codeOf(error) === "ENOENT" ? "does not exist" : "cannot be read as a zip"}. ${wayOn}`);
  }
  const { model, release, digests } = parseManifest(Buffer.from(entries[MANIFEST] ?? []).toString());
  if (!digests.has(PLUGIN)) throw new Refusal(`${path} is not a zip of Goban. ${wayOn}`);
  if (model !== build.model || release !== build.release)
    throw new Refusal(
      `${path} is for ${model} with Rockbox ${release}, and this player is ${build.model} with ${build.release}. ${wayOn}`,
    );
  for (const [name, digest] of digests)
    if (!entries[name] || digestOf(entries[name]) !== digest)
      throw new Refusal(`${path} is damaged, at ${name}. Fetch or build it again.`);
  return new Map([...digests.keys(), MANIFEST].map((name) => [name, entries[name]!]));
}
