// Rules, komi and results as other programs write them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "../support/run.js";
import { at, context, forward, menu, pointsWith, save } from "../support/script.js";

test("Tromp and Taylor's rules allow suicide", () =>
  assert.deepEqual(
    pointsWith(run("(;SZ[9]RU[Tromp-Taylor]AB[aa]AW[ab][bb][ca]PL[B])", [at("ba"), "dump"]).last, "X"),
    [],
  ));

test("under Chinese rules a komi of 350 is in hundredths of a stone", () => {
  const komiOf = (terms) => run(`(;SZ[19]${terms};B[pd])`, ["dump"]).last.komi;
  assert.deepEqual(["RU[Chinese]KM[350]", "RU[Chinese]KM[750]", "RU[Japanese]KM[350]"].map(komiOf), [7, 7.5, 3.5]);
});

test("a result joins the node that has the other game info", () => {
  const game = "(;SZ[9]AB[da:di]AW[ea:ei];PB[b]PW[w]KM[0.5];B[];W[])";
  const { saved } = run(game, [forward(3), menu("Study", "Score"), context("Accept"), save]);
  assert.match(saved(), /;PB\[b\][^;]*RE\[W\+9.5\]/);
});
