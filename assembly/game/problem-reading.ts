// Puts a position that is a problem to the reader of life and death.

import { Colour, boardHeight, boardWidth, nextPoint, stoneAt } from "../go/board";
import { MAX_SIZE, NO_POINT, Point, beside, xOf, yOf } from "../go/point";
import { LEAST_WORKSPACE_BYTES, borrowWorkspace, giveBackWorkspace, workspace } from "../sgf/workspace";
import { searchCloseUp } from "../engine/close-up";
import { effortSpent, resetEffort } from "../engine/effort";
import { fight } from "../engine/life/cells";
import { Outcome, Reading, countSolutions, readFight } from "../engine/life/reader";
import { beginFight } from "../engine/life/region";
import { SEARCH_BYTES } from "../engine/life/search";
import { solveProblem } from "../engine/life/targets";
import { beginSurvey, takeLikeliest } from "../engine/survey";
import { playAside } from "./place";
import { koFor, position } from "./position";
import { isNewPosition } from "./thinking";

const LEAST_PROBLEM_STONES: i32 = 7;

/** A position that was set up in one part of the board, with both colours. */
export function isProblemPosition(): bool {
  let left = MAX_SIZE;
  let right = 0;
  let top = MAX_SIZE;
  let bottom = 0;
  let stones = 0;
  let colours = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (!stoneAt(point)) continue;
    stones++;
    colours |= stoneAt(point);
    left = min(left, xOf(point));
    right = max(right, xOf(point));
    top = min(top, yOf(point));
    bottom = max(bottom, yOf(point));
  }
  const isLocal = (right - left + 1) * (bottom - top + 1) * 2 <= boardWidth * boardHeight;
  return isLocal && colours == (Colour.Black | Colour.White) && stones - position.moveNumber >= LEAST_PROBLEM_STONES;
}

function isNearStones(point: Point): bool {
  for (let side = 0; side < 8; side++) {
    const stone = stoneAt(beside(point, side));
    if (stone == Colour.Black || stone == Colour.White) return isNewPosition(point);
  }
  return false;
}

/** As `nextLikelyMove`, for a problem. */
export function nextLocalMove(): Point {
  return takeLikeliest(isNearStones);
}

/** It borrows the workspace. */
function solve(effort: i32, bytes: i32 = SEARCH_BYTES): Reading {
  resetEffort();
  return solveProblem(borrowWorkspace(bytes), position.toPlay, koFor(position.toPlay), effort);
}

/** After `surveyPosition`, and before any move is taken from it. A button cuts it short. */
export function readProblem(effort: i32): Reading {
  const reading = solve(effort);
  giveBackWorkspace();
  return reading;
}

/** Whether a reading that works can be taken at its word: the group is shut in, and the attackers are safe. */
function isConclusive(reading: Reading): bool {
  if (!reading.move || reading.outcome != Outcome.Works || fight.exits) return false;
  return countSolutions(reading, position.toPlay, TOO_MANY_SOLUTIONS) < TOO_MANY_SOLUTIONS;
}

/** The same at length. Where the reader is in doubt, the net's search has the last word. */
export function studyProblem(effort: i32): Reading {
  const reading = solve(effort / 3, LEAST_WORKSPACE_BYTES);
  if (!isConclusive(reading)) {
    const end = workspace + LEAST_WORKSPACE_BYTES;
    const move = searchCloseUp(
      position.toPlay,
      koFor(position.toPlay),
      reading.move,
      workspace,
      end,
      effort - effortSpent(),
    );
    if (move && move != reading.move) reading.outcome = Outcome.Likely;
    if (move) reading.move = move;
  }
  giveBackWorkspace();
  return reading;
}

export const enum Judgement {
  Unknown,
  Right,
  Wrong,
}

/** What the reader makes of a try, and how the other side answers it. */
@unmanaged
class Judged {
  judgement: Judgement;
  reply: Point;
}

const judged: Judged = changetype<Judged>(memory.data(offsetof<Judged>()));
/** In ARM instructions. */
const EFFORT_BEFORE: i32 = 170000000;
const WHOLE_EFFORT: i32 = 320000000;

/** A fight with this many solutions is not what the problem's author had in mind, so something outside it matters. */
const TOO_MANY_SOLUTIONS: i32 = 3;

/** `before` is the best that the solver had, and `after` the best that the other side has now. */
function judgementOf(before: Outcome, after: Outcome, isFound: bool): Judgement {
  if (!before) return Judgement.Unknown;
  if (after >= Outcome.Works) return isFound ? Judgement.Unknown : Judgement.Wrong;
  if (before == Outcome.Likely || (before == Outcome.ByKo && after == Outcome.Likely && !isFound))
    return Judgement.Unknown;
  return isFound || after == Outcome.Fails || before == Outcome.ByKo ? Judgement.Right : Judgement.Wrong;
}

/** Plays a legal move aside, and judges it by the fight that the position is about. */
export function judgeTry(move: Point): Judged {
  beginSurvey();
  const reading = solve(EFFORT_BEFORE);
  const target = reading.move ? reading.target : NO_POINT;
  const isLoose =
    target != NO_POINT &&
    reading.outcome == Outcome.Works &&
    countSolutions(reading, position.toPlay, TOO_MANY_SOLUTIONS) == TOO_MANY_SOLUTIONS;
  // Whether a group that gets out is safe lies beyond the reader.
  const before = !target || isLoose || fight.exits ? Outcome.Fails : reading.outcome;
  const isFound = reading.move == move;
  playAside(move);
  reading.outcome = stoneAt(target) ? Outcome.Likely : Outcome.Fails;
  reading.move = reading.resistance = NO_POINT;
  if (target && stoneAt(target) && beginFight(target, workspace))
    readFight(reading, workspace, position.toPlay, koFor(position.toPlay), WHOLE_EFFORT - effortSpent());
  giveBackWorkspace();
  judged.judgement = judgementOf(before, reading.outcome, isFound);
  judged.reply = reading.move ? reading.move : reading.resistance;
  return judged;
}
