// Reads the folder of people's games. One in fifty is held out, by its moves, so that a copy of it is held out too.

import { readFileSync } from "node:fs";
import { filesUnder } from "./paths.js";

export const PASS = -1;

export interface Record {
  path: string;
  size: number;
  moves: Int16Array;
  isHeldOut: boolean;
}

/** Only even games without variations, in which the sides take turns. */
function parse(path: string): Record[] {
  const sgf = readFileSync(path, "latin1").replace(/\bG?C\[(\\.|[^\]\\])*\]/gs, "");
  const size = Number(/SZ\[(\d+)\]/.exec(sgf)?.[1] ?? 19);
  if (size > 19 || /\bA[BW]\[|\)\s*\(/.test(sgf)) return [];
  const moves: number[] = [];
  for (const [, colour, point] of sgf.matchAll(/;\s*([BW])\[([a-t]{2})?\]/g)) {
    if (colour !== "BW"[moves.length % 2]) return [];
    const [x, y] = [0, 1].map((axis) => (point ?? "tt").charCodeAt(axis) - 97);
    moves.push(x < size && y < size ? y * size + x : PASS);
  }
  while (moves.at(-1) === PASS) moves.pop();
  if (moves.length < 30) return [];
  const hash = moves.slice(0, 30).reduce((sum, move) => (Math.imul(sum, 31) + move) >>> 0, 0);
  return [{ path, size, moves: Int16Array.from(moves), isHeldOut: hash % 50 === 0 }];
}

export function readRecords(folder: string): Record[] {
  const records = filesUnder(folder, /\.sgf$/i).flatMap(parse);
  if (!records.length) throw new Error(`${folder} holds no even games in SGF files`);
  return records;
}
