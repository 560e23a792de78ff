import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "../support/run.js";
import { at, back, context, forward, menu } from "../support/script.js";

/** What the last of the steps makes it say. */
function heard(sgf, ...steps) {
  const { events } = run(sgf, ["voice on", "do up", steps.slice(0, -1), "dump", steps.at(-1)]);
  return events.slice(events.findLastIndex((event) => event.board)).flatMap(({ speech }) => speech ?? []);
}

const FIGHT = "(;SZ[9]AB[ba][ee][df]AW[aa][ef])";

test("a script is silent until it asks, and after it has had enough", () => {
  assert.deepEqual(
    run("(;)", [at("pd"), "voice on", at("dp"), "voice off", at("dd")])
      .values("speech")
      .slice(-1),
    ["white D 4"],
  );
  assert.deepEqual(run("(;)", [at("pd"), "do menu", "do down"]).values("speech"), []);
});

test("the cursor, moves, captures, atari and refusals are spoken", () => {
  assert.deepEqual(heard(FIGHT, "cursor ed", "do down"), ["E 5 black"]);
  assert.deepEqual(heard("(;)", "cursor pd", "do select"), ["black Q 16"]);
  assert.deepEqual(heard(FIGHT, "cursor ab", "do select"), ["black A 8, captures 1"]);
  assert.deepEqual(heard(FIGHT, "cursor ff", "do select"), ["black F 4, atari"]);
  assert.deepEqual(heard(FIGHT, "cursor ee", "do select"), ["Illegal move: the point is occupied."]);
});

test("a step tells its move and its comment, and one that is not the next its number", () => {
  const game = "(;SZ[9];B[ee]C[Calm.];W[])";
  assert.deepEqual(heard(game, forward()), ["black E 5", "Calm."]);
  assert.deepEqual(heard(game, forward(), forward()), ["white pass"]);
  assert.deepEqual(heard(game, forward(2), back()), ["move 1", "black E 5", "Calm."]);
});

test("a menu tells its title and each item, and a result is spoken in words", () => {
  assert.deepEqual(heard(FIGHT, ["do menu", "do down"]).slice(0, 3), ["Main Menu", "New", "Save"]);
  assert.ok(heard("(;SZ[7]KM[0.5]AB[da:dg]AW[ea:eg])", menu("Study", "Score")).includes("black by 6.5"));
});

test("the last move, a group, a row and the position can be asked for", () => {
  const ask = (what) => heard(FIGHT, at("ff"), "cursor ef", context("Speak", what)).slice(4, -1);
  assert.deepEqual(ask("Last Move"), ["move 1", "black F 4, atari"]);
  assert.deepEqual(ask("Group"), ["white, stones 1", "liberties 1, E 3"]);
  assert.deepEqual(ask("Row"), ["row 4", "black D F", "white E"]);
  assert.deepEqual(ask("Position"), [
    "black, stones 4, B 9, E 5, D F 4",
    "white, stones 2, A 9, E 4",
    "White to play.",
  ]);
});

test("it speaks the user's language", () =>
  assert.deepEqual(heard("(;)", "language de", "cursor pd", "do select"), ["schwarz Q 16"]));
