import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs, { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { zipSync } from "fflate";
import { carryOut } from "../../tools/install/carry-out.js";
import { buildFor, findPlayer } from "../../tools/install/drive.js";
import { MANIFEST, PLUGIN, digestOf, formatManifest } from "../../tools/install/manifest.js";
import { planInstall, planUninstall } from "../../tools/install/plan.js";
import { withGoban, withoutGoban } from "../../tools/install/viewers.js";
import { inRoot } from "../../tools/paths.js";
import { numberOf, readRelease } from "../../tools/players/table.js";
import { Disk, SETTINGS, temporaryFolder } from "../support/disk.js";

const VIEWERS = "txt,viewers/text_viewer,1\nsgf,games/goban,1\nnsf,viewers/x,2\n";
const [LESSON, DROPPED] = ["1 A", "2 B"].map((name) => `.rockbox/goban_wasm/lessons/${name}.sgf`);

function player(target = "ipodvideo", version = "4.0", more = {}) {
  const info = `Target: ${target}\r\nMemory: 64\r\nVersion: ${version}\r\n`;
  const files = {
    "/.rockbox/rockbox-info.txt": info,
    "/.rockbox/viewers.config": VIEWERS,
    [SETTINGS]: "mine",
    "/a.sgf": "(;)",
  };
  return new Disk({ ...files, ...more });
}

function release(name, model = "ipodvideo") {
  const texts = { [PLUGIN]: `${name} plugin`, [LESSON]: `${name} lesson`, ...(name === "old" && { [DROPPED]: "x" }) };
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));
  const digests = new Map([...files].map(([path, bytes]) => [path, digestOf(bytes)]));
  return files.set(MANIFEST, Buffer.from(formatManifest({ model, release: "4.0", digests })));
}

function zipOf(files) {
  const path = join(temporaryFolder(), "goban.zip");
  writeFileSync(path, zipSync(Object.fromEntries(files)));
  return path;
}

function snapshot({ folder }, withTimes = false) {
  return readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => {
      const stat = statSync(join(folder, name));
      return [name, stat.isFile() && readFileSync(join(folder, name), "latin1"), withTimes && stat.mtimeMs];
    });
}

const goban = (...args) =>
  spawnSync(process.execPath, [inRoot("bin/goban.js"), ...args], { encoding: "utf8", env: { PATH: "" } });
const install = ({ folder }, name, writer?) => carryOut(folder, planInstall(folder, release(name), false), writer);

test("with only Node, it installs from a zip, changes nothing the second time, and uninstalls without a trace", () => {
  const drive = player();
  const before = snapshot(drive);
  const zip = zipOf(release("new"));
  assert.equal(goban("install", drive.folder, "--from", zip).status, 0);
  assert.equal(drive.text(`/${PLUGIN}`), "new plugin");
  assert.match(drive.text("/.rockbox/viewers.config"), /^sgf,games\/goban,1\nsgf,games\/goban_wasm,1\n(.*\n)*gib,/m);
  const installed = snapshot(drive, true);
  assert.match(goban("install", drive.folder, "--from", zip).stdout, /up to date/);
  assert.deepEqual(snapshot(drive, true), installed);
  for (const flags of [["--default"], []]) {
    assert.equal(goban("install", drive.folder, "--from", zip, ...flags).status, 0);
    assert.equal(/^sgf,.*/m.exec(drive.text("/.rockbox/viewers.config"))[0], "sgf,games/goban_wasm,1");
  }
  assert.equal(goban("uninstall", drive.folder).status, 0);
  assert.deepEqual(snapshot(drive), before);
});

test("an upgrade replaces and drops what is Goban's, and no command touches what the user has changed", () => {
  const drive = player();
  install(drive, "old");
  install(drive, "new");
  assert.deepEqual([drive.text(`/${LESSON}`), drive.paths(/2 B/)], ["new lesson", []]);
  writeFileSync(join(drive.folder, LESSON), "edited");
  install(drive, "old");
  carryOut(drive.folder, planUninstall(drive.folder));
  assert.deepEqual(
    drive
      .paths(/goban_wasm.*\.\w+$/)
      .map((path) => drive.text(path))
      .sort(),
    ["edited", "mine"],
  );
});

test("the files of the release without a manifest are known as Goban's", () => {
  const path = ".rockbox/goban_wasm/lessons/08 Ko.sgf";
  const drive = player("ipodvideo", "4.0", {
    [`/${path}`]: readFileSync(inRoot("tests/fixtures/released-lesson.sgf")),
  });
  assert.deepEqual(planUninstall(drive.folder).removals, [path]);
});

test("viewers.config comes back byte for byte, and never grows past what Rockbox holds", () => {
  for (const config of ["", "a,b,1", "sgf,games/goban,1", "a,b,1\r\nsgf,games/goban,1\r\n", VIEWERS])
    for (const wantsDefault of [false, true]) assert.equal(withoutGoban(withGoban(config, wantsDefault)), config);
  assert.equal(withGoban("a,b,1\n".repeat(102), false).match(/goban_wasm/g).length, 2);
});

test("each refusal names its cause, and writes nothing", () => {
  const zip = zipOf(release("new"));
  const cases = [
    [new Disk({ "/music.mp3": "" }), zip, /is no player with Rockbox.*Name the folder/],
    [player("walkman"), zip, /no ready build for the model walkman.*installing.md/],
    [player("ipodvideo", "3.15"), zip, /Rockbox 3.15, whose plugin API is not known.*4.0 and master/],
    [player("ipodvideo", "0123456789-261201"), zip, /whose plugin API is not known/],
    [player("ipod4g"), zip, /is for ipodvideo with Rockbox 4.0.*goban-ipod4g-4.0.zip/],
    [player("ipodvideo", "789d796120-260823"), zip, /goban-ipodvideo-master.zip/],
    [player(), zipOf(release("new").set(PLUGIN, Buffer.from("cut"))), /is damaged/],
    [player(), zipOf(new Map([["a.txt", Buffer.from("a")]])), /not a zip of Goban/],
    [player(), inRoot("LICENSE"), /cannot be read as a zip/],
  ];
  for (const [drive, from, cause] of cases) {
    const before = snapshot(drive, true);
    const { status, stderr } = goban("install", drive.folder, "--from", from);
    assert.match(stderr, cause);
    assert.deepEqual([status, snapshot(drive, true)], [1, before]);
  }
});

test("a zip cannot write outside Goban's folder", () => {
  const files = release("new").set(".rockbox/goban_wasm/../../a.sgf", Buffer.from("x"));
  files.set(
    MANIFEST,
    Buffer.from(`${files.get(MANIFEST)}${digestOf(Buffer.from("x"))} .rockbox/goban_wasm/../../a.sgf\n`),
  );
  const drive = player();
  assert.equal(goban("install", drive.folder, "--from", zipOf(files)).status, 0);
  assert.equal(drive.text("/a.sgf"), "(;)");
});

test("a development build is served when its own plugins show a known API, and it is no older", () => {
  const build = readRelease("master").find(({ model }) => model === "ipodvideo");
  const header = Buffer.alloc(28, "KcoR");
  ["TARGET_ID", "PLUGIN_API_VERSION"].forEach((name, at) => header.writeUInt16LE(numberOf(build, name), 4 + 2 * at));
  header.writeUInt32LE(numberOf(build, "LOAD_ADDRESS"), 8);
  header.writeUInt32LE(numberOf(build, "plugin_api bytes"), 24);
  const releaseOf = (version) =>
    buildFor(player("ipodvideo", version, { "/.rockbox/rocks/games/chess.rock": header }).folder).release;
  assert.equal(releaseOf("0123456789-261201"), "master");
  assert.throws(() => releaseOf("0123456789-260101"), /not known/);
  header[24] += 4;
  assert.throws(() => releaseOf("0123456789-261201"), /not known/);
});

test("with no drive named, it takes the one player among the mounts", () => {
  const [first, second, other] = [player(), player(), new Disk()].map(({ folder }) => folder);
  assert.equal(findPlayer([other, first, first]), first);
  assert.throws(() => findPlayer([other]), /No player/);
  assert.throws(() => findPlayer([first, second]), /Several players/);
});

test("a full or read-only drive is named as such before anything is written", () => {
  const failing = (code) => () => assert.fail(Object.assign(new Error(code), { code }));
  for (const [faults, cause] of [
    [{ statfsSync: () => ({ bsize: 32768, bavail: 3 }) }, /too full: Goban needs 0.7 MB, and 0.1 MB are free/],
    [{ mkdirSync: failing("EROFS") }, /is read-only.*Nothing was changed/],
    [{ writeFileSync: failing("ENOSPC") }, /is full.*Nothing was changed/],
  ]) {
    const drive = player();
    const before = snapshot(drive);
    assert.throws(() => install(drive, "new", { ...fs, ...faults }), cause);
    assert.deepEqual(snapshot(drive), before);
  }
});

test("with the cable pulled at each write in turn, the old or the new Goban is whole, and the next run finishes", () => {
  const uninstall = ({ folder }, writer?) => carryOut(folder, planUninstall(folder), writer);
  for (const command of [(drive, writer?) => install(drive, "new", writer), uninstall]) {
    const expected = player();
    install(expected, "old");
    command(expected);
    let cuts = 0;
    for (let wasCut = true; wasCut; cuts++) {
      const drive = player();
      install(drive, "old");
      let left = cuts;
      const pulled =
        (name) =>
        (...args) => {
          if (left-- > 0) return fs[name](...args);
          if (name === "writeFileSync" && left === -1) fs.writeFileSync(args[0], "half");
          throw Object.assign(new Error(), { code: "EIO" });
        };
      const names = ["mkdirSync", "writeFileSync", "renameSync", "rmSync", "rmdirSync"];
      try {
        command(drive, { ...fs, ...Object.fromEntries(names.map((name) => [name, pulled(name)])) });
        wasCut = false;
      } catch (error) {
        assert.match(error.message, /failed with EIO. Check the cable/);
      }
      if (command !== uninstall) assert.match(drive.text(`/${PLUGIN}`), /^(old|new) plugin$/);
      assert.equal(withoutGoban(drive.text("/.rockbox/viewers.config")), VIEWERS);
      command(drive);
      assert.deepEqual(snapshot(drive), snapshot(expected));
    }
    assert.ok(cuts > 8);
  }
});
