// What a move loses. One evaluation misses too much, so each move is judged by the line that the net plays on from it.
import { Address, clamp, clear } from "../base/bytes";
import { FIRMLY, surveyedOwner } from "../engine/survey";
import { Colour, opponentOf } from "../go/board";
import { neighbours } from "../go/group";
import { PASS, Point, isPlace } from "../go/point";
import { playAside, returnFromAside } from "./place";
import { position } from "./position";
import { LINE_MOVES, MISTAKE_BYTES, Mistake, Reason } from "./review";
import { estimatedLead, ponder } from "./thinking";

export const CANCELLED_LEAD: i32 = i32.MIN_VALUE;
const MOST_LEAD: i32 = 16000;
const RIVALS: i32 = 2;
/** In hundredths. A move whose own line drops the lead by less is not compared with others. */
const LEAST_DROP: i32 = 50;
/** A rival that gains this much spares the next. */
const PLAIN_GAIN: i32 = 1200;

/** The likeliest moves of a position, of which one may be the move that was played. */
const CANDIDATES: Address = <i32>memory.data((RIVALS + 1) * 2);
const TRIED_LINE: Address = <i32>memory.data(LINE_MOVES * 2);

/** After a survey, in hundredths. */
export function leadFor(colour: Colour): i32 {
  return clamp(estimatedLead(), -MOST_LEAD, MOST_LEAD) * (colour == Colour.Black ? 1 : -1);
}

/** The mover's lead along the line that follows a move, which is noted in `line`; or CANCELLED_LEAD. */
export function valueOfMove(move: Point, line: Address = TRIED_LINE): i32 {
  const mover: Colour = position.toPlay;
  let sum = 0;
  let index = 0;
  for (; index < LINE_MOVES; index++) {
    playAside(move);
    if (!ponder(7 - index, line + (index << 1), 1)) break;
    // Straight after the move, the net has not yet seen the answer.
    if (index) sum += leadFor(mover);
    move = load<u16>(line + (index << 1));
  }
  returnFromAside();
  return index < LINE_MOVES ? CANCELLED_LEAD : sum / (LINE_MOVES - 1);
}

/**
 * At the node before a move: finds a better one, the two lines and the loss. `drop` is how far the lead fell at the
 * move itself, which counts for a quarter. Returns false when cancelled.
 */
export function weighMove(mistake: Mistake, played: Point, drop: i32): bool {
  const mover: Colour = position.toPlay;
  clear(changetype<i32>(mistake), MISTAKE_BYTES);
  mistake.colour = <u8>mover;
  if (!ponder(3, CANDIDATES, RIVALS + 1)) return false;
  const before = leadFor(mover);
  if (isPlace(played) && surveyedOwner(played) > FIRMLY && !neighbours(played, opponentOf(mover)))
    mistake.reason = <u8>Reason.OwnTerritory;
  const worse = valueOfMove(played, mistake.line(false));
  if (worse == CANCELLED_LEAD) return false;
  let gain = 0;
  for (let index = 0, left = before - worse < LEAST_DROP ? 0 : RIVALS; left && gain < PLAIN_GAIN; index++) {
    const rival: Point = load<u16>(CANDIDATES + (index << 1));
    if (rival == played && rival != PASS) continue;
    left = rival == PASS ? 0 : left - 1;
    // Reading leaves only the moves that come near the best, so a pass may only mean that there is no other.
    if (rival == PASS && (index || played == PASS)) break;
    const value = valueOfMove(rival);
    if (value == CANCELLED_LEAD) return false;
    if (value - worse <= gain) continue;
    gain = value - worse;
    mistake.better = <i16>rival;
    mistake.setLine(true, TRIED_LINE);
  }
  mistake.loss = <i16>(gain ? (min(3 * gain + drop, 4 * MOST_LEAD) / 200) * 50 : 0);
  return true;
}
