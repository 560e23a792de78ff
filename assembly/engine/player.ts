// Chooses the computer's move.

import { copy } from "../base/bytes";
import { Colour, boardHash, boardHeight, boardWidth, nextPoint, opponentOf, stoneAt } from "../go/board";
import { NO_POINT, PASS, Point, beside } from "../go/point";
import { findThreats, offerCandidates } from "./blunders";
import { effort } from "./effort";
import { Situation, indexOfPoint } from "./features";
import {
  MOST_FORKS,
  advance,
  beginLookahead,
  bestMove,
  forkCount,
  leadOfFirstMove,
  lookFurther,
  valueWith,
} from "./lookahead";
import { LOGIT, WHOLE, evaluate, netLead, winLogit } from "./net";
import { addView, surveyedLead, surveyedLogit, surveyedOwner, takeLikeliest, takenLogit } from "./survey";

export const TOP_LEVEL: i32 = 5;
export const RESIGN: Point = -1;
export const INTERRUPTED: Point = -2;

/** No evaluation is begun that would take a move past this. */
const MOST_EFFORT: i32 = 174000000;
/** A move that stands out by this much is played at once. That pays for the search of the others. */
const CLEAR_LEAD: i32 = (LOGIT * 15) / 16;
const FIRMLY: i32 = (WHOLE * 4) / 5;

/** By level: the temperature at which a move is drawn, in 16ths. */
const TEMPERATURES: usize = memory.data<u8>([0, 80, 40, 24, 10]);
/** Even the first level picks among moves that the net has seen people play. */
const MOST_DRAWN: i32 = 16;
/** The Gumbel distribution's quantiles, as logits. */
const LUCK: usize = memory.data<i16>([-80, -55, -40, -27, -15, -4, 7, 18, 29, 42, 55, 71, 90, 113, 148, 221]);

@unmanaged
export class Request {
  level: i32;
  seed: i32;
  /** What the side to play gets besides the board, in points times WHOLE. */
  komi: i32;
  mayResign: bool;
  /** Dead stones are captured for as long as the other side plays on. */
  clearsDeadStones: bool;
}

const afterPass: Situation = changetype<Situation>(memory.data(offsetof<Situation>()));
let state: i32 = 0;

function random(): i32 {
  state = (state ^ (state >>> 15)) * 0x2c1b3c6d + 0x297a2d39;
  return state >>> 16;
}

function isAliveFor(point: Point, colour: Colour, toPlay: Colour): bool {
  return stoneAt(point) == colour && surveyedOwner(point) > 0 == (colour == toPlay);
}

/** Nobody owns it yet, or it lies open to the other side's living stones. */
function isContested(point: Point, toPlay: Colour): bool {
  const owner = surveyedOwner(point);
  if (abs(owner) < FIRMLY) return true;
  const rival = owner > 0 ? opponentOf(toPlay) : toPlay;
  for (let side = 0; side < 4; side++) if (isAliveFor(beside(point, side), rival, toPlay)) return true;
  return false;
}

/** Passing has the logit 0. */
function hasWorkLeft(situation: Situation, request: Request): bool {
  const clears = request.clearsDeadStones && situation.last != PASS;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (clears && stoneAt(point) == opponentOf(situation.toPlay) && surveyedOwner(point) > 0) return true;
    if (surveyedLogit(indexOfPoint(point)) > 0 && isContested(point, situation.toPlay)) return true;
  }
  return false;
}

/** The likeliest move if passing would lose something, or else PASS. */
function defendOrPass(situation: Situation, isAllowed: (point: Point) => bool): Point {
  const move = takeLikeliest(isAllowed);
  if (!move || takenLogit <= 0) return PASS;
  copy(changetype<i32>(afterPass), changetype<i32>(situation), offsetof<Situation>());
  advance(afterPass, PASS, NO_POINT);
  if (!evaluate(afterPass, random() & 7)) return INTERRUPTED;
  return surveyedLead() + netLead > WHOLE ? move : PASS;
}

function drawMove(temperature: i32, isAllowed: (point: Point) => bool): Point {
  let best = PASS;
  for (let count = 0, most = i32.MIN_VALUE; count < MOST_DRAWN; count++) {
    const move = takeLikeliest(isAllowed);
    if (!move || takenLogit <= 0) break;
    const merit = takenLogit + ((load<i16>((random() & 15) << 1, LUCK) * temperature) >> 4);
    if (merit > most) {
      most = merit;
      best = move;
    }
  }
  return best;
}

/** `cost` is that of one evaluation. */
function searchMove(
  situation: Situation,
  komi: i32,
  symmetry: i32,
  cost: i32,
  isAllowed: (point: Point) => bool,
): Point {
  beginLookahead(valueWith(komi));
  offerCandidates(isAllowed);
  // One evaluation more would compare nothing.
  const searches = leadOfFirstMove() < CLEAR_LEAD && effort + 2 * cost <= MOST_EFFORT;
  while (searches && forkCount < MOST_FORKS && effort + cost <= MOST_EFFORT)
    if (!lookFurther(situation, komi, symmetry)) return INTERRUPTED;
  return bestMove();
}

/** A point, PASS, RESIGN or INTERRUPTED. It follows from the position and the request alone. A survey must be begun. */
export function chooseMove(situation: Situation, request: Request, isAllowed: (point: Point) => bool): Point {
  state = request.seed * 0x01000193 + boardHash + situation.toPlay;
  random();
  const symmetry = random() & 7;
  if (!addView(situation, symmetry)) return INTERRUPTED;
  const isHopeless =
    winLogit(request.komi) < -5 * LOGIT && netLead + request.komi < -(boardWidth + boardHeight) * WHOLE;
  if (request.mayResign && isHopeless) return RESIGN;
  const cost = effort;
  const isThreatened = request.level == TOP_LEVEL && findThreats(situation.toPlay);
  if (!isThreatened && !hasWorkLeft(situation, request)) return defendOrPass(situation, isAllowed);
  if (request.level < TOP_LEVEL) return drawMove(load<u8>(request.level, TEMPERATURES), isAllowed);
  return searchMove(situation, request.komi, symmetry, cost, isAllowed);
}
