// A result, such as "W+5.5", as the user reads and hears it. A file always has the English letters.
import { Buffer, line, newLine } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isLower } from "../base/chars";
import { isTranslating, translated } from "../base/language";
import { Text, afterPrefix, compareText, findChar, phrase, text } from "../base/text";
import { Colour, letterOf } from "../go/board";

export function initialOf(colour: Colour): Text {
  return colour == Colour.Black ? phrase("B") : phrase("W");
}

/** The winner, if a result begins there in either spelling. */
export function winnerAt(at: Text): Colour {
  for (let colour = Colour.Black; colour <= Colour.White; colour++) {
    const local = afterPrefix(at, translated(initialOf(colour)));
    if (
      (byteAt(at) == letterOf(colour) && byteAt(at + 1) == Char.Plus) ||
      (local && byteAt(local) == Char.Plus && !isLower(byteAt(at)))
    )
      return colour;
  }
  return Colour.Empty;
}

/** Translates the game info from `start` on, if it is a result or the user's name. It uses `line`. */
export function translateInfo(out: Buffer, start: Address): void {
  const winner = winnerAt(start);
  if (!isTranslating()) return;
  if (!compareText(start, text("You"))) out.cut(start).text(phrase("You"));
  if (!winner) return;
  newLine().text(findChar(start, Char.Plus));
  out.cut(start).format(text("%s%s"), initialOf(winner), line.start);
}
