// Who lives, and by which move. The net's logits order the first moves, so a survey must have been made.
import { Address, byteAt, copy, lowestBit, setByte } from "../../base/bytes";
import { Colour } from "../../go/board";
import { NO_POINT, Point } from "../../go/point";
import { effortSpent } from "../effort";
import { logitOf } from "../survey";
import { MOST_CELLS, cellAt, fight } from "./cells";
import { Fate, MOST_DEPTH, PASSING, beginSearch, fateAfter, search } from "./search";

export const enum Outcome {
  /** No move was found that works. */
  Fails,
  /** The effort ran out. The move is the best so far. */
  Likely,
  ByKo,
  Works,
  /** The mover has their way without a move. */
  Settled,
}

@unmanaged
export class Reading {
  outcome: Outcome;
  move: Point;
  /** Where no move works, the one that was last shown not to. */
  resistance: Point;
  /** A stone of the group in question. */
  target: Point;
}

/** The first moves that are still in question, as indexes of cells, the likeliest first. */
const FIRST_MOVES: Address = <i32>memory.data(MOST_CELLS);
let firstMoves: i32 = 0;
/** A kill that takes longer than this after a pass is not waited for, to learn whether a move is needed at all. */
const SETTLING_DEPTH: i32 = 15;

function logitOfCell(index: i32): i32 {
  return logitOf(cellAt(index).point);
}

function listFirstMoves(): void {
  firstMoves = 0;
  for (let left = fight.all & ~(fight.defenders | fight.attackers); left; left &= left - 1) {
    let place = firstMoves++;
    for (; place && logitOfCell(byteAt(FIRST_MOVES + place - 1)) < logitOfCell(lowestBit(left)); place--)
      setByte(FIRST_MOVES + place, byteAt(FIRST_MOVES + place - 1));
    setByte(FIRST_MOVES + place, lowestBit(left));
  }
}

function dropFirstMove(reading: Reading, place: i32, fate: Fate): void {
  if (fate != Fate.Illegal) reading.resistance = cellAt(byteAt(FIRST_MOVES + place)).point;
  copy(FIRST_MOVES + place, FIRST_MOVES + place + 1, --firstMoves - place);
}

function conclude(reading: Reading, outcome: Outcome, place: i32): Outcome {
  reading.move = place < firstMoves ? cellAt(byteAt(FIRST_MOVES + place)).point : NO_POINT;
  return (reading.outcome = outcome);
}

/** Deeper and deeper, until a move kills. */
function findKill(reading: Reading, ko: i32): Outcome {
  for (let depth = 0; depth < MOST_DEPTH && firstMoves; depth += 2) {
    for (let place = 0; place < firstMoves; place++) {
      const horizons = search.horizons;
      const fate = fateAfter(byteAt(FIRST_MOVES + place), true, ko, depth);
      if (fate == Fate.Dies) return conclude(reading, Outcome.Works, place);
      if (fate == Fate.Unread) return conclude(reading, Outcome.Likely, 0);
      if (fate == Fate.Illegal || horizons == search.horizons) dropFirstMove(reading, place--, fate);
    }
  }
  return conclude(reading, Outcome.Fails, 0);
}

/** Deeper and deeper, each time dropping the first moves that are shown to die. */
function findLife(reading: Reading, ko: i32): Outcome {
  for (let depth = 1; firstMoves;) {
    const horizons = search.horizons;
    const fate = fateAfter(byteAt(FIRST_MOVES), false, ko, depth);
    if (fate == Fate.Unread) return conclude(reading, Outcome.Likely, 0);
    if (fate != Fate.Lives) {
      dropFirstMove(reading, 0, fate);
      depth = 1;
    } else if (horizons == search.horizons || (depth += 2) > MOST_DEPTH) {
      return conclude(reading, Outcome.Works, 0);
    }
  }
  return conclude(reading, Outcome.Fails, 0);
}

function findMove(reading: Reading, borrowed: Address, attacks: bool, winsKo: bool, ko: i32, effort: i32): Outcome {
  beginSearch(borrowed, attacks == winsKo, effort);
  listFirstMoves();
  return attacks ? findKill(reading, ko) : findLife(reading, ko);
}

/** Whether the mover would have their way even after a pass. What is not read out counts as not. */
function isSettled(borrowed: Address, attacks: bool, effort: i32): bool {
  beginSearch(borrowed, !attacks, effort);
  for (let depth = <i32>!attacks; depth <= SETTLING_DEPTH; depth += 2) {
    const horizons = search.horizons;
    const fate = fateAfter(PASSING, attacks, 0, depth);
    if (fate != Fate.Lives) return attacks && fate == Fate.Dies;
    if (horizons == search.horizons) break;
  }
  return !attacks;
}

/** After `beginFight`: the mover's move that kills or lives, without a ko if there is one. */
export function readFight(reading: Reading, borrowed: Address, mover: Colour, koPoint: Point, effort: i32): Outcome {
  const attacks = mover != fight.defender;
  const limit = effortSpent() + effort;
  let ko = 0;
  reading.target = cellAt(0).point;
  for (let index = 0; index < MOST_CELLS && koPoint; index++) if (cellAt(index).point == koPoint) ko = 1 << index;
  if (isSettled(borrowed, attacks, effort >> 3)) return conclude(reading, Outcome.Settled, MOST_CELLS);
  const outright = findMove(reading, borrowed, attacks, false, ko, (effort >> 3) * 5);
  if (outright == Outcome.Works || (outright == Outcome.Likely && !attacks)) return outright;
  const likeliest = reading.move;
  if (findMove(reading, borrowed, attacks, true, ko, limit - effortSpent()) == Outcome.Works)
    return (reading.outcome = Outcome.ByKo);
  if (outright == Outcome.Likely) reading.move = likeliest;
  return reading.outcome;
}

/** After a reading that works: how many first moves do, up to `most`, as far as what is left of its effort tells. */
export function countSolutions(reading: Reading, mover: Colour, most: i32): i32 {
  const move = reading.move;
  let count = 0;
  while (reading.outcome == Outcome.Works && ++count < most) {
    let place = 0;
    while (cellAt(byteAt(FIRST_MOVES + place)).point != reading.move) place++;
    dropFirstMove(reading, place, Fate.Illegal);
    if (mover != fight.defender) findKill(reading, 0);
    else findLife(reading, 0);
  }
  reading.outcome = Outcome.Works;
  reading.move = move;
  return count;
}
