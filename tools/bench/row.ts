export interface Row {
  instructions: number;
  fileCalls: number;
  /** The most instructions that it may take, whatever was recorded. */
  limit?: number;
  /** Those of Rockbox's C plugin. */
  peer?: number;
}

export type Rows = Record<string, Row>;

/** What the C plugin takes for any step. */
export const PEER_STEP = 660e3;

/** What a player has after an earlier day's use. */
export const YESTERDAY: Record<string, string> = {
  "/.rockbox/rocks/games/goban_wasm.cfg": "file version: 1\nhelp offered: 1\n",
  "/.rockbox/rocks/games/goban_wasm.recent": Array.from(
    { length: 10 },
    (_, index) => `0 60 /sgf/game ${index}.sgf\n`,
  ).join(""),
};

export function mean(values: number[]): number {
  return Math.round(values.reduce((sum, value) => sum + value) / values.length);
}

export function percentile95(values: number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length * 0.95)];
}

export function counted(instructions: number, limit?: number): Row {
  return { instructions, fileCalls: 0, limit };
}
