// Goes through the current line with the net, and then looks closely at the moves that seem to lose, the worst first.
import { Address, byteAt, clamp, setByte } from "../base/bytes";
import { Text } from "../base/text";
import { millionsSpent } from "../engine/effort";
import { LOGIT, expectEvaluations } from "../engine/net";
import { likeliestMove, logitOf } from "../engine/survey";
import { Colour, boardHash, boardHeight, boardWidth } from "../go/board";
import { NO_POINT, PASS, Point, isPlace } from "../go/point";
import { Verdict } from "../go/rules";
import { moveOf, moverOf } from "../sgf/summary";
import { chosenChild } from "../sgf/tree";
import { goToEnd } from "./jumps";
import { back, current, currentDepth, forward, goTo, judge, root } from "./place";
import { position } from "./position";
import { explainMistake } from "./reasons";
import {
  LEAST_LOSS,
  MISTAKE_BYTES,
  MOST_NODES,
  Mistake,
  forgetReview,
  goToDepth,
  leadAt,
  listMistake,
  notedAt,
  review,
} from "./review";
import { glance } from "./thinking";
import { leadFor, weighMove } from "./weighing";

/** By depth, in half points: the drop in the lead, and a point for each logit by which the move was unlikely. */
const SUSPICIONS: Address = <i32>memory.data(MOST_NODES);
const LEAST_SUSPICION: i32 = 3;
/** In hundredths, on 9x9: a smaller loss is too often chance, and more so on a larger board. */
const NAMED_LOSS: i32 = 750;
const NAMED_LOSS_MORE_A_LINE: i32 = 80;
/** An unlikely move is named at a smaller loss: an eighth less for every logit, up to these. */
const MOST_SURPRISE: i32 = 4 * LOGIT;
const SURPRISES: Address = <i32>memory.data(MOST_NODES);
const EVALUATIONS_A_NODE: i32 = 5;

const suspect: Mistake = changetype<Mistake>(memory.data(MISTAKE_BYTES));

/** By how much the move that was played at a depth lowered its mover's lead. */
function dropAt(depth: i32, mover: Colour): i32 {
  return (leadAt(depth - 1) - leadAt(depth)) * (mover == Colour.Black ? 1 : -1);
}

/** Returns false when cancelled. */
function noteLeads(): bool {
  goTo(root);
  for (let surprise = -1; review.nodes < MOST_NODES; forward()) {
    const next = chosenChild(current);
    const move = next && moverOf(next) == position.toPlay ? moveOf(next) : NO_POINT;
    const isLegal = move == PASS || (isPlace(move) && judge(move, position.toPlay) == Verdict.Legal);
    if (!glance(0)) return false;
    const depth = review.nodes++;
    notedAt(depth).lead = <i16>leadFor(Colour.Black);
    notedAt(depth).board = <i16>boardHash;
    const suspicion = surprise < 0 ? 0 : dropAt(depth, position.mover) / 50 + surprise / (LOGIT >> 1);
    setByte(SUSPICIONS + depth, clamp(suspicion, 0, 255));
    setByte(SURPRISES + depth, clamp(surprise, 0, MOST_SURPRISE - 1));
    const likeliest = likeliestMove(isAnyPoint);
    surprise = !isLegal
      ? -1
      : clamp((likeliest ? logitOf(likeliest) : 0) - (move == PASS ? 0 : logitOf(move)), 0, 2 * MOST_SURPRISE);
    if (!next) break;
  }
  return true;
}

function isAnyPoint(_point: Point): bool {
  return true;
}

/** Its depth, or 0 when none is left. */
function takeSuspect(): i32 {
  let worst = 0;
  for (let depth = 1; depth < review.nodes; depth++)
    if (byteAt(SUSPICIONS + depth) > byteAt(SUSPICIONS + worst)) worst = depth;
  const isSuspect = byteAt(SUSPICIONS + worst) >= LEAST_SUSPICION;
  setByte(SUSPICIONS + worst, 0);
  return isSuspect ? worst : 0;
}

/** Returns false when cancelled. */
function examine(depth: i32): bool {
  goToDepth(depth);
  const played: Point = position.move;
  const moveNumber = position.moveNumber;
  back();
  if (!weighMove(suspect, played, dropAt(depth, position.toPlay))) return false;
  const least = NAMED_LOSS + NAMED_LOSS_MORE_A_LINE * (boardWidth - 9);
  if (suspect.loss < max(least - (least * byteAt(SURPRISES + depth)) / (8 * LOGIT), LEAST_LOSS)) return true;
  suspect.depth = <i16>depth;
  suspect.moveNumber = <i16>moveNumber;
  if (!explainMistake(suspect, played)) return false;
  listMistake(suspect);
  return true;
}

/** Returns false when cancelled. It leaves the place anywhere on the line. */
export function reviewLine(progressTitle: Text): bool {
  const area = boardWidth * boardHeight;
  const limit = millionsSpent() + max(area * (8 + (area >> 5)), 800);
  goToEnd();
  expectEvaluations(progressTitle, min(currentDepth() + 1, MOST_NODES) * EVALUATIONS_A_NODE);
  forgetReview();
  if (!noteLeads()) return false;
  for (let depth = takeSuspect(); depth && millionsSpent() < limit; depth = takeSuspect())
    if (!examine(depth)) return false;
  return true;
}
