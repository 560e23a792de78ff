// A search of a few evaluations. A move's merit is its logit plus what was found after it, and each visit goes to the
// move whose merit is highest for the visits it has had.

import { SCRATCH } from "../base/buffer";
import { Address, clear, copy } from "../base/bytes";
import { ensure } from "../base/checks";
import { Shared, borrow, giveBack } from "../base/loans";
import { text } from "../base/text";
import { boardHeight, boardWidth, journalTop, opponentOf, rollBack } from "../go/board";
import { PASS, Point } from "../go/point";
import { koAfter, playStone } from "../go/rules";
import { Situation } from "./features";
import { Evaluation, LOGIT, WHOLE, evaluate, squash } from "./net";
import { pointOfIndex } from "./survey";

@unmanaged
export class Edge {
  move: u16;
  logit: i16;
  visits: u8;
  /** The index of the fork that it leads to. */
  fork: u8;
  /** Of the values found after it, for its mover. */
  sum: i16;
}

export const EDGES: i32 = 5;
/** As many as SCRATCH holds. */
export const MOST_FORKS: i32 = 100;
const FORKS: Address = SCRATCH;
const VALUES: usize = memory.data(MOST_FORKS * 2);
const PATH: usize = memory.data(MOST_FORKS * 4);
/** By visits: 1.6 times the logarithm of one more, as logits. */
const WEARINESS: usize = memory.data<i16>([
  0, 71, 112, 142, 165, 183, 199, 213, 225, 236, 246, 254, 263, 270, 277, 284,
]);
/** How many logits a value of WHOLE is worth. */
const VALUE_WEIGHT: i32 = 7;

const ahead: Situation = changetype<Situation>(memory.data(offsetof<Situation>()));
let forkCount: i32 = 0;

export function edgeOf(fork: i32, index: i32): Edge {
  ensure(<u32>fork < <u32>MOST_FORKS && <u32>index < <u32>EDGES, text("there is no such edge"));
  return changetype<Edge>(FORKS + ((fork * EDGES + index) << 3));
}

/** From -WHOLE to WHOLE. The score counts too, so that a decided game is still played well. */
export function valueOf(view: Evaluation, komi: i32): i32 {
  const margin = ((view.lead + komi) * LOGIT) / (WHOLE * ((3 * (boardWidth + boardHeight)) >> 2));
  return (65 * squash(view.winLogit(komi) >> 1) + 35 * squash(margin)) / 100;
}

export function beginLookahead(value: i32): void {
  borrow(Shared.Scratch, text("the look-ahead has SCRATCH"));

  clear(FORKS, MOST_FORKS * EDGES * 8);
  store<i16>(VALUES, value);
  forkCount = 1;
}

export function endLookahead(): void {
  giveBack(Shared.Scratch);
}

/** Keeps the likeliest few, in order. */
export function offerMove(fork: i32, move: Point, logit: i32): void {
  let index = EDGES;
  while (index && (!edgeOf(fork, index - 1).move || edgeOf(fork, index - 1).logit < logit)) index--;
  if (index == EDGES) return;
  const edge = edgeOf(fork, index);
  copy(changetype<i32>(edge) + 8, changetype<i32>(edge), (EDGES - 1 - index) << 3);
  edge.move = <u16>move;
  edge.logit = <i16>logit;
}

function weariness(visits: i32): i32 {
  let doublings = 0;
  for (; visits > 15; visits >>= 1) doublings++;
  return load<i16>(visits << 1, WEARINESS) + doublings * load<i16>(2, WEARINESS);
}

/** One evaluation is noisy, so what was expected counts as a quarter of a visit. */
function meritOf(edge: Edge, expected: i32): i32 {
  const value = (4 * <i32>edge.sum + expected) / (4 * <i32>edge.visits + 1);
  return edge.logit + (value * VALUE_WEIGHT * LOGIT) / WHOLE;
}

/** Null at a fork without moves. With `isFinal`, the best of those that were tried. */
function bestEdge(fork: i32, isFinal: bool): Edge {
  const likeliest = edgeOf(fork, 0);
  let sum: i32 = load<i16>(fork << 1, VALUES);
  if (likeliest.visits) sum = (sum + likeliest.sum) / (1 + likeliest.visits);
  let best = changetype<Edge>(0);
  for (let index = 0, most = i32.MIN_VALUE; index < EDGES && edgeOf(fork, index).move; index++) {
    const edge = edgeOf(fork, index);
    if (isFinal && index && !edge.visits) continue;
    const merit = meritOf(edge, sum) - (isFinal ? 0 : weariness(edge.visits));
    if (merit > most) {
      most = merit;
      best = edge;
    }
  }
  return best;
}

export function advance(situation: Situation, move: Point, ko: Point): void {
  situation.toPlay = opponentOf(situation.toPlay);
  situation.ko = ko;
  situation.thirdLast = situation.secondLast;
  situation.secondLast = situation.last;
  situation.last = move;
}

/** Evaluates one more position. Returns false when the user interrupted it. */
export function lookFurther(situation: Situation, komi: i32, symmetry: i32): bool {
  const start = journalTop;
  copy(changetype<i32>(ahead), changetype<i32>(situation), offsetof<Situation>());
  let depth = 0;
  for (let edge = bestEdge(0, false); edge; edge = edge.visits ? bestEdge(edge.fork, false) : changetype<Edge>(0)) {
    store<i32>(depth++ << 2, changetype<i32>(edge), PATH);
    advance(ahead, edge.move, koAfter(edge.move, playStone(edge.move, ahead.toPlay)));
    komi = -komi;
  }
  const view = evaluate(ahead, symmetry);
  rollBack(start);
  if (!view) return false;

  let value = valueOf(view, komi);
  store<i16>(forkCount << 1, value, VALUES);
  for (let index = 0, area = boardWidth * boardHeight; index < area; index++) {
    const logit = view.logitAt(index);
    if (logit > 0) offerMove(forkCount, pointOfIndex(index), logit);
  }
  while (depth--) {
    const edge = changetype<Edge>(load<i32>(depth << 2, PATH));
    if (!edge.visits++) edge.fork = <u8>forkCount;
    edge.sum += <i16>(value = -value);
  }
  forkCount++;
  return true;
}

/** How far the first move's logit is above the next, if there is one. */
export function leadOfFirstMove(): i32 {
  return edgeOf(0, 1).move ? <i32>edgeOf(0, 0).logit - edgeOf(0, 1).logit : i32.MAX_VALUE;
}

export function bestMove(): Point {
  const edge = bestEdge(0, true);
  return edge ? edge.move : PASS;
}

export function forksMade(): i32 {
  return forkCount;
}
