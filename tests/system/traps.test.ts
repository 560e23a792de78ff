import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import binaryen from "assemblyscript/binaryen";
import { readEnums } from "../../tools/abi.js";
import { writeNotes } from "../../tools/build/module-notes.js";
import { ROOT, filesUnder, inRoot } from "../../tools/paths.js";
import { SCRATCH, temporaryFolder } from "../support/disk.js";
import { LEAST_MEMORY, Module } from "../support/module.js";
import { at, comment, parseLines } from "../support/script.js";

const { Event, Reply } = readEnums();
const FAR = 0x7ffffff0;
const TEXT = 16;

// Each is a call with one pointer, length or rectangle wrong.
const BAD_CALLS = [
  ["eventText", FAR, 8],
  ["eventText", TEXT, 0],
  ["eventText", TEXT, -1],
  ["report", TEXT, FAR],
  ["report", -4, 8],
  ["decode", 99, 0xe9, 0, TEXT, 8],
  ["decode", 0, 0xe9, 0, FAR, 8],
  ["blit", FAR, 0, 0, 2, 2],
  ["blit", TEXT + 1, 0, 0, 2, 2],
  ["blit", TEXT, -1, 0, 2, 2],
  ["blit", TEXT, 175, 0, 2, 2],
  ["blit", TEXT, 0, 0, 0x10000, 0x10000],
  ["fill", 0, 0, 219, 2, 2],
  ["fill", 0, FAR, 0, FAR, 2],
  ["textWidth", FAR],
  ["drawText", FAR, 0, 0, 9, 9, 0, 0],
  ["drawText", TEXT, 0, 0, 9, 999, 0, 0],
  ["showList", FAR, 1, 0, 0],
  ["showList", TEXT, 0, 0, 0],
  ["editText", FAR, TEXT, 8],
  ["editText", TEXT, TEXT, FAR],
  ["viewText", FAR, TEXT],
  ["viewText", TEXT, FAR],
  ["showMessage", FAR, 0],
  ["pickFile", TEXT, FAR],
  ["progress", FAR, 0, 0],
  ["fileOpen", FAR, 0],
  ["fileRead", FAR, 0, TEXT, 8],
  ["fileRead", TEXT, 0, TEXT, FAR],
  ["factText", 0, TEXT, FAR],
  ["readWeights", FAR, TEXT, 8],
  ["readWeights", 0, FAR, 8],
  ["applyLayer", FAR, TEXT, 5, 5, 0, TEXT],
  ["applyLayer", 0, FAR, 5, 5, 0, TEXT],
  ["applyLayer", 0, TEXT + 2, 5, 5, 0, TEXT],
  ["applyLayer", 0, TEXT, 20, 5, 0, TEXT],
  ["applyLayer", 0, TEXT, 5, 0, 0, TEXT],
  ["applyLayer", 0, TEXT, 5, 5, FAR, TEXT],
  ["applyLayer", 0, TEXT, 5, 5, 0, FAR],
  ["digestWords", 0, TEXT, FAR],
  ["fileWrite", FAR, 1],
  ["fileRename", FAR, TEXT],
  ["fileRename", TEXT, FAR],
  ["fileRemove", FAR],
  ["folderEntry", FAR, 0, TEXT, 8],
  ["folderEntry", TEXT, 0, TEXT, FAR],
];

/** Has the real imports. Its nth action makes the nth bad call, and the one after those reads outside its memory. */
function hostileModule() {
  const declared = [
    ...readFileSync(inRoot("assembly/host.ts"), "utf8").matchAll(/declare function (\w+)\((.*?)\): (\w+)/gs),
  ];
  const hasResult = (name) => declared.find((match) => match[1] === name)[3] !== "void";
  const imports = declared.map(
    ([, name, parameters]) =>
      `(import "host" "${name}" (func $${name} ${"(param i32)".repeat(parameters.split(":").length - 1)} ${hasResult(name) ? "(result i32)" : ""}))`,
  );
  const calls = BAD_CALLS.map(
    ([name, ...args]) =>
      `(${hasResult(name) ? "drop" : "block"} (call $${name} ${args.map((arg) => `(i32.const ${arg})`).join(" ")}))`,
  );
  const cases = [...calls, `(drop (i32.load (i32.const ${FAR})))`].map(
    (call, index) => `(if (i32.eq (global.get $n) (i32.const ${index + 1})) (then ${call}))`,
  );
  return binaryen
    .parseText(
      `(module (import "env" "memory" (memory 1)) ${imports.join(" ")} (global $n (mut i32) (i32.const 0))
      (func (export "handle") (param $event i32) (param i32) (param i32) (result i32)
        (if (i32.eq (local.get $event) (i32.const ${Event.Action})) (then (global.set $n (i32.add (global.get $n) (i32.const 1))) ${cases.join(" ")}))
        (select (i32.const ${Reply.Finished}) (i32.const 1000) (i32.eq (local.get $event) (i32.const ${Event.Quit})))))`,
    )
    .emitBinary();
}

test("the host turns each bad pointer, length and rectangle into a message, and goes on", () => {
  const folder = temporaryFolder();
  const module = join(folder, "hostile.wasm");
  writeNotes(module, { isChecked: false, staticBytes: 1024, statics: {}, functions: [], stepping: [] });
  writeFileSync(module, hostileModule());
  execFileSync("node", ["--import", "tsx", "tools/build/packed-module.ts", module, folder], { cwd: ROOT });
  const objects = filesUnder(inRoot("build/sanitized"), /(?<!engine|imports)\.o$/);
  const flags = [
    "-O1",
    "-foptimize-sibling-calls",
    "-fsanitize=address,undefined",
    "-fwrapv",
    "-fno-strict-aliasing",
    `-I${folder}`,
    "-Ibuild/generated",
    "-Ibuild",
  ];
  execFileSync("cc", [...flags, "host/engine.c", "host/imports.c", ...objects, "-o", join(folder, "host")], {
    cwd: ROOT,
  });
  const output = execFileSync(join(folder, "host"), ["--disk", folder], {
    input: `do up ${BAD_CALLS.length + 2}`,
    encoding: "utf8",
  });
  const expected = [
    ...BAD_CALLS.map(() => "an import was given a bad pointer or size"),
    "[trap] out of bounds memory access",
  ];
  assert.deepEqual(
    parseLines(output).map(({ message }) => message),
    expected,
  );
});

test("after a trap in the middle of an edit, the module takes the edit back and saves the rest", () => {
  const original = `(;SZ[9]C[${"x".repeat(20_000)}])`;
  const player = new Module({ "/game.sgf": original }, "/game.sgf", { memoryBytes: LEAST_MEMORY });
  player.onGrow = () => assert.fail("trap");
  player.send(at("aa"));
  let kept = "";
  // Edits ask for more memory only when the disk will not take them.
  player.onFileCall = (name) => (name === "fileOpen" ? readEnums().FileError.Full : 0);
  assert.throws(() => {
    for (const letter of "abcdefghijklmnopqrstuvwxyz".repeat(3))
      kept = player.send(comment(letter.repeat(1400)), "dump").last.comment;
  }, /trap/);
  player.onFileCall = () => 0;
  player.recover();
  assert.match(player.send(at("bb")).said, /Your game is safe/);
  assert.equal(player.files.get(SCRATCH).toString(), `${original.slice(0, -1)};B[aa]C[${kept}])`);
});
