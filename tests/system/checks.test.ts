// Faults put into the module on purpose, which its checked build must name.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { inRoot } from "../../tools/paths.js";
import { temporaryFolder } from "../support/disk.js";
import { LEAST_MEMORY, Module, useBinary } from "../support/module.js";

const FAULTS = `
import { text } from "./base/text";
import { command } from "./app/shell/menu";
import { root } from "./game/place";
import { goToEnd } from "./game/jumps";
import { Reader } from "./sgf/reader";
import { borrowWorkspace } from "./sgf/workspace";

export function borrowTwice(): void {
  borrowWorkspace(4);
  borrowWorkspace(4);
}

export function listItems(count: i32): void {
  while (count--) command(text("Item"), goToEnd);
}

export function readLate(movesFirst: bool): void {
  const reader = changetype<Reader>(memory.data(offsetof<Reader>())).open(root);
  if (movesFirst) goToEnd();
  reader.next();
}
`;

before(() => {
  const copy = temporaryFolder();
  for (const name of ["assembly", "build/generated/fonts.ts", "tools", "asconfig.json", "package.json"])
    cpSync(inRoot(name), join(copy, name), { recursive: true });
  symlinkSync(inRoot("node_modules"), join(copy, "node_modules"));
  appendFileSync(join(copy, "assembly/index.ts"), FAULTS);
  execFileSync("node", ["--import", "tsx", "tools/build/module.ts", "build/checked/goban.wasm"], { cwd: copy });
  useBinary(readFileSync(join(copy, "build/checked/goban.wasm")));
});

const withLongGame = () =>
  new Module({ "/g.sgf": `(;SZ[9]${`;C[${"x".repeat(300)}]`.repeat(600)})` }, "/g.sgf", { memoryBytes: LEAST_MEMORY })
    .exports;

test("a second loan of the same memory", () => assert.throws(withLongGame().borrowTwice, /the engine has the memo/));

test("a menu's 29th item", () => {
  const { listItems } = withLongGame();
  listItems(28);
  assert.throws(() => listItems(1), /more than 28 items/);
});

test("an address into the text that is used after a read", () => {
  withLongGame().readLate(0);
  assert.throws(() => withLongGame().readLate(1), /used after a read/);
});
