// The problem in hand, and its verdict.

import { Text, phrase, text } from "../../base/text";
import { Grade } from "../../game/problem-marks";
import { Colour } from "../../go/board";
import { Node } from "../../sgf/node";
import { Kept, keepActivity } from "../../storage/places";
import { mention } from "../../view/messages";
import { timeToReadPage } from "../../view/note";
import { scene } from "../../view/scene";
import { paint } from "../../view/screen";
import { isSpeaking } from "../../view/speech";
import { noteFirstTry, noteSolved } from "../commands/books";
import { showComment } from "../commands/text-edits";
import { activityState } from "../shell/activity";
import { showStatus } from "../shell/notices";

@unmanaged
export class Attempt {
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

export function attempt(): Attempt {
  return changetype<Attempt>(activityState(Kept.Problems));
}

/** What Today does when a task is left, and when it has had its first try. */
@unmanaged
class Session {
  goOn: (task: i32) => void;
  noteTry: (task: i32, isRight: bool) => void;
}

export const session: Session = changetype<Session>(memory.data(offsetof<Session>()));

export function useSession(goOn: (task: i32) => void, noteTry: (task: i32, isRight: bool) => void): void {
  session.goOn = goOn;
  session.noteTry = noteTry;
}

export function showGrade(): void {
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

/** A lesson's text that the panel cannot hold is shown whole. */
export function showLessonText(): void {
  paint();
  if (timeToReadPage() && !isSpeaking()) showComment();
}

export function noteTry(isRight: bool): void {
  if (attempt().hasTried || attempt().isLesson) return;
  attempt().hasTried = true;
  noteFirstTry(attempt().start, isRight);
  if (attempt().task) session.noteTry(attempt().task, isRight);
}

export function conclude(verdict: Grade, message: Text): void {
  attempt().grade = verdict;
  showGrade();
  noteTry(verdict == Grade.Right);
  if (verdict == Grade.Right) noteSolved(attempt().start);
  paint();
  mention(message);
  if (attempt().isLesson) showLessonText();
}
