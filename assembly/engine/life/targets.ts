// Which groups to read: the one that a problem is about, and in a game those that are shut in.
import { Address } from "../../base/bytes";
import { Colour, boardHeight, boardWidth, nextPoint, opponentOf, stoneAt } from "../../go/board";
import { Group, flood, neighbours, only } from "../../go/group";
import { NO_POINT, Point, xOf, yOf } from "../../go/point";
import { Status, markGroup, maskStatus, setStatus, statusAt } from "../../go/score";
import { addEffort, effortSpent } from "../effort";
import { Outcome, Reading, readFight } from "./reader";
import { beginFight } from "./region";

const reading: Reading = changetype<Reading>(memory.data(offsetof<Reading>()));

/** From the nearer edge across, plus the same down. */
function height(point: Point): i32 {
  return min(xOf(point), boardWidth - 1 - xOf(point)) + min(yOf(point), boardHeight - 1 - yOf(point));
}

/** The colour whose stones are on average nearer the corner, and so inside the other's. */
function innerColour(): Colour {
  let blacks = 0;
  let whites = 0;
  let blackHeight = 0;
  let whiteHeight = 0;
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    blacks += <i32>(stoneAt(point) == Colour.Black);
    whites += <i32>(stoneAt(point) == Colour.White);
    if (stoneAt(point) == Colour.Black) blackHeight += height(point);
    if (stoneAt(point) == Colour.White) whiteHeight += height(point);
  }
  return blackHeight * whites < whiteHeight * blacks ? Colour.Black : Colour.White;
}

/** The largest chain, where a stone beside the other colour counts double, since a chain far from it is in no fight. */
function mainChain(colour: Colour): Point {
  let best = NO_POINT;
  for (let point = nextPoint(NO_POINT), most = 0; point; point = nextPoint(point)) {
    if (stoneAt(point) != colour) continue;
    const group = flood(point, only(colour));
    let weight = group.size;
    for (let index = 0; index < group.size; index++)
      weight += <i32>(neighbours(group.member(index), opponentOf(colour)) > 0);
    if (weight > most) best = point;
    most = max(most, weight);
  }
  return best;
}

/** For a board that holds one problem and nothing else. The move is NO_POINT when no fight is found that a move decides. */
export function solveProblem(borrowed: Address, mover: Colour, ko: Point, effort: i32): Reading {
  const limit = effortSpent() + effort;
  reading.move = NO_POINT;
  for (let colour = innerColour(), tries = 0; tries < 2 && !reading.move; tries++, colour = opponentOf(colour)) {
    const target = mainChain(colour);
    if (target && effortSpent() < limit && beginFight(target, borrowed))
      readFight(reading, borrowed, mover, ko, limit - effortSpent());
  }
  return reading;
}

/** A smaller group is for the net and the reading of liberties. */
const LEAST_STONES: i32 = 5;
const MOST_ROOM: i32 = 9;
const SWEEP_EFFORT_A_POINT: i32 = 2600;

/** Of a group, which took in a colour's stones and the empty points that they reach. */
function isShutIn(group: Group): bool {
  let stones = 0;
  for (let index = 0; index < group.size; index++) stones += <i32>(stoneAt(group.member(index)) != Colour.Empty);
  return stones >= LEAST_STONES && group.size - stones >= 3 && group.size - stones <= MOST_ROOM;
}

/** The largest chain of the group that a point belongs to, if that is shut in. The group is marked as seen. */
function targetAround(first: Point): Point {
  const colour = stoneAt(first);
  const group = flood(first, only(colour) | only(Colour.Empty));
  markGroup(group, Status.Seen);
  if (!isShutIn(group)) return NO_POINT;
  markGroup(group, Status.InCamp);
  let best = NO_POINT;
  for (let point = nextPoint(NO_POINT), most = 0; point; point = nextPoint(point)) {
    if (!(statusAt(point) & Status.InCamp) || stoneAt(point) != colour) continue;
    const group = flood(point, only(colour));
    for (let index = 0; index < group.size; index++) setStatus(group.member(index), Status.Seen);
    if (group.size > most) best = point;
    most = max(most, group.size);
  }
  return best;
}

/** The move that kills or saves a shut-in group outright, or NO_POINT. */
export function findVitalPoint(borrowed: Address, mover: Colour, ko: Point, effort: i32): Point {
  const limit = effortSpent() + effort;
  maskStatus(0);
  addEffort(boardWidth * boardHeight * SWEEP_EFFORT_A_POINT);
  for (let point = nextPoint(NO_POINT); point && effortSpent() < limit; point = nextPoint(point)) {
    const target = stoneAt(point) && !statusAt(point) ? targetAround(point) : NO_POINT;
    if (!target || !beginFight(target, borrowed)) continue;
    if (readFight(reading, borrowed, mover, ko, limit - effortSpent()) == Outcome.Works) return reading.move;
  }
  return NO_POINT;
}
