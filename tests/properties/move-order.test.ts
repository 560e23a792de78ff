import assert from "node:assert/strict";
import { test } from "node:test";
import { Random } from "../../tools/random.js";
import { Module } from "../support/module.js";
import { at, context, menu, pointName, redo, save, undo } from "../support/script.js";

const sgfOf = (moves) =>
  `(;SZ[21]${moves.map(({ point, note }, turn) => `;${"BW"[turn % 2]}[${point}]${note ? `C[${note}]` : ""}`).join("")})`;

for (const tiny of [0, 1, 2]) {
  test(`inserting, removing and shifting moves, with undo and redo, agree with a plain list (caches ${tiny})`, () => {
    for (let seed = 1; seed <= 4; seed++) {
      const random = new Random(seed * 3 + tiny);
      // No two points touch, so every order is legal.
      const free = Array.from({ length: 121 }, (_, index) => pointName(2 * (index % 11), 2 * Math.floor(index / 11)));
      const fresh = (note = "") => ({ point: free.splice(random.below(free.length), 1)[0], note });
      const states = [
        Array.from({ length: 12 }, (_, index) => fresh(index % 3 ? "" : `note ${index} ${"x".repeat(90)}`)),
      ];
      const module = new Module({ "/g.sgf": sgfOf(states[0]) }, "/g.sgf", { tiny });
      for (let step = 0, now = 0; step < 40; step++) {
        const moves = [...states[now]];
        const place = 2 + random.below(moves.length - 2);
        const edit = (label, ...more) =>
          module.send(menu("Go To", "Go to Move"), `type ${place}`, context("Edit", label), more);
        const kind = random.below(9);
        if (kind >= 6 && (kind === 8 ? now + 1 < states.length : now)) {
          module.send(kind === 8 ? redo : undo);
          now += kind === 8 ? 1 : -1;
        } else {
          const added = kind === 0 ? [fresh(), fresh()] : kind === 1 || moves.length < 6 ? [fresh()] : [];
          if (added.length)
            edit(added[1] ? "Insert Pair" : "Insert Move", at(added.map(({ point }) => point).join(" ")));
          else if (kind < 5) edit(["Remove Move", "Move Earlier", "Move Later"][kind - 2]);
          else module.send(menu("Go To", "End"), at(moves[moves.push(fresh()) - 1].point));
          moves.splice(place, 0, ...added);
          const taken = !added.length && kind < 5 ? moves.splice(place - 1, 1) : [];
          if (kind > 2) moves.splice(kind === 3 ? place - 2 : place, 0, ...taken);
          states.splice(++now, Infinity, moves);
        }
        if (random.below(2) && step < 39) continue;
        module.send(save);
        assert.equal(module.files.get("/g.sgf").toString(), sgfOf(states[now]), `seed ${seed}, step ${step}`);
      }
    }
  });
}
