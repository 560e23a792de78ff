// What a game's root says about the whole game.

import { Buffer } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { afterNumber, afterPrefix, contains, matchEntry, parseNumber, skipSpace, text } from "../base/text";
import { Colour } from "../go/board";
import { mostHandicap } from "../go/handicap";
import { MAX_SIZE } from "../go/point";
import { Id } from "../sgf/ids";
import { Node } from "../sgf/node";
import { find, found, numberOf } from "../sgf/reader";
import { appendFound } from "../sgf/strings";

/** What an AB, AW or AE property puts on the board; Outside for any other property. */
export function setupColour(id: Id): Colour {
  return id == Id.AB ? Colour.Black : id == Id.AW ? Colour.White : id == Id.AE ? Colour.Empty : Colour.Outside;
}

export function hasSetup(node: Node): bool {
  for (found.open(node); found.next();) if (setupColour(found.id) != Colour.Outside) return true;
  return false;
}

export const enum Defect {
  None,
  OtherGame,
  BadSize,
}

/** What a game's board starts as. */
@unmanaged
export class Outline {
  width: i32;
  height: i32;
  handicap: i32;
  impliedHandicap: i32;
}

/** Reads a game's size and handicap into an outline, and says why it cannot be shown, if so. */
export function inspectRecord(root: Node, outline: Outline): Defect {
  if (numberOf(root, Id.GM, 0, 1) != 1) return Defect.OtherGame;
  outline.handicap = handicapOf(root);
  outline.width = outline.height = numberOf(root, Id.SZ, 0, 19);
  const colon = find(root, Id.SZ) ? skipSpace(afterNumber(found.start)) : 0;
  if (colon && byteAt(colon) == Char.Colon) outline.height = parseNumber(colon + 1, 0);
  outline.impliedHandicap = impliedHandicap(root, outline);
  return min(outline.width, outline.height) < 1 || max(outline.width, outline.height) > MAX_SIZE
    ? Defect.BadSize
    : Defect.None;
}

const inspected: Outline = changetype<Outline>(memory.data(offsetof<Outline>()));

export function canBeShown(root: Node): bool {
  return inspectRecord(root, inspected) == Defect.None;
}

/** The stones of a handicap game that has none, but begins with a move of White's. */
export function impliedHandicap(root: Node, outline: Outline): i32 {
  const stones = outline.handicap;
  if (!stones || outline.width != outline.height || stones > mostHandicap(outline.width) || hasSetup(root)) return 0;
  const first = root.firstChild;
  return first && !hasSetup(first) && find(first, Id.W) && !find(root, Id.B) && !find(root, Id.W) ? stones : 0;
}

/** Where a game-info property stands: FF[4] allows it below the root, and a few programs use the second node. */
export function infoNode(root: Node, id: Id): Node {
  const second = root.firstChild;
  return !find(root, id) && second && find(second, id) && !second.nextSibling ? second : root;
}

/** Where to write one. FF[4] allows game info in one node of a path, so a new property joins the players or the komi. */
export function infoNodeToWrite(root: Node, id: Id): Node {
  if (find(infoNode(root, id), id)) return infoNode(root, id);
  const ofPlayers = infoNode(root, Id.PB);
  return find(ofPlayers, Id.PB) ? ofPlayers : infoNode(root, Id.KM);
}

export function handicapOf(root: Node): i32 {
  const stones = numberOf(infoNode(root, Id.HA), Id.HA, 0, 0);
  return stones > 1 ? stones : 0;
}

/** Fox leaves the komi out of even games, and gives a game without komi HA[1]. */
export function isKomiDoubtful(root: Node): bool {
  return isFromFox(root) && !komiOf(root) && !numberOf(root, Id.HA, 0, 0);
}

function isFromFox(root: Node): bool {
  for (found.open(root); found.seek(Id.AP);) if (afterPrefix(found.start, text("foxwq"))) return true;
  return false;
}

/** In hundredths of a point. */
export function komiOf(root: Node): i32 {
  const komi = numberOf(infoNode(root, Id.KM), Id.KM, 2, 0);
  if (komi == 5000 && isFromFox(root)) return 50;
  if (komi < 15000 || komi % 2500 || komi > 95000) return komi;
  // Fox writes hundredths, and under Chinese counting hundredths of a stone, which is worth two points.
  return komi % 5000 || (komi <= 40000 && rulesetOf(root) == Ruleset.Chinese) ? komi / 50 : komi / 100;
}

const RULES_NAME_BYTES: i32 = 24;
const RULES_NAME: Address = <i32>memory.data(RULES_NAME_BYTES);
const rulesName: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

export const enum Ruleset {
  Japanese,
  Chinese,
  Aga,
  NewZealand,
  Ing,
  TrompTaylor,
  /** Area counting with nothing given for handicap stones. */
  PlainArea,
  /** Capture Go: the first capture wins. */
  FirstCapture,
}

export function rulesetOf(root: Node): Ruleset {
  if (!find(infoNode(root, Id.RU), Id.RU)) return Ruleset.Japanese;
  if (contains(found.start, found.end, text("scoreAREA"))) return Ruleset.PlainArea;
  appendFound(rulesName.over(RULES_NAME, RULES_NAME_BYTES), RULES_NAME_BYTES);
  const name = skipSpace(RULES_NAME);
  if (matchEntry(name, text("chin|cn|zh|中国|中國|中式|数子|數子|중국|Кита|кита")) >= 0) return Ruleset.Chinese;
  if (matchEntry(name, text("aga|bga|american|british|french|ffg")) >= 0) return Ruleset.Aga;
  if (matchEntry(name, text("nz|new zealand|new-zealand")) >= 0) return Ruleset.NewZealand;
  if (matchEntry(name, text("goe|ing|应氏|應氏|応氏|응씨")) >= 0) return Ruleset.Ing;
  if (matchEntry(name, text("capture")) >= 0) return Ruleset.FirstCapture;
  if (matchEntry(name, text("tromp")) >= 0) return Ruleset.TrompTaylor;
  return matchEntry(name, text("area")) < 0 ? Ruleset.Japanese : Ruleset.PlainArea;
}

export function countsArea(root: Node): bool {
  return rulesetOf(root) != Ruleset.Japanese;
}

export const enum Repetition {
  KoOnly,
  /** No position may recur with the same side to play. */
  Situational,
  Positional,
}

export function repetitionRule(root: Node): Repetition {
  const rules = rulesetOf(root);
  if (rules == Ruleset.TrompTaylor) return Repetition.Positional;
  return rules == Ruleset.Aga || rules == Ruleset.NewZealand ? Repetition.Situational : Repetition.KoOnly;
}

export function allowsSuicide(root: Node): bool {
  const rules = rulesetOf(root);
  return rules == Ruleset.NewZealand || rules == Ruleset.Ing || rules == Ruleset.TrompTaylor;
}

/** The points that area counting gives White for Black's handicap stones. */
export function handicapCompensation(root: Node): i32 {
  const rules = rulesetOf(root);
  if (rules == Ruleset.Aga) return max(handicapOf(root) - 1, 0);
  return rules == Ruleset.Chinese || rules == Ruleset.Ing ? handicapOf(root) : 0;
}
