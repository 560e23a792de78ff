// Problem Mode, and lessons, which are problems that forgive.

import { Text, nthNumber, phrase, text } from "../../base/text";
import { back, childPlaying, current, enter } from "../../game/place";
import { position } from "../../game/position";
import { followingProblem, gradeLine, hasMarks, problemIdentity, problemStart, rightChild } from "../../game/problem";
import { Grade } from "../../game/problem-marks";
import { isProblemPosition } from "../../game/problem-reading";
import { boardWidth, nextPoint } from "../../go/board";
import { NO_POINT, PASS, Point, isPlace } from "../../go/point";
import { Action, Fact, fact } from "../../host";
import { COLLECTION, NO_NODE, Node } from "../../sgf/node";
import { hasComment, moveOf, moverOf } from "../../sgf/summary";
import { isSolved } from "../../storage/identities";
import { Kept, keptActivity } from "../../storage/places";
import { dueProblem, isScheduled } from "../../storage/practice";
import { Setting, settingOf } from "../../storage/settings";
import { mention, say } from "../../view/messages";
import { addSuggestion, colourName, remarks, scene, viewing } from "../../view/scene";
import { paint } from "../../view/screen";
import {
  bookOf,
  firstUnsolved,
  indexOfProblem,
  isLessonOpen,
  noteSolved,
  problemAfter,
  problemAt,
  showProgressOf,
} from "../commands/books";
import { jumpTo } from "../commands/games";
import { FROM_FIRST_UNSOLVED } from "../commands/lessons";
import { canSwapColours, zoomToBoard, zoomToProblem } from "../commands/problem-view";
import { showHint } from "../commands/suggestions";
import { activity, beginActivity, claimActivityState } from "../shell/activity";
import { cursorButtons } from "../shell/buttons";
import { activityCommand } from "../shell/menu";
import { enterMode, mode } from "../shell/mode";
import { dropStaleNotice, showStatus } from "../shell/notices";
import { answer, newAnswer } from "../shell/prompts";
import { followMove } from "../shell/stepping";
import { attempt, noteTry, session, showGrade, showLessonText } from "./attempt";
import { acceptInvitation, isInvitation } from "./computer";
import { tryMove } from "./problem-moves";

function nextOfSolution(): Node {
  return rightChild(attempt().start, current, attempt().solver);
}

function step(action: Action, _repeats: i32): void {
  if (action == Action.Back && !(attempt().showsSolution && current != attempt().start && back())) return retry();
  if (!attempt().showsSolution) return mention(phrase("The cursor moves with %s."), cursorButtons(newAnswer()));
  if (action == Action.Forward && nextOfSolution()) enter(nextOfSolution());
  showSolutionsMove();
}

function showSolutionsMove(): void {
  followMove();
  dropStaleNotice();
  remarks.suggestions = 0;
  const next = nextOfSolution() ? moveOf(nextOfSolution()) : NO_POINT;
  if (isPlace(next)) addSuggestion(next);
  showStatus(phrase("Solution"));
}

function select(point: Point): void {
  if (attempt().isLesson && isInvitation()) accept();
  else if (attempt().showsSolution && nextOfSolution()) step(Action.Forward, 0);
  else if (attempt().showsSolution) nextProblem();
  else if (attempt().grade == Grade.Open) tryMove(point);
  else if (attempt().grade == Grade.Right) nextProblem();
  else retry();
}

function accept(): void {
  noteSolved(attempt().start);
  acceptInvitation();
}

function isAnswer(point: Point): bool {
  const child = childPlaying(point);
  return child != NO_NODE && gradeLine(attempt().start, child, position.toPlay) != Grade.Wrong;
}

const LARGEST_SHOWN_WHOLE: i32 = 9;

/** A lesson is not passed by pressing Select where the cursor starts. */
function zoomToLesson(): void {
  if (boardWidth > LARGEST_SHOWN_WHOLE) zoomToProblem(attempt().start);
  else zoomToBoard();
  while (current == attempt().start && isAnswer(viewing.cursor) && nextPoint(viewing.cursor))
    viewing.cursor = nextPoint(viewing.cursor);
}

function resume(): void {
  enterMode(attempt().isLesson ? phrase("Lesson") : phrase("Problem"), text(""), select);
  mode.step = step;
  mode.zooms = scene.noSpoilers = scene.playsStones = true;
  scene.swapsColours = attempt().swapsColours;
  if (hasComment(attempt().start)) viewing.needsNote = true;
  if (attempt().isLesson) zoomToLesson();
  else zoomToProblem(attempt().start);
  showProgressOf(attempt().start);
  showGrade();
  if (attempt().showsSolution) showSolutionsMove();
}

function retry(): void {
  jumpTo(attempt().start);
  attempt().grade = Grade.Open;
  attempt().showsSolution = false;
  attempt().tries++;
  beginActivity(resume, listItems, true);
  activity.hidesLine = true;
}

/** So that it is solved by reading, and not by the look of it. */
function turnAtRandom(): void {
  const chance = (fact(Fact.Milliseconds) + problemIdentity(attempt().start)) * <i32>0x9e3779b1;
  viewing.orientation = chance >>> 29;
  viewing.isTurnedByBook = true;
  attempt().swapsColours = (chance & (1 << 28)) != 0 && canSwapColours(attempt().start);
}

function showProblem(node: Node, cameAfter: i32, task: i32): bool {
  if (!jumpTo(problemStart(node))) return false;
  claimActivityState(Kept.Problems);
  attempt().cameAfter = cameAfter;
  attempt().task = task;
  attempt().start = current;
  attempt().tries = -1;
  attempt().isLesson = isLessonOpen();

  if (settingOf(Setting.TurnsProblems) && !attempt().isLesson) turnAtRandom();
  retry();
  attempt().solver =
    attempt().start.firstChild && moveOf(attempt().start.firstChild)
      ? moverOf(attempt().start.firstChild)
      : position.toPlay;
  return true;
}

export function setProblem(node: Node, cameAfter: i32, task: i32 = 0): void {
  if (!node || !showProblem(node, cameAfter, task)) return;
  if (attempt().isLesson) return showLessonText();
  if (!attempt().start.firstChild && !isProblemPosition())
    return say(phrase("The file holds no solution to this problem."));
  newAnswer().format(phrase("%s to play."), colourName(attempt().solver));
  if (cameAfter >= 0 || (task && isScheduled(bookOf(attempt().start), indexOfProblem(attempt().start))))
    answer.format(text(" %s"), phrase("You missed this one before."));
  else if (isSolved(attempt().start)) answer.format(text(" %s"), phrase("You have solved this one."));
  if (!attempt().start.firstChild)
    answer.format(text(" %s"), phrase("The file holds no solution, so Goban will judge."));
  else if (!hasMarks(attempt().start, attempt().solver))
    answer.format(text(" %s"), phrase("The file marks no line as right, so its main line is assumed."));
  paint();
  mention(text("%s"), answer.start);
}

export function beginProblem(): void {
  setProblem(current, -1);
}

/** For a book that has just been opened: a problem that is due again, or else the first that is unsolved. */
export function beginBook(): void {
  const first = problemStart(COLLECTION.firstChild);
  const unsolved = firstUnsolved(first);
  const due = problemAt(first, dueProblem(bookOf(first), -1));
  const cameAfter = due && unsolved ? max(indexOfProblem(unsolved) - 1, 0) : -1;
  setProblem(due ? due : unsolved ? unsolved : first, cameAfter);
}

/** The problem that the order goes on from. */
function placeInBook(problem: Node, cameAfter: i32): Node {
  const earlier = problemAt(problem, cameAfter);
  return earlier ? problemStart(earlier) : problem;
}

/** `kept` tells whether the problem was solved, and then the file's next one is due; then `cameAfter` and `task`. */
export function takeUpProblems(kept: Text): bool {
  const cameAfter = max(nthNumber(kept, 1), -1);
  const task = max(nthNumber(kept, 2), 0);
  if (nthNumber(kept, 0) == FROM_FIRST_UNSOLVED) {
    beginBook();
    return nthNumber(keptActivity() + 1, 0) != FROM_FIRST_UNSOLVED;
  }
  const wasSolved = nthNumber(kept, 0) == 1;
  if (!wasSolved || task) {
    const isShown = showProblem(current, cameAfter, task);
    if (isShown) attempt().hasTried = wasSolved;
    return isShown;
  }
  const next = followingProblem(placeInBook(problemStart(current), cameAfter));
  return showProblem(next ? next : current, -1, 0);
}

/** A failed problem comes back between two others. */
function advance(skipsSolved: bool): void {
  if (attempt().task) {
    // A task that is passed over comes back tomorrow, and not at once.
    noteTry(false);
    return session.goOn(attempt().task);
  }
  const index = indexOfProblem(attempt().start);
  const due =
    attempt().cameAfter < 0 ? problemAt(attempt().start, dueProblem(bookOf(attempt().start), index)) : NO_NODE;
  if (due) setProblem(due, index);
  else setProblem(problemAfter(placeInBook(attempt().start, attempt().cameAfter), skipsSolved), -1);
}

function nextProblem(): void {
  advance(false);
}

function nextUnsolved(): void {
  advance(true);
}

function showSolution(): void {
  noteTry(false);
  retry();
  attempt().showsSolution = current.firstChild != NO_NODE;
  if (attempt().showsSolution) showSolutionsMove();
  else if (isProblemPosition()) showHint();
}

function passTurn(): void {
  if (attempt().grade == Grade.Open && !attempt().showsSolution) tryMove(PASS);
}

function listItems(): void {
  if (attempt().grade != Grade.Right) activityCommand(phrase("Retry"), retry);
  activityCommand(attempt().isLesson ? phrase("Next Step") : phrase("Next Problem"), nextProblem);
  if (!attempt().isLesson && !attempt().task) activityCommand(phrase("Next Unsolved"), nextUnsolved);
  if (attempt().grade == Grade.Right) activityCommand(phrase("Retry"), retry);
  activityCommand(phrase("Show Solution"), showSolution);
  activityCommand(phrase("Pass"), passTurn);
}
