// Single operations, on sansae200 at 11 pixels a point, as the C plugin was measured.

import { type Cost, type Line, costOf, emulate } from "./emulator.js";
import type { Inputs } from "./inputs.js";
import { PEER_STEP, type Rows } from "./row.js";

const SETTINGS = { "/.rockbox/rocks/games/goban_wasm.cfg": "stone size: 11\n" };
/** More than this many pixels to the LCD means that the view scrolled. */
const SCROLL_PIXELS = 20_000;

export function tenfold(dictionary: Buffer): Buffer {
  return Buffer.concat([Buffer.from("(;"), ...new Array<Buffer>(10).fill(dictionary), Buffer.from(")")]);
}

function open(path: string): string[] {
  return ["do menu", "choose Open", `type ${path}`];
}

export function measureSpeed({ dictionary, review, game }: Inputs): Rows {
  const run = (files: Record<string, Buffer>, script: string[]): Line[] =>
    emulate({ target: "sansae200", files: { ...files, ...SETTINGS }, open: Object.keys(files)[0], script });

  // The step is made and taken back once before it is measured, so that its code has been translated.
  const atMove150 = (step: string, undo: string, before: string[] = []): Cost => {
    const lines = run({ "/game.sgf": game }, ["do forward 150", ...before, step, undo, "meter", step, "meter"]);
    const [first, second] = lines.map((line) => Number(line.lcdPixels));
    if (step !== "repaint" && second - first > SCROLL_PIXELS) throw new Error(`"${step}" scrolled the view`);
    return costOf(lines);
  };

  const edit = ["do forward 10", "cursor jj", "do select", "do menu", "meter", "choose Save", "meter", "dump"];
  const saving = run({ "/kogo.sgf": dictionary }, edit);
  const warmUp = [...open("/review.sgf"), ...open("/game.sgf"), "do menu", "choose Open"];
  const opening = (file: Buffer): Cost => {
    const lines = run({ "/kogo.sgf": file }, ["meter", "dump"]);
    if (lines.at(-1)?.file !== "/kogo.sgf") throw new Error("the dictionary did not open");
    return costOf(lines);
  };
  if (!saving.some(({ message }) => message === "Saved /kogo.sgf")) throw new Error("the dictionary was not saved");

  return {
    "kogo-open": { ...opening(dictionary), peer: 326e6, limit: 50e6 },
    "kogo-save": { ...costOf(saving), peer: 208e6, limit: 10e6 },
    "review-open": {
      ...costOf(run({ "/game.sgf": game, "/review.sgf": review }, [...warmUp, "meter", "type /review.sgf", "meter"])),
      peer: 7e6,
      limit: 3.5e6,
    },
    cursor: { ...atMove150("do left", "do right"), peer: PEER_STEP, limit: 60e3 },
    forward: { ...atMove150("do forward", "do back"), peer: PEER_STEP, limit: 150e3 },
    back: { ...atMove150("do back", "do forward"), peer: PEER_STEP, limit: 150e3 },
    repaint: { ...atMove150("repaint", "repaint"), peer: PEER_STEP, limit: PEER_STEP },
    start: { ...costOf(run({}, ["meter"])), limit: 6.5e6 },
    "kogo-x10-open": { ...opening(tenfold(dictionary)), limit: 500e6 },
  };
}
