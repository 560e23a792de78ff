// Says what has changed on the screen, for a user who does not look at it.

import { formatLine, line, newLine, newPage, page } from "../base/buffer";
import { digest } from "../base/bytes";
import { Text, phrase, text, textEnd } from "../base/text";
import { current, hasMovesAside, root } from "../game/place";
import { earlierPosition, position } from "../game/position";
import { Colour, boardHash, stoneAt } from "../go/board";
import { hasLiberties } from "../go/group";
import { NO_POINT, Point, beside, isPlace } from "../go/point";
import { Status, statusAt } from "../go/score";
import { NO_NODE, Node } from "../sgf/node";
import { hasComment } from "../sgf/summary";
import { appendPointName } from "./coordinates";
import { LABEL_SHIFT, decorAt, labelOf } from "./decor";
import { Look } from "./look";
import { appendShownComment } from "./note";
import { remarks, scene, viewing } from "./scene";
import { isSpeaking, speak, speakText, wordFor } from "./speech";

/** A voice file's queue holds about as many words. */
const SPOKEN_COMMENT_BYTES: i32 = 400;

/** What the user has last been told. */
@unmanaged
class Told {
  node: Node;
  move: i32;
  board: i32;
  cursor: Point;
  mode: Text;
  status: i32;
  notice: i32;
}

const told: Told = changetype<Told>(memory.data(offsetof<Told>()));

/** After a widget, so that the user hears that they are back on the board. */
export function forgetToldCursor(): void {
  told.cursor = NO_POINT;
}

/** The nodes of another file may have the same ids. */
export function forgetToldNode(): void {
  told.node = NO_NODE;
}

function hasAtari(move: Point, colour: Colour): bool {
  for (let side = 0; side < 4; side++)
    if (stoneAt(beside(move, side)) == colour && !hasLiberties(beside(move, side), 2)) return true;
  return false;
}

/** "black Q 16, captures 2, atari". */
export function speakMove(): void {
  const move: Point = position.move;
  const earlier = earlierPosition(1);
  if (!move) return speak(current == root ? phrase("Start") : phrase("no move"));
  formatLine(text("%s "), wordFor(position.mover));
  if (!isPlace(move)) return speakText(line.format(phrase("pass")));
  appendPointName(line, move);
  const taken = earlier
    ? <i32>position.takenByBlack + position.takenByWhite - earlier.takenByBlack - earlier.takenByWhite
    : 0;
  if (taken) line.format(text(", %s %d"), phrase("captures"), taken);
  if (hasAtari(move, position.toPlay)) line.format(text(", %s"), phrase("atari"));
  if (stoneAt(move) && !hasLiberties(move, 2)) line.format(text(", %s"), phrase("in atari"));
  speakText(line.start);
}

/** "Q 16 blank". */
function speakPoint(point: Point): void {
  appendPointName(newLine(), point);
  line.format(text(" %s"), wordFor(stoneAt(point)));
  if (scene.territory && statusAt(point) & Status.Dead) line.format(text(" %s"), phrase("dead"));
  else if (!scene.territory && decorAt(point) & Look.Mark) line.format(text(" %s"), phrase("marked"));
  if (decorAt(point) >> LABEL_SHIFT) line.format(text(" %s"), labelOf(decorAt(point)));
  speakText(line.start);
}

export function narrateStep(): void {
  if (
    !isSpeaking() ||
    (current == told.node && position.moveNumber == told.move && (position.move || boardHash == told.board))
  )
    return;
  const isEdit = current == told.node && position.moveNumber == told.move;
  if (position.move && position.moveNumber != told.move + 1) speak(phrase("move %d"), position.moveNumber);
  told.node = current;
  told.move = position.moveNumber;
  told.board = boardHash;
  told.cursor = isEdit ? NO_POINT : viewing.cursor;
  if (isEdit) return;
  if (position.move || !hasComment(current)) speakMove();
  newPage().limit = page.start + SPOKEN_COMMENT_BYTES;
  if (!hasMovesAside()) appendShownComment(page);
  speakText(page.start);
}

export function narrate(): void {
  if (scene.modeName != told.mode) speakText((told.mode = scene.modeName));
  narrateStep();
  const status = digest(0, scene.status, textEnd(scene.status));
  const notice = remarks.notice ? digest(0, remarks.notice, textEnd(remarks.notice)) : 0;
  const isCountNew = scene.territory && status != told.status;
  if (viewing.cursor != told.cursor || (isCountNew && scene.isOver)) speakPoint(viewing.cursor);
  // A count's notice is its sums.
  if (isCountNew) speakText(scene.status);
  else if (notice && notice != told.notice && !remarks.isSpoken) speakText(remarks.notice);
  told.cursor = viewing.cursor;
  told.status = status;
  told.notice = notice;
}
