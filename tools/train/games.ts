// The games that self-play hands to the learner, a line of JSON each.

import { appendFileSync, closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";

export interface Game {
  size: number;
  komi: number;
  moves: number[];
  /** How many of the moves are a person's: self-play finished that game. */
  recorded: number;
  /** For each move the search's policy, as moves and thousandths in turn; empty where there was no search. */
  policies: number[][];
  /** At the end: 1 for Black, -1 for White. */
  owners: number[];
}

export function appendGame(folder: string, game: Game): void {
  appendFileSync(join(folder, "games.jsonl"), `${JSON.stringify(game)}\n`);
}

const CHUNK_BYTES = 1 << 26;
let offset = 0;

/** Those that have come since the last call. */
export function* readNewGames(folder: string): Generator<Game> {
  const path = join(folder, "games.jsonl");
  if (!existsSync(path)) return;
  const file = openSync(path, "r");
  for (let length = CHUNK_BYTES; length === CHUNK_BYTES;) {
    length = Math.min(fstatSync(file).size - offset, CHUNK_BYTES);
    const chunk = Buffer.alloc(length);
    readSync(file, chunk, 0, length, offset);
    offset += chunk.lastIndexOf("\n") + 1;
    for (const line of chunk.toString().split("\n").slice(0, -1)) yield JSON.parse(line) as Game;
  }
  closeSync(file);
}
