// Problem Mode, and lessons, which are problems that forgive. A move that the file lacks is played aside, so nothing
// is ever changed.

import { Text, nthNumber, phrase, text } from "../../base/text";
import { servesBoard } from "../../engine/net";
import { back, childPlaying, current, enter, hasMovesAside, judge, playAside } from "../../game/place";
import { position } from "../../game/position";
import {
  answerTo,
  followingProblem,
  gradeLine,
  hasMarks,
  problemIdentity,
  problemStart,
  rightChild,
} from "../../game/problem";
import { Grade, hasKeyword } from "../../game/problem-marks";
import { Judgement, isProblemPosition, judgeTry } from "../../game/problem-reading";
import { CANCELLED_LEAD } from "../../game/weighing";
import { Colour, boardWidth, nextPoint } from "../../go/board";
import { NO_POINT, PASS, Point, isPlace } from "../../go/point";
import { Verdict } from "../../go/rules";
import { Action, Fact, fact } from "../../host";
import { Id } from "../../sgf/ids";
import { COLLECTION, NO_NODE, Node } from "../../sgf/node";
import { numberOf } from "../../sgf/reader";
import { hasComment, moveOf, moverOf } from "../../sgf/summary";
import { originPath } from "../../storage/home";
import { isSolved } from "../../storage/identities";
import { ownMistakesPath } from "../../storage/own-mistakes";
import { isSamePath, isShipped } from "../../storage/paths";
import { Kept, keepActivity, keptActivity } from "../../storage/places";
import { dueProblem, isScheduled } from "../../storage/practice";
import { Setting, settingOf } from "../../storage/settings";
import { mention, say } from "../../view/messages";
import { narrateStep } from "../../view/narration";
import { appendShownComment, timeToReadPage } from "../../view/note";
import { addSuggestion, colourName, remarks, scene, viewing } from "../../view/scene";
import { paint } from "../../view/screen";
import { isSpeaking } from "../../view/speech";
import {
  bookOf,
  firstUnsolved,
  indexOfProblem,
  isLessonOpen,
  noteFirstTry,
  noteSolved,
  problemAfter,
  problemAt,
  showProgressOf,
} from "../commands/books";
import { gainOfTry } from "../commands/explaining";
import { jumpTo } from "../commands/games";
import { FROM_FIRST_UNSOLVED } from "../commands/lessons";
import { checkLegal } from "../commands/moves";
import { canSwapColours, zoomToBoard, zoomToProblem } from "../commands/problem-view";
import { showHint } from "../commands/suggestions";
import { showComment } from "../commands/text-edits";
import { activity, activityState, beginActivity, claimActivityState } from "../shell/activity";
import { cursorButtons } from "../shell/buttons";
import { activityCommand } from "../shell/menu";
import { enterMode, mode } from "../shell/mode";
import { dropStaleNotice, showStatus } from "../shell/notices";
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
  /** Select and Forward go along the right line. */
  showsSolution: bool;
  /** Its place in Today's session, or 0. */
  task: i32;
  /** While a failed problem has come back: the index of the one that it came after. Else -1. */
  cameAfter: i32;
}

function attempt(): Attempt {
  return changetype<Attempt>(activityState(Kept.Problems));
}

/** What Today does when a task is left, and when it has had its first try. */
@unmanaged
class Session {
  goOn: (task: i32) => void;
  noteTry: (task: i32, isRight: bool) => void;
}

const session: Session = changetype<Session>(memory.data(offsetof<Session>()));

export function useSession(goOn: (task: i32) => void, noteTry: (task: i32, isRight: bool) => void): void {
  session.goOn = goOn;
  session.noteTry = noteTry;
}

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
  if (attempt().cameAfter >= 0 || attempt().task) kept.format(text("%d %d "), attempt().cameAfter, attempt().task);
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

/** A lesson's text that the panel cannot hold is shown whole. */
function showLessonText(): void {
  paint();
  if (timeToReadPage() && !isSpeaking()) showComment();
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
  if (nthNumber(kept, 0) != 1 || task) return showProblem(current, cameAfter, task);
  const next = followingProblem(placeInBook(problemStart(current), cameAfter));
  return showProblem(next ? next : current, -1, 0);
}

/** A failed problem comes back between two others. */
function advance(skipsSolved: bool): void {
  if (attempt().task) return session.goOn(attempt().task);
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

function noteTry(isRight: bool): void {
  if (attempt().hasTried || attempt().isLesson) return;
  attempt().hasTried = true;
  noteFirstTry(attempt().start, isRight);
  if (attempt().task) session.noteTry(attempt().task, isRight);
}

function showSolution(): void {
  noteTry(false);
  retry();
  attempt().showsSolution = current.firstChild != NO_NODE;
  if (attempt().showsSolution) showSolutionsMove();
  else if (isProblemPosition()) showHint();
}

function conclude(verdict: Grade, message: Text): void {
  attempt().grade = verdict;
  showGrade();
  noteTry(verdict == Grade.Right);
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

/** A position from the user's game has the better move and then the one played, and any that is nearly as good is right. */
function askNet(move: Point): void {
  const better = current.firstChild;
  if (!better || !better.nextSibling || !servesBoard()) return;
  const loss = numberOf(better, Id.V, 2, 0);
  const gain = gainOfTry(move, moveOf(better.nextSibling), moveOf(better), loss);
  if (gain == CANCELLED_LEAD) return;
  playAside(move);
  if (gain * 3 >= loss * 2) conclude(Grade.Right, phrase("Right, by Goban's own reading."));
  else conclude(Grade.Wrong, phrase("Wrong, by Goban's own reading."));
}

/** The move is not judged. Its comment may say why. */
function refuse(child: Node): void {
  if (child) appendShownComment(newAnswer(), child);
  if (child && answer.length && isShipped(originPath(), text(""))) say(text("%s"), answer.start);
  else if (attempt().isLesson) say(phrase("That is a good move too, but this step is about another."));
  else mention(phrase("The problem does not allow that move here."));
}

function tryOwnMove(move: Point): void {
  if (isPlace(move) && !checkLegal(move)) return;
  if (attempt().isLesson) mention(phrase("Not there. Try again."));
  else if (isSamePath(originPath(), ownMistakesPath())) askNet(move);
  else if (isProblemPosition() || hasMovesAside()) askReader(move);
  else if (attempt().start.firstChild) conclude(Grade.Wrong, phrase("Wrong."));
  else say(phrase("The file holds no solution to this problem."));
}

/** `move` may be PASS. */
function tryMove(move: Point): void {
  const child = hasMovesAside() ? NO_NODE : childPlaying(move);
  if (child ? hasKeyword(child, text("NOTTHIS")) : hasKeyword(current, text("FORCE"))) return refuse(child);
  if (!child) return tryOwnMove(move);
  enter(child);
  const verdict = playOn();
  if (verdict != Grade.Open) conclude(verdict, verdict == Grade.Right ? phrase("Right!") : phrase("Wrong."));
  else if (attempt().isLesson) showLessonText();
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
