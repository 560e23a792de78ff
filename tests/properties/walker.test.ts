import assert from "node:assert/strict";
import { test } from "node:test";
import { sized } from "../support/size.js";
import { walk } from "../support/walker.js";

test("a walk through all activities, on odd boards too, breaks no contract and no file", () => {
  const modes = new Set(Array.from({ length: sized(10, 30) }, (_, seed) => [...walk(seed, 25).modes]).flat());
  for (const mode of ["Play", "Computer", "Problem", "Guess", "Joseki", "Review", "Estimate", "Score"])
    assert.ok(modes.has(`${mode} Mode`), `${mode} is not among ${[...modes]}`);
});
