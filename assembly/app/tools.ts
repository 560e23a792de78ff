// The manual's modes: what each does to a point.

import { text } from "../base/text";
import { Colour } from "../go/board";
import { PASS, Point } from "../go/point";
import { Verdict } from "../go/rules";
import { idAt } from "../sgf/ids";
import { addMove, cycleLabel, markIds, setUpStone, toggleMark } from "../game/edits";
import { childPlaying, enter, judge } from "../game/place";
import { earlierPosition, moveOf, moverFound, position } from "../game/position";
import { checkEdit, mention } from "./messages";
import { Mode, mode } from "./mode";
import { pickEntry } from "./prompts";
import { beginScoring } from "./scoring";

/** Says why not, if not. */
export function checkLegal(point: Point): bool {
  const verdict = judge(point);
  if (verdict == Verdict.Occupied) mention(text("Illegal move: the point is occupied."));
  if (verdict == Verdict.Ko) mention(text("Illegal move: ko. Play elsewhere first."));
  if (verdict == Verdict.Suicide) mention(text("Illegal move: suicide."));
  return verdict == Verdict.Legal;
}

function play(point: Point): void {
  const child = childPlaying(point);
  if (child) enter(child);
  else if (mode == Mode.ForcePlay || checkLegal(point)) checkEdit(addMove(point));
}

export function pass(): void {
  const child = childPlaying(PASS);
  if (child && moveOf(child) && moverFound == position.toPlay) enter(child);
  else if (!checkEdit(addMove(PASS))) return;
  const before = earlierPosition(1);
  if (before && before.move == PASS && pickEntry(text("Both passed"), text("Score|Keep Playing"), 2, 0) == 0)
    beginScoring();
}

export function useTool(point: Point): void {
  if (mode == Mode.Play || mode == Mode.ForcePlay) play(point);
  else if (mode == Mode.Label) checkEdit(cycleLabel(point));
  else if (mode >= Mode.Mark) checkEdit(toggleMark(point, idAt(markIds(), mode - Mode.Mark)));
  else checkEdit(setUpStone(point, mode == Mode.Erase ? Colour.Empty : mode - Mode.AddBlack + Colour.Black));
}
