// Openings that KataGo plays against itself, for the lines of today.
import { type KataGo, type Stone, vertexOf } from "../katago.js";
import { Random } from "../random.js";
import { SIZE } from "./corners.js";

const MOVES = 50;
/** Below 1, it keeps to the likelier moves. */
const TEMPERATURE = 0.8;
const CANDIDATES = 8;

export async function playOpening(katago: KataGo, seed: number): Promise<number[]> {
  const random = new Random(seed);
  const played: number[] = [];
  while (played.length < MOVES) {
    const moves = played.map((at, turn): Stone => [
      turn % 2 ? "W" : "B",
      vertexOf(at % SIZE, Math.floor(at / SIZE), SIZE),
    ]);
    const likeliest = await katago.recall({ size: SIZE, komi: 7, moves, maxVisits: 1 }, ({ policy }) =>
      [...policy.slice(0, -1).entries()].sort((a, b) => b[1] - a[1]).slice(0, CANDIDATES),
    );
    const weights = likeliest.map(([, share]) => share ** (1 / TEMPERATURE));
    let left = (random.below(1e6) / 1e6) * weights.reduce((a, b) => a + b);
    played.push(
      likeliest[
        Math.max(
          weights.findIndex((weight) => (left -= weight) < 0),
          0,
        )
      ][0],
    );
  }
  return played;
}
