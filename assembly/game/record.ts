// What a game's root says about the whole game.

import { byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { contains, matchEntry, numberEnd, parseNumber, skipSpace, text } from "../base/text";
import { MAX_SIZE } from "../go/point";
import { doc } from "../sgf/document";
import { Id } from "../sgf/ids";
import { Node } from "../sgf/node";
import { find, found, numberOf } from "../sgf/reader";

export function rootOf(node: Node): Node {
  while (node.parent != doc.collection) node = node.parent;
  return node;
}

export const enum Defect {
  None,
  OtherGame,
  BadSize,
}

export let recordWidth: i32 = 0;
export let recordHeight: i32 = 0;
export let recordHandicap: i32 = 0;

/** Reads a game's size and handicap into the above, and says why it cannot be shown, if so. */
export function inspectRecord(root: Node): Defect {
  if (numberOf(root, Id.GM, 0, 1) != 1) return Defect.OtherGame;
  recordHandicap = handicapOf(root);
  recordWidth = recordHeight = numberOf(root, Id.SZ, 0, 19);
  if (find(root, Id.SZ) && byteAt(skipSpace(numberEnd)) == Char.Colon)
    recordHeight = parseNumber(skipSpace(numberEnd) + 1, 0);
  return min(recordWidth, recordHeight) < 1 || max(recordWidth, recordHeight) > MAX_SIZE ? Defect.BadSize : Defect.None;
}

/** Where a game-info property stands: FF[4] allows it below the root, and a few programs use the second node. */
export function infoNode(root: Node, id: Id): Node {
  const second = root.firstChild;
  return !find(root, id) && second && !second.nextSibling && find(second, id) ? second : root;
}

function handicapOf(root: Node): i32 {
  const stones = numberOf(infoNode(root, Id.HA), Id.HA, 0, 0);
  return stones > 1 ? stones : 0;
}

/** In hundredths of a point. */
export function komiOf(root: Node): i32 {
  const komi = numberOf(infoNode(root, Id.KM), Id.KM, 2, 0);
  if (komi < 15000 || komi % 2500 || komi > 95000) return komi;
  // Fox writes hundredths, and under Chinese counting hundredths of a stone, which is worth two points.
  return komi % 5000 ? komi / 50 : komi / 100;
}

export const enum Ruleset {
  Japanese,
  Chinese,
  Aga,
  NewZealand,
  Ing,
  /** Area counting with nothing given for handicap stones. */
  PlainArea,
}

export function rulesetOf(root: Node): Ruleset {
  if (!find(infoNode(root, Id.RU), Id.RU)) return Ruleset.Japanese;
  if (contains(found.start, found.end, text("scoreAREA"))) return Ruleset.PlainArea;
  const name = matchEntry(skipSpace(found.start), text("chinese|cn|aga|bga|nz|new zealand|goe|ing|tromp"));
  return name < 0 ? Ruleset.Japanese : Ruleset.Chinese + (name >> 1);
}

export function allowsSuicide(root: Node): bool {
  const rules = rulesetOf(root);
  return rules == Ruleset.NewZealand || rules == Ruleset.Ing;
}

/** The points that area counting gives White for Black's handicap stones. */
export function handicapCompensation(root: Node): i32 {
  const rules = rulesetOf(root);
  if (rules == Ruleset.Aga) return max(handicapOf(root) - 1, 0);
  return rules == Ruleset.Chinese || rules == Ruleset.Ing ? handicapOf(root) : 0;
}
