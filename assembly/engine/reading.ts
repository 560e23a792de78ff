// Reads whether a chain that is short of liberties can be captured: ladders, throw-ins and capturing races.
// It plays on the board itself, and takes every move back.

import { Address } from "../base/bytes";
import { ensure } from "../base/checks";
import { text } from "../base/text";
import { Colour, journalTop, opponentOf, rollBack, stoneAt } from "../go/board";
import { Group, chainShortOf, flood, neighbours, only } from "../go/group";
import { NO_POINT, PASS, Point, beside } from "../go/point";
import { koAfter, playStone } from "../go/rules";
import { addEffort, effortSpent } from "./effort";

const MOST_DEPTH: i32 = 90;
const MOST_MOVES: i32 = 256;
const STEP_EFFORT: i32 = 7000;
const STONE_EFFORT: i32 = 1300;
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

/** The reading of one chain. */
@unmanaged
class Chase {
  moveCount: i32;
  depth: i32;
  ko: Point;
  /** Bounds the work, however many chains are read. When it runs out, every chain is safe. */
  effortLimit: i32;
}

const chase: Chase = changetype<Chase>(memory.data(offsetof<Chase>()));

export function allowReading(instructions: i32): void {
  chase.effortLimit = effortSpent() + instructions;
}

export function isReadingSpent(): bool {
  return effortSpent() >= chase.effortLimit;
}

function plyAt(index: i32): Ply {
  ensure(<u32>index < <u32>MOST_DEPTH, text("a reading is too deep"));
  return changetype<Ply>(PLIES + index * 6);
}

/** The last to be offered is tried first. */
function offer(move: Point): void {
  if (move == chase.ko || chase.moveCount == MOST_MOVES) return;
  for (let index: i32 = plyAt(chase.depth).firstMove; index < chase.moveCount; index++)
    if (<i32>load<u16>(index << 1, MOVES) == move) return;
  store<u16>(chase.moveCount++ << 1, move, MOVES);
}

/** Those of a group, with the roomiest last. */
function offerLiberties(group: Group): void {
  for (let room = 0; room < 4; room++) {
    for (let index = 0; index < group.liberties; index++)
      if (neighbours(group.liberty(index), Colour.Empty) == room) offer(group.liberty(index));
  }
}

/** The attacker's stones around a group. */
function listGuards(group: Group, attacker: Colour): i32 {
  const isLadder = chase.depth >= LADDER_DEPTH;
  let guards = 0;
  for (let index = 0, end = isLadder ? 4 : group.size * 4; index < end && guards < MOST_GUARDS; index++) {
    const next = beside(isLadder ? plyAt(chase.depth - 2).move : group.member(index >> 2), index & 3);
    if (next > NO_POINT && stoneAt(next) == attacker) store<u16>(guards++ << 1, next, GUARDS);
  }
  if (isLadder) store<u16>(guards++ << 1, plyAt(chase.depth - 1).move, GUARDS);
  return guards;
}

/** For a chain: to leave it, to run, or to attack a chain beside it that is no better off. */
function offerDefences(group: Group, attacker: Colour): void {
  const own = group.liberties;
  if (own > 1) offer(PASS);
  offerLiberties(group);
  for (let guards = listGuards(group, attacker); guards--;) {
    const guard = chainShortOf(load<u16>(guards << 1, GUARDS), own + 1);
    if (guard) offerLiberties(guard);
  }
}

/**
 * The first move by which `mover` captures or saves the chain on a point: PASS if it is safe as it is, and NO_POINT
 * if there is none. Three liberties are safe after `reach` moves, and four always.
 */
export function readChain(target: Point, mover: Colour, reach: i32): Point {
  const attacker = opponentOf(stoneAt(target));
  const start = journalTop;
  chase.depth = chase.moveCount = 0;
  chase.ko = NO_POINT;
  while (true) {
    let ply = plyAt(chase.depth);
    ply.height = <u16>(journalTop - start);
    ply.firstMove = <u16>chase.moveCount;
    const attacks = (chase.depth & 1 ? opponentOf(mover) : mover) == attacker;
    const safe = chase.depth + <i32>!attacks < reach ? 4 : 3;
    const group = flood(target, only(stoneAt(target)), safe);
    const isSafe = group.liberties >= safe || chase.depth == MOST_DEPTH - 1 || isReadingSpent();
    addEffort(STEP_EFFORT + group.size * STONE_EFFORT);
    const isWon = attacks ? !isSafe && group.liberties == 1 && group.liberty(0) != chase.ko : isSafe;
    if (isWon && !chase.depth) return attacks ? group.liberty(0) : PASS;
    if (isWon) chase.depth--;
    else if (!attacks) offerDefences(group, attacker);
    else if (!isSafe) offerLiberties(group);

    // A side that has run out of moves has lost, and so has its move before the other side's last.
    while (true) {
      ply = plyAt(chase.depth);
      rollBack(start + ply.height);
      if (chase.moveCount > <i32>ply.firstMove) {
        const colour = chase.depth & 1 ? opponentOf(mover) : mover;
        if (tryNextMove(ply, colour, colour == attacker && chase.depth < reach)) break;
      } else if (chase.depth < 2) {
        rollBack(start);
        return chase.depth ? plyAt(0).move : NO_POINT;
      } else {
        chase.moveCount = plyAt(chase.depth - 1).firstMove;
        chase.depth -= 2;
      }
    }
    chase.depth++;
  }
}

/** Returns false if it is suicide. Where an attack is self-atari, the move that prepares it is tried next. */
function tryNextMove(ply: Ply, colour: Colour, mayApproach: bool): bool {
  const entry: i32 = load<u16>(--chase.moveCount << 1, MOVES);
  const move = entry & ~APPROACH;
  ply.move = <u16>move;
  chase.ko = NO_POINT;
  if (move == PASS) return true;
  const taken = stoneAt(move) ? -1 : playStone(move, colour);
  if (taken < 0) return false;
  const ko = koAfter(move, taken);
  const group = mayApproach && entry == move && !ko ? chainShortOf(move, 2) : changetype<Group>(0);
  if (group && group.size > 1) offer(group.liberty(0) | APPROACH);
  chase.ko = ko;
  return true;
}

/** Whether an atari on a chain with two liberties captures it. */
export function ataris(runner: Point, attack: Point): bool {
  const start = journalTop;
  const colour = stoneAt(runner);
  const taken = playStone(attack, opponentOf(colour));
  const works = taken >= 0 && !koAfter(attack, taken) && !readChain(runner, colour, 0);
  rollBack(start);
  return works;
}
