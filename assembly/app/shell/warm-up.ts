// A step through a game is slow the first time, when its code is translated and its tiles are drawn. Both are done
// ahead, while the player waits for a button.
import { Fact, fact, translateAhead } from "../../host";
import { Colour } from "../../go/board";
import { Look, STONE_SHIFT } from "../../view/look";
import { drawTileAhead, prepareTiles } from "../../view/tiles";

const STONE_LOOKS: i32 = 6;

/** Returns whether it is done, and not cut short by a button. */
export function warmUp(): bool {
  for (let isFirst = true; translateAhead(<i32>isFirst); isFirst = false) if (fact(Fact.InputWaiting)) return false;
  prepareTiles();
  for (let index = 0; index < STONE_LOOKS; index++) {
    if (fact(Fact.InputWaiting)) return false;
    const marks = index < 2 ? 0 : index < 4 ? Look.Cursor : Look.Cursor | Look.LastMove;
    drawTileAhead(marks | ((Colour.Black + (index & 1)) << STONE_SHIFT));
  }
  return true;
}
