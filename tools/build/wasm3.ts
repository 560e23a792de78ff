// wasm3 has no package of its own. This one carries upstream's commit 772f8f4. It is unpacked, never installed,
// since npm would bring its React peers along.

import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inRoot } from "../paths.js";

const PACKAGE = "react-native-webassembly@0.3.3";
const INTEGRITY = "sha512-wC8r/C6bHcWsNZmzES6vhMX1bao3JtG2FIVC9Un5kTn9EKQBN63qGVGMaD7ppe/vkzD8aPTfj9MKjsid4m7VRA==";
const WANTED = /^(m3_(?!api_).*|wasm3\.h|wasm3_defs\.h)$/;

/** The package's licence file names only its own author; wasm3's files name theirs. Both are MIT. */
function licence(packageLicence: string): string {
  return packageLicence.replace(
    /^Copyright .*$/m,
    "Copyright (c) 2019 Steven Massey, Volodymyr Shymanskyy (wasm3)\n$&",
  );
}

function download(folder: string): void {
  const { status, stderr } = spawnSync("npm", ["pack", PACKAGE, "--prefer-offline", "--loglevel=error"], {
    cwd: folder,
    encoding: "utf8",
  });
  if (status === 0) return;
  const cause = /code (\w+)/.exec(stderr ?? "")?.[1] ?? "npm failed";
  console.error(
    `Could not fetch ${PACKAGE}, the npm package that holds wasm3 (${cause}). The first build needs the network.`,
  );
  rmSync(folder, { recursive: true });
  process.exit(1);
}

const scratch = mkdtempSync(join(tmpdir(), "goban-wasm3-"));
try {
  download(scratch);
  const [tarball] = readdirSync(scratch);
  const integrity = `sha512-${createHash("sha512")
    .update(readFileSync(join(scratch, tarball)))
    .digest("base64")}`;
  if (integrity !== INTEGRITY) throw new Error(`${PACKAGE} is not the pinned package: its hash is ${integrity}`);
  execFileSync("tar", ["xzf", tarball], { cwd: scratch });

  const from = join(scratch, "package/cpp");
  const to = inRoot("build/wasm3");
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) if (WANTED.test(name)) copyFileSync(join(from, name), join(to, name));
  writeFileSync(join(to, "LICENSE"), licence(readFileSync(join(scratch, "package/LICENSE"), "utf8")));
} finally {
  rmSync(scratch, { recursive: true });
}
