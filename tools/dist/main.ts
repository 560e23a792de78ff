// Usage: main.ts OUT_FOLDER "RELEASES" "MODELS"
// Writes a zip for each of those models and releases. An empty list means all.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, relative, sep } from "node:path";
import { type Zippable, zipSync } from "fflate";
import { MANIFEST, PLUGIN_FOLDER, SHIPPED_FOLDER, digestOf, formatManifest, zipName } from "../install/manifest.js";
import { filesUnder, inRoot, writeCreatingFolders } from "../paths.js";
import { type Build, readBuilds, releaseNames } from "../players/table.js";
import { makeClips } from "../voice/clips.js";
import { FAMILIES } from "./families.js";
import { Linker } from "./link.js";

/** The same sources give the same zip. */
const TIME = new Date(2026, 0, 1);

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function chooseBuilds(releases: string[], models: string[]): Build[] {
  for (const release of releases)
    if (!releaseNames().includes(release))
      fail(`There are numbers for ${releaseNames().join(" and ")}, not for ${release}.`);
  const builds = readBuilds().filter(({ release }) => !releases.length || releases.includes(release));
  for (const wanted of models)
    if (!builds.some(({ model }) => model === wanted))
      fail(
        `No zip can be built for ${wanted}. The models are: ${[...new Set(builds.map(({ model }) => model))].join(" ")}`,
      );
  return builds.filter(({ model }) => !models.length || models.includes(model));
}

/** All that is the same in every zip. */
function commonFiles(): [string, Buffer][] {
  const shipped = filesUnder(inRoot("build/shipped"), /\.\w+$/);
  const licences = {
    "Goban.txt": "LICENSE",
    "wasm3.txt": "build/wasm3/LICENSE",
    "README.txt": "packaging/licences.txt",
  };
  return [
    ...shipped.map((path) => [relative(inRoot("build/shipped"), path).replaceAll(sep, "/"), path]),
    ...makeClips("en").map(({ name, path }) => [`voice/en/${name}`, path]),
    ...Object.entries(licences).map(([name, path]) => [`licences/${name}`, inRoot(path)]),
  ].map(([name, path]) => [`${SHIPPED_FOLDER}/${name}`, readFileSync(path)]);
}

const [out, ...lists] = process.argv.slice(2);
const [releases, models] = lists.map((list) => list.split(" ").filter(Boolean));
const builds = chooseBuilds(releases, models);
for (const tools of new Set(["voice", ...builds.map(({ numbers }) => FAMILIES[numbers.get("family")!].tools)])) {
  try {
    execFileSync("sh", [inRoot("tools/setup.sh"), tools], { stdio: "inherit" });
  } catch {
    process.exit(1);
  }
}

const common = commonFiles();
const commonDigests = common.map(([name, bytes]): [string, string] => [name, digestOf(bytes)]);
const linker = new Linker(inRoot("build/plugins"));

async function writeZip(build: Build): Promise<void> {
  const programs = [...(await linker.plugin(build))].map(
    ([name, bytes]) => [`${PLUGIN_FOLDER}/${name}`, bytes] as const,
  );
  const digests = new Map([...commonDigests, ...programs.map(([name, bytes]) => [name, digestOf(bytes)] as const)]);
  const manifest = Buffer.from(formatManifest({ model: build.model, release: build.release, digests }));
  const entries: Zippable = {};
  // Speech and the packed module do not shrink.
  for (const [name, bytes] of [...common, ...programs, [MANIFEST, manifest] as const])
    entries[name] = [bytes, { level: /\.(talk|rock|ovl)$/.test(name) ? 0 : 3, mtime: TIME }];
  writeCreatingFolders(join(out, zipName(build)), zipSync(entries));
}

const waiting = [...builds];
const work = async (): Promise<void> => {
  for (let build; (build = waiting.shift());) await writeZip(build);
};
await Promise.all(Array.from({ length: availableParallelism() }, work)).catch(({ message }: Error) => fail(message));
console.log(builds.length === 1 ? `Wrote ${join(out, zipName(builds[0]))}` : `Wrote ${builds.length} zips into ${out}`);
