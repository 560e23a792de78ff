// Chooses the computer's move.

import { Fact, fact } from "../host";
import { Address, copy } from "../base/bytes";
import { Colour, boardHash, boardHeight, boardWidth, nextPoint, opponentOf, stoneAt } from "../go/board";
import { countStones, only } from "../go/group";
import { NO_POINT, PASS, Point, beside, isPlace } from "../go/point";
import { findThreats, offerCandidates } from "./blunders";
import { findOpenAreas, isInOpenArea, leadOnBoard } from "./borders";
import { effortSpent } from "./effort";
import { Situation } from "./features";
import { fight } from "./life/cells";
import { isInFight } from "./life/region";
import { findVitalPoint } from "./life/targets";
import {
  advance,
  beginLookahead,
  bestMove,
  canLookFurther,
  endLookahead,
  leadOfFirstMove,
  lookFurther,
  valueOf,
} from "./lookahead";
import { LOGIT, UNPLAYABLE, WHOLE, evaluate } from "./net";
import { FIRMLY, addView, likeliestMove, logitOf, ruleOut, surveyedLead, surveyedOwner, takeLikeliest } from "./survey";
import { netBytes } from "./trunk";

export const TOP_LEVEL: i32 = 7;
/** From this level on it reads and searches. */
const SEARCHING_LEVEL: i32 = 5;
export const RESIGN: Point = -1;
export const INTERRUPTED: Point = -2;

/** From the searching level on, in millions: no evaluation is begun that would take a move past this. */
const EFFORTS: usize = memory.data<u16>([66, 180, 800]);
/** A move that stands out by this much is played at once. That pays for the search of the others. */
const CLEAR_LEAD: i32 = (LOGIT * 3) / 2;
/** A larger board has more close calls, so less must do there. */
const CLEAR_LEAD_LESS_A_LINE: i32 = 3;
const CLEAR_LEAD_ABOVE: i32 = 3 * LOGIT;
/** The first few moves are drawn, at this temperature, so that games differ. */
const OPENING_STONES: i32 = 3;
const OPENING_TEMPERATURE: i32 = 12;
/** Life and death get this part of the effort. */
const READING_SHARE: i32 = 8;

/** By level: the temperature at which a move is drawn, in 16ths. */
const TEMPERATURES: usize = memory.data<u8>([0, 80, 40, 24, 10]);
/** Even the first level picks among moves that the net has seen people play. */
const MOST_DRAWN: i32 = 16;
/** The Gumbel distribution's quantiles, as logits. */
const LUCK: usize = memory.data<i16>([-80, -55, -40, -27, -15, -4, 7, 18, 29, 42, 55, 71, 90, 113, 148, 221]);

/** When dead stones are captured before passing. */
export const enum Clearing {
  Never,
  /** For as long as the other side plays on. */
  UntilPass,
  Always,
}

@unmanaged
export class Request {
  level: i32;
  seed: i32;
  /** What the side to play gets besides the board, in points times WHOLE. */
  komi: i32;
  /** The memory that the net has, which the reader of life and death uses in between. */
  borrowed: Address;
  borrowedEnd: Address;
  mayResign: bool;
  /** A stone in settled territory costs a point. */
  countsTerritory: bool;
  /** Its lead in prisoners and komi, in hundredths of a point. */
  leadOffBoard: i32;
  clearing: Clearing;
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
  const clears =
    request.clearing == Clearing.Always || (request.clearing == Clearing.UntilPass && situation.last != PASS);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (clears && stoneAt(point) == opponentOf(situation.toPlay) && surveyedOwner(point) > 0) return true;
    if (logitOf(point) > 0 && isContested(point, situation.toPlay)) return true;
  }
  return false;
}

/** The likeliest move if passing would lose something, or else PASS. */
function defendOrPass(situation: Situation, isAllowed: (point: Point) => bool): Point {
  const move = takeLikeliest(isAllowed, true);
  if (!move) return PASS;
  copy(changetype<i32>(afterPass), changetype<i32>(situation), offsetof<Situation>());
  advance(afterPass, PASS, NO_POINT);
  const view = evaluate(afterPass, random() & 7);
  if (!view) return INTERRUPTED;
  return surveyedLead() + view.lead > WHOLE ? move : PASS;
}

function drawMove(temperature: i32, isAllowed: (point: Point) => bool): Point {
  let best = PASS;
  for (let count = 0, most = i32.MIN_VALUE; count < MOST_DRAWN; count++) {
    const move = likeliestMove(isAllowed);
    if (!move || logitOf(move) <= 0) break;
    const merit = logitOf(move) + ((load<i16>((random() & 15) << 1, LUCK) * temperature) >> 4);
    ruleOut(move);
    if (merit > most) {
      most = merit;
      best = move;
    }
  }
  return best;
}

function closeBorderOrPass(situation: Situation, isAllowed: (point: Point) => bool): Point {
  findOpenAreas(situation.toPlay);
  let move = takeLikeliest(isInOpenArea, true);
  while (move && !isAllowed(move)) move = takeLikeliest(isInOpenArea, true);
  return move ? move : PASS;
}

/** One more stone in its own territory would lose a game that is over, so no defence is worth making. */
function isWonByAHair(situation: Situation, request: Request): bool {
  if (findOpenAreas(situation.toPlay) > (situation.last == PASS ? boardWidth : 0)) return false;
  const lead = leadOnBoard(situation.toPlay) * 100 + request.leadOffBoard;
  return lead > 0 && lead <= 100;
}

function effortAt(level: i32): i32 {
  return <i32>load<u16>((level - SEARCHING_LEVEL) << 1, EFFORTS) * 1000000;
}

const EVALUATION_EFFORT_A_POINT: i32 = 30000;

/** About the most that a move takes. Below the searching levels that is two evaluations. */
export function mostEffort(level: i32, size: i32): i32 {
  return level < SEARCHING_LEVEL ? 2 * size * size * EVALUATION_EFFORT_A_POINT : effortAt(level);
}

/** Where the attacker's stones are in danger too, the reader may miss a race. The net must then agree on the place. */
function isFightUrgent(toPlay: Colour): bool {
  let inside = 0;
  let outside = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const logit = logitOf(point);
    if (isInFight(point)) inside = max(inside, logit);
    else if (logit > outside && isContested(point, toPlay)) outside = logit;
  }
  return inside >= outside;
}

/** `cost` is that of one evaluation. */
function searchMove(
  situation: Situation,
  request: Request,
  symmetry: i32,
  cost: i32,
  isAllowed: (point: Point) => bool,
): Point {
  const most = effortAt(request.level);

  offerCandidates(isAllowed);
  const clearLead =
    request.level > SEARCHING_LEVEL ? CLEAR_LEAD_ABOVE : CLEAR_LEAD - CLEAR_LEAD_LESS_A_LINE * boardWidth;
  // One evaluation more would compare nothing.
  const searches = leadOfFirstMove() < clearLead && effortSpent() + 2 * cost <= most;
  while (searches && canLookFurther() && effortSpent() + cost <= most)
    if (!lookFurther(situation, request.komi, symmetry)) return INTERRUPTED;
  return bestMove();
}

/** A point, PASS, RESIGN or INTERRUPTED. It follows from the position and the request alone. A survey must be begun. */
export function chooseMove(situation: Situation, request: Request, isAllowed: (point: Point) => bool): Point {
  state = request.seed * 0x01000193 + boardHash + situation.toPlay;
  random();
  const symmetry = random() & 7;
  const view = addView(situation, symmetry);
  if (!view) return INTERRUPTED;
  const value = valueOf(view, request.komi);
  const isHopeless =
    view.winLogit(request.komi) < -5 * LOGIT && view.lead + request.komi < -(boardWidth + boardHeight) * WHOLE;
  if (request.mayResign && isHopeless) return RESIGN;
  const cost = effortSpent();
  const leavesDeadStones = request.countsTerritory && request.clearing != Clearing.Always;
  if (leavesDeadStones && isWonByAHair(situation, request)) return PASS;
  const isSearching = request.level >= SEARCHING_LEVEL;
  const vital = isSearching
    ? findVitalPoint(request.borrowed, situation.toPlay, situation.ko, effortAt(request.level) / READING_SHARE)
    : NO_POINT;
  if (fact(Fact.InputWaiting)) return INTERRUPTED;
  // The reader takes a stone at the fight's edge to be joined to the outside, where it may have no liberty at all.
  const isLegal = vital && logitOf(vital) != UNPLAYABLE && isAllowed(vital);
  const isUrgent = isLegal && (!fight.attackers || isFightUrgent(situation.toPlay));
  if (isUrgent) return vital;
  if (leavesDeadStones && situation.last == PASS) return closeBorderOrPass(situation, isAllowed);
  const stones = countStones(only(Colour.Black) | only(Colour.White));
  if (isSearching && stones <= OPENING_STONES) return drawMove(OPENING_TEMPERATURE, isAllowed);
  const isThreatened = isSearching && findThreats(situation.toPlay);
  if (!isThreatened && !hasWorkLeft(situation, request)) {
    // Under a large handicap the net gives the whole board away, but the user has come to play.
    const isEarly = stones * 4 < boardWidth * boardHeight && situation.last != PASS && surveyedLead() < 0;
    const move = isEarly ? takeLikeliest(isAllowed) : NO_POINT;
    return move ? move : defendOrPass(situation, isAllowed);
  }
  // However weak its game, it should not give away what it has plainly made.
  const isInvaded =
    isPlace(situation.last) && stones * 5 > boardWidth * boardHeight * 2 && surveyedOwner(situation.last) > 0;
  if (!isSearching) return drawMove(isInvaded ? 0 : load<u8>(request.level, TEMPERATURES), isAllowed);
  beginLookahead(value, request.borrowed + netBytes(), request.borrowedEnd);
  const move = searchMove(situation, request, symmetry, cost, isAllowed);
  endLookahead();
  return move;
}
