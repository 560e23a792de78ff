// Puts the current position to the engine. While it thinks it has the workspace, so no node may be used.

import { Address } from "../base/bytes";
import { Text } from "../base/text";
import { findThreats, offerCandidates, offerUrgentCapture } from "../engine/blunders";
import { effortSpent } from "../engine/effort";
import { Situation } from "../engine/features";
import { beginLookahead, bestMove, edgeOf, endLookahead, lookFurther, valueOf } from "../engine/lookahead";
import { WHOLE, beginEvaluating, evaluate, expectEvaluations } from "../engine/net";
import { Clearing, Request, chooseMove } from "../engine/player";
import { addView, beginSurvey, hasClearFavourite, surveyedLead, takeLikeliest } from "../engine/survey";
import { trunk } from "../engine/trunk";
import { Colour, boardHash, boardHeight, boardWidth, nextPoint, opponentOf, stoneAt } from "../go/board";
import { NO_POINT, PASS, Point, xOf, yOf } from "../go/point";
import { digestWords } from "../host";
import { Id } from "../sgf/ids";
import { find } from "../sgf/reader";
import { LEAST_WORKSPACE_BYTES, borrowWorkspace, giveBackWorkspace, workspace } from "../sgf/workspace";
import { root } from "./place";
import { earlierPosition, koFor, outline, position } from "./position";
import { Repetition, countsArea, handicapCompensation, infoNode, komiOf } from "./record";
import { repeatsPosition } from "./repetition";

const SYMMETRIES: i32 = 8;

const situation: Situation = changetype<Situation>(memory.data(offsetof<Situation>()));
const request: Request = changetype<Request>(memory.data(offsetof<Request>()));

function moveBefore(nodes: i32): Point {
  const earlier = earlierPosition(nodes);
  return earlier ? earlier.move : NO_POINT;
}

/** How many more stones Black has put on the board than taking turns would explain, as after passes. */
function stonesOutOfTurn(): i32 {
  let more = <i32>position.takenByWhite - <i32>position.takenByBlack;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (stoneAt(point)) more += stoneAt(point) == Colour.Black ? 1 : -1;
  return more - max(outline.handicap - 1, 0) - <i32>(position.toPlay == Colour.White);
}

/** Points times WHOLE that Black has besides its area on the board, by the game's rules. */
function blacksExtra(): i32 {
  // Counting territory comes to counting area, less a point for each stone that was put on the board.
  const handicap = countsArea(root) ? handicapCompensation(root) : outline.handicap + stonesOutOfTurn();
  return -(handicap * WHOLE + (komiOf(root) * WHOLE) / 100);
}

function takeSituation(toPlay: Colour, wantsBestMoves: bool): void {
  request.komi = toPlay == Colour.Black ? blacksExtra() : -blacksExtra();
  situation.toPlay = toPlay;
  situation.ko = koFor(toPlay);
  situation.last = moveBefore(0);
  situation.secondLast = moveBefore(1);
  situation.thirdLast = moveBefore(2);
  beginEvaluating(borrowWorkspace(LEAST_WORKSPACE_BYTES), wantsBestMoves);
}

function beginThinking(toPlay: Colour, wantsBestMoves: bool = true): void {
  takeSituation(toPlay, wantsBestMoves);
  beginSurvey();
}

/** The computer never repeats a position, which is safe under any rules. */
export function isNewPosition(point: Point): bool {
  return !repeatsPosition(point, situation.toPlay, Repetition.Positional);
}

/** As `chooseMove`. */
export function computerMove(toPlay: Colour, level: i32, seed: i32, clearing: Clearing): Point {
  request.borrowed = workspace;
  request.borrowedEnd = workspace + LEAST_WORKSPACE_BYTES;
  request.countsTerritory = !countsArea(root);
  const blacksLead = (<i32>position.takenByBlack - <i32>position.takenByWhite) * 100 - komiOf(root);
  request.leadOffBoard = toPlay == Colour.Black ? blacksLead : -blacksLead;
  request.level = level;
  request.seed = seed;
  // A game that goes on after its result is played to the end.
  const isLate = position.moveNumber * (outline.handicap ? 2 : 3) > boardWidth * boardHeight;
  // A beginner learns from ending and counting a game.
  request.mayResign = level > 1 && isLate && !find(infoNode(root, Id.RE), Id.RE);
  request.clearing = clearing;
  expectEvaluations(0, 0);
  beginThinking(toPlay);
  const move = chooseMove(situation, request, isNewPosition);
  giveBackWorkspace();
  return move;
}

/**
 * Makes a survey for the side to play, from two views. Someone who only waits for the likeliest move is spared the
 * second when the first is clear. Returns false when it was cancelled.
 */
export function surveyPosition(progressTitle: Text, wantsBestMoves: bool = true): bool {
  expectEvaluations(progressTitle, 2);
  beginThinking(position.toPlay, wantsBestMoves);
  let isComplete = addView(situation, 0) != null;
  if (isComplete && (wantsBestMoves || !hasClearFavourite())) isComplete = addView(situation, 7) != null;
  giveBackWorkspace();
  return isComplete;
}

/** One view's lead is several points out, and those of all eight partly cancel. Returns false when it was cancelled. */
export function surveyForLead(progressTitle: Text): bool {
  expectEvaluations(progressTitle, SYMMETRIES);
  beginThinking(position.toPlay);
  let views = 0;
  while (views < SYMMETRIES && addView(situation, views)) views++;
  giveBackWorkspace();
  return views == SYMMETRIES;
}

/** A survey from one view, as one of those that `expectEvaluations` announced. Returns false when it was cancelled. */
export function glance(symmetry: i32): bool {
  beginThinking(position.toPlay);
  const isComplete = addView(situation, symmetry) != null;
  giveBackWorkspace();
  return isComplete;
}

/**
 * After a glance at another position with the same side to play: the owners become half of what that side has more
 * there than here. Returns false when it was cancelled.
 */
export function surveyChange(): bool {
  takeSituation(position.toPlay, true);
  const isComplete = addView(situation, 0, -1) != null;
  giveBackWorkspace();
  return isComplete;
}

/** As `glance`, and lists the likeliest moves that stand up to reading: so many of 16 bits, with PASS for none. */
export function ponder(symmetry: i32, moves: Address, count: i32): bool {
  beginThinking(position.toPlay);
  const isComplete = addView(situation, symmetry) != null;
  if (isComplete) {
    beginLookahead(0, 0, 0);
    findThreats(position.toPlay);
    offerUrgentCapture(isWorthSuggesting);
    offerCandidates(isWorthSuggesting);
    for (let index = 0; index < count; index++) store<u16>(moves + (index << 1), max(<i32>edgeOf(0, index).move, PASS));
    endLookahead();
  }
  giveBackWorkspace();
  return isComplete;
}

/** Makes a survey for Black of a game that is over, so that it is as much the one side's turn as the other's. */
export function surveyEnding(progressTitle: Text): bool {
  beginThinking(Colour.Black);
  situation.ko = situation.last = situation.secondLast = situation.thirdLast = NO_POINT;
  const views = boardWidth * boardHeight > 200 ? 2 : 4;
  let isComplete = true;
  expectEvaluations(progressTitle, views);
  for (let view = 0; view < views && isComplete; view++) {
    isComplete = addView(situation, (view * 7) & 7, situation.toPlay == Colour.Black ? 1 : -1) != null;
    situation.toPlay = opponentOf(situation.toPlay);
  }
  giveBackWorkspace();
  return isComplete;
}

/** On an empty board each move has seven twins. By custom the one in the upper right, nearer the side, is played. */
function isWorthSuggesting(point: Point): bool {
  const isCustomary = yOf(point) * 2 < boardHeight && xOf(point) + yOf(point) >= boardWidth - 1;
  return (isCustomary || boardHash != 0 || boardWidth != boardHeight) && isNewPosition(point);
}

/** After `surveyPosition`: the moves that are likelier than passing, in order, and then NO_POINT. */
export function nextLikelyMove(): Point {
  return takeLikeliest(isWorthSuggesting, true);
}

/** After a survey: Black's lead in hundredths, to the nearest half point. */
export function estimatedLead(): i32 {
  const lead = (surveyedLead() + request.komi) * (situation.toPlay == Colour.Black ? 1 : -1);
  return ((lead * 2 + (WHOLE >> 1)) >> 8) * 50;
}

/** The first moves that a search of so many evaluations finds, as the edges of fork 0. */
export function searchPosition(evaluations: i32): void {
  expectEvaluations(0, 0);
  beginThinking(position.toPlay);
  beginLookahead(valueOf(addView(situation, 0), request.komi), 0, 0);
  findThreats(position.toPlay);
  offerCandidates(isNewPosition);
  while (--evaluations && bestMove() != PASS) lookFurther(situation, request.komi, 0);
  endLookahead();
  giveBackWorkspace();
}

/** Of every channel of every point, under one view. */
export function digestOfNet(symmetry: i32): i32 {
  expectEvaluations(0, 0);
  beginThinking(position.toPlay);
  evaluate(situation, symmetry);
  const hash = digestWords(effortSpent(), trunk.cells, trunk.groupLists - trunk.cells);
  giveBackWorkspace();
  return hash;
}
