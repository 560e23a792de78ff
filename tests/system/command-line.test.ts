import assert from "node:assert/strict";
import { test } from "node:test";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readTargets } from "../../tools/keymaps.js";
import { inRoot } from "../../tools/paths.js";
import { Disk, temporaryFolder } from "../support/disk.js";
import { run, runOn } from "../support/run.js";
import { at, open, parseLines, saveAs } from "../support/script.js";

const { version } = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));
const start = (program, args, input = "", env = {}) =>
  spawnSync(inRoot("build", program), args, {
    input,
    encoding: "utf8",
    env: { ...process.env, SDL_VIDEODRIVER: "dummy", ...env },
  });

for (const program of ["goban-sim", "goban-headless"]) {
  test(`${program} explains itself, and lists the right flags and targets after a wrong one`, () => {
    assert.match(start(program, ["--help"]).stdout, /^Usage: .*--target NAME/);
    assert.equal(start(program, ["--version"]).stdout, `${program} ${version}\n`);
    const [flag, target] = [start(program, ["--colour"]), start(program, ["--target", "walkman"])];
    assert.deepEqual([flag.status, target.status], [2, 2]);
    assert.match(flag.stderr, /unknown option --colour.*--list-targets/s);
    assert.match(target.stderr, /unknown target walkman.*sansae200.*ipodvideo/s);
  });
}

test("the list of targets says which are simulated with more memory than they have", () => {
  const lines = start("goban-headless", ["--list-targets"]).stdout.trim().split("\n");
  assert.deepEqual(
    lines.map((line) => [line.split(" ")[0], line.includes("512 KiB model")]),
    readTargets().map(({ name, pluginKib }) => [name, pluginKib < 512]),
  );
});

test("a command that is wrong, or meets the wrong screen, ends the run with its line number", () => {
  const scripts = [
    ["choose New"],
    ["do menu", "dump"],
    ["do menu", "choose Tea"],
    ["do menu", "type 1"],
    ["cancel"],
    ["", "# note", "press PLAY"],
    ["do jump"],
    ["cursor zz"],
    ["idle soon"],
    ["touch 1 1"],
    ["dump twice"],
    ["dance"],
  ];
  for (const script of scripts)
    assert.match(run(null, script, { status: 2 }).stderr, new RegExp(`^goban-headless: line ${script.length}: `));
});

test("a script may have a BOM and Windows line ends", () => {
  const { stdout } = start("goban-headless", ["--disk", temporaryFolder()], "\ufeffdo select\r\ndump\r\n");
  assert.equal(parseLines(stdout)[0].move, 1);
});

test("nothing typed leads out of the disk, not even through a link", () => {
  const [outside, disk] = [new Disk({ "/secret.sgf": "(;SZ[5])" }), new Disk()];
  symlinkSync(outside.folder, join(disk.folder, "link"));
  const { last, messages } = runOn(disk, [
    open(`/../${outside.folder.split("/").at(-1)}/secret.sgf`),
    open("/link/secret.sgf"),
    saveAs("/link/new"),
    "choose Yes",
    "dump",
  ]);
  assert.deepEqual([last.width, messages.length, readdirSync(outside.folder)], [19, 3, ["secret.sgf"]]);
});

test("the simulator saves a desktop file in place, with its permissions, and keeps its disk in the data folder", () => {
  const [folder, data] = [join(temporaryFolder(), "my games"), temporaryFolder()];
  const path = join(folder, "partie à deux.sgf");
  mkdirSync(folder);
  writeFileSync(path, "(;SZ[9])", { mode: 0o640 });
  const script = [...at("ee"), "do menu", "choose Save", ...at("cc")].join("\n");
  assert.equal(start("goban-sim", ["--script", "-", path], script, { XDG_DATA_HOME: data }).status, 0);
  assert.deepEqual(
    [readFileSync(path, "utf8"), statSync(path).mode & 0o777, readdirSync(folder).length],
    ["(;SZ[9];B[ee])", 0o640, 1],
  );
  assert.equal(readFileSync(join(data, "goban/sgf/gbn_def.sgf"), "utf8"), "(;SZ[9];B[ee];W[cc])");
});

test("a dropped file opens, even over a menu, and a missing one is named", () => {
  const desktop = new Disk({ "/a/game.sgf": "(;SZ[9])", "/b/game.sgf": "(;SZ[13])" });
  const script = ["a", "b", "c"].flatMap((folder) => ["do menu", `drop ${desktop.folder}/${folder}/game.sgf`, "dump"]);
  const events = parseLines(
    start("goban-sim", ["--disk", temporaryFolder(), "--script", "-"], script.join("\n")).stdout,
  );
  assert.deepEqual(
    events.flatMap(({ width }) => width ?? []),
    [9, 13, 13],
  );
  assert.match(events.at(-2).message, /c\/game.sgf: there is no such file/);
});
