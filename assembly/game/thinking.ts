// Puts the current position to the engine. While it thinks it has the workspace, so no node may be used.

import { Text } from "../base/text";
import { Colour, boardHash, boardHeight, boardWidth, opponentOf } from "../go/board";
import { NO_POINT, Point, xOf, yOf } from "../go/point";
import { noteBorrowedUpTo, resetMemo, workspace } from "../sgf/workspace";
import { Situation } from "../engine/features";
import { WHOLE, beginEvaluating } from "../engine/net";
import { Request, chooseMove } from "../engine/player";
import { addView, beginSurvey, hasClearFavourite, surveyedLead, takeLikeliest } from "../engine/survey";
import { netBytes } from "../engine/trunk";
import { root } from "./place";
import { earlierPosition, position } from "./position";
import { Repetition, countsArea, handicapCompensation, komiOf, recordHandicap } from "./record";
import { repeatsPosition } from "./repetition";

const situation: Situation = changetype<Situation>(memory.data(offsetof<Situation>()));
const request: Request = changetype<Request>(memory.data(offsetof<Request>()));

function moveBefore(nodes: i32): Point {
  const earlier = earlierPosition(nodes);
  return earlier ? earlier.move : NO_POINT;
}

/** Points times WHOLE that Black has besides its area on the board, by the game's rules. */
function blacksExtra(): i32 {
  // Counting territory comes to counting area, less a point for each stone that was put on the board.
  const handicap = countsArea(root) ? handicapCompensation(root) : recordHandicap;
  return -(handicap * WHOLE + (komiOf(root) * WHOLE) / 100);
}

function beginThinking(toPlay: Colour, progressTitle: Text, wantsBestMoves: bool = true): void {
  request.komi = toPlay == Colour.Black ? blacksExtra() : -blacksExtra();
  situation.toPlay = toPlay;
  situation.ko = toPlay != <Colour>position.mover ? position.ko : NO_POINT;
  situation.last = moveBefore(0);
  situation.secondLast = moveBefore(1);
  situation.thirdLast = moveBefore(2);
  noteBorrowedUpTo(workspace + netBytes());
  beginEvaluating(workspace, progressTitle, wantsBestMoves);
  beginSurvey();
}

/** The computer never repeats a position, which is safe under any rules. */
function isNewPosition(point: Point): bool {
  return !repeatsPosition(point, situation.toPlay, Repetition.Positional);
}

/** As `chooseMove`. */
export function computerMove(toPlay: Colour, level: i32, seed: i32, clearsDeadStones: bool): Point {
  request.level = level;
  request.seed = seed;
  request.mayResign = position.moveNumber * (recordHandicap ? 2 : 3) > boardWidth * boardHeight;
  request.clearsDeadStones = clearsDeadStones;
  beginThinking(toPlay, 0);
  const move = chooseMove(situation, request, isNewPosition);
  resetMemo();
  return move;
}

/**
 * Makes a survey for the side to play, from two views. Someone who only waits for the likeliest move is spared the
 * second when the first is clear. Returns false when it was cancelled.
 */
export function surveyPosition(progressTitle: Text, wantsBestMoves: bool = true): bool {
  beginThinking(position.toPlay, progressTitle, wantsBestMoves);
  let isComplete = addView(situation, 0, 1, 2);
  if (isComplete && (wantsBestMoves || !hasClearFavourite())) isComplete = addView(situation, 7, 1, 2);
  resetMemo();
  return isComplete;
}

/** Makes a survey for Black of a game that is over, so that it is as much the one side's turn as the other's. */
export function surveyEnding(progressTitle: Text): bool {
  beginThinking(Colour.Black, progressTitle);
  situation.ko = situation.last = situation.secondLast = situation.thirdLast = NO_POINT;
  const views = boardWidth * boardHeight > 200 ? 2 : 4;
  let isComplete = true;
  for (let view = 0; view < views && isComplete; view++) {
    isComplete = addView(situation, (view * 7) & 7, situation.toPlay == Colour.Black ? 1 : -1, views);
    situation.toPlay = opponentOf(situation.toPlay);
  }
  resetMemo();
  return isComplete;
}

/** On an empty board each move has seven twins. By custom the one in the upper right, nearer the side, is played. */
function isWorthSuggesting(point: Point): bool {
  const isCustomary = yOf(point) * 2 < boardHeight && xOf(point) + yOf(point) >= boardWidth - 1;
  return (isCustomary || boardHash != 0 || boardWidth != boardHeight) && isNewPosition(point);
}

/** After `surveyPosition`: the moves in the order of their likelihood, and then NO_POINT. */
export function nextLikelyMove(): Point {
  return takeLikeliest(isWorthSuggesting);
}

/** After `surveyPosition`: Black's lead in hundredths, to the nearest half point. */
export function estimatedLead(): i32 {
  const lead = (surveyedLead() + request.komi) * (situation.toPlay == Colour.Black ? 1 : -1);
  return ((lead * 2 + (WHOLE >> 1)) >> 8) * 50;
}
