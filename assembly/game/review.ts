// Goes through the current line with the net: the lead after each node, and the moves that lost the most.

import { clamp, setWord, wordAt } from "../base/bytes";
import { ensure } from "../base/checks";
import { Text, text } from "../base/text";
import { Colour, boardHash, boardHeight, boardWidth } from "../go/board";
import { BAD_POINT, PASS, Point, xOf, yOf } from "../go/point";
import { expectEvaluations } from "../engine/net";
import { goToEnd } from "./jumps";
import { back, current, currentDepth, forward, goTo, nodeAtDepth, playAside, returnFromAside, root } from "./place";
import { position } from "./position";
import { estimatedLead, glance, nextLikelyMove } from "./thinking";

@unmanaged
export class Mistake {
  /** Of its node. */
  depth: i16;
  moveNumber: i16;
  /** A point or PASS. */
  better: i16;
  /** In hundredths. */
  loss: i16;
}

@unmanaged
class Noted {
  /** Black's, in hundredths, as far as that fits. */
  lead: i16;
  /** The low bits of the board's hash, to tell a node that was reviewed from another at its depth. */
  board: i16;
}

/** Followed by the mistakes, and then by what was noted at each depth. */
@unmanaged
class Review {
  nodes: i32;
  mistakes: i32;
}

const NAMED: i32 = 3;
/** Two leads in a row differ by chance too, so more are looked at closely than are named. */
const SUSPECTS: i32 = 7;
export const MOST_NODES: i32 = 400;
const RIVALS: i32 = 3;
const EVALUATIONS_A_SUSPECT: i32 = RIVALS + 3;
const LEAST_LOSS: i32 = 200;
const MOST_LEAD: i32 = 16000;
export const CANCELLED_LEAD: i32 = i32.MIN_VALUE;

const MISTAKE_BYTES: i32 = offsetof<Mistake>();
const NOTED_AT: i32 = offsetof<Review>() + (SUSPECTS + 1) * MISTAKE_BYTES;
export const REVIEW_BYTES: i32 = NOTED_AT + MOST_NODES * offsetof<Noted>();
export const review: Review = changetype<Review>(memory.data(REVIEW_BYTES));

/** The worst first. */
export function mistakeAt(index: i32): Mistake {
  ensure(<u32>index <= <u32>SUSPECTS, text("there is no such mistake"));
  return changetype<Mistake>(changetype<i32>(review) + offsetof<Review>() + index * MISTAKE_BYTES);
}

function notedAt(depth: i32): Noted {
  ensure(<u32>depth < <u32>MOST_NODES, text("a review has no such depth"));
  return changetype<Noted>(changetype<i32>(review) + NOTED_AT + depth * offsetof<Noted>());
}

export function leadAt(depth: i32): i32 {
  return notedAt(depth).lead;
}

export function isReviewWhole(): bool {
  if (<u32>review.nodes > <u32>MOST_NODES || <u32>review.mistakes > <u32>NAMED) return false;
  for (let index = 0; index < review.mistakes; index++) {
    const mistake = mistakeAt(index);
    if (mistake.depth < 1 || mistake.depth >= review.nodes || mistake.loss < LEAST_LOSS) return false;
    const isOnBoard = <u32>xOf(mistake.better) < <u32>boardWidth && <u32>yOf(mistake.better) < <u32>boardHeight;
    if (mistake.better != PASS && !isOnBoard && isReviewed()) return false;
  }
  return true;
}

export function isReviewed(): bool {
  return currentDepth() < review.nodes && notedAt(currentDepth()).board == <i16>boardHash;
}

/** For a side, in hundredths; or CANCELLED_LEAD. */
export function leadOf(colour: Colour, symmetry: i32): i32 {
  if (!glance(symmetry)) return CANCELLED_LEAD;
  return clamp(estimatedLead(), -MOST_LEAD, MOST_LEAD) * (colour == Colour.Black ? 1 : -1);
}

/** The same for the side to play, after a move of theirs. */
export function leadAfter(move: Point, symmetry: i32): i32 {
  const mover = position.toPlay;
  playAside(move);
  const lead = leadOf(mover, symmetry);
  returnFromAside();
  return lead;
}

/** A survey does not outlast the next evaluation, so its moves wait here. */
const RIVAL_MOVES: usize = memory.data(RIVALS * 2);

function nextRival(played: Point): Point {
  let move = nextLikelyMove();
  if (move == played) move = nextLikelyMove();
  return move ? move : PASS;
}

/** Finds a better move than the current node's, and lowers the loss to what that gains. Returns false when cancelled. */
export function weighMove(mistake: Mistake): bool {
  const played: Point = position.move;
  back();
  let isComplete = glance(0);
  let most = i32.MIN_VALUE;
  for (let index = 0; index < RIVALS && isComplete; index++) store<u16>(index << 1, nextRival(played), RIVAL_MOVES);
  for (let index = 0; index < RIVALS && isComplete; index++) {
    const move: Point = load<u16>(index << 1, RIVAL_MOVES);
    const lead = leadAfter(move, 0);
    isComplete = lead != CANCELLED_LEAD;
    if (lead > most) mistake.better = <i16>move;
    most = max(most, lead);
    if (move == PASS) break;
  }
  // The best of several is flattered by chance, so the two are compared from a fresh view.
  const better = isComplete ? leadAfter(mistake.better, 7) : CANCELLED_LEAD;
  const worse = better != CANCELLED_LEAD ? leadAfter(played, 7) : CANCELLED_LEAD;
  forward();
  mistake.loss = <i16>min(<i32>mistake.loss, better - worse);
  return worse != CANCELLED_LEAD;
}

/** Keeps the list in order. The place after its last takes what drops out. */
function listMistake(index: i32): void {
  for (; index && mistakeAt(index - 1).loss < mistakeAt(index).loss; index--) {
    for (let at = changetype<i32>(mistakeAt(index - 1)); at < changetype<i32>(mistakeAt(index)); at += 4) {
      const word = wordAt(at);
      setWord(at, wordAt(at + MISTAKE_BYTES));
      setWord(at + MISTAKE_BYTES, word);
    }
  }
}

/** Returns false when cancelled. */
function noteLeads(side: Colour): bool {
  goTo(root);
  for (let due = Colour.Empty; review.nodes < MOST_NODES; due = position.toPlay, forward()) {
    const lead = leadOf(Colour.Black, 0);
    if (lead == CANCELLED_LEAD) return false;
    const depth = review.nodes++;
    notedAt(depth).lead = <i16>lead;
    notedAt(depth).board = <i16>boardHash;
    if (position.move && position.move != BAD_POINT && <Colour>position.mover == due && (!side || side == due)) {
      const suspect = mistakeAt(review.mistakes);
      suspect.depth = <i16>depth;
      suspect.moveNumber = <i16>position.moveNumber;
      suspect.loss = <i16>((leadAt(depth - 1) - lead) * (due == Colour.Black ? 1 : -1));
      listMistake(review.mistakes);
      review.mistakes = min(review.mistakes + 1, SUSPECTS);
    }
    if (!current.firstChild) break;
  }
  return true;
}

export function goToDepth(depth: i32): void {
  if (currentDepth() > depth) goTo(nodeAtDepth(depth));
  while (currentDepth() < depth && forward());
}

/** Only `side` is blamed, unless that is Empty. Returns false when cancelled. It leaves the place anywhere on the line. */
export function reviewLine(side: Colour, progressTitle: Text): bool {
  goToEnd();
  expectEvaluations(progressTitle, min(currentDepth() + 1, MOST_NODES) + SUSPECTS * EVALUATIONS_A_SUSPECT);
  review.nodes = review.mistakes = 0;
  if (!noteLeads(side)) return false;
  let named = 0;
  for (let index = 0; index < review.mistakes && mistakeAt(index).loss >= LEAST_LOSS; index++) {
    // Weighing only lowers a loss.
    if (named >= NAMED && mistakeAt(index).loss <= mistakeAt(NAMED - 1).loss) break;
    goToDepth(mistakeAt(index).depth);
    if (!weighMove(mistakeAt(index))) return false;
    if (mistakeAt(index).loss >= LEAST_LOSS) named++;
    listMistake(index);
  }
  review.mistakes = min(named, NAMED);
  return true;
}
