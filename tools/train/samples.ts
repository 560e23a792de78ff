// Draws the positions to learn from, out of people's games and what self-play has added to the work folder.

import { type Game, readNewGames } from "./games.js";
import { readRecords } from "./records.js";

/** Of each size, only the latest games are learnt from. */
const WINDOW = 8000;
const FINISHED_WINDOW = 40000;

export interface Sample {
  size: number;
  moves: ArrayLike<number>;
  turn: number;
  policy: number[];
  isSearched: boolean;
  game?: Game;
}

const recordsOf = Array.from({ length: 20 }, (): Int16Array[] => []);
const played = Array.from({ length: 20 }, (): Game[] => []);
const finished: Game[] = [];

export function takeRecords(folder: string): void {
  for (const { size, moves, isHeldOut } of readRecords(folder)) if (!isHeldOut) recordsOf[size].push(moves);
}

export function takeNewGames(work: string): void {
  for (const game of readNewGames(work)) {
    // Many neutral points mean that dead stones were left, and would be learnt as alive.
    if (game.owners.filter((owner) => !owner).length > 8 + game.size / 3) continue;
    const pool = game.recorded ? finished : played[game.size];
    if (pool.push(game) > (game.recorded ? FINISHED_WINDOW : WINDOW)) pool.shift();
  }
}

function pick<T>(items: T[]): T {
  return items[Math.floor(Math.random() * items.length)];
}

/** With its ending, where self-play has finished it. That end, where stones are judged, gets more than its share. */
function personsMove(size: number): Sample {
  const game = size === 19 && Math.random() < Math.min(0.5, finished.length / 10000) ? pick(finished) : undefined;
  const moves = game?.moves ?? pick(recordsOf[size]);
  const recorded = game?.recorded ?? moves.length;
  let turn = Math.floor(Math.random() * recorded);
  if (game && Math.random() < 0.1) turn = Math.min(recorded + (turn % 24), moves.length - 1);
  return { size, moves, turn, game, policy: turn < recorded ? [moves[turn], 1000] : [], isSearched: false };
}

export function sampleOf(size: number): Sample {
  const share = Math.min(size === 19 ? 0.08 : 0.97, played[size].length / (size === 19 ? 2000 : 300));
  if (recordsOf[size].length && Math.random() >= share) return personsMove(size);
  const game = pick(played[size]);
  // A second draw favours the moves that were searched.
  let turn = Math.floor(Math.random() * game.moves.length);
  if (!game.policies[turn].length) turn = Math.floor(Math.random() * game.moves.length);
  return { size, moves: game.moves, turn, game, policy: game.policies[turn], isSearched: true };
}

/** A size for each batch of a step. */
export function sizesOfStep(): number[] {
  const sizes = [...Array<number>(11).fill(19), 13, 13, 13, 13, 9, 9, 9, 9, pick([5, 6, 7, 7, 8, 10, 11, 11])];
  // A size waits until it has games enough not to be learnt by heart.
  return sizes.filter((size) => size === 19 || Math.random() < (played[size].length + 20 * +(size === 9)) / 600);
}
