// Answers and judges the solver's move. One that the file lacks is played aside, so nothing is ever changed.

import { phrase, text } from "../../base/text";
import { servesBoard } from "../../engine/net";
import { childPlaying, current, enter, hasMovesAside, judge, playAside } from "../../game/place";
import { position } from "../../game/position";
import { answerTo, gradeLine } from "../../game/problem";
import { Grade, hasKeyword } from "../../game/problem-marks";
import { Judgement, isProblemPosition, judgeTry } from "../../game/problem-reading";
import { CANCELLED_LEAD } from "../../game/weighing";
import { PASS, Point, isPlace } from "../../go/point";
import { Verdict } from "../../go/rules";
import { Id } from "../../sgf/ids";
import { NO_NODE, Node } from "../../sgf/node";
import { numberOf } from "../../sgf/reader";
import { moveOf } from "../../sgf/summary";
import { isShippedOpen, originPath } from "../../storage/home";
import { ownMistakesPath } from "../../storage/own-mistakes";
import { isSamePath, isShipped } from "../../storage/paths";
import { mention, say } from "../../view/messages";
import { narrateStep } from "../../view/narration";
import { appendShownComment } from "../../view/note";
import { paint } from "../../view/screen";
import { gainOfTry } from "../commands/explaining";
import { checkLegal } from "../commands/moves";
import { showStatus } from "../shell/notices";
import { answer, newAnswer } from "../shell/prompts";
import { followMove } from "../shell/stepping";
import { attempt, conclude, showGrade, showLessonText } from "./attempt";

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
  if (child && answer.length && isShippedOpen()) say(text("%s"), answer.start);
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
export function tryMove(move: Point): void {
  const child = hasMovesAside() ? NO_NODE : childPlaying(move);
  if (child ? hasKeyword(child, text("NOTTHIS")) : hasKeyword(current, text("FORCE"))) return refuse(child);
  if (!child) return tryOwnMove(move);
  enter(child);
  const verdict = playOn();
  if (verdict != Grade.Open) conclude(verdict, verdict == Grade.Right ? phrase("Right!") : phrase("Wrong."));
  else if (attempt().isLesson) showLessonText();
}
