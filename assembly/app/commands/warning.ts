// Against the computer, as an option: an offer to take back a large mistake.

import { phrase, text } from "../../base/text";
import { expectEvaluations } from "../../engine/net";
import { back, forward } from "../../game/place";
import { position } from "../../game/position";
import { explainMistake, reasonOf } from "../../game/reasons";
import { MISTAKE_BYTES, Mistake } from "../../game/review";
import { glance } from "../../game/thinking";
import { CANCELLED_LEAD, leadFor, weighMove } from "../../game/weighing";
import { Colour, boardHeight, boardWidth } from "../../go/board";
import { Point } from "../../go/point";
import { ListStyle } from "../../host";
import { say } from "../../view/messages";
import { remarks } from "../../view/scene";
import { paint } from "../../view/screen";
import { showNotice } from "../shell/notices";
import { newAnswer, pickEntry } from "../shell/prompts";
import { addReason, nameOfMove } from "./explaining";

const mistake: Mistake = changetype<Mistake>(memory.data(MISTAKE_BYTES));

export const enum Warned {
  No,
  TakesBack,
  /** By a button, so the move is still to be looked at. */
  Interrupted,
}

/** The mover's lead from one view, or CANCELLED_LEAD. */
function glimpseLead(mover: Colour): i32 {
  return glance(0) ? leadFor(mover) : CANCELLED_LEAD;
}

/** Of the current node's move. */
export function warnOfMistake(): Warned {
  const played: Point = position.move;
  const largeLoss = (boardWidth + boardHeight) * 25 + 150;
  expectEvaluations(0, 0);
  const after = glimpseLead(position.mover);
  back();
  const before = after == CANCELLED_LEAD ? after : glimpseLead(position.toPlay);
  mistake.loss = 0;
  const isComplete =
    before != CANCELLED_LEAD &&
    (before - after < largeLoss >> 1 || weighMove(mistake, played, before - after)) &&
    (mistake.loss < largeLoss || explainMistake(mistake, played));
  forward();
  if (!isComplete) return Warned.Interrupted;
  if (mistake.loss < largeLoss) return Warned.No;
  showNotice(phrase("That loses %k"), mistake.loss);
  addReason(mistake);
  remarks.isSpoken = true;
  paint();
  if (mistake.target) say(text("%s"), newAnswer().format(reasonOf(mistake), nameOfMove(mistake.target)));
  const title = newAnswer().format(phrase("That loses %k"), mistake.loss);
  return pickEntry(title, phrase("Take it back|Play on"), 2, 0, ListStyle.Offer) == 0 ? Warned.TakesBack : Warned.No;
}
