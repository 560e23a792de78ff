// Today: a short session of the problems that are due, new ones at the user's level, and the user's own mistakes. It
// ends with a lesson or a game to go on to. Each task is a problem that knows its place in the session.
import { formatLine } from "../../base/buffer";
import { byteAt, clamp } from "../../base/bytes";
import { Text, phrase, text } from "../../base/text";
import { followingProblem } from "../../game/problem";
import { ListStyle } from "../../host";
import { COLLECTION, NO_NODE, Node, nodeOf } from "../../sgf/node";
import { nthChild } from "../../sgf/tree";
import { readFailedBook } from "../../storage/failed-books";
import { isShippedOpen, originPath } from "../../storage/home";
import { Opening } from "../../storage/loading";
import { findNextFile } from "../../storage/next-file";
import { ownMistakesPath } from "../../storage/own-mistakes";
import { isSamePath, pathIdentity, probe, setPath, shippedPath } from "../../storage/paths";
import { Kept, keptActivity, nodeHolding } from "../../storage/places";
import { Due, dropProblem, findDueIn, isScheduled } from "../../storage/practice";
import { firstRecent, nextRecent, pathOfRecent } from "../../storage/recent";
import { Setting, changeSetting, mostOf, settingOf } from "../../storage/settings";
import { bookOf, firstUnsolved, indexOfProblem } from "../commands/books";
import { termsForNextGame } from "../commands/ladder";
import { appendTitle, findNextLesson, findUnfinished, openNextLesson } from "../commands/lessons";
import { openFile, wantedPath } from "../commands/opening";
import { answer, newAnswer, pickEntry } from "../shell/prompts";
import { useSession } from "./attempt";
import { startComputerGame } from "./computer";
import { beginBook, setProblem } from "./problem";

/** The first place of each kind. Those that cannot be filled are skipped. */
const enum Task {
  Due = 1,
  New = 7,
  Own = 11,
  End = 13,
}

/** A new problem that is solved at once is a step up, and a failed one two down. */
const STEPS_A_SET: i32 = 8;

const due: Due = changetype<Due>(memory.data(offsetof<Due>()));

function openBook(path: Text): bool {
  return isSamePath(path, originPath()) || openFile(path, Opening.AtStart);
}

/** Opens it, if a problem of it is due. */
function dueProblemIn(path: Text): Node {
  due.file = pathIdentity(path);
  due.fileBytes = probe(path);
  if (due.fileBytes <= 0 || !findDueIn(due) || !openBook(path)) return NO_NODE;
  const chapter = due.chapter ? nodeHolding(nodeOf(due.chapter).offset) : COLLECTION;
  const isThere = chapter != NO_NODE && (!due.chapter || chapter.id == due.chapter);
  const problem = isThere ? nthChild(chapter, due.problem) : NO_NODE;
  // Without its chapter, the row may be that of another book, whose number only lies near.
  if (isThere && !problem) dropProblem(due.file + due.chapter, due.problem);
  return problem;
}

/** Version 3 kept no list of the books, so the recent files are looked at too. */
function openDueProblem(): Node {
  const path = setPath(wantedPath(), shippedPath(text("problems/")));
  let problem = NO_NODE;
  while (!problem && findNextFile(path, newAnswer())) problem = dueProblemIn(path);
  for (let index = 0; !problem && readFailedBook(index, path); index++) problem = dueProblemIn(path);
  for (let index = 0; !problem; index++) {
    let row = firstRecent();
    for (let left = index; row && left; left--) row = nextRecent(row);
    if (!row) break;
    problem = dueProblemIn(setPath(path, pathOfRecent(row)));
  }
  return problem;
}

/** Opens the book in `wantedPath`, and finds its first problem that has been neither solved nor failed. */
function openUntried(): Node {
  if (probe(wantedPath()) <= 0 || !openBook(wantedPath())) return NO_NODE;
  let node = firstUnsolved(COLLECTION.firstChild);
  while (node && isScheduled(bookOf(node), indexOfProblem(node))) node = firstUnsolved(followingProblem(node));
  return node;
}

/** From the user's set, or the next that has one, or else from any. */
function openNewProblem(): Node {
  const own = settingOf(Setting.PracticeLevel) / STEPS_A_SET + 1;
  let first = own;
  let hasWrapped = false;
  while (true) {
    const set = findUnfinished(text("problems/"), first);
    const problem = set ? openUntried() : NO_NODE;
    if (problem && set > own) changeSetting(Setting.PracticeLevel, (set - 1) * STEPS_A_SET);
    if (problem || (!set && hasWrapped)) return problem;
    hasWrapped = hasWrapped || !set;
    first = set + 1;
  }
}

function openOwnMistake(): Node {
  setPath(wantedPath(), ownMistakesPath());
  return openUntried();
}

function noteTry(task: Task, isRight: bool): void {
  const level = settingOf(Setting.PracticeLevel) + (isRight ? 1 : -2);
  if (task >= Task.New && task < Task.Own)
    changeSetting(Setting.PracticeLevel, clamp(level, 0, mostOf(Setting.PracticeLevel)));
}

function suggestWhatIsNext(): void {
  const hasLesson = findNextLesson();
  const game = termsForNextGame();
  newAnswer().text(phrase("Play the computer"));
  answer.format(text(": %dx%d, "), game.size, game.size);
  answer.format(phrase("Level %d"), game.level);
  if (game.handicap) answer.format(text(", %s"), formatLine(phrase("Handicap %d"), game.handicap));
  answer.format(text("|%s "), phrase("Lesson"));
  if (hasLesson) appendTitle(answer, wantedPath());
  const choice = pickEntry(
    phrase("Done for today. Next:"),
    answer.start,
    1 + <i32>hasLesson,
    <i32>hasLesson,
    ListStyle.Offer,
  );
  if (!choice) startComputerGame(game);
  if (choice == 1) openNextLesson();
}

function showTaskFrom(task: Task): void {
  let problem = task < Task.New ? openDueProblem() : NO_NODE;
  if (!problem && (task = max(task, Task.New)) < Task.Own) problem = openNewProblem();
  if (!problem && (task = max(task, Task.Own)) < Task.End) problem = openOwnMistake();
  if (problem) return setProblem(problem, -1, task);
  // The search may have opened a book.
  if (byteAt(keptActivity()) != Kept.Problems && isShippedOpen()) beginBook();
  suggestWhatIsNext();
}

function showNextTask(task: Task): void {
  showTaskFrom(task + 1);
}

/** Problem Mode lies below this, and reaches it through these two. */
export function useToday(): void {
  useSession(showNextTask, noteTry);
}

export function beginToday(): void {
  showTaskFrom(Task.Due);
}
