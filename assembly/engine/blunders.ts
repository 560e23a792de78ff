// The net sees shapes and misses sequences, so its moves are checked by reading. What counts is where the two disagree:
// a chain that the net expects to live, and that can be captured.

import { Colour, journalTop, nextPoint, opponentOf, rollBack, stoneAt } from "../go/board";
import { Group, chainShortOf } from "../go/group";
import { NO_POINT, Point, ROW, isPlace } from "../go/point";
import { playStone } from "../go/rules";
import { effortSpent } from "./effort";
import { offerMove } from "./lookahead";
import { LOGIT, UNPLAYABLE, WHOLE } from "./net";
import { allowReading, isReadingSpent, readChain } from "./reading";
import { likeliestMove, logitOf, ruleOut, surveyedOwnerOfGroup } from "./survey";

const EFFORT_A_MOVE: i32 = 15000000;
const EFFORT_A_CHAIN: i32 = 3000000;
const REACH: i32 = 8;
/** A single stone is for the net to weigh. */
const LEAST_STAKE: i32 = 3 * WHOLE;
/** Of a stone's two points. Below this the net has given it up. */
const LEAST_STAKE_A_STONE: i32 = 200;
const LOGITS_A_POINT: i32 = (LOGIT * 3) / 16;
const MOST_LOGITS: i32 = 7 * LOGIT;
const MOST_CHECKED: i32 = 8;
/** Moves that are further below the best are not searched. */
const WINDOW: i32 = 4 * LOGIT;

const MOST_THREATENED: i32 = 4;
const THREATENED: usize = memory.data(MOST_THREATENED * 2);

/** The checking of one move. */
@unmanaged
class Check {
  threatened: i32;
  player: Colour;
  effortLimit: i32;
  bestMerit: i32;
}

const check: Check = changetype<Check>(memory.data(offsetof<Check>()));

function read(chain: Point, mover: Colour): Point {
  allowReading(min(check.effortLimit - effortSpent(), EFFORT_A_CHAIN));
  return readChain(chain, mover, REACH);
}

/** The logits that hang on the chain on a point, if it is short of liberties. With `isFirst`, only from its first point. */
function stakeIn(point: Point, isFirst: bool = false): i32 {
  const group = stoneAt(point) ? chainShortOf(point, 4) : changetype<Group>(0);
  if (!group) return 0;
  for (let index = 0; isFirst && index < group.size; index++) if (group.member(index) < point) return 0;
  const held = surveyedOwnerOfGroup(group);
  const stake = group.size * WHOLE + (stoneAt(point) == check.player ? held : -held);
  if (stake < max(LEAST_STAKE, group.size * LEAST_STAKE_A_STONE)) return 0;
  return min((stake * LOGITS_A_POINT) / WHOLE, MOST_LOGITS);
}

function stakeFrom(point: Point, colour: Colour): i32 {
  return stoneAt(point) == colour && stoneAt(point - 1) != colour ? stakeIn(point, true) : 0;
}

/** The most that the other side can capture after a move. A threat stands until it is read to be gone. */
function lossAfter(move: Point): i32 {
  const start = journalTop;
  playStone(move, check.player);
  let loss = 0;
  for (let index = 0; index <= check.threatened; index++) {
    const chain = index < check.threatened ? <i32>load<u16>(index << 1, THREATENED) : move;
    const stake = stakeIn(chain);
    if (stake > loss && (read(chain, opponentOf(check.player)) || (isReadingSpent() && index < check.threatened)))
      loss = stake;
  }
  rollBack(start);
  return loss;
}

function offerChecked(move: Point, logit: i32): void {
  const merit = logit - lossAfter(move);
  offerMove(0, move, merit);
  check.bestMerit = max(check.bestMerit, merit);
}

/** A move that reading found, however unlikely the net holds it. */
function offerFound(move: Point, gain: i32, isAllowed: (point: Point) => bool): void {
  const logit = isPlace(move) ? logitOf(move) : UNPLAYABLE;
  if (logit == UNPLAYABLE || !isAllowed(move)) return;
  ruleOut(move);
  offerChecked(move, logit + gain);
}

/** Lists the player's chains that could be captured if the other side were to play. */
export function findThreats(toPlay: Colour): bool {
  check.player = toPlay;
  check.effortLimit = effortSpent() + EFFORT_A_MOVE;
  check.threatened = 0;
  for (let point = nextPoint(NO_POINT); point && check.threatened < MOST_THREATENED; point = nextPoint(point))
    if (stakeFrom(point, check.player) && read(point, opponentOf(check.player)))
      store<u16>(check.threatened++ << 1, point, THREATENED);
  return check.threatened != 0;
}

/** After `findThreats`: gives the look-ahead its first moves. */
export function offerCandidates(isAllowed: (point: Point) => bool): void {
  check.bestMerit = UNPLAYABLE;
  let capture = NO_POINT;
  let gain = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const stake = stakeFrom(point, opponentOf(check.player));
    const move = stake > gain ? read(point, check.player) : NO_POINT;
    if (!move) continue;
    capture = move;
    gain = stake;
  }
  offerFound(capture, gain, isAllowed);
  for (let threat = 0; threat < check.threatened; threat++) {
    const rescue = read(load<u16>(threat << 1, THREATENED), check.player);
    if (!isReadingSpent()) offerFound(rescue, 0, isAllowed);
  }
  for (let count = 0; count < MOST_CHECKED; count++) {
    const move = likeliestMove(isAllowed);
    const logit = move ? logitOf(move) : 0;
    if (logit <= 0 || logit < check.bestMerit - WINDOW) break;
    ruleOut(move);
    offerChecked(move, logit);
  }
}

/** Of a capture that the other side could still prevent. */
const LOGITS_A_STONE: i32 = LOGIT >> 1;

/**
 * After `findThreats`. The net may count stones as taken that can still get away, and then never take them. A line
 * that is played out without a search would end wrongly for that.
 */
export function offerUrgentCapture(isAllowed: (point: Point) => bool): void {
  let capture = NO_POINT;
  let most = 1;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const isFirst = stoneAt(point - 1) != stoneAt(point) && stoneAt(point - ROW) != stoneAt(point);
    const chain = isFirst && stoneAt(point) == opponentOf(check.player) ? chainShortOf(point, 3) : changetype<Group>(0);
    const size = chain ? chain.size : 0;
    const move = size > most ? read(point, check.player) : NO_POINT;
    if (!move || !read(point, opponentOf(check.player)) || isReadingSpent()) continue;
    capture = move;
    most = size;
  }
  offerFound(capture, min(most * LOGITS_A_STONE, MOST_LOGITS), isAllowed);
}
