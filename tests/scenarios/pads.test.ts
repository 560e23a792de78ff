import assert from "node:assert/strict";
import { test } from "node:test";
import { TOUCHSCREEN, bindingsOf, padNames, readTargets } from "../../tools/keymaps.js";
import { SCRATCH } from "../support/disk.js";
import { run, shows } from "../support/run.js";
import { forward } from "../support/script.js";

const FORK = "(;SZ[9];B[ee](;W[cc])(;W[gc]))";
const targets = readTargets();

test("every pad has a target, and 46 are Rockbox's", () => {
  const pads = padNames().filter((pad) => pad !== TOUCHSCREEN);
  assert.deepEqual([...new Set(targets.flatMap(({ pad }) => pad ?? []))].sort(), pads);
  assert.equal(pads.filter((pad) => !["RECORDER_PAD", "ONDIO_PAD"].includes(pad)).length, 46);
});

for (const target of targets) {
  test(`every function can be reached by the buttons of ${target.name}`, () => {
    const bindings = bindingsOf(target);
    const key = (action) => {
      const { button, modifier, isLong } = bindings.find((binding) => binding.action === action) ?? {};
      return button && `${isLong ? "hold" : "press"} ${modifier ? `${modifier}+` : ""}${button}`;
    };
    const inTree = (action) => [key("toggle"), key(action), key("toggle")];
    const [ahead, behind] = key("forward") ? [key("forward"), key("back")] : [inTree("right"), inTree("left")];
    const pick = (index) => [Array(index).fill(key("down")), key("select")];
    const contextMenu = key("context") ?? [key("menu"), pick(7)];
    const variation = key("variation") ?? [contextMenu, pick(5)];
    const moves = ["up", "up", "left", "down", "right", "right"].map(key);
    const script = [ahead, ahead, variation, "dump", behind, moves, key("select"), "dump", key("menu")];
    const { dumps, menus, disk } = run(FORK, script, { target: target.name });
    assert.deepEqual(
      dumps.map(({ cursor, move }) => [cursor, move]),
      [
        ["gc", 2],
        ["fd", 2],
      ],
    );
    assert.equal(menus.at(-1).menu, "Main Menu");
    assert.equal(disk.text(SCRATCH), "(;SZ[9];B[ee](;W[cc])(;W[gc])(;W[fd]))");
  });
}

test("a long press never also fires the short action", () => {
  const { menus, last } = run(FORK, ["hold SELECT 5", "cancel", "dump"]);
  assert.deepEqual([menus.map(({ menu }) => menu), last.move], [["Context Menu"], 0]);
});

test("a held arrow repeats, and a held Select does not", () => {
  shows(run(FORK, ["hold RIGHT 2", "dump"]).last, { cursor: "he" });
  shows(run("(;SZ[9])", ["hold SELECT 4", "dump"], { target: "sansafuzeplus" }).last, { move: 1 });
});

test("on the Fuze both POWER and a long HOME open the Main Menu", () => {
  const { menus, last } = run(
    FORK,
    [forward(2), "press POWER", "cancel", "hold HOME", "cancel", "press HOME", "dump"],
    { target: "sansafuze" },
  );
  assert.deepEqual([menus.length, last.cursor], [2, "gc"]);
});

test("a tap picks a point and a second tap plays it", () => {
  const { dumps } = run("(;SZ[9])", ["touch 12 18", "dump", "touch 40 18", "dump", "touch 40 18", "dump"], {
    target: "cowond2",
  });
  assert.deepEqual(
    dumps.map(({ cursor, move }) => [cursor, move]),
    [
      ["aa", 0],
      ["ba", 0],
      ["ba", 1],
    ],
  );
});

test("a touchscreen has buttons for the tree and the menus", () => {
  const tap = (button) => `touch ${246 + 16 * button} 230`;
  const { dumps, menus } = run(FORK, [tap(1), tap(1), tap(2), "dump", tap(0), "dump", tap(3), "touch 5 2", tap(4)], {
    target: "cowond2",
  });
  assert.deepEqual(
    [dumps.map(({ cursor }) => cursor), menus.map(({ menu }) => menu)],
    [
      ["gc", "ee"],
      ["Context Menu", "Main Menu"],
    ],
  );
});

test("the keyboard works by buttons", () => {
  const keys = ["RIGHT 7", "SELECT", "RIGHT", "SELECT", "SELECT", "UP", "RIGHT", "SELECT", "RIGHT", "SELECT"].map(
    (key) => `press ${key}`,
  );
  shows(run(FORK, ["hold SELECT", "press UP 4", "press SELECT", keys, "dump"]).last, { comment: "hi" });
});
