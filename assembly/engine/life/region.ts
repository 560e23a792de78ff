// Finds the points that a group's life depends on, and makes them the cells of a fight. All beyond is the attacker's.
import { Address, byteAt, lowestBit, setByte } from "../../base/bytes";
import { Colour, boardHeight, boardWidth, nextPoint, opponentOf, stoneAt, tryStone } from "../../go/board";
import { Group, flood, hasLiberties, neighbours, only } from "../../go/group";
import { NO_POINT, PASS, Point, beside } from "../../go/point";
import { addEffort } from "../effort";
import { MOST_CELLS, TARGET, cellAt, fight, placeCells, tabulateNeighbours } from "./cells";

/** In place of one more than the index of a point's cell. */
const BEYOND: i32 = 255;
const NO_CELL: i32 = 0;
/** A larger empty area is open board, and no eye space. */
const LARGEST_ROOM: i32 = 7;
/** A smaller chain that is captured leaves points to play on. */
const SMALLEST_PRIZE: i32 = 4;
const LARGEST_NAKADE: i32 = 6;

const SETUP_EFFORT: i32 = 330000;
const SETUP_EFFORT_A_POINT: i32 = 2600;

export function isInFight(point: Point): bool {
  return byteAt(fight.cellOfPoint + point) != NO_CELL && byteAt(fight.cellOfPoint + point) != BEYOND;
}

function setOf(point: Point): i32 {
  return isInFight(point) ? 1 << (byteAt(fight.cellOfPoint + point) - 1) : 0;
}

/** The count goes on past MOST_CELLS, to say that the fight is too large. */
function addPoint(point: Point): void {
  if (isInFight(point) || fight.cells++ >= MOST_CELLS) return;
  cellAt(fight.cells - 1).point = point;
  setByte(fight.cellOfPoint + point, fight.cells);
}

/** A group's points. */
function addMembers(group: Group, asOneCell: bool): void {
  addPoint(group.member(0));
  for (let index = 1; index < group.size; index++) {
    if (asOneCell) setByte(fight.cellOfPoint + group.member(index), byteAt(fight.cellOfPoint + group.member(0)));
    else addPoint(group.member(index));
  }
}

function isOnEdge(point: Point): bool {
  return neighbours(point, Colour.Outside) > 0;
}

/** A defender's stone brings its liberties, and on the third line the edge below it. An empty point brings the stones beside it. */
function addNeighbours(point: Point): void {
  const isStone = stoneAt(point) == fight.defender;
  for (let side = 0; side < 4; side++) {
    const next = beside(point, side);
    if (stoneAt(next) == fight.defender || (isStone && !stoneAt(next))) addPoint(next);
    const second = beside(next, side);
    if (isStone && !stoneAt(next) && !stoneAt(second) && stoneAt(beside(second, side)) == Colour.Outside)
      addPoint(second);
  }
}

function addRoomBeside(point: Point): void {
  for (let side = 0; side < 4; side++) {
    const first = beside(point, side);
    if (stoneAt(first) || byteAt(fight.cellOfPoint + first)) continue;
    // The fight's own points are filled for a moment, so that the flood stops at them.
    for (let index = 0; index < fight.cells; index++)
      if (!stoneAt(cellAt(index).point)) tryStone(cellAt(index).point, Colour.Outside);
    const group = flood(first, only(Colour.Empty));
    for (let index = 0; index < fight.cells; index++)
      if (stoneAt(cellAt(index).point) == Colour.Outside) tryStone(cellAt(index).point, Colour.Empty);
    if (group.size <= LARGEST_ROOM) addMembers(group, false);
    else for (let index = 0; index < group.size; index++) setByte(fight.cellOfPoint + group.member(index), BEYOND);
    if (fight.cells > MOST_CELLS) return;
  }
}

/** Of a group: NO_POINT if it has none, PASS if it has several. */
function libertyBeyond(group: Group): Point {
  let sole = NO_POINT;
  for (let index = 0; index < group.size * 4; index++) {
    const next = beside(group.member(index >> 2), index & 3);
    if (stoneAt(next) || isInFight(next) || next == sole) continue;
    if (sole) return PASS;
    sole = next;
  }
  return sole;
}

function addIfMortal(stone: Point): void {
  const isSturdy = hasLiberties(stone, 4);
  const group = flood(stone, only(stoneAt(stone)));
  const liberty = libertyBeyond(group);
  if (liberty == PASS || (liberty && isSturdy)) {
    for (let index = 0; index < group.size; index++) setByte(fight.cellOfPoint + group.member(index), BEYOND);
    return;
  }
  const isPrize = group.size >= (liberty ? SMALLEST_PRIZE : LARGEST_NAKADE + 1);
  addMembers(group, isPrize);
  if (isPrize) fight.prizes |= setOf(stone);
  if (liberty) addPoint(liberty);
}

function addMortalsBeside(point: Point): void {
  for (let side = 0; side < 4; side++) {
    const next = beside(point, side);
    if (stoneAt(next) == opponentOf(fight.defender) && !byteAt(fight.cellOfPoint + next)) addIfMortal(next);
  }
}

/** A hane on the first line needs the point behind it. */
function addEdgeBeside(point: Point): void {
  for (let side = 0; side < 4 && isOnEdge(point) && !stoneAt(point); side++) {
    const next = beside(point, side);
    if (!stoneAt(next) && isOnEdge(next) && fight.cells < MOST_CELLS) addPoint(next);
  }
}

function describePoint(point: Point): void {
  const self = setOf(point);
  const cell = cellAt(lowestBit(self));
  let gaps = 0;
  fight.all |= self;
  if (stoneAt(point) == fight.defender) fight.defenders |= self;
  else if (stoneAt(point)) fight.attackers |= self;
  cell.spareDiagonals = <i32>!isOnEdge(point);
  for (let side = 0; side < 8; side++) {
    const next = beside(point, side);
    const isBeyond = !isInFight(next) && stoneAt(next) != Colour.Outside && stoneAt(next) != fight.defender;
    if (side >= 4) {
      cell.diagonals |= setOf(next);
      if (isBeyond) cell.spareDiagonals--;
      continue;
    }
    cell.neighbours |= setOf(next) & ~self;
    if (isBeyond && (stoneAt(point) != fight.defender || self != TARGET)) fight.open |= self;
    if (isBeyond && !stoneAt(next)) gaps++;
  }
  if (gaps > 2) fight.exits |= self;
}

/** Calls it for each point of the cells from `first` up to those that there are now. */
function visitCells(first: i32, visit: (point: Point) => void): void {
  const end = fight.cells;
  for (let point = nextPoint(NO_POINT); point && fight.cells <= MOST_CELLS; point = nextPoint(point)) {
    const number = byteAt(fight.cellOfPoint + point);
    if (number > first && number <= end) visit(point);
  }
}

/** Sets up the fight about the chain on a point. Returns how many cells it has, or 0 if that is too many. */
export function beginFight(target: Point, borrowed: Address): i32 {
  placeCells(borrowed);

  fight.all = fight.defenders = fight.attackers = fight.open = fight.exits = fight.prizes = 0;
  fight.defender = stoneAt(target);
  fight.cells = 0;
  const group = flood(target, only(fight.defender));
  addMembers(group, true);
  for (let done = 0, roomsDone = 0; done < fight.cells && fight.cells <= MOST_CELLS;) {
    const first = done;
    done = fight.cells;
    visitCells(first, addNeighbours);
    if (done < fight.cells) continue;
    visitCells(roomsDone, addRoomBeside);
    roomsDone = done;
  }
  const inner = fight.cells;
  visitCells(0, addMortalsBeside);
  for (let index = 0; index < inner && fight.cells < MOST_CELLS; index++) addEdgeBeside(cellAt(index).point);
  if (fight.cells > MOST_CELLS) return 0;
  visitCells(0, describePoint);
  tabulateNeighbours();
  addEffort(SETUP_EFFORT + boardWidth * boardHeight * SETUP_EFFORT_A_POINT);
  return fight.cells;
}
