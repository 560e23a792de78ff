// What the net is told about each point, as seen by the side to play. The trainer runs this same code.

import { Address, clear } from "../base/bytes";
import { Colour, boardHeight, boardWidth, nextPoint, opponentOf, stoneAt, tryStone } from "../go/board";
import { flood, isEye, only } from "../go/group";
import { NO_POINT, PASS, Point, beside, isPlace, xOf, yOf } from "../go/point";
import { allowReading, ataris, readChain } from "./reading";

export const enum Feature {
  /** Four bits each, for 1, 2, 3 and more liberties. */
  Own = 1 << 0,
  Other = 1 << 4,
  /** Four bits, for the first to the fourth line. */
  Line = 1 << 8,
  /** Three bits, for the last move and the two before it. */
  Recent = 1 << 12,
  Illegal = 1 << 15,
  Laddered = 1 << 16,
  LadderAttack = 1 << 17,
  LadderEscape = 1 << 18,
  /** Two bits each: a stone here would have one liberty or none, or two. */
  OwnShortage = 1 << 19,
  OtherShortage = 1 << 21,
  LargeChain = 1 << 23,
  /** No input of the net: empty, legal and no eye of the mover's. */
  Playable = 1 << 24,
}

const STONE_BITS: i32 = 0xff;
const LARGE_CHAIN: i32 = 4;
const READING_EFFORT: i32 = 5300000;

/** What the board does not show. */
@unmanaged
export class Situation {
  toPlay: Colour;
  ko: Point;
  last: Point;
  secondLast: Point;
  thirdLast: Point;
}

let features: Address = 0;

/** Points are numbered by rows, without gaps. */
export function indexOfPoint(point: Point): i32 {
  return yOf(point) * boardWidth + xOf(point);
}

function featuresAt(point: Point): i32 {
  return load<i32>(features + (indexOfPoint(point) << 2));
}

function add(point: Point, bits: i32): void {
  const at = features + (indexOfPoint(point) << 2);
  store<i32>(at, load<i32>(at) | bits);
}

function describeChain(point: Point, toPlay: Colour): void {
  const colour = stoneAt(point);
  const isOwn = colour == toPlay;
  let group = flood(point, only(colour));
  const count = group.liberties;
  let bits = (isOwn ? Feature.Own : Feature.Other) << (max(min(count, 4), 1) - 1);
  if (group.size >= LARGE_CHAIN) bits |= Feature.LargeChain;
  const first = group.liberty(0);
  const second = group.liberty(1);
  if (count == 1) {
    const escape = readChain(point, colour, 0);
    if (!escape) bits |= Feature.Laddered;
    else if (isOwn && escape != PASS) add(escape, Feature.LadderEscape);
  } else if (count == 2) {
    for (let index = 0; index < 2; index++) {
      const attack = index ? second : first;
      if (!ataris(point, attack)) continue;
      bits |= Feature.Laddered;
      if (!isOwn) add(attack, Feature.LadderAttack);
    }
  }
  if (count <= 2) group = flood(point, only(colour));
  for (let index = 0; index < group.size; index++) add(group.member(index), bits);
}

/** The liberties of a stone put here, up to three. Of captured stones only those beside it count. */
function libertiesAfter(point: Point, colour: Colour, own: Feature, other: Feature): i32 {
  let open = 0;
  let freed = 0;
  let joins = false;
  for (let side = 0; side < 4; side++) {
    const next = beside(point, side);
    const stone = stoneAt(next);
    if (stone == Colour.Empty) open++;
    else if (stone == colour) {
      if (featuresAt(next) & (own << 3)) return 3;
      joins = true;
    } else if (stone != Colour.Outside && featuresAt(next) & other) freed++;
  }
  if (!joins || open + freed > 2) return open + freed;
  tryStone(point, colour);
  const group = flood(point, only(colour), 3);
  tryStone(point, Colour.Empty);
  return group.liberties + freed;
}

function describeEmpty(point: Point, situation: Situation): void {
  const toPlay = situation.toPlay;
  const own = libertiesAfter(point, toPlay, Feature.Own, Feature.Other);
  const other = libertiesAfter(point, opponentOf(toPlay), Feature.Other, Feature.Own);
  let bits = other < 3 ? Feature.OtherShortage << (other >> 1) : 0;
  if (!own || point == situation.ko) bits |= Feature.Illegal;
  else {
    if (own < 3) bits |= Feature.OwnShortage << (own >> 1);
    if (other > 1 || !isEye(point, toPlay)) bits |= Feature.Playable;
  }
  add(point, bits);
}

/** Writes a word of Feature bits for each point. */
export function describe(situation: Situation, out: Address): void {
  features = out;
  clear(out, (boardWidth * boardHeight) << 2);
  allowReading(READING_EFFORT);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (stoneAt(point) != Colour.Empty && !(featuresAt(point) & STONE_BITS)) describeChain(point, situation.toPlay);
  }
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (stoneAt(point) == Colour.Empty) describeEmpty(point, situation);
    const line = min(min(xOf(point), boardWidth - 1 - xOf(point)), min(yOf(point), boardHeight - 1 - yOf(point)));
    if (line < 4) add(point, Feature.Line << line);
  }
  if (isPlace(situation.last)) add(situation.last, Feature.Recent);
  if (isPlace(situation.secondLast)) add(situation.secondLast, Feature.Recent << 1);
  if (isPlace(situation.thirdLast)) add(situation.thirdLast, Feature.Recent << 2);
}
