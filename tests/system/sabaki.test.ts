// goban-gtp under the library that Sabaki drives its engines with.

import assert from "node:assert/strict";
import { test } from "node:test";
import gtp from "@sabaki/gtp";
import { inRoot } from "../../tools/paths.js";

test("two engines play a whole game and agree on its score, and one shows its thoughts", async (context) => {
  const engines = [1, 2].map(
    (seed) => new gtp.Controller(inRoot("build/goban-gtp"), ["--level", "4", "--seed", `${seed}`]),
  );
  const send = async (engine, name, ...args) => {
    const { error, content } = await engine.sendCommand({ name, args });
    assert.ok(!error, `${name}: ${content}`);
    return content;
  };
  for (const engine of engines) {
    engine.start();
    context.after(() => engine.stop());
    await send(engine, "boardsize", "9");
    await send(engine, "komi", "7.5");
  }
  assert.match(
    await send(engines[0], "lz-analyze", "B", "50"),
    /^\s*(info move [A-J]\d visits \d+ winrate \d+ order \d pv( [A-J]\d)+\s*){2,}$/,
  );
  const moves = [];
  while (moves.slice(-2).join() !== "pass,pass" && moves.at(-1) !== "resign") {
    const turn = moves.length % 2;
    moves.push(await send(engines[turn], "genmove", "BW"[turn]));
    if (moves.at(-1) !== "resign") await send(engines[1 - turn], "play", "BW"[turn], moves.at(-1));
    assert.ok(moves.length < 250);
  }
  assert.ok(moves.length > 25);
  assert.equal(await send(engines[0], "final_score"), await send(engines[1], "final_score"));
});
