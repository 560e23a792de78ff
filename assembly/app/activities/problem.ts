// Problem Mode, and lessons, which are problems that forgive. A move that the file lacks is played aside, so nothing
// is ever changed.

import { Action, Fact, fact } from "../../host";
import { Text, nthNumber, phrase, text } from "../../base/text";
import { Colour, nextPoint } from "../../go/board";
import { PASS, Point, isPlace } from "../../go/point";
import { Verdict } from "../../go/rules";
import { COLLECTION, NO_NODE, Node } from "../../sgf/node";
import { hasComment, moveOf, moverOf } from "../../sgf/summary";
import { childPlaying, current, enter, hasMovesAside, judge, playAside } from "../../game/place";
import { position } from "../../game/position";
import { answerTo, followingProblem, gradeLine, hasMarks, problemIdentity, problemStart } from "../../game/problem";
import { Grade, hasKeyword } from "../../game/problem-marks";
import { Judgement, isProblemPosition, judgeTry } from "../../game/problem-reading";
import { mention, say } from "../../view/messages";
import { narrateStep } from "../../view/narration";
import { timeToReadPage } from "../../view/note";
import { colourName, scene, viewing } from "../../view/scene";
import { paint } from "../../view/screen";
import { isSpeaking } from "../../view/speech";
import { originPath } from "../../storage/home";
import { isSolved } from "../../storage/identities";
import { isShipped } from "../../storage/paths";
import { Kept, keepActivity } from "../../storage/places";
import { dueProblem, noteAttempt } from "../../storage/practice";
import { Setting, settingOf } from "../../storage/settings";
import {
  bookOf,
  firstUnsolved,
  indexOfProblem,
  noteSolved,
  problemAfter,
  problemAt,
  showProgressOf,
} from "../commands/books";
import { jumpTo } from "../commands/games";
import { checkLegal } from "../commands/moves";
import { zoomToBoard, zoomToProblem } from "../commands/problem-view";
import { showHint } from "../commands/suggestions";
import { showComment } from "../commands/text-edits";
import { activity, activityState, beginActivity, claimActivityState, endActivity } from "../shell/activity";
import { activityCommand } from "../shell/menu";
import { enterMode, mode, refuseStep } from "../shell/mode";
import { showStatus } from "../shell/notices";
import { answer, newAnswer } from "../shell/prompts";
import { followMove } from "../shell/stepping";
import { acceptInvitation, isInvitation } from "./computer";

/** The problem in hand. */
@unmanaged
class Attempt {
  start: Node;
  solver: Colour;
  grade: Grade;
  /** Counts the tries, so that the other side varies its answers. */
  tries: i32;
  hasTried: bool;
  isLesson: bool;
  swapsColours: bool;
  /** While a failed problem has come back: the index of the one that it came after. Else -1. */
  cameAfter: i32;
}

function attempt(): Attempt {
  return changetype<Attempt>(activityState(Kept.Problems));
}

function stepBack(action: Action, _repeats: i32): void {
  if (action == Action.Back) retry();
  else refuseStep();
}

function select(point: Point): void {
  if (attempt().isLesson && isInvitation()) accept();
  else if (attempt().grade == Grade.Open) tryMove(point);
  else if (attempt().grade == Grade.Right) nextProblem();
  else retry();
}

function accept(): void {
  noteSolved(attempt().start);
  acceptInvitation();
}

function showGrade(): void {
  scene.isOver = attempt().grade != Grade.Open;
  showStatus(
    attempt().grade == Grade.Open
      ? phrase("Solve")
      : attempt().grade == Grade.Right
        ? phrase("Right")
        : phrase("Wrong"),
  );
  const kept = keepActivity();
  kept.format(text("%c%d "), Kept.Problems, <i32>(attempt().grade == Grade.Right));
  if (attempt().cameAfter >= 0) kept.format(text("%d "), attempt().cameAfter);
}

function isAnswer(point: Point): bool {
  const child = childPlaying(point);
  return child != NO_NODE && gradeLine(attempt().start, child, position.toPlay) != Grade.Wrong;
}

/** A lesson is not passed by pressing Select where the cursor starts. */
function zoomToLesson(): void {
  zoomToBoard();
  while (current == attempt().start && isAnswer(viewing.cursor) && nextPoint(viewing.cursor))
    viewing.cursor = nextPoint(viewing.cursor);
}

function resume(): void {
  enterMode(attempt().isLesson ? phrase("Lesson") : phrase("Problem"), text(""), select);
  mode.step = stepBack;
  mode.zooms = scene.noSpoilers = scene.playsStones = true;
  scene.swapsColours = attempt().swapsColours;
  if (hasComment(attempt().start)) viewing.needsNote = true;
  if (attempt().isLesson) zoomToLesson();
  else zoomToProblem(attempt().start);
  showProgressOf(attempt().start);
  showGrade();
}

function retry(): void {
  jumpTo(attempt().start);
  attempt().grade = Grade.Open;
  attempt().tries++;
  beginActivity(resume, listItems, true);
  activity.hidesLine = true;
}

/** So that it is solved by reading, and not by the look of it. */
function turnAtRandom(): void {
  const chance = (fact(Fact.Milliseconds) + problemIdentity(attempt().start)) * <i32>0x9e3779b1;
  viewing.orientation = chance >>> 29;
  viewing.isTurnedByBook = true;
  attempt().swapsColours = (chance & (1 << 28)) != 0;
}

function showProblem(node: Node, cameAfter: i32): bool {
  if (!jumpTo(problemStart(node))) return false;
  claimActivityState(Kept.Problems);
  attempt().cameAfter = cameAfter;
  attempt().start = current;
  attempt().tries = -1;
  attempt().isLesson = isShipped(originPath(), text("lessons/"));

  if (settingOf(Setting.TurnsProblems) && !attempt().isLesson) turnAtRandom();
  retry();
  attempt().solver =
    attempt().start.firstChild && moveOf(attempt().start.firstChild)
      ? moverOf(attempt().start.firstChild)
      : position.toPlay;
  return true;
}

/** A lesson's text that the panel cannot hold is shown whole. */
function showLessonText(): void {
  paint();
  if (timeToReadPage() && !isSpeaking()) showComment();
}

function setProblem(node: Node, cameAfter: i32): void {
  if (!node || !showProblem(node, cameAfter)) return;
  if (attempt().isLesson) return showLessonText();
  if (!attempt().start.firstChild && !isProblemPosition())
    return say(phrase("The file holds no solution to this problem."));
  newAnswer().format(phrase("%s to play."), colourName(attempt().solver));
  if (cameAfter >= 0) answer.format(text(" %s"), phrase("You missed this one before."));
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

/** `kept` tells whether the problem was solved, and then the file's next one is due. */
export function takeUpProblems(kept: Text): bool {
  const cameAfter = max(nthNumber(kept, 1), -1);
  if (nthNumber(kept, 0) != 1) return showProblem(current, cameAfter);
  const next = followingProblem(placeInBook(problemStart(current), cameAfter));
  return showProblem(next ? next : current, -1);
}

/** A failed problem comes back between two others. */
function advance(skipsSolved: bool): void {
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

function noteFirstTry(isRight: bool): void {
  if (!attempt().hasTried && !attempt().isLesson && scene.exercises > 1)
    noteAttempt(bookOf(attempt().start), indexOfProblem(attempt().start), isRight);
  attempt().hasTried = true;
}

function showSolution(): void {
  noteFirstTry(false);
  jumpTo(attempt().start);
  endActivity();
  if (!current.firstChild && isProblemPosition()) showHint();
}

function conclude(verdict: Grade, message: Text): void {
  attempt().grade = verdict;
  showGrade();
  noteFirstTry(verdict == Grade.Right);
  if (verdict == Grade.Right) noteSolved(attempt().start);
  paint();
  mention(message);
  if (attempt().isLesson) showLessonText();
}

/** Goes on through the other side's answer and any nodes without a move, until it is the solver's turn. */
function playOn(): Grade {
  let verdict = gradeLine(attempt().start, current, attempt().solver);
  // A wrong move gets its refutation too.
  for (
    let next = answerTo(current, attempt().solver, attempt().tries);
    next && verdict != Grade.Right;
    next = answerTo(current, attempt().solver, attempt().tries)
  ) {
    if (moveOf(next) && position.mover != attempt().solver) break;
    narrateStep();
    enter(next);
    followMove();
    verdict = gradeLine(attempt().start, current, attempt().solver);
  }
  return verdict;
}

/** For a move that the file lacks. Where the file has a solution, it is wrong unless the reader shows it right. */
function askReader(move: Point): void {
  showStatus(phrase("Thinking"));
  paint();
  const judged = judgeTry(move);
  narrateStep();
  if (judged.reply && judge(judged.reply, position.toPlay) == Verdict.Legal) playAside(judged.reply);
  else playAside(PASS);
  followMove();
  // Our own problems mark every right move.
  const isRight = judged.judgement == Judgement.Right && !isShipped(originPath(), text("problems/"));
  if (isRight) return conclude(Grade.Right, phrase("Right, by Goban's own reading."));
  if (judged.judgement == Judgement.Wrong) return conclude(Grade.Wrong, phrase("Wrong, by Goban's own reading."));
  if (attempt().start.firstChild)
    return conclude(Grade.Wrong, phrase("Wrong by the file, which lacks this move. Goban cannot tell."));
  showGrade();
  paint();
  mention(phrase("Goban cannot tell whether that works."));
}

function tryOwnMove(move: Point): void {
  if (isPlace(move) && !checkLegal(move)) return;
  if (attempt().isLesson) mention(phrase("Not there. Try again."));
  else if (isProblemPosition() || hasMovesAside()) askReader(move);
  else if (attempt().start.firstChild) conclude(Grade.Wrong, phrase("Wrong."));
  else say(phrase("The file holds no solution to this problem."));
}

/** `move` may be PASS. */
function tryMove(move: Point): void {
  const child = hasMovesAside() ? NO_NODE : childPlaying(move);
  if (child ? hasKeyword(child, text("NOTTHIS")) : hasKeyword(current, text("FORCE")))
    return mention(phrase("The problem does not allow that move here."));
  if (!child) return tryOwnMove(move);
  enter(child);
  const verdict = playOn();
  if (verdict != Grade.Open) conclude(verdict, verdict == Grade.Right ? phrase("Right!") : phrase("Wrong."));
  else if (attempt().isLesson) showLessonText();
}

function passTurn(): void {
  if (attempt().grade == Grade.Open) tryMove(PASS);
}

function listItems(): void {
  if (attempt().grade != Grade.Right) activityCommand(phrase("Retry"), retry);
  activityCommand(attempt().isLesson ? phrase("Next Step") : phrase("Next Problem"), nextProblem);
  if (!attempt().isLesson) activityCommand(phrase("Next Unsolved"), nextUnsolved);
  if (attempt().grade == Grade.Right) activityCommand(phrase("Retry"), retry);
  activityCommand(phrase("Show Solution"), showSolution);
  activityCommand(phrase("Pass"), passTurn);
}
