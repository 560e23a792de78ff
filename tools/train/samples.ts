// Draws the positions to learn from, out of people's games and the labels in the work folder.

import { type Position, after, emptyBoard } from "./board.js";
import { type Label, readNewLabels } from "./labels.js";
import { readRecords } from "../records.js";

/** A size waits until it has labels enough not to be learnt by heart. */
const LEAST_LABELS = 1500;
/** For so many moves before its position, a label's owners and lead are still a fair target. */
const REACH = 36;
/** Of people's positions, those that are drawn from within that reach. */
const LATE_SHARE = 0.35;

/** For the side to play. */
export type Outcome = Pick<Label, "owners" | "lead">;

export interface Sample {
  position: Position;
  /** Moves and thousandths in turn. */
  policy: number[];
  /** Present where the policy is people's, and not the teacher's. */
  played?: number;
  outcome?: Outcome;
}

let games: Int16Array[] = [];
const taught = Array.from({ length: 20 }, (): Label[] => []);
const heldOut = Array.from({ length: 20 }, (): Label[] => []);
const withHistory: Label[] = [];

export function takeRecords(folder: string): void {
  games = readRecords(folder).flatMap(({ size, moves, isHeldOut }) => (size === 19 && !isHeldOut ? [moves] : []));
}

export function takeNewLabels(work: string): void {
  for (const label of readNewLabels(work)) {
    (label.isHeldOut ? heldOut : taught)[label.position.size].push(label);
    if (label.history && !label.isHeldOut) withHistory.push(label);
  }
}

function pick<T>(items: T[]): T {
  return items[Math.floor(Math.random() * items.length)];
}

function fromLabel(label: Label): Sample {
  return { position: { ...label.position }, policy: label.policy, outcome: label };
}

function fromGame(moves: ArrayLike<number>, turn: number): Sample {
  const position = after(emptyBoard(19), Array.prototype.slice.call(moves, 0, turn));
  return { position, policy: [moves[turn], 1000], played: moves[turn] };
}

export function taughtSample(size: number): Sample {
  return fromLabel(pick(taught[size]));
}

/** Two positions in a row. */
export function peoplesPair(): Sample[] {
  if (withHistory.length < LEAST_LABELS || Math.random() > LATE_SHARE) {
    const moves = pick(games);
    // Early positions come more often, since the lead is hardest to hold steady there.
    const turn = Math.floor(Math.random() ** 1.5 * (moves.length - 1));
    return [fromGame(moves, turn), fromGame(moves, turn + 1)];
  }
  const { history = [], owners, lead } = pick(withHistory);
  const distance = 1 + Math.ceil(Math.random() * (Math.min(REACH, history.length) - 1));
  return [distance, distance - 1].map((earlier) => {
    const sign = earlier % 2 ? -1 : 1;
    const outcome = { owners: owners.map((owner) => owner * sign), lead: lead * sign };
    return { ...fromGame(history, history.length - earlier), outcome };
  });
}

export function heldOutSamples(size: number): Sample[] {
  return heldOut[size].map(fromLabel);
}

/** Of a step. They keep Fast Recording's guesses human. */
export const PEOPLES_BATCHES = 4;

/** A size for each of a step's batches from the teacher. */
export function sizesOfStep(): number[] {
  const repeated = (size: number, times: number): number[] => Array<number>(times).fill(size);
  const sizes = [...repeated(19, 6), ...repeated(13, 4), ...repeated(9, 8), pick([5, 6, 7, 7, 8, 10, 11, 11])];
  return sizes.filter((size) => taught[size].length >= LEAST_LABELS);
}
