// Browsing a dictionary. Select only follows the file's lines, and turns the board to whichever corner the user plays in.
import { formatLine } from "../../base/buffer";
import { byteAt } from "../../base/bytes";
import { Char } from "../../base/chars";
import { Text, nthNumber, phrase, text } from "../../base/text";
import { childPlaying, enter, root } from "../../game/place";
import { boardHeight, boardWidth, nextPoint, stoneAt } from "../../go/board";
import { NO_POINT, PASS, Point } from "../../go/point";
import { ListReply, ListStyle, eventText } from "../../host";
import { originPath } from "../../storage/home";
import { Opening, shippedBookPath } from "../../storage/loading";
import { PATH_BYTES, isSamePath, probe, setPath } from "../../storage/paths";
import { Kept, activityIn, keepActivity } from "../../storage/places";
import { firstRecent, nextRecent, pathOfRecent } from "../../storage/recent";
import { mention, say } from "../../view/messages";
import { scene, viewing } from "../../view/scene";
import { paint, rearrange } from "../../view/screen";
import { columnOf, pointTurned, rowOf } from "../../view/viewport";
import { ORIENTATIONS, findInBook, hasBookSize, noteCorner } from "../commands/corners";
import { jumpTo } from "../commands/games";
import { openFile, pickGameFile, wantedPath } from "../commands/opening";
import { activityState, beginActivity, claimActivityState, endActivity } from "../shell/activity";
import { activityCommand, command } from "../shell/menu";
import { enterMode } from "../shell/mode";
import { answer, newAnswer, pickEntry } from "../shell/prompts";
import { followMove } from "../shell/stepping";

/** How the user came to the book. */
@unmanaged
class Browsing {
  /** The user came from a game of theirs, which is then second in the recent list. */
  cameFromGame: bool;
  /** So that the stones have the colours that they have in that game. */
  swapsColours: bool;
}

function browsing(): Browsing {
  return changetype<Browsing>(activityState(Kept.Joseki));
}

function keep(): void {
  const kept = keepActivity();
  kept.byte(Kept.Joseki);
  kept.format(text("%d %d "), viewing.orientation, <i32>browsing().cameFromGame);
  if (browsing().swapsColours) kept.format(text("1 "));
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
  scene.swapsColours = browsing().swapsColours;
}

/** `kept` is the board's orientation, whether there is a game to go back to, and whether the colours are swapped. */
export function takeUpJoseki(kept: Text): bool {
  claimActivityState(Kept.Joseki);
  browsing().cameFromGame = nthNumber(kept, 1) == 1;
  browsing().swapsColours = nthNumber(kept, 2) == 1;
  turnBoard(boardWidth == boardHeight ? max(nthNumber(kept, 0), 0) & (ORIENTATIONS - 1) : 0);
  beginActivity(resume, listItems, true);
  return true;
}

export function beginBrowsing(): void {
  takeUpJoseki(formatLine(text("%d"), viewing.orientation));
}

/** The last one browsed, or else ours, or else one that the user picks. It is left in `wantedPath`. */
function findDictionary(): bool {
  let row = firstRecent();
  while (row && activityIn(row) != Kept.Joseki) row = nextRecent(row);
  if (row && probe(setPath(wantedPath(), pathOfRecent(row))) > 0) return true;
  const hasOurs = probe(setPath(wantedPath(), shippedBookPath())) > 0;
  const choice = hasOurs ? offerOurBook() : Book.Other;
  if (!hasOurs) mention(phrase("Pick a joseki dictionary."));
  return choice == Book.Ours || (choice == Book.Other && pickGameFile());
}

const enum Book {
  Ours,
  Other,
}

/** Negative when cancelled. */
function offerOurBook(): Book {
  const choice = pickEntry(phrase("Joseki"), phrase("Goban's book|Another file"), 2, Book.Ours, ListStyle.Offer);
  if (choice != ListReply.Ignored) return choice;
  // A script may go on to type the name of another.
  eventText(newAnswer().start, PATH_BYTES);
  return byteAt(answer.start) == Char.Slash ? Book.Other : Book.Ours;
}

export function lookUpCorner(): void {
  if (!hasBookSize()) return say(phrase("Joseki are looked up for 19x19 only."));
  const corner = noteCorner(viewing.cursor);
  if (!corner.count) return mention(phrase("Put the cursor in a corner that has moves."));
  if (!findDictionary() || !openFile(wantedPath(), Opening.AtStart)) return;
  takeUpJoseki(text("0 1"));
  if (!hasBookSize()) return say(phrase("Joseki are looked up for 19x19 only."));
  const likeness = findInBook(corner, root);
  browsing().swapsColours = likeness.swapsColours && likeness.matched > 0;
  turnBoard(likeness.orientation);
  jumpTo(likeness.node);
  resume();
  paint();
  mention(phrase("The book has %d of the corner's %d moves."), likeness.matched, likeness.moves);
  if (scene.swapsColours) mention(phrase("Its colours are swapped, to match your game."));
}
