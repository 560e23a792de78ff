import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../tools/paths.js";
import { temporaryFolder } from "../support/disk.js";

const program = join(temporaryFolder(), "wrap_text");
const flags = "-Wall -Wextra -Werror -fsanitize=address,undefined -Ihost -Ibuild/generated".split(" ");
// Drawing is left out, so that the program needs no screen.
const withoutUnused = ["-ffunction-sections", "-Wl,--gc-sections"];
const sources = ["host/text_box.c", "tests/native/wrap_text.c"];
execFileSync("cc", [...flags, ...withoutUnused, ...sources, "-o", program], { cwd: ROOT });

const wrap = (columns, text) =>
  execFileSync(program, [`${columns}`, text], { encoding: "utf8" })
    .trimEnd()
    .split("\n");

test("words wrap at spaces, and only one wider than the line is split", () => {
  assert.deepEqual(wrap(6, "Two eyes live"), ["Two", "eyes", "live"]);
  assert.deepEqual(wrap(6, "liberties"), ["libert", "ies"]);
});

test("Chinese and Japanese wrap between any two letters", () => {
  assert.deepEqual(wrap(3, "黒の勝ちです"), ["黒の勝", "ちです"]);
});

test("a closing mark stays with the letter or number before it", () => {
  for (const mark of "。、，：；！？）」』") {
    assert.deepEqual(wrap(4, `黒の勝ち${mark}次`), ["黒の勝", `ち${mark}次`]);
    assert.deepEqual(wrap(5, `黒の第12${mark}`), ["黒の", `第12${mark}`]);
  }
});

test("a row of closing marks still wraps, and loses none", () => {
  assert.deepEqual(wrap(2, "。。。。。"), ["。。", "。。", "。"]);
});
