// Against the computer, as an option: an offer to take back a large mistake.

import { ListStyle } from "../../host";
import { phrase } from "../../base/text";
import { Colour, boardHeight, boardWidth } from "../../go/board";
import { expectEvaluations } from "../../engine/net";
import { back, forward } from "../../game/place";
import { position } from "../../game/position";
import { CANCELLED_LEAD, Mistake, leadOf, weighMove } from "../../game/review";
import { newAnswer, pickEntry } from "../shell/prompts";

const mistake: Mistake = changetype<Mistake>(memory.data(offsetof<Mistake>()));

export const enum Warned {
  No,
  TakesBack,
  /** By a button, so the move is still to be looked at. */
  Interrupted,
}

/** Of the current node's move. */
export function warnOfMistake(): Warned {
  const mover: Colour = position.mover;
  const largeLoss = (boardWidth + boardHeight) * 25 + 150;
  expectEvaluations(0, 0);
  const after = leadOf(mover, 0);
  back();
  const before = after == CANCELLED_LEAD ? after : leadOf(mover, 0);
  forward();
  if (before == CANCELLED_LEAD) return Warned.Interrupted;
  mistake.loss = <i16>(before - after);
  if (mistake.loss >= largeLoss && !weighMove(mistake)) return Warned.Interrupted;
  if (mistake.loss < largeLoss) return Warned.No;
  const title = newAnswer().format(phrase("That loses %k"), mistake.loss);
  return pickEntry(title, phrase("Take it back|Play on"), 2, 0, ListStyle.Offer) == 0 ? Warned.TakesBack : Warned.No;
}
