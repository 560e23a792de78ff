// Reads whether a chain that is short of liberties can be captured: ladders, throw-ins and capturing races.
// It plays on the board itself, and takes every move back.

import { Address } from "../base/bytes";
import { Colour, journalTop, opponentOf, rollBack, stoneAt } from "../go/board";
import { flood, hasLiberties, liberty, libertyCount, member, memberCount, neighbours, only } from "../go/group";
import { NO_POINT, PASS, Point, beside } from "../go/point";
import { currentKo, playStone } from "../go/rules";
import { addEffort, effortSpent } from "./effort";

const MOST_DEPTH: i32 = 90;
const MOST_MOVES: i32 = 256;
const STEP_EFFORT: i32 = 12000;
const STONE_EFFORT: i32 = 2200;
const MOST_GUARDS: i32 = 24;
/** From here on it is a ladder, in which only the newest stones matter. */
const LADDER_DEPTH: i32 = 12;
/** Marks a move that prepares another. */
const APPROACH: i32 = 1 << 15;

@unmanaged
class Ply {
  /** Of the journal, above the start. */
  height: u16;
  /** Where its untried moves begin. */
  firstMove: u16;
  move: u16;
}

const PLIES: Address = <i32>memory.data(MOST_DEPTH * 6);
const MOVES: usize = memory.data(MOST_MOVES * 2);
const GUARDS: usize = memory.data(MOST_GUARDS * 2);
let moveCount: i32 = 0;
let depth: i32 = 0;
let ko: Point = NO_POINT;

/** Bounds the work, however many chains are read. When it runs out, every chain is safe. */
let effortLimit: i32 = 0;

export function allowReading(instructions: i32): void {
  effortLimit = effortSpent() + instructions;
}

export function isReadingSpent(): bool {
  return effortSpent() >= effortLimit;
}

function plyAt(index: i32): Ply {
  return changetype<Ply>(PLIES + index * 6);
}

/** The last to be offered is tried first. */
function offer(move: Point): void {
  if (move == ko || moveCount == MOST_MOVES) return;
  for (let index: i32 = plyAt(depth).firstMove; index < moveCount; index++)
    if (<i32>load<u16>(index << 1, MOVES) == move) return;
  store<u16>(moveCount++ << 1, move, MOVES);
}

/** Those of the last flood, with the roomiest last. */
function offerLiberties(): void {
  for (let room = 0; room < 4; room++) {
    for (let index = 0; index < libertyCount(); index++)
      if (neighbours(liberty(index), Colour.Empty) == room) offer(liberty(index));
  }
}

/** The attacker's stones around the last flood. */
function listGuards(attacker: Colour): i32 {
  const isLadder = depth >= LADDER_DEPTH;
  let guards = 0;
  for (let index = 0, end = isLadder ? 4 : memberCount() * 4; index < end && guards < MOST_GUARDS; index++) {
    const next = beside(isLadder ? plyAt(depth - 2).move : member(index >> 2), index & 3);
    if (next > NO_POINT && stoneAt(next) == attacker) store<u16>(guards++ << 1, next, GUARDS);
  }
  if (isLadder) store<u16>(guards++ << 1, plyAt(depth - 1).move, GUARDS);
  return guards;
}

/** For the chain in the last flood: to leave it, to run, or to attack a chain beside it that is no better off. */
function offerDefences(attacker: Colour): void {
  const own = libertyCount();
  if (own > 1) offer(PASS);
  offerLiberties();
  for (let guards = listGuards(attacker); guards--;)
    if (!hasLiberties(load<u16>(guards << 1, GUARDS), own + 1)) offerLiberties();
}

/**
 * The first move by which `mover` captures or saves the chain on a point: PASS if it is safe as it is, and NO_POINT
 * if there is none. Three liberties are safe after `reach` moves, and four always.
 */
export function readChain(target: Point, mover: Colour, reach: i32): Point {
  const attacker = opponentOf(stoneAt(target));
  const start = journalTop;
  depth = moveCount = 0;
  ko = NO_POINT;
  while (true) {
    let ply = plyAt(depth);
    ply.height = <u16>(journalTop - start);
    ply.firstMove = <u16>moveCount;
    const attacks = (depth & 1 ? opponentOf(mover) : mover) == attacker;
    const safe = depth + <i32>!attacks < reach ? 4 : 3;
    flood(target, only(stoneAt(target)), safe);
    const isSafe = libertyCount() >= safe || depth == MOST_DEPTH - 1 || isReadingSpent();
    addEffort(STEP_EFFORT + memberCount() * STONE_EFFORT);
    const isWon = attacks ? !isSafe && libertyCount() == 1 && liberty(0) != ko : isSafe;
    if (isWon && !depth) return attacks ? liberty(0) : PASS;
    if (isWon) depth--;
    else if (!attacks) offerDefences(attacker);
    else if (!isSafe) offerLiberties();

    // A side that has run out of moves has lost, and so has its move before the other side's last.
    while (true) {
      ply = plyAt(depth);
      rollBack(start + ply.height);
      if (moveCount > <i32>ply.firstMove) {
        const colour = depth & 1 ? opponentOf(mover) : mover;
        if (tryNextMove(ply, colour, colour == attacker && depth < reach)) break;
      } else if (depth < 2) {
        rollBack(start);
        return depth ? plyAt(0).move : NO_POINT;
      } else {
        moveCount = plyAt(depth - 1).firstMove;
        depth -= 2;
      }
    }
    depth++;
  }
}

/** Returns false if it is suicide. Where an attack is self-atari, the move that prepares it is tried next. */
function tryNextMove(ply: Ply, colour: Colour, mayApproach: bool): bool {
  const entry: i32 = load<u16>(--moveCount << 1, MOVES);
  const move = entry & ~APPROACH;
  ply.move = <u16>move;
  ko = NO_POINT;
  if (move == PASS) return true;
  if (stoneAt(move) || playStone(move, colour) < 0) return false;
  if (mayApproach && entry == move && !currentKo() && !hasLiberties(move, 2) && memberCount() > 1)
    offer(liberty(0) | APPROACH);
  ko = currentKo();
  return true;
}

/** Whether an atari on a chain with two liberties captures it. */
export function ataris(runner: Point, attack: Point): bool {
  const start = journalTop;
  const colour = stoneAt(runner);
  const works = playStone(attack, opponentOf(colour)) >= 0 && !currentKo() && !readChain(runner, colour, 0);
  rollBack(start);
  return works;
}
