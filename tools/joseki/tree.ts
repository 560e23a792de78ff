// Gathers corners into a tree of moves, with how often each was played.
import { type CornerMove, isOnSide } from "./corners.js";

export interface Branch {
  /** In the book Black begins. */
  move: CornerMove;
  games: number;
  /** The likeliest first. */
  next: Branch[];
  /** In points, by KataGo. */
  loss?: number;
}

/** One corner of one game, part of the way along. */
export interface Walk {
  moves: CornerMove[];
  at: number;
  isKataGos: boolean;
  /** These are settled by the first move, and by the first off the diagonal. */
  swapsColours?: boolean;
  isMirrored?: boolean;
}

/** Up to here the book takes in rare moves, and as the last of them any. Beyond, it has only the well-trodden lines. */
const BROAD_MOVES = 6;
const LONGEST_LINE = 30;
const LEAST_GAMES = { broad: 2, deep: 25, onSide: 1000, ofKataGo: 3 };
/** A move on the side that is the rule there, such as an extension, needs fewer games. */
const USUAL_SHARE = 0.15;

function advanced(walk: Walk): [CornerMove, Walk] {
  const { x, y, isBlack } = walk.moves[walk.at];
  const swapsColours = walk.swapsColours ?? !isBlack;
  const isMirrored = walk.isMirrored ?? (x === y ? undefined : x > y);
  const move = { x: isMirrored ? y : x, y: isMirrored ? x : y, isBlack: isBlack !== swapsColours };
  return [move, { ...walk, at: walk.at + 1, swapsColours, isMirrored }];
}

function keyOf({ x, y, isBlack }: CornerMove): string {
  return `${x} ${y} ${isBlack}`;
}

function byNextMove(walks: Walk[]): Map<string, [CornerMove, Walk[]]> {
  const groups = new Map<string, [CornerMove, Walk[]]>();
  for (const [move, walk] of walks.filter(({ moves, at }) => at < moves.length).map(advanced)) {
    if (!groups.has(keyOf(move))) groups.set(keyOf(move), [move, []]);
    groups.get(keyOf(move))![1].push(walk);
  }
  return groups;
}

/** Steps over the moves on the side that are not part of the corner's play. */
function withoutStrays(walks: Walk[], depth: number): Walk[] {
  const least = Math.min(LEAST_GAMES.onSide, Math.max(walks.length * USUAL_SHARE, LEAST_GAMES.deep));
  const groups = byNextMove(walks);
  const isStray = (walk: Walk): boolean =>
    isOnSide(walk.moves[walk.at]) && (!depth || (groups.get(keyOf(advanced(walk)[0]))?.[1].length ?? 0) < least);
  return walks.map((walk) => {
    while (walk.at < walk.moves.length && isStray(walk)) walk = { ...walk, at: walk.at + 1 };
    return walk;
  });
}

export function branchesOf(walks: Walk[], depth: number = 0): Branch[] {
  const isKept = (own: Walk[]): boolean =>
    own.length >= (depth < BROAD_MOVES ? LEAST_GAMES.broad : LEAST_GAMES.deep) ||
    own.filter(({ isKataGos }) => isKataGos).length >= LEAST_GAMES.ofKataGo ||
    depth === BROAD_MOVES - 1;
  return [...byNextMove(depth < LONGEST_LINE ? withoutStrays(walks, depth) : []).values()]
    .filter(([, own]) => isKept(own))
    .map(([move, own]) => ({ move, games: own.length, next: branchesOf(own, depth + 1) }))
    .sort((a, b) => b.games - a.games);
}
