// The zips that `make dist` has written.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { bytesBesidePlugin } from "../../tools/dist/link.js";
import { FAMILIES } from "../../tools/dist/families.js";
import { headerOf } from "../../tools/dist/header.js";
import { OVERLAY, PLUGIN, isOurs, zipName } from "../../tools/install/manifest.js";
import { readPad } from "../../tools/keymaps.js";
import { inRoot } from "../../tools/paths.js";
import { isOverlay, numberOf, readBuilds } from "../../tools/players/table.js";
import { SETTINGS } from "../support/disk.js";
import { runPlugin } from "../support/firmware.js";

const PLAYERS = inRoot("../shared/players.tsv");
/** All that a hosted player's C library is asked for. Each is in every version of it. */
const LIBRARY_CALLS = ["__errno_location", "fsync", "memcmp", "memcpy", "memmove", "memset", "raise", "strlen"];
const builds = readBuilds();

function unpack(build) {
  const entries = unzipSync(readFileSync(inRoot("build/dist", zipName(build))));
  return new Map(Object.entries(entries).map(([path, bytes]) => [path, Buffer.from(bytes)]));
}

if (existsSync(PLAYERS)) {
  test("every stable model has a zip for 4.0", () => {
    for (const [, model] of readFileSync(PLAYERS, "utf8").matchAll(/^(\w+)\tstable\t/gm))
      assert.ok(existsSync(inRoot("build/dist", zipName({ model, release: "4.0" }))), model);
  });
}

for (const build of builds) {
  test(`${zipName(build)} is a whole install, whose plugin the loader accepts and which fits`, () => {
    const number = (name) => numberOf(build, name);
    const files = unpack(build);
    assert.deepEqual(
      [...files.keys()].filter((path) => !isOurs(path)),
      [],
    );
    for (const part of ["lessons/01 ", "problems/1 ", "languages/ja.lang", "voice/en/atari.talk", "licences/wasm3"])
      assert.ok(
        [...files.keys()].some((path) => path.includes(part)),
        part,
      );
    assert.equal(files.has(OVERLAY), isOverlay(build));
    for (const { targetId, apiVersion, apiSize } of [PLUGIN, OVERLAY].flatMap((path) =>
      files.has(path) ? headerOf(files.get(path)) : [],
    ))
      assert.deepEqual(
        [targetId, apiVersion, apiSize],
        ["TARGET_ID", "PLUGIN_API_VERSION", "plugin_api bytes"].map(number),
      );
    const family = FAMILIES[build.numbers.get("family")];
    if (family.isHosted) {
      const path = inRoot("build/plugins", `${build.model}-${build.release}/goban_wasm.rock`);
      const symbols = execFileSync(`${family.prefix}nm`, ["-D", path], { encoding: "utf8" });
      assert.match(symbols, / [DR] __header$/m);
      assert.deepEqual(
        [...symbols.matchAll(/ U (\S+)/g)].filter(([, name]) => !LIBRARY_CALLS.includes(name)),
        [],
      );
      return;
    }
    const { loadAddress, endAddress } = headerOf(files.get(PLUGIN));
    assert.equal(loadAddress, number("LOAD_ADDRESS"));
    const needed = endAddress - loadAddress + (isOverlay(build) ? 0 : bytesBesidePlugin(build));
    assert.ok(needed <= number("PLUGIN_BUFFER_SIZE"), `it needs ${needed} bytes`);
    if (isOverlay(build)) assert.ok(headerOf(files.get(OVERLAY)).endAddress < number("OVERLAY_END"));
  });
}

for (const model of ["sansae200", "sansaclip", "fiiom3k", "iriverh120"]) {
  test(`the shipped plugin of ${model} starts from its header, and plays and saves a game`, async () => {
    const build = builds.find((other) => other.model === model && other.release === "4.0");
    const press = (wanted) => {
      const { button, isLong } = readPad(build.numbers.get("CONFIG_KEYPAD")).find(({ action }) => action === wanted);
      const [mask, repeat, release] = [button, "REPEAT", "REL"].map((name) => numberOf(build, `BUTTON_${name}`));
      return [mask, ...(isLong ? [mask | repeat] : []), mask | release];
    };
    const files = new Map([...unpack(build)].map(([path, bytes]) => [`/${path}`, bytes]));
    files.set("/game.sgf", Buffer.from("(;SZ[9])")).set(SETTINGS, Buffer.from("help offered: 1\n"));
    const inputs = [press("select"), press("up"), press("select"), press("menu"), "Save", press("menu"), "Quit"].flat();
    const { status } = await runPlugin(build, files, "/game.sgf", inputs);
    assert.deepEqual(
      [status, files.get("/game.sgf").toString()],
      [numberOf(build, "PLUGIN_OK"), "(;SZ[9];B[ee];W[ed])"],
    );
  });
}
