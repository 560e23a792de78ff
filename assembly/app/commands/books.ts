// The order in which a book's problems come. A problem is a game of a collection, or a variation of one game.

import { Text, parseNumber, phrase, text } from "../../base/text";
import { current } from "../../game/place";
import { followingProblem, looksLikeProblem, problemStart } from "../../game/problem";
import { Fact, fact } from "../../host";
import { NO_NODE, Node } from "../../sgf/node";
import { childCount, indexOf, isFork, nthChild } from "../../sgf/tree";
import { listFailedBook } from "../../storage/failed-books";
import { isHomeless, isShippedOpen, originPath } from "../../storage/home";
import { countSolvedFrom, isAnySolved, isSolved, markSolved } from "../../storage/identities";
import { Opening, peekInto } from "../../storage/loading";
import { findNextFile } from "../../storage/next-file";
import { isShipped, nameOf, pathIdentity, setPath } from "../../storage/paths";
import { keepTally, noteAttempt, tallyOfBook } from "../../storage/practice";
import { Setting, changeSetting } from "../../storage/settings";
import { say } from "../../view/messages";
import { scene } from "../../view/scene";
import { newAnswer } from "../shell/prompts";
import { openFile, wantedPath } from "./opening";

/** The node that holds a problem among its fellows. */
function pageOf(start: Node): Node {
  while (!start.isRoot && !isFork(start.parent)) start = start.parent;
  return start;
}

export function isLessonOpen(): bool {
  return isShipped(originPath(), text("lessons/"));
}

export function indexOfProblem(start: Node): i32 {
  return indexOf(pageOf(start));
}

/** Each chapter counts as a book. */
export function bookOf(start: Node): i32 {
  return pathIdentity(originPath()) + (pageOf(start).isRoot ? 0 : pageOf(start).parent.id);
}

/** NO_NODE where the book has no such problem. */
export function problemAt(start: Node, index: i32): Node {
  const parent = pageOf(start).parent;
  return <u32>index < <u32>childCount(parent) ? nthChild(parent, index) : NO_NODE;
}

function countSolved(start: Node): i32 {
  const tally = tallyOfBook(bookOf(start));
  if (tally && tally.problems == scene.exercises) return tally.solved;
  if (!isAnySolved()) return 0;
  const solved = countSolvedFrom(pageOf(start).parent.firstChild);
  keepTally(bookOf(start), solved, scene.exercises);
  return solved;
}

export function showProgressOf(start: Node): void {
  scene.exercise = indexOfProblem(start) + 1;
  scene.exercises = childCount(pageOf(start).parent);
  scene.solved = scene.exercises > 1 ? countSolved(start) : 0;
}

export function noteSolved(start: Node): void {
  const isListed = scene.exercises > 1 || isShippedOpen();
  if (isLessonOpen()) changeSetting(Setting.LastLesson, parseNumber(nameOf(originPath()), 0));
  if (markSolved(start) && isListed) keepTally(bookOf(start), ++scene.solved, scene.exercises);
}

/** After the first try at a problem. */
export function noteFirstTry(start: Node, isRight: bool): void {
  noteAttempt(bookOf(start), indexOfProblem(start), isRight);
  if (!isRight && !isShippedOpen() && !isHomeless()) listFailedBook(originPath());
}

/** From a node on, in its file; or NO_NODE. */
export function firstUnsolved(node: Node): Node {
  while (node && isSolved(problemStart(node))) node = followingProblem(problemStart(node));
  return node;
}

function holdsProblems(path: Text): bool {
  return isShipped(path, text("")) || peekInto(path, looksLikeProblem) != 0;
}

/** The problem after one, in its file or else in the next of the folder, which is opened. Says so if there is none. */
export function problemAfter(start: Node, skipsSolved: bool): Node {
  let next = followingProblem(start);
  while (!fact(Fact.Closing)) {
    if (skipsSolved) next = firstUnsolved(next);
    if (next) return next;
    const path = setPath(wantedPath(), originPath());
    do {
      if (findNextFile(path, newAnswer())) continue;
      say(phrase("That was the last problem in this folder."));
      return NO_NODE;
    } while (!(holdsProblems(path) && openFile(path, Opening.AtStart)) && !fact(Fact.Closing));
    next = problemStart(current);
  }
  return NO_NODE;
}
