import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../tools/paths.js";
import { temporaryFolder } from "../support/disk.js";
import { MODELS, standInFlags } from "../support/player.js";

const program = join(temporaryFolder(), "files");
const flags = "-fsanitize=address,undefined -Ibuild/generated".split(" ");
const sources = ["host/rockbox/files.c", "tests/native/player_disk.c", "tests/native/files_test.c"];
execFileSync(
  "cc",
  [...flags, ...standInFlags(MODELS.find(({ name }) => name === "iriverh120")), ...sources, "-o", program],
  { cwd: ROOT },
);

for (const [name, claim] of Object.entries({
  missing: "a file that is not there is Missing, although open leaves EBADF",
  failing: "a disk that fails is never taken for an empty one",
  writing: "folders are made, case is ignored, and parts are read",
  full: "a full disk is named as such",
  twins: "a name that a power cut left twice cannot hide a save",
  listing: "a folder is listed and closed",
})) {
  test(`on a native player, ${claim}`, () => {
    const { status, stderr } = spawnSync(program, [name], { encoding: "utf8" });
    assert.equal(status, 0, stderr);
  });
}
