// A search of a few evaluations. A move's merit is its logit plus what was found after it, and each visit goes to the
// move whose merit is highest for the visits it has had.

import { SCRATCH, SCRATCH_BYTES } from "../base/buffer";
import { Address, clear, copy } from "../base/bytes";
import { ensure } from "../base/checks";
import { Shared, borrow, giveBack } from "../base/loans";
import { text } from "../base/text";
import { boardHeight, boardWidth, journalTop, nextPoint, opponentOf, rollBack } from "../go/board";
import { NO_POINT, PASS, Point } from "../go/point";
import { koAfter, playStone } from "../go/rules";
import { Status, statusAt } from "../go/score";
import { Situation, indexOfPoint } from "./features";
import { Evaluation, LOGIT, WHOLE, evaluate, squash } from "./net";
import { pointOfIndex } from "./survey";

@unmanaged
export class Edge {
  move: u16;
  logit: i16;
  visits: u8;
  /** The index of the fork that it leads to. */
  fork: u8;
  /** Of half the values found after it, for its mover. */
  sum: i16;
}

export const EDGES: i32 = 5;
/** A fork is its edges, its own value, and the edge that the last visit took at the depth of its index. */
const VALUE_AT: i32 = EDGES * 8;
const PATH_AT: i32 = VALUE_AT + 2;
const FORK_BYTES: i32 = PATH_AT + 2;
/** So that a fork's index, and the visits of an edge, are a byte. */
const MOST_FORKS: i32 = 255;

@unmanaged
class Tree {
  forks: Address;
  count: i32;
  capacity: i32;
  /** Only points with a status are played, and only those of Status.InCamp count. */
  isLocal: bool;
}

const tree: Tree = changetype<Tree>(memory.data(offsetof<Tree>()));

/** By visits: 1.6 times the logarithm of one more, as logits. */
const WEARINESS: usize = memory.data<i16>([
  0, 71, 112, 142, 165, 183, 199, 213, 225, 236, 246, 254, 263, 270, 277, 284,
]);
/** How many logits a value of WHOLE is worth. */
const VALUE_WEIGHT: i32 = 7;
/** The more has been searched, the less the logits matter. */
const WEIGHT_A_VISIT: i32 = 10;
/** After these, a move that looks good on few visits has only been lucky. */
const MANY_VISITS: i32 = 16;

const ahead: Situation = changetype<Situation>(memory.data(offsetof<Situation>()));

function forkAt(index: i32): Address {
  return tree.forks + index * FORK_BYTES;
}

export function edgeOf(fork: i32, index: i32): Edge {
  ensure(<u32>fork < <u32>tree.capacity && <u32>index < <u32>EDGES, text("there is no such edge"));
  return changetype<Edge>(forkAt(fork) + (index << 3));
}

/** From -WHOLE to WHOLE. The score counts too, so that a decided game is still played well. */
export function valueOf(view: Evaluation, komi: i32): i32 {
  const margin = ((view.lead + komi) * LOGIT) / (WHOLE * ((3 * (boardWidth + boardHeight)) >> 2));
  return (65 * squash(view.winLogit(komi) >> 1) + 35 * squash(margin)) / 100;
}

/** How far the points of Status.InCamp will be the mover's, summed. */
export function holdOfStones(view: Evaluation): i32 {
  let sum = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (statusAt(point) & Status.InCamp) sum += view.ownerAt(indexOfPoint(point));
  return sum;
}

/** It takes what the net leaves of the borrowed memory, or SCRATCH if that is more. */
export function beginLookahead(value: i32, spare: Address, spareEnd: Address, isLocal: bool = false): void {
  tree.isLocal = isLocal;

  tree.forks = spareEnd - spare > SCRATCH_BYTES ? spare : SCRATCH;
  tree.capacity = min(max(spareEnd - spare, SCRATCH_BYTES) / FORK_BYTES, MOST_FORKS);
  tree.count = 1;
  if (tree.forks == SCRATCH) {
    borrow(Shared.Scratch, text("the look-ahead has SCRATCH"));
  }
  clear(tree.forks, tree.capacity * FORK_BYTES);
  store<i16>(tree.forks, value, VALUE_AT);
}

export function endLookahead(): void {
  if (tree.forks == SCRATCH) {
    giveBack(Shared.Scratch);
  }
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
function meritOf(edge: Edge, expected: i32, weight: i32): i32 {
  const value = (8 * <i32>edge.sum + expected) / (4 * <i32>edge.visits + 1);
  return edge.logit + (value * weight) / WHOLE;
}

/** Null at a fork without moves. With `isFinal`, the best of those that were tried. */
function bestEdge(fork: i32, isFinal: bool): Edge {
  const likeliest = edgeOf(fork, 0);
  let sum: i32 = load<i16>(forkAt(fork), VALUE_AT);
  if (likeliest.visits) sum = (sum + 2 * <i32>likeliest.sum) / (1 + likeliest.visits);
  let visits = 0;
  for (let index = 0; index < EDGES; index++) visits += edgeOf(fork, index).visits;
  const weight = VALUE_WEIGHT * LOGIT + visits * WEIGHT_A_VISIT;
  let best = changetype<Edge>(0);
  for (let index = 0, most = i32.MIN_VALUE; index < EDGES && edgeOf(fork, index).move; index++) {
    const edge = edgeOf(fork, index);
    if (isFinal && index && !edge.visits) continue;
    const merit =
      meritOf(edge, sum, weight) -
      (!isFinal ? weariness(edge.visits) : visits > MANY_VISITS ? -weariness(edge.visits) : 0);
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
    store<u16>(forkAt(depth++), changetype<i32>(edge) - tree.forks, PATH_AT);
    advance(ahead, edge.move, koAfter(edge.move, playStone(edge.move, ahead.toPlay)));
    komi = -komi;
  }
  const view = evaluate(ahead, tree.count > MANY_VISITS ? tree.count & 7 : symmetry);
  rollBack(start);
  if (!view) return false;

  let value = tree.isLocal ? squash((holdOfStones(view) + komi) >> 6) : valueOf(view, komi);
  store<i16>(forkAt(tree.count), value, VALUE_AT);
  for (let index = 0, area = boardWidth * boardHeight; index < area; index++) {
    const logit = view.logitAt(index);
    if (logit > 0 && (!tree.isLocal || statusAt(pointOfIndex(index))))
      offerMove(tree.count, pointOfIndex(index), logit);
  }
  while (depth--) {
    const edge = changetype<Edge>(tree.forks + <i32>load<u16>(forkAt(depth), PATH_AT));
    if (!edge.visits++) edge.fork = <u8>tree.count;
    edge.sum += <i16>((value = -value) / 2);
  }
  tree.count++;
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

export function canLookFurther(): bool {
  return tree.count < tree.capacity;
}
