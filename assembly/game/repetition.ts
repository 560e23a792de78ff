import { Colour, boardHash, journalTop, opponentOf, rollBack } from "../go/board";
import { Point } from "../go/point";
import { playStone } from "../go/rules";
import { earlierPosition } from "./position";
import { Repetition } from "./record";

/** Longer than any cycle in real play. */
const LONGEST_CYCLE: i32 = 128;

export function repeatsPosition(point: Point, colour: Colour, rule: Repetition): bool {
  if (rule == Repetition.KoOnly) return false;
  const start = journalTop;
  playStone(point, colour);
  const hash = boardHash;
  rollBack(start);
  for (let age = 0, earlier = earlierPosition(0); earlier && age < LONGEST_CYCLE; earlier = earlierPosition(++age)) {
    if (earlier.hash == hash && (rule == Repetition.Positional || earlier.toPlay == opponentOf(colour))) return true;
  }
  return false;
}
