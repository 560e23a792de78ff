// The net sees shapes and misses sequences, so its moves are checked by reading. What counts is where the two disagree:
// a chain that the net expects to live, and that can be captured.

import { Colour, journalTop, nextPoint, opponentOf, rollBack, stoneAt } from "../go/board";
import { hasLiberties, member, memberCount } from "../go/group";
import { NO_POINT, Point, isPlace } from "../go/point";
import { playStone } from "../go/rules";
import { effortSpent } from "./effort";
import { indexOfPoint } from "./features";
import { offerMove } from "./lookahead";
import { LOGIT, UNPLAYABLE, WHOLE } from "./net";
import { allowReading, isReadingSpent, readChain } from "./reading";
import { logitOfTaken, ruleOut, surveyedLogit, surveyedOwnerOfGroup, takeLikeliest } from "./survey";

const EFFORT_A_MOVE: i32 = 22000000;
const EFFORT_A_CHAIN: i32 = 4500000;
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
let threatened: i32 = 0;
let player: Colour = Colour.Empty;
let effortLimit: i32 = 0;
let bestMerit: i32 = 0;

function read(chain: Point, mover: Colour): Point {
  allowReading(min(effortLimit - effortSpent(), EFFORT_A_CHAIN));
  return readChain(chain, mover, REACH);
}

/** The logits that hang on the chain on a point, if it is short of liberties. It is then left collected. */
function stakeIn(point: Point): i32 {
  if (!stoneAt(point) || hasLiberties(point, 4)) return 0;
  const held = surveyedOwnerOfGroup();
  const stake = memberCount() * WHOLE + (stoneAt(point) == player ? held : -held);
  if (stake < max(LEAST_STAKE, memberCount() * LEAST_STAKE_A_STONE)) return 0;
  return min((stake * LOGITS_A_POINT) / WHOLE, MOST_LOGITS);
}

/** As `stakeIn`, but for one point of each chain of a colour. */
function stakeFrom(point: Point, colour: Colour): i32 {
  const stake = stoneAt(point) == colour && stoneAt(point - 1) != colour ? stakeIn(point) : 0;
  for (let index = 0; stake && index < memberCount(); index++) if (member(index) < point) return 0;
  return stake;
}

/** The most that the other side can capture after a move. A threat stands until it is read to be gone. */
function lossAfter(move: Point): i32 {
  const start = journalTop;
  playStone(move, player);
  let loss = 0;
  for (let index = 0; index <= threatened; index++) {
    const chain = index < threatened ? <i32>load<u16>(index << 1, THREATENED) : move;
    const stake = stakeIn(chain);
    if (stake > loss && (read(chain, opponentOf(player)) || (isReadingSpent() && index < threatened))) loss = stake;
  }
  rollBack(start);
  return loss;
}

function offerChecked(move: Point, logit: i32): void {
  const merit = logit - lossAfter(move);
  offerMove(0, move, merit);
  bestMerit = max(bestMerit, merit);
}

/** A move that reading found, however unlikely the net holds it. */
function offerFound(move: Point, gain: i32, isAllowed: (point: Point) => bool): void {
  const logit = isPlace(move) ? surveyedLogit(indexOfPoint(move)) : UNPLAYABLE;
  if (logit == UNPLAYABLE || !isAllowed(move)) return;
  ruleOut(move);
  offerChecked(move, logit + gain);
}

/** Lists the player's chains that could be captured if the other side were to play. */
export function findThreats(toPlay: Colour): bool {
  player = toPlay;
  effortLimit = effortSpent() + EFFORT_A_MOVE;
  threatened = 0;
  for (let point = nextPoint(NO_POINT); point && threatened < MOST_THREATENED; point = nextPoint(point))
    if (stakeFrom(point, player) && read(point, opponentOf(player))) store<u16>(threatened++ << 1, point, THREATENED);
  return threatened != 0;
}

/** After `findThreats`: gives the look-ahead its first moves. */
export function offerCandidates(isAllowed: (point: Point) => bool): void {
  bestMerit = UNPLAYABLE;
  let capture = NO_POINT;
  let gain = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const stake = stakeFrom(point, opponentOf(player));
    const move = stake > gain ? read(point, player) : NO_POINT;
    if (!move) continue;
    capture = move;
    gain = stake;
  }
  offerFound(capture, gain, isAllowed);
  for (let threat = 0; threat < threatened; threat++) {
    const rescue = read(load<u16>(threat << 1, THREATENED), player);
    if (!isReadingSpent()) offerFound(rescue, 0, isAllowed);
  }
  for (let count = 0; count < MOST_CHECKED; count++) {
    const move = takeLikeliest(isAllowed);
    if (!move || logitOfTaken() <= 0 || logitOfTaken() < bestMerit - WINDOW) break;
    offerChecked(move, logitOfTaken());
  }
}
