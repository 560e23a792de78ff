// Exhaustive searches: whether a chain can be captured, and whether a group that is shut in can be killed.

import { type Board, PASS } from "./board.js";

/** Whether Black, who solves, has their way with that side to play. `doubts` gives every ko and seki to Black. */
export type Proof = (board: Board, toPlay: number, doubts?: boolean) => boolean;

/** Thrown by a search that outgrows its limit, or goes round in a circle. */
export class Unproven extends Error {}

/** A composer moves on to another candidate early. The audit goes on, and lets the side that repeats a position lose. */
export const limits: { positions: number; depth: number; forbidsCycles: boolean } = {
  positions: 60_000,
  depth: 40,
  forbidsCycles: false,
};
/** How often the side that wins kos may retake one at once. */
const THREATS = 2;

/** Benson's test, within a region: the chain lives even if its owner passes from now on. */
function hasTwoEyes(board: Board, target: number, region: number[]): boolean {
  const colour = board.stones[target];
  let rooms: number[][] = [];
  let chains: number[][] = [];
  for (const at of region) {
    const isOwn = board.stones[at] === colour;
    const parts = isOwn ? chains : rooms;
    if (parts.some((part) => part.includes(at))) continue;
    // A room that reaches the wall ends there, and is then no eye.
    parts.push(board.flood(at, (next) => (board.stones[next] === colour) === isOwn && region.includes(next)));
  }
  rooms = rooms.filter((room) => room.every((at) => board.neighbours[at].every((next) => region.includes(next))));
  const touches = (at: number, chain: number[]): boolean => board.neighbours[at].some((next) => chain.includes(next));
  const isEyeOf = (chain: number[], room: number[]): boolean =>
    room.every((at) => board.stones[at] || touches(at, chain));
  while (rooms.length > 1) {
    const weak = chains.find((chain) => rooms.filter((room) => isEyeOf(chain, room)).length < 2);
    if (!weak) return true;
    if (weak.includes(target)) break;
    chains = chains.filter((chain) => chain !== weak);
    rooms = rooms.filter((room) => !room.some((at) => touches(at, weak)));
  }
  return false;
}

/** Who wins every ko, and for whom a seki counts. */
export interface Odds {
  ko: number;
  seki: number;
}

export function favouring(colour: number): Odds {
  return { ko: colour, seki: colour };
}

/** Every point of the region is tried, and passing. The wall around it cannot be captured. */
export class LifeSearch {
  private readonly known: Map<string, boolean> = new Map();
  /** How often each move has worked, which orders them. */
  private readonly successes: number[] = new Array<number>(800).fill(0);

  constructor(
    private readonly region: number[],
    private readonly target: number,
    private readonly defender: number,
    /** Another way to live than two eyes. */
    private readonly isSafe: (board: Board) => boolean = () => false,
  ) {}

  positions(): number {
    return this.known.size;
  }

  lives(board: Board, toPlay: number, odds: Odds, threats: number = THREATS, depth: number = 0): boolean {
    const { region, target, defender } = this;
    if (board.stones[target] !== defender) return false;
    const key = String.fromCharCode(
      toPlay,
      odds.ko,
      odds.seki,
      threats,
      board.ko + 1,
      ...region.map((at) => board.stones[at]),
    );
    const known = this.known.get(key);
    if (known !== undefined) return known;
    if (depth > limits.depth || this.known.size > limits.positions) throw new Unproven();
    const wanted = toPlay === defender;
    if (limits.forbidsCycles) this.known.set(key, wanted);
    const works = (move: number): boolean => {
      const retakes = move === board.ko && move !== PASS;
      const next = retakes && (toPlay !== odds.ko || !threats) ? undefined : board.after(move, toPlay);
      if (!next || this.lives(next, 3 - toPlay, odds, threats - Number(retakes), depth + 1) !== wanted) return false;
      this.successes[2 * (move + 1) + toPlay]++;
      return true;
    };
    const moves = region.filter((at) => !board.stones[at]);
    moves.sort((a, b) => this.successes[2 * (b + 1) + toPlay] - this.successes[2 * (a + 1) + toPlay]);
    // The side that a seki counts for may pass.
    if (toPlay === odds.seki) moves.push(PASS);
    const lives = this.isSafe(board) || hasTwoEyes(board, target, region) || moves.some(works) === wanted;
    this.known.set(key, lives);
    return lives;
  }
}

/** Whether the chain is taken within so many of the attacker's moves. Every point of the board is tried. */
export function fallsWithin(board: Board, target: number, attacks: boolean, moves: number, defender: number): boolean {
  if (board.stones[target] !== defender) return true;
  const { liberties } = board.chainAt(target);
  const falls = (move: number): boolean | undefined => {
    // The attacker has no ko threat, and the defender has many.
    const next = attacks && move === board.ko ? undefined : board.after(move, attacks ? 3 - defender : defender);
    return next && fallsWithin(next, target, !attacks, moves - Number(attacks), defender);
  };
  if (liberties.length > moves) return false;
  const all = [...liberties, ...board.points()];
  if (attacks) return (liberties.length === moves ? liberties : all).some(falls);
  return all.every((move) => falls(move) !== false) && fallsWithin(board, target, true, moves, defender);
}

const LONGEST_CHASE = 9;

/** Whether a chase of any usual length takes the chain, with kos for the attacker. It tries only the moves nearby. */
export function fallsInChase(
  board: Board,
  target: number,
  attacks: boolean,
  defender: number,
  moves: number = LONGEST_CHASE,
): boolean {
  if (board.stones[target] !== defender) return true;
  const { stones, liberties } = board.chainAt(target);
  if (liberties.length > Math.min(moves, moves > LONGEST_CHASE - 2 ? 3 : 2)) return false;
  const nearby = new Set(liberties);
  if (moves > LONGEST_CHASE - 2) for (const at of liberties) for (const next of board.neighbours[at]) nearby.add(next);
  for (const beside of attacks ? [] : stones.flatMap((at) => board.neighbours[at])) {
    const around = board.stones[beside] === 3 - defender ? board.chainAt(beside).liberties : [];
    if (around.length < 3) for (const at of around) nearby.add(at);
  }
  const outcomes = (move: number): boolean | undefined => {
    const next =
      !attacks && move === board.ko && move !== PASS ? undefined : board.after(move, attacks ? 3 - defender : defender);
    return next && fallsInChase(next, target, !attacks, defender, moves - Number(attacks));
  };
  return attacks ? [...nearby].some(outcomes) : [...nearby, PASS].every((move) => outcomes(move) !== false);
}
