// Problem Mode. It only ever follows the file's own lines, so it changes nothing.

import { folderEntry } from "../host";
import { line, newLine } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { compareText, text } from "../base/text";
import { Colour, nextPoint, stoneAt } from "../go/board";
import { MAX_SIZE, NO_POINT, Point, isPlace } from "../go/point";
import { NO_NODE, Node, nextInTree } from "../sgf/node";
import { childPlaying, current, enter } from "../game/place";
import { moveOf, moverFound, position } from "../game/position";
import { Grade, answerTo, followingProblem, gradeLine, problemStart } from "../game/problem";
import { cellToFit, columns, rows } from "../view/layout";
import { scene } from "../view/scene";
import { paint, rearrange } from "../view/screen";
import { centreOn, columnOf, pointIn, rowOf } from "../view/viewport";
import { followMove, jumpTo } from "./games";
import { command } from "./menu";
import { mention, say } from "./messages";
import { Mode, newStatus, setMode } from "./mode";
import { openCandidate } from "./opening";
import { PATH_BYTES, Path, buildPath, hasSgfSuffix, nameOf, pathOf } from "./paths";
import { answer, newAnswer } from "./prompts";
import { isSolved, markSolved } from "./solved";
import { checkLegal } from "./tools";

let start: Node = NO_NODE;
let solver: Colour = Colour.Black;
export let grade: Grade = Grade.Open;

let left: i32 = 0;
let right: i32 = 0;
let top: i32 = 0;
let bottom: i32 = 0;

function include(point: Point): void {
  if (!isPlace(point)) return;
  left = min(left, columnOf(point) - 1);
  right = max(right, columnOf(point) + 1);
  top = min(top, rowOf(point) - 1);
  bottom = max(bottom, rowOf(point) + 1);
}

/** Shows the stones and every move of the solution, with a line to spare. */
function zoomToProblem(): void {
  left = top = MAX_SIZE;
  right = bottom = 0;
  include(scene.cursor);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) if (stoneAt(point)) include(point);
  for (let node = start; node; node = nextInTree(node, start)) include(moveOf(node));
  left = max(left, 0);
  top = max(top, 0);
  right = min(right, columns - 1);
  bottom = min(bottom, rows - 1);
  scene.zoom = max(cellToFit(right - left + 1, bottom - top + 1), 5);
  rearrange();
  scene.cursor = pointIn((left + right + 1) >> 1, (top + bottom + 1) >> 1);
  centreOn(scene.cursor);
}

export function retry(): void {
  jumpTo(start);
  setMode(Mode.Problem);
  zoomToProblem();
  grade = Grade.Open;
}

function setProblem(node: Node): void {
  if (!jumpTo(problemStart(node))) return;
  start = current;
  retry();
  solver = start.firstChild && moveOf(start.firstChild) ? moverFound : position.toPlay;
  if (!start.firstChild) say(text("The file holds no solution to this problem."));
  else
    mention(
      isSolved(start) ? text("%s to play. You have solved this one.") : text("%s to play."),
      solver == Colour.Black ? text("Black") : text("White"),
    );
}

export function beginProblem(): void {
  setProblem(current);
}

/** Puts the path of the folder's next SGF file, by name, in Path.Candidate. */
function findNextFile(): bool {
  const path = pathOf(Path.Game);
  newLine().bytes(path, max(nameOf(path) - 1, path + 1));
  const best = newAnswer();
  const entry = pathOf(Path.Temporary);
  for (let index = 0; folderEntry(line.start, index, entry, PATH_BYTES); index++) {
    if (!hasSgfSuffix(entry) || byteAt(entry) == Char.Dot || compareText(entry, nameOf(path)) <= 0) continue;
    if (!best.length || compareText(entry, best.start) < 0) newAnswer().text(entry);
  }
  const candidate = buildPath(Path.Candidate);
  candidate.bytes(path, nameOf(path));
  candidate.text(answer.start);
  return answer.length > 0;
}

function advance(skipSolved: bool): void {
  let next = followingProblem(start);
  while (true) {
    while (next && skipSolved && isSolved(problemStart(next))) next = followingProblem(problemStart(next));
    if (next) return setProblem(next);
    if (!findNextFile()) return say(text("That was the last problem in this folder."));
    if (!openCandidate()) return;
    next = problemStart(current);
  }
}

function nextProblem(): void {
  advance(false);
}

function nextUnsolved(): void {
  advance(true);
}

function showSolution(): void {
  jumpTo(start);
  setMode(Mode.Play);
}

function conclude(verdict: Grade): void {
  grade = verdict;
  scene.isOver = true;
  newStatus().text(verdict == Grade.Right ? text("Right") : text("Wrong"));
  paint();
  say(verdict == Grade.Right ? text("Right!") : text("Wrong."));
  if (verdict == Grade.Right) markSolved(start);
}

/** `move` may be PASS. */
export function tryMove(move: Point): void {
  if (!start.firstChild) return say(text("The file holds no solution to this problem."));
  const child = childPlaying(move);
  if (!child) {
    if (!isPlace(move) || checkLegal(move)) conclude(Grade.Wrong);
    return;
  }
  enter(child);
  let verdict = gradeLine(start, current, solver);
  // A wrong move gets its refutation too.
  if (verdict != Grade.Right && answerTo(current, solver)) {
    enter(answerTo(current, solver));
    followMove();
    verdict = gradeLine(start, current, solver);
  }
  if (verdict != Grade.Open) conclude(verdict);
}

export function listProblemItems(): void {
  command(text("Retry"), retry);
  command(text("Next Problem"), nextProblem);
  command(text("Next Unsolved"), nextUnsolved);
  command(text("Show Solution"), showSolution);
}
