// Whether the attacker can capture the target within so many moves. A depth-first search with a table of positions, in
// which a kill is a proof, and life may be only that the depth ran out. So seki is life.
import { Fact, fact } from "../../host";
import { Address, clear, lowestBit } from "../../base/bytes";
import { addEffort, effortSpent } from "../effort";
import { FIGHT_BYTES, MOST_CELLS, TARGET, around, cellAt, fight, hasSeveral, spread } from "./cells";
import { eyeSpace, hasRoomForTwoEyes, hasTwoEyes, isNakade } from "./eyes";

export const MOST_DEPTH: i32 = 33;
/** In place of a cell's index. Only the defender passes: the attacker would be giving up. */
export const PASSING: i32 = MOST_CELLS;
const NO_MOVE: i32 = MOST_CELLS + 1;

export const enum Fate {
  Dies,
  Lives,
  /** The effort ran out, or a button was pressed. */
  Unread,
  Illegal,
}

@unmanaged
class Ply {
  defenders: i32;
  attackers: i32;
  /** The cell where a ko would be retaken, as a set. */
  ko: i32;
  /** How many more kos the side that has the threats may retake at once. */
  threats: i32;
  key: i32;
  untried: i32;
  /** Tried first. */
  likeliest: i32;
  move: i32;
  mayPass: i32;
  space: i32;
  horizonsBefore: i32;
}

const PLY_BYTES: i32 = offsetof<Ply>();
const ENTRY_BITS: i32 = 12;
const ENTRIES: i32 = 1 << ENTRY_BITS;
/** An entry's note is its move, then the depth to which the target lives, which is 0 if it dies. */
const DEPTH_SHIFT: i32 = 6;
const FOR_GOOD: i32 = 255;
const SIDE_BYTES: i32 = (MOST_CELLS + 2) * 4;
const KEYS_AT: i32 = FIGHT_BYTES;
const NOTES_AT: i32 = KEYS_AT + ENTRIES * 4;
/** For each side: how often a move has worked, and the answer that last worked against it. */
const HISTORY_AT: i32 = NOTES_AT + ENTRIES * 2;
const ANSWERS_AT: i32 = HISTORY_AT + 2 * SIDE_BYTES;
const PLIES_AT: i32 = ANSWERS_AT + 2 * SIDE_BYTES;
export const SEARCH_BYTES: i32 = PLIES_AT + (MOST_DEPTH + 2) * PLY_BYTES;
/** ARM instructions, as measured over whole searches. */
const EFFORT_A_POSITION: i32 = 2800;

/** One search, at whatever depths it is asked for. */
@unmanaged
class Search {
  base: Address;
  attackerHasThreats: bool;
  effortLimit: i32;
  /** Counts the times that the depth ran out. */
  horizons: i32;
  positions: i32;
}

export const search: Search = changetype<Search>(memory.data(offsetof<Search>()));

/** `borrowed` is that of `beginFight`. */
export function beginSearch(borrowed: Address, givesAttackerThreats: bool, effort: i32): void {
  search.base = borrowed;
  search.attackerHasThreats = givesAttackerThreats;
  search.effortLimit = effortSpent() + effort;
  clear(search.base + KEYS_AT, PLIES_AT - KEYS_AT);
}

/** Sets up the position after the ply's move in the next. Returns false when the move is not legal. */
function play(ply: Ply, next: Ply, attacks: bool): bool {
  const stone = ply.move == PASSING ? 0 : 1 << ply.move;
  next.threats = ply.threats;
  if (stone & ply.ko && (attacks != search.attackerHasThreats || !next.threats--)) return false;
  const own = (attacks ? ply.attackers : ply.defenders) | stone;
  let other = attacks ? ply.defenders : ply.attackers;
  const empty = fight.all & ~(own | other);
  const beside = stone ? cellAt(ply.move).neighbours : 0;
  const breathing = around(empty);
  const ownBreathing = attacks ? breathing | fight.open : breathing;
  const otherBreathing = attacks ? breathing : breathing | fight.open;
  const taken = beside & other & ~otherBreathing ? other & ~spread(otherBreathing, other) : 0;
  if (!taken && stone & ~ownBreathing && !(spread(stone, own) & ownBreathing)) return false;
  other &= ~taken;
  next.ko = !hasSeveral(taken) && !(beside & own) && !(stone & ownBreathing) ? taken : 0;
  next.attackers = attacks ? own : other;
  next.defenders = attacks ? other : own;
  return true;
}

/** Returns Unread for a position that has to be searched, and readies its ply. */
function judge(ply: Ply, attacks: bool, depth: i32, lastMove: i32): Fate {
  const defenders = ply.defenders;
  const attackers = ply.attackers;
  if (!(defenders & TARGET)) return Fate.Dies;
  if (fight.prizes & ~attackers) return Fate.Lives;
  let key = (defenders * <i32>0x9e3779b1) ^ ((ply.ko + ply.threats * 2 + <i32>attacks) * 0x2c1b3c6d);
  key = ((key ^ (key >>> 15)) + attackers) * <i32>0x85ebca6b;
  key = ((key ^ (key >>> 13)) * 0x2c1b3c6d) | 1;
  const entry = key >>> (32 - ENTRY_BITS);
  ply.likeliest = load<i32>(search.base + <i32>attacks * SIDE_BYTES + (lastMove << 2), ANSWERS_AT);
  if (load<i32>(search.base + (entry << 2), KEYS_AT) == key) {
    const note: i32 = load<u16>(search.base + (entry << 1), NOTES_AT);
    const livesFor = note >> DEPTH_SHIFT;
    if (!livesFor) return Fate.Dies;
    if (livesFor >= depth && livesFor != FOR_GOOD) search.horizons++;
    if (livesFor >= depth) return Fate.Lives;
    if (!attacks) ply.likeliest = note & ((1 << DEPTH_SHIFT) - 1);
  }
  const empty = fight.all & ~(defenders | attackers);
  const chain = spread(TARGET, defenders);
  const liberties = around(chain) & empty;
  if (chain & fight.exits) return Fate.Lives;
  if (attacks && !hasSeveral(liberties) && liberties != ply.ko) return Fate.Dies;
  const rooted = spread(fight.open, attackers);
  const space = eyeSpace(rooted) & ~chain;
  const hasWayOut = (fight.exits & ~attackers) | (fight.prizes & ~rooted);
  if (!hasWayOut && (!hasRoomForTwoEyes(space) || isNakade(space, defenders, attackers))) return Fate.Dies;
  if (attacks && hasTwoEyes(defenders, attackers)) return Fate.Lives;
  if (depth <= 0) {
    search.horizons++;
    return Fate.Lives;
  }
  ply.key = key;
  ply.space = space;
  ply.untried = empty;
  ply.mayPass = <i32>!attacks;
  ply.horizonsBefore = search.horizons;
  return Fate.Unread;
}

/** The moves that have worked most come first, and above all those in the middle of the eye space. */
function takeMove(ply: Ply, attacks: bool): i32 {
  let best = ply.likeliest;
  if (best >= PASSING ? best != PASSING || !ply.mayPass : !((ply.untried >>> best) & 1)) {
    const history = search.base + <i32>attacks * SIDE_BYTES;
    best = ply.mayPass ? PASSING : NO_MOVE;
    for (let left = ply.untried, most = -1; left; left &= left - 1) {
      const index = inline.always(lowestBit(left));
      const inside = inline.always(cellAt(index)).neighbours & ply.space;
      const merit =
        (load<i32>(history + (index << 2), HISTORY_AT) + 1) << (inside ? (inside & (inside - 1) ? 4 : 2) : 0);
      if (merit <= most) continue;
      most = merit;
      best = index;
    }
  }
  if (best == PASSING) ply.mayPass = 0;
  else if (best != NO_MOVE) ply.untried &= ~(1 << best);
  return best;
}

function noteFate(ply: Ply, fate: Fate, depth: i32): void {
  const entry = ply.key >>> (32 - ENTRY_BITS);
  const livesFor = fate == Fate.Dies ? 0 : search.horizons == ply.horizonsBefore ? FOR_GOOD : depth;
  // What lies below a proof does not put it in doubt.
  if (fate == Fate.Dies) search.horizons = ply.horizonsBefore;
  store<i32>(search.base + (entry << 2), ply.key, KEYS_AT);
  store<u16>(search.base + (entry << 1), ply.move | (livesFor << DEPTH_SHIFT), NOTES_AT);
}

function noteSuccess(move: i32, attacks: bool, lastMove: i32): void {
  const side = search.base + <i32>attacks * SIDE_BYTES;
  store<i32>(side + (move << 2), load<i32>(side + (move << 2), HISTORY_AT) + 1, HISTORY_AT);
  store<i32>(side + (lastMove << 2), move, ANSWERS_AT);
}

function mustStop(): bool {
  addEffort(EFFORT_A_POSITION);
  return effortSpent() > search.effortLimit || (!(++search.positions & 63) && fact(Fact.InputWaiting) != 0);
}

const THREATS: i32 = 1;

/** The target's fate within `depth` moves after this one. `ko` is the set of the cell that the rules forbid, if any. */
export function fateAfter(move: i32, isAttack: bool, ko: i32, depth: i32): Fate {
  const first = changetype<Ply>(search.base + PLIES_AT);
  let ply = first;
  let attacks = isAttack;
  ply.defenders = fight.defenders;
  ply.attackers = fight.attackers;
  ply.ko = 0;
  ply.threats = THREATS;
  ply.move = move;
  if ((move != PASSING && (ko >>> move) & 1) || !play(ply, plyAfter(ply), attacks)) return Fate.Illegal;
  while (!mustStop()) {
    let fate = judge(plyAfter(ply), !attacks, depth, ply.move);
    if (fate == Fate.Unread) {
      ply = plyAfter(ply);
      attacks = !attacks;
      depth--;
    }
    // `fate` is that of the ply's last move. Go back until a ply has another to try.
    for (; ; ply = plyBefore(ply), attacks = !attacks) {
      if (ply == first) return fate;
      const wanted = attacks ? Fate.Dies : Fate.Lives;
      if (fate == wanted) noteSuccess(ply.move, attacks, plyBefore(ply).move);
      else if (playNext(ply, attacks)) break;
      else fate = attacks ? Fate.Lives : Fate.Dies;
      noteFate(ply, fate, ++depth);
    }
  }
  return Fate.Unread;
}

function playNext(ply: Ply, attacks: bool): bool {
  while ((ply.move = takeMove(ply, attacks)) != NO_MOVE) if (play(ply, plyAfter(ply), attacks)) return true;
  return false;
}

function plyAfter(ply: Ply): Ply {
  return changetype<Ply>(changetype<i32>(ply) + PLY_BYTES);
}

function plyBefore(ply: Ply): Ply {
  return changetype<Ply>(changetype<i32>(ply) - PLY_BYTES);
}
