import assert from "node:assert/strict";
import { test } from "node:test";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, inRoot } from "../../tools/paths.js";
import { Disk, temporaryFolder } from "../support/disk.js";
import { parseLines } from "../support/script.js";
import { onlyIfLong } from "../support/size.js";

const sh = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
const LESSON = inRoot("tests/fixtures/lesson.sgf");

function replay(program, args, env = {}) {
  const disk = new Disk({ "/lesson.sgf": readFileSync(LESSON) });
  const options = {
    cwd: temporaryFolder(),
    input: "do forward 99\ndump\ndo menu\nchoose Learn\nchoose Lessons\nchoose 8 Ko\ndump\n",
    encoding: "utf8",
    env: { ...process.env, SDL_VIDEODRIVER: "dummy", ...env },
  };
  return spawnSync(
    program,
    args.map((arg) => (arg === "DISK" ? disk.folder : arg)),
    options,
  );
}

function assertReplays({ status, stdout, stderr }) {
  assert.equal(status, 0, stderr);
  const [replayed, lesson] = parseLines(stdout).filter(({ board }) => board);
  assert.deepEqual([replayed.move, lesson.mode], [25, "Lesson Mode"]);
}

function installGlobally(source, ...flags) {
  const home = join(temporaryFolder(), "a home");
  mkdirSync(home);
  sh(
    home,
    "npm",
    "install",
    "--global",
    "--prefix",
    join(home, "prefix"),
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    ...flags,
    source,
  );
  return {
    goban: join(home, "prefix/bin/goban"),
    env: { XDG_CACHE_HOME: join(home, "cache"), XDG_DATA_HOME: join(home, "data") },
  };
}

test("the packed tarball installs without scripts, says what it lacks, and replays a game", onlyIfLong, () => {
  const folder = temporaryFolder();
  const { goban, env } = installGlobally(
    join(folder, sh(ROOT, "npm", "pack", "--pack-destination", folder, "--loglevel=error")),
    "--ignore-scripts",
  );
  assert.match(
    replay(goban, ["headless"], { ...env, CC: "no-such-compiler" }).stderr,
    /needs a C compiler.*apt-get install gcc/,
  );
  assert.match(
    replay(goban, [], { ...env, PKG_CONFIG_LIBDIR: folder }).stderr,
    /needs SDL2.*apt-get install libsdl2-dev/,
  );
  assertReplays(replay(goban, ["--script", "-", LESSON], env));
  assert.ok(existsSync(join(env.XDG_DATA_HOME, "goban/.rockbox")));
});

test("a git URL installs, and replays a game headless", onlyIfLong, () => {
  const repository = temporaryFolder();
  cpSync(ROOT, repository, {
    recursive: true,
    filter: (path) => !["node_modules", "build", ".git"].some((name) => path === inRoot(name)),
  });
  sh(
    repository,
    "sh",
    "-c",
    "git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm copy",
  );
  const { goban, env } = installGlobally(`git+file://${repository}`);
  assertReplays(replay(goban, ["headless", "--disk", "DISK", "/lesson.sgf"], env));
  assert.equal(replay(goban, ["headless", "--colour"], env).status, 2);
});

test("make install gives the programs and a desktop entry for SGF files", () => {
  const prefix = join(temporaryFolder(), "my prefix");
  sh(ROOT, "make", "install", `PREFIX=${prefix}`);
  assertReplays(replay(join(prefix, "bin/goban-headless"), ["--disk", "DISK", "/lesson.sgf"]));
  const entry = readFileSync(join(prefix, "share/applications/goban.desktop"), "utf8");
  assert.ok(entry.includes(`Exec="${prefix}/bin/goban-sim" %f`) && entry.includes("MimeType=application/x-go-sgf;"));
});

test("the plugin's folder is self-contained", () => {
  const folder = temporaryFolder();
  sh(ROOT, "make", "rockbox-plugin", `OUT=${folder}`);
  const plugin = join(folder, "goban_wasm");
  const sources = readFileSync(join(plugin, "SOURCES"), "utf8").trim().split("\n");
  for (const name of [...sources, "goban_wasm.make", "flags.mk", "pad_bindings.h", "wasm3/LICENSE"])
    assert.ok(existsSync(join(plugin, name)), name);
  sh(plugin, "cc", "-fsyntax-only", ...sources.filter((name) => !name.startsWith("rockbox/")));
});

test("rockbox-install registers the plugin once, however often it runs, and only in a Rockbox tree", () => {
  const lists = {
    SUBDIRS: "goban\nfrotz\n",
    CATEGORIES: "goban,games\nx,apps\n",
    "viewers.config": "sgf,games/goban,1",
  };
  const tree = new Disk(
    Object.fromEntries(Object.entries(lists).map(([name, text]) => [`/apps/plugins/${name}`, text])),
  );
  for (let times = 2; times; times--) sh(ROOT, "make", "rockbox-install", `ROCKBOX=${tree.folder}`);
  assert.deepEqual(
    Object.keys(lists).map((name) => tree.text(`/apps/plugins/${name}`)),
    [
      "goban\ngoban_wasm\nfrotz\n",
      "goban,games\ngoban_wasm,games\nx,apps\n",
      [
        "sgf,games/goban,1",
        ..."sgf sgfs mgt gib ngf ugf ugi".split(" ").map((suffix) => `${suffix},games/goban_wasm,1`),
      ].join("\n"),
    ],
  );
  const elsewhere = temporaryFolder();
  assert.throws(() => sh(ROOT, "make", "rockbox-install", `ROCKBOX=${elsewhere}`), /not a Rockbox source tree/);
  assert.deepEqual(readdirSync(elsewhere), []);
});

test("rockbox-install has Rockbox's zip carry the lessons", () => {
  const lists = ["SUBDIRS", "CATEGORIES", "viewers.config"].map((name) => [`/apps/plugins/${name}`, ""]);
  const tree = new Disk({ ...Object.fromEntries(lists), "/tools/buildzip.pl": 'copy("sokoban.levels");\nlast;\n' });
  for (let times = 2; times; times--) sh(ROOT, "make", "rockbox-install", `ROCKBOX=${tree.folder}`);
  assert.match(tree.text("/tools/buildzip.pl"), /^copy.*\n.*goban_wasm.*\nlast;\n$/);
  assert.equal(tree.paths(/goban_wasm.*lessons.*sgf$/).length, readdirSync(inRoot("data/lessons")).length);
});

test("rockbox-install says why it cannot serve a tree, and changes nothing in it", () => {
  const headers = {
    "#define PLUGIN_API_VERSION 237": /version 237, and Goban needs 273/,
    "#define PLUGIN_API_VERSION 280\nstruct plugin_api { int yield; };": /lacks .*splash/,
  };
  for (const [header, reason] of Object.entries(headers)) {
    const lists = ["SUBDIRS", "CATEGORIES", "viewers.config"].map((name) => [`/apps/plugins/${name}`, ""]);
    const tree = new Disk({ ...Object.fromEntries(lists), "/apps/plugin.h": header });
    assert.throws(() => sh(ROOT, "make", "rockbox-install", `ROCKBOX=${tree.folder}`), reason);
    assert.deepEqual(
      [tree.paths(/./).filter((path) => /goban/.test(path)), tree.text("/apps/plugins/SUBDIRS")],
      [[], ""],
    );
  }
});
