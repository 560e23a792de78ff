// Browsing a dictionary. Select only follows the file's lines, and turns the board to whichever corner the user plays in.
import { formatLine } from "../../base/buffer";
import { Address, byteAt } from "../../base/bytes";
import { Text, nthNumber, phrase, text } from "../../base/text";
import { Colour, boardHeight, boardWidth, nextPoint, stoneAt } from "../../go/board";
import { NO_POINT, PASS, Point, isPlace, xOf, yOf } from "../../go/point";
import { Id } from "../../sgf/ids";
import { NO_NODE } from "../../sgf/node";
import { firstOfList } from "../../sgf/points";
import { reader } from "../../sgf/reader";
import { moveOf, moverOf } from "../../sgf/summary";
import { childPlaying, childWith, currentDepth, enter, nodeAtDepth, root } from "../../game/place";
import { mention, say } from "../../view/messages";
import { viewing } from "../../view/scene";
import { paint, rearrange } from "../../view/screen";
import { columnOf, pointTurned, rowOf } from "../../view/viewport";
import { originPath } from "../../storage/home";
import { Opening } from "../../storage/loading";
import { isSamePath, probe, setPath } from "../../storage/paths";
import { Kept, activityIn, keepActivity } from "../../storage/places";
import { firstRecent, nextRecent, pathOfRecent } from "../../storage/recent";
import { jumpTo } from "../commands/games";
import { openFile, pickGameFile, wantedPath } from "../commands/opening";
import { activityState, beginActivity, claimActivityState, endActivity } from "../shell/activity";
import { activityCommand, command } from "../shell/menu";
import { enterMode } from "../shell/mode";
import { followMove } from "../shell/stepping";

const ORIENTATIONS: i32 = 8;
const MOST_CORNER_MOVES: i32 = 40;
/** The moves of a corner of the user's game, as they were on the screen. */
const CORNER: Address = <i32>memory.data(MOST_CORNER_MOVES * 4);

@unmanaged
class CornerMove {
  column: u8;
  row: u8;
  mover: u8;
}

/** How the user came to the book. */
@unmanaged
class Browsing {
  /** The user came from a game of theirs, which is then second in the recent list. */
  cameFromGame: bool;
}

function browsing(): Browsing {
  return changetype<Browsing>(activityState(Kept.Joseki));
}

function cornerMove(index: i32): CornerMove {
  return changetype<CornerMove>(CORNER + (index << 2));
}

function keep(): void {
  const kept = keepActivity();
  kept.byte(Kept.Joseki);
  kept.format(text("%d %d "), viewing.orientation, <i32>browsing().cameFromGame);
}

function turnBoard(orientation: i32): void {
  viewing.orientation = orientation;
  viewing.isTurnedByBook = true;
  keep();
  rearrange();
}

/** Whether the stones would stay where they are on the screen. */
function looksTheSame(orientation: i32): bool {
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (stoneAt(point) && stoneAt(point) != stoneAt(pointTurned(columnOf(point), rowOf(point), orientation)))
      return false;
  return true;
}

function follow(point: Point): void {
  for (let change = 0; change < (boardWidth == boardHeight ? ORIENTATIONS : 1); change++) {
    const orientation = viewing.orientation ^ change;
    const child = childPlaying(pointTurned(columnOf(point), rowOf(point), orientation));
    if (!child || (change && !looksTheSame(orientation))) continue;
    if (change) turnBoard(orientation);
    enter(child);
    return followMove();
  }
  mention(phrase("The book has no such move here."));
}

function startOver(): void {
  jumpTo(root);
}

function playElsewhere(): void {
  const child = childPlaying(PASS);
  if (child) enter(child);
  else mention(phrase("The book has no such move here."));
}

function returnToGame(): void {
  let row = firstRecent();
  if (row && isSamePath(pathOfRecent(row), originPath())) row = nextRecent(row);
  const path = setPath(wantedPath(), row ? pathOfRecent(row) : text(""));
  browsing().cameFromGame = false;
  keep();
  if (byteAt(path)) openFile(path, Opening.AsLeft);
}

function listItems(): void {
  if (browsing().cameFromGame) activityCommand(phrase("Back to My Game"), returnToGame);
  activityCommand(phrase("Start Over"), startOver);
  activityCommand(phrase("Play Elsewhere"), playElsewhere);
  command(phrase("Stop Browsing"), endActivity);
}

function resume(): void {
  enterMode(phrase("Joseki"), phrase("Browse"), follow);
}

/** `kept` is the board's orientation, and whether there is a game to go back to. */
export function takeUpJoseki(kept: Text): bool {
  claimActivityState(Kept.Joseki);
  browsing().cameFromGame = nthNumber(kept, 1) == 1;
  turnBoard(boardWidth == boardHeight ? max(nthNumber(kept, 0), 0) & (ORIENTATIONS - 1) : 0);
  beginActivity(resume, listItems, true);
  return true;
}

export function beginBrowsing(): void {
  takeUpJoseki(formatLine(text("%d"), viewing.orientation));
}

function isInCursorsCorner(point: Point): bool {
  const across = (xOf(point) * 2 - boardWidth + 1) * (xOf(viewing.cursor) * 2 < boardWidth ? -1 : 1);
  const down = (yOf(point) * 2 - boardHeight + 1) * (yOf(viewing.cursor) * 2 < boardHeight ? -1 : 1);
  return isPlace(point) && across >= 0 && down >= 0;
}

/** Returns the new count. */
function addCornerMove(count: i32, point: Point, mover: Colour): i32 {
  if (!isInCursorsCorner(point) || count == MOST_CORNER_MOVES) return count;
  const move = cornerMove(count);
  move.column = <u8>columnOf(point);
  move.row = <u8>rowOf(point);
  move.mover = <u8>mover;
  return count + 1;
}

/** Returns how many moves it has. */
function noteCorner(): i32 {
  let count = 0;
  for (reader.open(root); reader.seek(Id.AB);) count = addCornerMove(count, firstOfList(reader), Colour.Black);
  for (let depth = 0; depth <= currentDepth(); depth++) {
    const point = moveOf(nodeAtDepth(depth));
    count = addCornerMove(count, point, moverOf(nodeAtDepth(depth)));
  }
  return count;
}

/** Returns how many of the corner's moves the book has when it is turned so, and goes there if asked. */
function matchCorner(cornerMoves: i32, orientation: i32, goes: bool): i32 {
  let node = root;
  let count = 0;
  for (; count < cornerMoves; count++) {
    const move = cornerMove(count);
    const point = pointTurned(move.column, move.row, orientation);
    const elsewhere = count && move.mover == cornerMove(count - 1).mover ? childWith(node, PASS) : NO_NODE;
    const child = childWith(elsewhere ? elsewhere : node, point);
    if (!child) break;
    node = child;
  }
  if (goes) jumpTo(node);
  return count;
}

/** The last one browsed, or else one that the user picks. It is left in `wantedPath`. */
function findDictionary(): bool {
  let row = firstRecent();
  while (row && activityIn(row) != Kept.Joseki) row = nextRecent(row);
  if (row && probe(setPath(wantedPath(), pathOfRecent(row))) > 0) return true;
  mention(phrase("Pick a joseki dictionary."));
  return pickGameFile();
}

export function lookUpCorner(): void {
  if (boardWidth != 19 || boardHeight != 19) return say(phrase("Joseki are looked up for 19x19 only."));
  const cornerMoves = noteCorner();
  if (!cornerMoves) return mention(phrase("Put the cursor in a corner that has moves."));
  if (!findDictionary() || !openFile(wantedPath(), Opening.AtStart)) return;
  takeUpJoseki(text("0 1"));
  let best = 0;
  let most = 0;
  for (let orientation = 0; orientation < ORIENTATIONS && boardWidth == 19 && boardHeight == 19; orientation++) {
    const count = matchCorner(cornerMoves, orientation, false);
    if (count > most) best = orientation;
    most = max(most, count);
  }
  turnBoard(best);
  if (most) matchCorner(cornerMoves, best, true);
  paint();
  mention(phrase("The book has %d of the corner's %d moves."), most, cornerMoves);
}
