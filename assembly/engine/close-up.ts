// A fight that the reader cannot bound, such as a race or one with an open border, is searched with the net. It is played
// on a board that is cut down to the stones, where an evaluation is cheap, and only what becomes of those counts.

import { SCRATCH_BYTES } from "../base/buffer";
import { Address } from "../base/bytes";
import { Colour, beginTrial, boardHeight, boardWidth, endTrial, nextPoint, showPart, stoneAt } from "../go/board";
import { MAX_SIZE, NO_POINT, Point, beside, isPlace, pointAt, xOf, yOf } from "../go/point";
import { Status, maskStatus, setStatus, statusAt } from "../go/score";
import { effortSpent } from "./effort";
import { Situation } from "./features";
import {
  EDGES,
  beginLookahead,
  bestMove,
  canLookFurther,
  endLookahead,
  holdOfStones,
  lookFurther,
  offerMove,
} from "./lookahead";
import { LOGIT, UNPLAYABLE, beginEvaluating, servesBoard } from "./net";
import { addView, beginSurvey, likeliestMove, logitOf, ruleOut } from "./survey";
import { netBytes } from "./trunk";

/** Lines beyond the stones, where the board goes on. */
const MARGIN: i32 = 2;
/** A move that the reader has found counts as this much likelier than the net holds it. */
const FOUND_BONUS: i32 = 3 * LOGIT;

/** The part of the board that is kept. */
@unmanaged
class Cut {
  left: i32;
  top: i32;
  width: i32;
  height: i32;
}

const cut: Cut = changetype<Cut>(memory.data(offsetof<Cut>()));
const situation: Situation = changetype<Situation>(memory.data(offsetof<Situation>()));

/** Stones on the third or fourth line lean on the edge. */
function lowEnd(first: i32): i32 {
  return first <= MARGIN + 1 ? 0 : first - MARGIN;
}

function findCut(): Cut {
  let left = MAX_SIZE;
  let right = MAX_SIZE;
  let top = MAX_SIZE;
  let bottom = MAX_SIZE;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (!stoneAt(point)) continue;
    left = min(left, xOf(point));
    right = min(right, boardWidth - 1 - xOf(point));
    top = min(top, yOf(point));
    bottom = min(bottom, boardHeight - 1 - yOf(point));
  }
  cut.left = lowEnd(left);
  cut.top = lowEnd(top);
  cut.width = boardWidth - lowEnd(right) - cut.left;
  cut.height = boardHeight - lowEnd(bottom) - cut.top;
  return cut;
}

function isInPlay(point: Point): bool {
  return statusAt(point) != 0;
}

/** The stones, and the points beside them, are in play. */
function markPointsInPlay(): void {
  maskStatus(0);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    for (let side = 0; side < 8 && stoneAt(point); side++)
      setStatus(beside(point, side), statusAt(beside(point, side)) | Status.Open);
    if (stoneAt(point)) setStatus(point, Status.Open | Status.InCamp);
  }
}

function searchCut(found: Point, borrowed: Address, borrowedEnd: Address, effort: i32): Point {
  markPointsInPlay();
  beginEvaluating(borrowed, true);
  beginSurvey();
  const view = addView(situation, 0);
  if (!view) return NO_POINT;
  const even = -holdOfStones(view);
  beginLookahead(0, borrowed + netBytes(), borrowedEnd, true);
  if (found && logitOf(found) != UNPLAYABLE) {
    offerMove(0, found, max(logitOf(found) + FOUND_BONUS, logitOf(likeliestMove(isInPlay)) - LOGIT));
    ruleOut(found);
  }
  for (let move = likeliestMove(isInPlay), left = EDGES; move && left--; move = likeliestMove(isInPlay)) {
    offerMove(0, move, logitOf(move));
    ruleOut(move);
  }
  while (canLookFurther() && effortSpent() < effort && lookFurther(situation, even, 0));
  const best = bestMove();
  endLookahead();
  return isPlace(best) ? best : NO_POINT;
}

/** The best first move, of which `found` may be the reader's. NO_POINT if the stones are spread too wide. */
export function searchCloseUp(
  mover: Colour,
  ko: Point,
  found: Point,
  borrowed: Address,
  borrowedEnd: Address,
  effort: i32,
): Point {
  const width = boardWidth;
  const height = boardHeight;
  const cut = findCut();
  const shift = pointAt(cut.left, cut.top) - pointAt(0, 0);
  situation.toPlay = mover;
  situation.ko = ko ? ko - shift : NO_POINT;
  beginTrial();
  showPart(cut.left, cut.top, cut.width, cut.height);
  const hasRoom = servesBoard() && borrowedEnd - borrowed - netBytes() > SCRATCH_BYTES;
  const move = hasRoom ? searchCut(found ? found - shift : NO_POINT, borrowed, borrowedEnd, effort) : NO_POINT;
  showPart(0, 0, width, height);
  endTrial();
  return move ? move + shift : NO_POINT;
}
