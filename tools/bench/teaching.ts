// Review and the reader, in the language with the largest table and with speech on.

import { type Line, costOf, emulate, menu } from "./emulator.js";
import { inRussian } from "./languages.js";
import { selfPlay } from "./opponent.js";
import { type Rows, YESTERDAY } from "./row.js";

/** A corner with so much room that no reading of it comes to an end. */
const ROOMY_CORNER = "(;SZ[19]AW[ad:ed][ea:ec]AB[ae:fe][fa:fd][bb][cb]PL[B])";

/** Ten times the usual sizes: 10,000 problems, of which others' 3,000 are solved and 3,000 failed. */
function largeBook(): { book: string; files: Record<string, Buffer> } {
  const point = (index: number): string => String.fromCharCode(97 + (index % 19), 97 + (Math.floor(index / 19) % 9));
  const problem = (index: number): string =>
    `(;AB[${point(index)}]AW[${point((index / 171) | 0)[0]}${"klmn"[(index / 3249) | 0]}](;B[ss]C[RIGHT])(;B[rr]))`;
  const words = (length: number, word: (index: number) => number): Buffer =>
    Buffer.from(Int32Array.from({ length }, (_, index) => word(index)).buffer);
  return {
    book: Array.from({ length: 10000 }, (_, index) => problem(index)).join(""),
    files: {
      "/.rockbox/rocks/games/goban_wasm.solved": words(3000, (index) => Math.imul(index, 0x9e3779b1)),
      "/.rockbox/rocks/games/goban_wasm.practice": words(3000 * 4, (index) => [7, index >> 2, 3 << 16, 0][index & 3]),
    },
  };
}

export function measureTeaching(_: unknown, faults: string[]): Rows {
  const run = (sgf: string, script: string[], more = {}): Line[] => {
    const files = { ...YESTERDAY, ...more, "/game.sgf": sgf };
    const lines = emulate({ target: "ipodvideo", files, open: "/game.sgf", script: inRussian(script) });
    if (lines.some(({ message }) => /музыка/.test(String(message)))) faults.push("teaching stopped the music");
    return lines;
  };
  const timed = (label: string, ...after: string[]): string[] => [
    ...menu("Study"),
    "meter",
    `choose ${label}`,
    ...after,
    "meter",
  ];
  const { book, files } = largeBook();
  return {
    "book-10000-begin": costOf(run(book, timed("Problem Mode"), files)),
    "practice-3000-fail": costOf(
      run(book, [...menu("Study", "Problem Mode"), "cursor rr", "meter", "do select", "meter"], files),
    ),
    "review-9": { ...costOf(run(`(;SZ[9]KM[7.5]${selfPlay(9, 2).join("")})`, timed("Review"))), limit: 1200e6 },
    "corner-look-up": {
      ...costOf(
        run("(;SZ[19];B[pd];W[qf];B[nc];W[rd];B[qc];W[qi])", [
          "do forward 6",
          "cursor pd",
          ...timed("Look Up Corner", "do select"),
        ]),
      ),
      limit: 60e6,
    },
    "reader-reply": {
      ...costOf(run(ROOMY_CORNER, [...menu("Study", "Problem Mode"), "cursor ca", "meter", "do select", "meter"])),
      limit: 328e6,
    },
    "hint-problem": { ...costOf(run(ROOMY_CORNER, timed("Hint", "idle 60"))), limit: 835e6 },
  };
}
