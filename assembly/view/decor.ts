// What the current node puts on each point besides a stone: marks, labels, hints and dimming.

import { line, newLine } from "../base/buffer";
import { Address, byteAt, clear, copy } from "../base/bytes";
import { Char, isDigit } from "../base/chars";
import { ensure } from "../base/checks";
import { Text, text } from "../base/text";
import { markIds } from "../game/edits";
import { current } from "../game/place";
import { earlierPosition, inherited, position } from "../game/position";
import { hasMarks } from "../game/problem";
import { Mistake, Reason } from "../game/review";
import { Colour, boardHeight, boardWidth, nextPoint, noteAllChanged, noteChanged, stoneAt } from "../go/board";
import { starPoint } from "../go/handicap";
import { GRID_POINTS, NO_POINT, Point, isPlace } from "../go/point";
import { Status, statusAt } from "../go/score";
import { Id, findId } from "../sgf/ids";
import { Node } from "../sgf/node";
import { firstOfList, nextOfList, parseMove, parsePoint, secondPart } from "../sgf/points";
import { Reader, find, reader } from "../sgf/reader";
import { decodeText } from "../sgf/strings";
import { moveOf, moverOf } from "../sgf/summary";
import { isFork } from "../sgf/tree";
import { NO_FIT, sizeToFit } from "./font";
import { layout } from "./layout";
import { HINT_SHIFT, Look, Mark } from "./look";
import { preferences, remarks, scene, suggestion } from "./scene";

const DECOR: usize = memory.data(GRID_POINTS * 2);
export const LABEL_SHIFT: i32 = 7;
/** These outlast the node. */
const LASTING: i32 = Look.Dim | Look.Star;

// Labels of up to three ASCII characters, each with its NUL. Others are left to view/overlays.
const MOST_LABELS: i32 = 384;
const LABELS: Address = <i32>memory.data(MOST_LABELS * 4);

/** What has been laid out for the node on show. */
@unmanaged
class Decoration {
  labelCount: i32;
  points: i32;
  dimNode: Node;
  viewNode: Node;
  hasOverlays: bool;
}

const decoration: Decoration = changetype<Decoration>(memory.data(offsetof<Decoration>()));

const MOST_LISTED: i32 = 48;
const DECORATED: usize = memory.data(MOST_LISTED * 2);

export function decorAt(point: Point): i32 {
  return load<u16>(point << 1, DECOR);
}

function setDecor(point: Point, decor: i32): void {
  ensure(<u32>point < <u32>GRID_POINTS, text("a point is off the grid"));
  store<u16>(point << 1, decor, DECOR);
}

export function labelOf(decor: i32): Text {
  ensure(decor >> LABEL_SHIFT < MOST_LABELS, text("there is no such label"));
  return LABELS + ((decor >> LABEL_SHIFT) << 2);
}

function decorate(point: Point, replaced: i32, decor: i32): void {
  setDecor(point, (decorAt(point) & ~replaced) | decor);
  if (decoration.points++ < MOST_LISTED) store<u16>((decoration.points - 1) << 1, point, DECORATED);
  noteChanged(point);
}

/** Whether the label in `line` fits on a tile. A number that would not is cut to its last digits, as in print. */
export function fitOnTile(): bool {
  let isNumber = true;
  for (let at = line.start; at < line.end; at++) {
    if (byteAt(at) >= Char.FirstNonAscii) return false;
    if (!isDigit(byteAt(at))) isNumber = false;
  }
  while (line.length > 3 || sizeToFit(line.length, layout.cell) == NO_FIT) {
    if (!isNumber || sizeToFit(1, layout.cell) == NO_FIT) return false;
    line.start++;
  }
  return true;
}

/** Uses the text in `line`. */
function putLabel(point: Point): void {
  if (decoration.labelCount + 1 == MOST_LABELS) return;
  copy(labelOf(++decoration.labelCount << LABEL_SHIFT), line.start, 4);
  decorate(point, -1 << LABEL_SHIFT, decoration.labelCount << LABEL_SHIFT);
}

let lettersUsed: i32 = 0;

/** Starts a pass over a node's labels, which the old L property letters in turn. */
export function openLabels(node: Node): void {
  lettersUsed = 0;
  reader.open(node);
}

/** If a value is a label, puts its text in `line` and returns its point; otherwise NO_POINT. */
export function readLabel(value: Reader): Point {
  return value.id == Id.LB || value.id == Id.L ? decodeLabel(value) : NO_POINT;
}

function decodeLabel(value: Reader): Point {
  const point = value.id == Id.L ? parseMove(value) : parsePoint(value.start);
  newLine();
  if (value.id == Id.L) line.byte(Char.LowerA + (lettersUsed++ % 26));
  else if (secondPart(value)) decodeText(secondPart(value), value.end, line, Char.Space);
  return isPlace(point) && line.length ? point : NO_POINT;
}

export function markOf(id: Id): Mark {
  return id == Id.M ? Mark.Cross : findId(markIds(), id) + 1;
}

/** Below this, a stone has room for one letter, and would lose its colour under more. */
const ROOMY_CELL: i32 = 9;

/** Whether the label in `line` could not be read there. */
function isTooSmallFor(point: Point): bool {
  if (layout.cell >= ROOMY_CELL) return false;
  return stoneAt(point)
    ? line.length > 1 || layout.cell < ROOMY_CELL - 2
    : line.length > 1 && isDigit(byteAt(line.start));
}

function addMarkup(): void {
  let mark = Mark.None;
  for (openLabels(current); reader.next();) {
    if (reader.name) mark = markOf(reader.id);
    const labelled = mark ? NO_POINT : readLabel(reader);
    if (labelled) {
      if (isTooSmallFor(labelled)) decorate(labelled, Look.Mark, Mark.Selected);
      else if (fitOnTile()) putLabel(labelled);
      else decoration.hasOverlays = true;
      continue;
    }
    if (reader.id == Id.AR || reader.id == Id.LN) decoration.hasOverlays = true;
    if (!mark) continue;
    for (let point = firstOfList(reader); point; point = nextOfList(reader, point)) decorate(point, Look.Mark, mark);
  }
}

function addMoveNumbers(): void {
  for (let age = 0, left = preferences.moveNumbers; left > 0; age++) {
    const earlier = earlierPosition(age);
    if (!earlier) break;
    const point: Point = earlier.move;
    if (point) left--;
    if (stoneAt(point) != <Colour>earlier.mover || decorAt(point) & ~LASTING) continue;
    newLine().number(earlier.moveNumber);
    if (layout.cell < ROOMY_CELL) line.start = line.end - 1;
    if (!isTooSmallFor(point) && fitOnTile()) putLabel(point);
  }
}

/** Its branches are the answers. */
function isMarkedProblem(): bool {
  return !position.moveNumber && find(current, Id.AB) && find(current, Id.AW) && hasMarks(current, position.toPlay);
}

function addHints(): void {
  // The hundreds of problems of a book have no moves to show.
  for (let child = current.firstChild, idle = 0; child && idle < 8; child = child.nextSibling) {
    const point = moveOf(child);
    idle = point ? 0 : idle + 1;
    if (stoneAt(point) == Colour.Empty) decorate(point, Look.Hint, moverOf(child) << HINT_SHIFT);
  }
}

function addMistake(mistake: Mistake): void {
  const isAboutStones = <Reason>mistake.reason >= Reason.Caught;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (mistake.isMarked(point) && (stoneAt(point) || !isAboutStones))
      decorate(point, Look.Mark, isAboutStones ? Mark.Triangle : Mark.Square);
}

function addTerritory(): void {
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const owner = statusAt(point) & Status.Owner;
    if (owner) decorate(point, Look.Mark, Mark.BlackTerritory + owner - Colour.Black);
    else if (statusAt(point) & Status.Dead) decorate(point, Look.Mark, Mark.Cross);
  }
}

/** Returns how many of the points have a stone. */
function setDimming(node: Node, id: Id, dim: i32): i32 {
  let stones = 0;
  for (reader.open(node); reader.seek(id);) {
    for (let point = firstOfList(reader); point; point = nextOfList(reader, point)) {
      setDecor(point, (decorAt(point) & ~Look.Dim) | dim);
      if (stoneAt(point)) stones++;
    }
  }
  return stones;
}

/** Gives every point this decor, and the star points their stars. */
function layStars(dim: i32): void {
  clear(<i32>DECOR, GRID_POINTS * 2);
  for (let point = nextPoint(NO_POINT); point && dim; point = nextPoint(point)) setDecor(point, dim);
  for (let place = 0; place < 9; place++) setDecor(starPoint(place, boardWidth, boardHeight), Look.Star | dim);
}

/** For another game or another inherited DD or VW. What VW leaves out is dimmed, not hidden, so nothing is lost. */
export function resetDecor(): void {
  decoration.dimNode = inherited.dimNode;
  decoration.viewNode = inherited.viewNode;
  layStars(decoration.viewNode ? Look.Dim : 0);
  // Some problem files have a VW that leaves out every stone.
  if (decoration.viewNode && !setDimming(decoration.viewNode, Id.VW, 0)) layStars(0);
  if (decoration.dimNode) setDimming(decoration.dimNode, Id.DD, Look.Dim);
  noteAllChanged();
}

export function updateDecor(): void {
  if (decoration.dimNode != inherited.dimNode || decoration.viewNode != inherited.viewNode) resetDecor();
  // Most nodes decorate a few points, and those are listed.
  const isListed = decoration.points <= MOST_LISTED;
  for (let index = 0, point = nextPoint(NO_POINT); isListed ? index < decoration.points : point; index++) {
    const at = isListed ? <i32>load<u16>(index << 1, DECORATED) : point;
    if (!isListed) point = nextPoint(point);
    if (!(decorAt(at) & ~LASTING)) continue;
    setDecor(at, decorAt(at) & LASTING);
    noteChanged(at);
  }
  if (decoration.hasOverlays) noteAllChanged();
  decoration.points = decoration.labelCount = 0;
  decoration.hasOverlays = false;

  if (scene.territory) return addTerritory();
  addMarkup();
  if (remarks.mistake) addMistake(remarks.mistake);
  if (preferences.moveNumbers) addMoveNumbers();
  for (let index = 0; index < remarks.suggestions; index++) {
    newLine().number(index + 1);
    if (fitOnTile()) putLabel(suggestion(index));
    else decorate(suggestion(index), Look.Mark, Mark.Selected);
  }
  if (preferences.childVariations && !scene.noSpoilers && isFork(current) && !isMarkedProblem()) addHints();
}

/** The node has arrows, lines or labels that reach beyond one tile. */
export function needsOverlays(): bool {
  return decoration.hasOverlays;
}
