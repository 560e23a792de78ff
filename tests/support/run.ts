// Runs a script under wasm3. With GOBAN_CPU set it also runs on that emulated CPU, and the two must agree in
// output, frames and files. With GOBAN_THRASH set the translated code is flushed at every chance.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeEach } from "node:test";
import { budget } from "../../tools/budget.js";
import { inRoot } from "../../tools/paths.js";
import { Disk, temporaryFolder } from "./disk.js";
import { parseLines, sortEvents } from "./script.js";

export const GAME = "/game.sgf";
/** For a test of sheer size. */
export const atFullSpeed = { skip: (process.env.GOBAN_CPU || process.env.GOBAN_THRASH) && "too long for this mode" };
export const HEADLESS = inRoot("build/goban-headless");
const CHECKED = inRoot("build/goban-checked");

/** "frame" takes a screenshot. */
function execute(program, disk, lines, { target = "sansae200", file, status = 0, flags = [] }) {
  const folder = temporaryFolder();
  let count = 0;
  const input = lines
    .map((line) => (line === "frame" ? `screenshot ${join(folder, `${count++}.png`)}` : line))
    .join("\n");
  const args = ["--target", target, "--disk", disk.folder, ...flags, ...(file ? [file] : [])];
  const result = spawnSync(program, args, { input, encoding: "utf8", maxBuffer: 1 << 30, timeout: 300_000 });
  assert.equal(result.status, status, `${result.stderr}${result.stdout.slice(-600)}`);
  const frames = readdirSync(folder).map((_, index) => readFileSync(join(folder, `${index}.png`)));
  return { events: parseLines(result.stdout), frames, stderr: result.stderr };
}

function compareWithEmulated(disk, lines, options) {
  const probed = lines.flatMap((line) => (line === "dump" ? [line, "frame", "meter"] : [line]));
  const [native, emulated] = [HEADLESS, inRoot("build/goban-emulated")].map((program) => {
    const copy = new Disk();
    cpSync(disk.folder, copy.folder, { recursive: true });
    return { ...execute(program, copy, options.status ? lines : probed, options), files: copy.contents() };
  });
  const output = ({ events }) => events.filter((event) => !("instructions" in event));
  assert.deepEqual(output(emulated), output(native));
  assert.equal(emulated.frames.length, native.frames.length);
  assert.ok(
    emulated.frames.every((frame, index) => frame.equals(native.frames[index])),
    "the frames differ",
  );
  assert.deepEqual(emulated.files, native.files);
  for (const { stackBytes = 0 } of emulated.events) assert.ok(stackBytes <= budget.HOST_STACK, `stack: ${stackBytes}`);
}

// Emulation is slow, so of a test that loops over many runs it takes the first few and then a sample.
let runsInTest = 0;
beforeEach(() => void (runsInTest = 0));
const isSampled = () => runsInTest++ < 2 || runsInTest % 11 === 0;

export function runOn(disk, script, options = {}) {
  const lines = [process.env.GOBAN_THRASH ? "thrash" : [], script].flat(Infinity);
  if (process.env.GOBAN_CPU && isSampled()) compareWithEmulated(disk, lines, options);
  const { events, frames, stderr } = execute(CHECKED, disk, lines, options);
  return { ...sortEvents(events), frames, stderr, disk, saved: () => disk.text(GAME) };
}

/** Opens `sgf` as /game.sgf on a new disk; with null, starts with no file. */
export function run(sgf, script, options = {}) {
  const disk = new Disk({ ...options.files, ...(sgf === null ? {} : { [GAME]: sgf }) });
  return runOn(disk, script, { file: sgf === null ? undefined : GAME, ...options });
}

/** Asserts on just the fields given. */
export function shows(dump, expected) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, dump[key]])), expected);
}
