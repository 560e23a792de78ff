// Playing a move, whoever plays it.
import { Fact, fact } from "../../host";
import { phrase } from "../../base/text";
import { Colour } from "../../go/board";
import { PASS, Point } from "../../go/point";
import { Verdict } from "../../go/rules";
import { Id } from "../../sgf/ids";
import { NO_NODE } from "../../sgf/node";
import { setProperty } from "../../game/edits";
import { isModified, joinSteps, version } from "../../game/history";
import { childPlaying, childPlayingAs, current, enter, judge, root } from "../../game/place";
import { earlierPosition, position } from "../../game/position";
import { recordMove } from "../../game/recording";
import { checkEdit, mention } from "../../view/messages";
import { isHomeless } from "../../storage/home";
import { Scratch, scratchState } from "../../storage/scratch";
import { answer, newAnswer } from "../shell/prompts";

/** Says why not, if not. */
export function checkLegal(point: Point): bool {
  const verdict = judge(point, position.toPlay);
  if (verdict == Verdict.Occupied) mention(phrase("Illegal move: the point is occupied."));
  if (verdict == Verdict.Ko) mention(phrase("Illegal move: ko. Play elsewhere first."));
  if (verdict == Verdict.Suicide) mention(phrase("Illegal move: suicide."));
  if (verdict == Verdict.Repeats) mention(phrase("Illegal move: it repeats a position, which these rules forbid."));
  return verdict == Verdict.Legal;
}

/** An empty board may have waited for days, so a game takes its date from its first move. */
function isUnbegun(): bool {
  return current == root && !root.firstChild && isHomeless() && scratchState() != Scratch.Saved && !isModified();
}

function addDatedMove(move: Point, colour: Colour): bool {
  const before = version();
  if (isUnbegun() && fact(Fact.Date)) {
    newAnswer().date(fact(Fact.Date));
    setProperty(root, Id.DT, answer.start);
  }
  const isDated = version() != before;
  const isAdded = recordMove(move, colour);
  if (isAdded && isDated) joinSteps();
  return isAdded;
}

/** Follows the file if it has the move, which may be PASS. Returns whether it was played. */
export function playUnchecked(move: Point, colour: Colour): bool {
  const child = childPlayingAs(move, colour);
  if (child) enter(child);
  return child != NO_NODE || checkEdit(addDatedMove(move, colour));
}

export function forcePlay(point: Point): void {
  const child = childPlaying(point);
  if (child) enter(child);
  else playUnchecked(point, position.toPlay);
}

export function haveBothPassed(): bool {
  const before = earlierPosition(1);
  return before != null && before.move == PASS && position.move == PASS;
}
