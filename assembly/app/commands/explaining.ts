// Tells why a move was a mistake, and marks the stones or the area.
import { line, newLine } from "../../base/buffer";
import { Text, phrase, text } from "../../base/text";
import { expectEvaluations } from "../../engine/net";
import { logitOf } from "../../engine/survey";
import { position } from "../../game/position";
import { reasonOf } from "../../game/reasons";
import { LINE_MOVES, Mistake } from "../../game/review";
import { glance } from "../../game/thinking";
import { CANCELLED_LEAD, valueOfMove } from "../../game/weighing";
import { Point, isPlace } from "../../go/point";
import { appendPointName } from "../../view/coordinates";
import { remarks } from "../../view/scene";
import { loseScreen } from "../../view/screen";
import { addToNotice, showNotice } from "../shell/notices";

/** Valid until the next `newLine`. */
export function nameOfMove(move: Point): Text {
  if (!isPlace(move)) return phrase("pass");
  appendPointName(newLine(), move);
  return line.start;
}

/** Adds to the notice. A review of version 3 has no reasons. */
export function addReason(mistake: Mistake): void {
  if (!mistake.target) return;
  addToNotice(text("\n"));
  addToNotice(reasonOf(mistake), nameOfMove(mistake.target));
  remarks.mistake = mistake;
}

export function describeMistake(mistake: Mistake): void {
  showNotice(phrase("%s loses %k. "), nameOfMove(position.move), mistake.loss);
  addToNotice(phrase("Better: %s"), nameOfMove(mistake.better));
  addReason(mistake);
}

/**
 * What a move for the side to play gains on the one that was played, where the better one gains `loss`; or
 * CANCELLED_LEAD. It is measured against both, and the less counts.
 */
export function gainOfTry(move: Point, played: Point, better: Point, loss: i32): i32 {
  if (move == better || move == played) return move == better ? loss : 0;
  expectEvaluations(phrase("Thinking"), 3 * LINE_MOVES + 1);
  loseScreen();
  if (!glance(0)) return CANCELLED_LEAD;
  // A short line can flatter any move. One that is no likelier than passing is taken to gain nothing.
  const most = logitOf(move) > 0 ? loss : 0;
  const value = valueOfMove(move);
  const worst = value == CANCELLED_LEAD ? value : valueOfMove(played);
  const best = worst == CANCELLED_LEAD ? worst : valueOfMove(better);
  return best == CANCELLED_LEAD ? best : (min(min(value - worst, loss - best + value), most) / 50) * 50;
}
