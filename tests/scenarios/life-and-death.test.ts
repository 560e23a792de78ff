import assert from "node:assert/strict";
import { test } from "node:test";
import { atFullSpeed, run } from "../support/run.js";
import { menu, pointName } from "../support/script.js";

/** "*" is an empty point that is right. */
function problem(drawing, size, toPlay) {
  const rows = drawing.trim().split(/\s+/);
  const points = (cell) =>
    rows.flatMap((row, y) => [...row].flatMap((other, x) => (other === cell ? pointName(x, y) : [])));
  return {
    sgf: `(;SZ[${size}]RU[Chinese]PL[${toPlay}]AB[${points("X").join("][")}]AW[${points("O").join("][")}])`,
    right: points("*"),
  };
}

const SHAPES = {
  "straight three": "XO.*.OX XOOOOOX XXXXXXX",
  "bent three": "XO*.OX XO.OOX XOOOXX XXXXX.",
  "pyramid four": "XO.*.OX XOO.OOX XXOOOXX .XXXXX.",
  "bulky five": "XO.*.OX XO..OOX XOOOOXX XXXXXX.",
  "crossed five": "XOO.OOX XO.*.OX XOO.OOX XXOOOXX .XXXXX.",
  "rabbity six": "XO..OOX XO.*.OX XOO.OOX XXOOOXX .XXXXX.",
};

for (const [name, drawing] of Object.entries(SHAPES)) {
  for (const [toPlay, verb, user] of [
    ["B", "kills", "White"],
    ["W", "lives", "Black"],
  ]) {
    test(`Hint and level 5 find the point that ${verb} in a ${name}`, atFullSpeed, () => {
      const { sgf, right } = problem(drawing, 13, toPlay);
      const play = [menu("Study", "Play the Computer", "Your Colour", user, "Level"), "type 5", "choose Start"];
      const { dumps } = run(sgf, [menu("Study", "Hint"), "idle 5", "dump", play, "dump"]);
      assert.deepEqual(
        dumps.map(({ cursor }) => cursor),
        [...right, ...right],
      );
      assert.match(dumps[0].notice, new RegExp(`^Hint: \\w+ ${verb}\\.`));
    });
  }
}

test("level 5 does not trust the reader in a race with stones beyond the fight", atFullSpeed, () => {
  const race = ".X..XXOO. ..XXXOO.O XXXOOOOOX XXOO.XXXX XOOOXX... OOXOXOOOO OXXXXXOXO .*..XOOXO ....XO.X.";
  const { sgf, right } = problem(race, 9, "W");
  const play = [menu("Study", "Play the Computer", "Your Colour", "Black", "Level"), "type 5", "choose Start"];
  assert.deepEqual([run(sgf, [play, "dump"]).last.cursor], right);
});

test("Hint reads a hane, and a placement in the corner", () => {
  const hintFor = (drawing) => {
    const { sgf, right } = problem(drawing, 13, "B");
    const { cursor, notice } = run(sgf, [menu("Study", "Hint"), "idle 5", "dump"]).last;
    assert.ok(right.includes(cursor), notice);
    return notice;
  };
  hintFor("..*.....*.. XXOOOOOOOXX .XXXXXXXXX.");
  assert.match(hintFor(".*.OX .*.OX OOOOX XXXXX"), /kills/);
});
