// The index of a large shipped game, which spares a player its scan. assembly/sgf/index-file.ts reads it.
import { digestOfWords } from "../languages/table.js";

/** As MOST_EXTENTS in assembly/sgf/document.ts. */
const MOST_EXTENTS = 704;

/** For one game in ASCII, which has no parenthesis in a value. */
export function buildIndex(sgf: string): Buffer {
  if (/[^\n -~]|\[[^\]]*[()]/.test(sgf) || sgf[0] !== "(") throw new Error("the game cannot be indexed");
  const open: number[] = [];
  const extents: [number, number][] = [];
  for (const { 0: mark, index } of sgf.matchAll(/[()]/g)) {
    if (mark === "(") open.push(index);
    else extents.push([open.pop()!, index]);
  }
  const largest = extents
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]))
    .slice(0, MOST_EXTENTS - 1)
    .sort((a, b) => a[0] - b[0]);
  const words = largest.flat();
  const index = Buffer.alloc(4 * words.length + 8);
  words.forEach((word, at) => index.writeInt32LE(word, 4 * at));
  index.writeInt32LE(sgf.length, 4 * words.length);
  index.writeInt32LE(digestOfWords(index.subarray(0, -4)), 4 * words.length + 4);
  return index;
}
