// What can be told of a fight's position without playing on.
import { lowestBit, setWord, wordAt } from "../../base/bytes";
import { TARGET, around, cellAt, fight, hasSeveral, knownSpace, spread } from "./cells";

/** Benson's test: the target lives even if the defender passes from now on. */
export function hasTwoEyes(defenders: i32, attackers: i32): bool {
  const rest = fight.all & ~defenders;
  let rooms = rest & ~spread(fight.open, rest);
  for (let safe = defenders, unchecked = defenders; unchecked;) {
    if (!hasSeveral(rooms)) return false;
    const chain = spread(unchecked & -unchecked, safe);
    const beside = around(chain);
    let eyes = 0;
    for (let left = rooms & beside; left && eyes < 2;) {
      const room = spread(left & -left, rooms);
      left &= ~room;
      if (!(room & ~attackers & ~beside)) eyes++;
    }
    unchecked &= ~chain;
    if (eyes == 2) continue;
    if (chain & TARGET) return false;
    rooms &= ~spread(beside, rooms);
    unchecked = safe &= ~chain;
  }
  return true;
}

/** The cells that could yet become eyes, given the attackers that cannot be taken. Those change seldom, so it is kept. */
export function eyeSpace(rooted: i32): i32 {
  const known = knownSpace(rooted);
  if (wordAt(known) == ~rooted) return wordAt(known + 4);
  let space = fight.all & ~(fight.open | rooted | around(rooted));
  for (let left = space; left; left &= left - 1) {
    const cell = cellAt(lowestBit(left));
    const held = cell.diagonals & rooted;
    if ((held ? 1 + <i32>hasSeveral(held) : 0) > cell.spareDiagonals) space &= ~(left & -left);
  }
  setWord(known, ~rooted);
  setWord(known + 4, space);
  return space;
}

export function hasRoomForTwoEyes(space: i32): bool {
  const others = space & (space - 1);
  return hasSeveral(others) || (others != 0 && !(around(others) & space));
}

/**
 * Whether the space is a dead shape with an attacker on its vital point. All the rest lies beside that point, but for
 * one cell that may complete a square with it.
 */
export function isNakade(space: i32, defenders: i32, attackers: i32): bool {
  if (space & defenders) return false;
  let beyondSix = space;
  for (let left = 6; left; left--) beyondSix &= beyondSix - 1;
  for (let left = beyondSix ? 0 : space & attackers; left; left &= left - 1) {
    const beside = cellAt(lowestBit(left)).neighbours & space;
    const rest = space & ~(beside | (left & -left));
    if (!rest || (!hasSeveral(rest) && hasSeveral(around(rest) & beside))) return true;
  }
  return false;
}
