// Review and the reader, in the language with the largest table and with speech on.

import { type Line, costOf, emulate, menu } from "./emulator.js";
import { inRussian } from "./languages.js";
import { selfPlay } from "./opponent.js";
import { type Rows, YESTERDAY } from "./row.js";

/** A corner with so much room that no reading of it comes to an end. */
const ROOMY_CORNER = "(;SZ[19]AW[ad:ed][ea:ec]AB[ae:fe][fa:fd][bb][cb]PL[B])";

export function measureTeaching(_: unknown, faults: string[]): Rows {
  const run = (sgf: string, script: string[]): Line[] => {
    const files = { ...YESTERDAY, "/game.sgf": sgf };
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
  return {
    "review-9": { ...costOf(run(`(;SZ[9]KM[7.5]${selfPlay(9, 2).join("")})`, timed("Review"))), limit: 2000e6 },
    "reader-reply": {
      ...costOf(run(ROOMY_CORNER, [...menu("Study", "Problem Mode"), "cursor ca", "meter", "do select", "meter"])),
      limit: 400e6,
    },
    "hint-problem": { ...costOf(run(ROOMY_CORNER, timed("Hint", "idle 60"))), limit: 1200e6 },
  };
}
