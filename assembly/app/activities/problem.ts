// Problem Mode, and lessons, which are problems that forgive. A move that the file lacks is played aside, so nothing
// is ever changed.

import { Action, Fact, fact } from "../../host";
import { Text, nthNumber, phrase, text } from "../../base/text";
import { Colour } from "../../go/board";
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
import { colourName, scene } from "../../view/scene";
import { paint } from "../../view/screen";
import { isSpeaking } from "../../view/speech";
import { originPath } from "../../storage/home";
import { isSolved } from "../../storage/identities";
import { isShipped } from "../../storage/paths";
import { Kept, keepActivity } from "../../storage/places";
import { dueProblem, noteAttempt } from "../../storage/practice";
import { Setting, settingOf } from "../../storage/settings";
import { activity, beginActivity, endActivity } from "../shell/activity";
import { activityCommand } from "../shell/menu";
import { enterMode, mode, refuseStep } from "../shell/mode";
import { showStatus } from "../shell/notices";
import { answer, newAnswer } from "../shell/prompts";
import { followMove } from "../shell/stepping";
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
import { acceptInvitation, isInvitation } from "./computer";

let start: Node = NO_NODE;
let solver: Colour = Colour.Black;
let grade: Grade = Grade.Open;
/** Counts the tries, so that the other side varies its answers. */
let tries: i32 = 0;
let hasTried: bool = false;
let isLesson: bool = false;
let swapsColours: bool = false;
/** While a failed problem has come back: the index of the one that it came after. Else -1. */
let cameAfter: i32 = -1;

function stepBack(action: Action, _repeats: i32): void {
  if (action == Action.Back) retry();
  else refuseStep();
}

function select(point: Point): void {
  if (isLesson && isInvitation()) accept();
  else if (grade == Grade.Open) tryMove(point);
  else if (grade == Grade.Right) nextProblem();
  else retry();
}

function accept(): void {
  noteSolved(start);
  acceptInvitation();
}

function showGrade(): void {
  scene.isOver = grade != Grade.Open;
  showStatus(grade == Grade.Open ? phrase("Solve") : grade == Grade.Right ? phrase("Right") : phrase("Wrong"));
  const kept = keepActivity();
  kept.format(text("%c%d "), Kept.Problems, <i32>(grade == Grade.Right));
  if (cameAfter >= 0) kept.format(text("%d "), cameAfter);
}

function resume(): void {
  enterMode(isLesson ? phrase("Lesson") : phrase("Problem"), text(""), select);
  mode.step = stepBack;
  mode.zooms = scene.noSpoilers = scene.playsStones = true;
  scene.swapsColours = swapsColours;
  if (hasComment(start)) scene.needsNote = true;
  if (isLesson) zoomToBoard();
  else zoomToProblem(start);
  showProgressOf(start);
  showGrade();
}

function retry(): void {
  jumpTo(start);
  grade = Grade.Open;
  tries++;
  beginActivity(resume, listItems, true);
  activity.hidesLine = true;
}

/** So that it is solved by reading, and not by the look of it. */
function turnAtRandom(): void {
  const chance = (fact(Fact.Milliseconds) + problemIdentity(start)) * <i32>0x9e3779b1;
  scene.orientation = chance >>> 29;
  scene.isTurnedByBook = true;
  swapsColours = (chance & (1 << 28)) != 0;
}

function showProblem(node: Node): bool {
  if (!jumpTo(problemStart(node))) return false;
  start = current;
  tries = -1;
  isLesson = isShipped(originPath(), text("lessons/"));
  hasTried = swapsColours = false;
  if (settingOf(Setting.TurnsProblems) && !isLesson) turnAtRandom();
  retry();
  solver = start.firstChild && moveOf(start.firstChild) ? moverOf(start.firstChild) : position.toPlay;
  return true;
}

/** A lesson's text that the panel cannot hold is shown whole. */
function showLessonText(): void {
  paint();
  if (timeToReadPage() && !isSpeaking()) showComment();
}

function setProblem(node: Node): void {
  if (!node || !showProblem(node)) return;
  if (isLesson) return showLessonText();
  if (!start.firstChild && !isProblemPosition()) return say(phrase("The file holds no solution to this problem."));
  newAnswer().format(phrase("%s to play."), colourName(solver));
  if (cameAfter >= 0) answer.format(text(" %s"), phrase("You missed this one before."));
  else if (isSolved(start)) answer.format(text(" %s"), phrase("You have solved this one."));
  if (!start.firstChild) answer.format(text(" %s"), phrase("The file holds no solution, so Goban will judge."));
  else if (!hasMarks(start, solver))
    answer.format(text(" %s"), phrase("The file marks no line as right, so its main line is assumed."));
  paint();
  mention(text("%s"), answer.start);
}

export function beginProblem(): void {
  cameAfter = -1;
  setProblem(current);
}

/** For a book that has just been opened: a problem that is due again, or else the first that is unsolved. */
export function beginBook(): void {
  const first = problemStart(COLLECTION.firstChild);
  const unsolved = firstUnsolved(first);
  const due = problemAt(first, dueProblem(bookOf(first), -1));
  cameAfter = due && unsolved ? max(indexOfProblem(unsolved) - 1, 0) : -1;
  setProblem(due ? due : unsolved ? unsolved : first);
}

/** The problem that the order goes on from. */
function placeInBook(problem: Node): Node {
  const earlier = problemAt(problem, cameAfter);
  cameAfter = -1;
  return earlier ? problemStart(earlier) : problem;
}

/** `kept` tells whether the problem was solved, and then the file's next one is due. */
export function takeUpProblems(kept: Text): bool {
  cameAfter = max(nthNumber(kept, 1), -1);
  const next = nthNumber(kept, 0) == 1 ? followingProblem(placeInBook(problemStart(current))) : NO_NODE;
  return showProblem(next ? next : current);
}

/** A failed problem comes back between two others. */
function advance(skipsSolved: bool): void {
  const index = indexOfProblem(start);
  const due = cameAfter < 0 ? problemAt(start, dueProblem(bookOf(start), index)) : NO_NODE;
  if (due) cameAfter = index;
  setProblem(due ? due : problemAfter(placeInBook(start), skipsSolved));
}

function nextProblem(): void {
  advance(false);
}

function nextUnsolved(): void {
  advance(true);
}

function noteFirstTry(isRight: bool): void {
  if (!hasTried && !isLesson && scene.exercises > 1) noteAttempt(bookOf(start), indexOfProblem(start), isRight);
  hasTried = true;
}

function showSolution(): void {
  noteFirstTry(false);
  jumpTo(start);
  endActivity();
  if (!start.firstChild && isProblemPosition()) showHint();
}

function conclude(verdict: Grade, message: Text): void {
  grade = verdict;
  showGrade();
  noteFirstTry(verdict == Grade.Right);
  if (verdict == Grade.Right) noteSolved(start);
  paint();
  mention(message);
  if (isLesson) showLessonText();
}

/** Goes on through the other side's answer and any nodes without a move, until it is the solver's turn. */
function playOn(): Grade {
  let verdict = gradeLine(start, current, solver);
  // A wrong move gets its refutation too.
  for (
    let next = answerTo(current, solver, tries);
    next && verdict != Grade.Right;
    next = answerTo(current, solver, tries)
  ) {
    if (moveOf(next) && position.mover != solver) break;
    narrateStep();
    enter(next);
    followMove();
    verdict = gradeLine(start, current, solver);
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
  if (start.firstChild)
    return conclude(Grade.Wrong, phrase("Wrong by the file, which lacks this move. Goban cannot tell."));
  showGrade();
  paint();
  mention(phrase("Goban cannot tell whether that works."));
}

function tryOwnMove(move: Point): void {
  if (isPlace(move) && !checkLegal(move)) return;
  if (isLesson) mention(phrase("Not there. Try again."));
  else if (isProblemPosition() || hasMovesAside()) askReader(move);
  else if (start.firstChild) conclude(Grade.Wrong, phrase("Wrong."));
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
  else if (isLesson) showLessonText();
}

function passTurn(): void {
  if (grade == Grade.Open) tryMove(PASS);
}

function listItems(): void {
  if (grade != Grade.Right) activityCommand(phrase("Retry"), retry);
  activityCommand(isLesson ? phrase("Next Step") : phrase("Next Problem"), nextProblem);
  if (!isLesson) activityCommand(phrase("Next Unsolved"), nextUnsolved);
  if (grade == Grade.Right) activityCommand(phrase("Retry"), retry);
  activityCommand(phrase("Show Solution"), showSolution);
  activityCommand(phrase("Pass"), passTurn);
}
