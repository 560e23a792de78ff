import assert from "node:assert/strict";
import { test } from "node:test";
import { randomEdit } from "../support/edits.js";
import { Module } from "../support/module.js";
import { Random } from "../../tools/random.js";
import { GAME, run } from "../support/run.js";
import { menu, save, undo } from "../support/script.js";

const ONE_LINE_TEXTS = ["a]b\\", "黑先", ""];

function randomScript(seed, steps, after) {
  const random = new Random(seed);
  const board = { width: 6, height: 6 };
  return Array.from({ length: steps }, () => [
    random.below(8) ? randomEdit(random, board, ONE_LINE_TEXTS) : undo,
    after(random),
  ]);
}

test("V8 and wasm3 run the module alike", () => {
  for (let seed = 1; seed <= 5; seed++) {
    const script = randomScript(seed, 150, () => "dump");
    const player = new Module({ [GAME]: "(;SZ[6])" }, GAME);
    const underV8 = player.send(script, save);
    const underWasm3 = run("(;SZ[6])", [script, save]);
    assert.deepEqual(underWasm3.dumps, underV8.dumps);
    assert.equal(underWasm3.saved(), player.files.get(GAME).toString());
  }
});

const OVERLAID =
  "(;SZ[19]AB[cc:ee];B[pd]AR[aa:dd]LB[bb:long];W[dp]DD[aa:cc];B[qq]VW[aa:jj];W[jj]DD[]VW[](;B[aa]C[x])(;B[ss]))";
for (const target of ["sansae200", "ipod4g", "sansaclipplus", "cowond2"]) {
  test(`incremental painting equals a full repaint on ${target}`, () => {
    const roam = (random) =>
      Array.from(
        { length: 4 },
        () => `do ${random.pick(["up", "down", "left", "right", "back", "forward", "select"])} ${1 + random.below(6)}`,
      );
    const settings = [
      [],
      [menu("Zoom Level"), "type 3"],
      [menu("View", "Coordinates", "Yes", "Move Numbers"), "type 5", "choose Rotate"],
    ];
    settings.forEach((setting, seed) => {
      const script = randomScript(seed, 40, (random) => [roam(random), "frame", "repaint", "frame"]);
      const { frames } = run(OVERLAID, [setting, "do forward 3", "frame", "repaint", "frame", script], { target });
      for (let index = 0; index < frames.length; index += 2)
        assert.ok(frames[index].equals(frames[index + 1]), `setting ${seed}, frame ${index}`);
    });
  });
}
