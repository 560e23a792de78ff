// Level 5's moves, at each of Black's turns in a game that level 4 has played against itself.

import { inRoot } from "../paths.js";
import { Engine } from "../match/engine.js";
import { emulate, menu, rises } from "./emulator.js";
import { type Rows, YESTERDAY, counted, mean } from "./row.js";

export function selfPlay(size: number, level: number): string[] {
  const engine = new Engine([inRoot("build/goban-gtp"), "--level", `${level}`, "--seed", "0"]);
  const moves: string[] = [];
  engine.send(`boardsize ${size}`);
  for (let vertex = ""; ;) {
    const colour = "BW"[moves.length % 2];
    vertex = engine.send(`genmove ${colour}`);
    if (/pass|resign/.test(vertex)) break;
    const [x, y] = ["ABCDEFGHJKLMNOPQRST".indexOf(vertex[0]), size - Number(vertex.slice(1))];
    moves.push(`;${colour}[${String.fromCharCode(97 + x, 97 + y)}]`);
  }
  engine.close();
  return moves;
}

/** From the end back, so that its own moves lie off the way. Each includes painting, and any translating. */
function costsOf(size: number, moves: string[]): number[] {
  const turns = [...moves.keys()].filter((turn) => turn % 2 === 0).reverse();
  const lines = emulate({
    target: "ipodvideo",
    files: { ...YESTERDAY, "/game.sgf": `(;SZ[${size}]KM[7.5]RU[Chinese]${moves.join("")})` },
    open: "/game.sgf",
    script: turns.flatMap((turn) => [
      ...menu("Go To", "Go to Move"),
      `type ${turn}`,
      ...menu("Study", "Play the Computer", "Your Colour", "White", "Level"),
      ...["type 5", "meter", "choose Start", "meter"],
    ]),
  });
  return rises(lines, "instructions").filter((_, index) => index % 2 === 0);
}

export function measureOpponent(): Rows {
  const rows: Rows = {};
  for (const size of [9, 13, 19]) {
    const costs = costsOf(size, selfPlay(size, 4));
    rows[`move-${size}-mean`] = counted(mean(costs), 45e6);
    rows[`move-${size}-worst`] = counted(Math.max(...costs), 80e6);
  }
  return rows;
}
