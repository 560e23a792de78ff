// Capturing races, connecting, cutting and sacrifices, in the arena. Stones are safe once they join their wall.
import type { Random } from "../random.js";
import { STRIP, filledArena, wallOf } from "./arena.js";
import { BLACK, type Board, type Chain, WHITE } from "./board.js";
import { type Problem, isSound, lineLength, refutation, rightMoves, wins, wrongMoves } from "./problem.js";
import { LifeSearch, favouring } from "./proofs.js";

export const RACE: Problem["words"] = [
  "Win the race against the marked stones.",
  "You are ahead. They are caught.",
  "White gets there first.",
];
export const CONNECT: Problem["words"] = ["Bring the marked stones to safety.", "They are safe.", "They are cut off."];
export const CUT: Problem["words"] = ["Cut off the marked stones.", "They are caught.", "They get away."];
export const SACRIFICE: Problem["words"] = [
  "Give up a stone to catch the marked ones.",
  "They are caught.",
  "They get away.",
];

export function fightProblem(board: Board, target: number, words: Problem["words"]): Problem & { search: LifeSearch } {
  const defender = board.stones[target];
  const search = new LifeSearch(STRIP, target, defender, (position) =>
    position.chainAt(target).stones.includes(wallOf(defender)),
  );
  const proof: Problem["proof"] = (position, toPlay, doubts) =>
    search.lives(position, toPlay, favouring(doubts ? BLACK : WHITE)) === (defender === BLACK);
  return { board, target, region: STRIP, proof, words, difficulty: 0, tempting: STRIP, search };
}

export function looseChains(board: Board, colour: number): Chain[] {
  return board.chains().filter(({ stones }) => board.stones[stones[0]] === colour && !stones.includes(wallOf(colour)));
}

/** The black chain beside the target that is lost if White plays first, with no way to its wall. */
export function rivalOf(board: Board, target: number): Chain | undefined {
  const around = board.chainAt(target).stones.flatMap((at) => board.neighbours[at]);
  return looseChains(board, BLACK).find(
    ({ stones, liberties }) =>
      stones.length > 1 &&
      liberties.length > 1 &&
      stones.some((at) => around.includes(at)) &&
      !fightProblem(board, stones[0], CONNECT).proof(board, WHITE, true),
  );
}

function isSelfAtari(board: Board, move: number): boolean {
  return board.after(move, BLACK)?.chainAt(move).liberties.length === 1;
}

function joinsAtOnce({ board, target }: Problem): boolean {
  const colour = board.stones[target];
  return board
    .chainAt(target)
    .liberties.some((at) => board.after(at, colour)?.chainAt(target).stones.includes(wallOf(colour)));
}

/** Spares most positions a whole proof. */
function looksPromising(problem: Problem): boolean {
  const { board, target, words } = problem;
  if (words === RACE) return !joinsAtOnce(problem);
  if (words !== SACRIFICE) return true;
  const throwIns = STRIP.filter(
    (move) => isSelfAtari(board, move) && board.neighbours[move].every((at) => board.stones[at] !== BLACK),
  );
  return board.chainAt(target).liberties.length < 4 && throwIns.some((move) => wins(problem, board, move));
}

function isOfKind(problem: Problem): boolean {
  const { board, target, words } = problem;
  const right = rightMoves(problem);
  const isSacrifice = right.every((move) => isSelfAtari(board, move));
  const { liberties } = board.chainAt(target);

  if (words === SACRIFICE) return isSacrifice;
  if (words === CONNECT) return !joinsAtOnce(problem) || right.some((move) => !liberties.includes(move));
  const rival = rivalOf(board, target);
  if (words === CUT) return !isSacrifice && !rival && lineLength(problem) > 1;
  return rival !== undefined && liberties.length + rival.liberties.length > 4;
}

export function composeFight(random: Random, words: Problem["words"]): Problem | undefined {
  const board = filledArena(random, 6 + random.below(4), words === RACE ? 3 : words === SACRIFICE ? 6 : 5);
  if (board.chains().some(({ stones, liberties }) => liberties.length < 2 && stones.length > 1)) return undefined;
  const chains = looseChains(board, words === CONNECT ? BLACK : WHITE).filter(
    ({ stones }) => stones.length > (words === RACE ? 2 : 1),
  );
  if (!chains.length) return undefined;
  const problem = fightProblem(board, random.pick(chains).stones[0], words);
  if (!looksPromising(problem) || !isSound(problem) || !isOfKind(problem)) return undefined;
  if (wrongMoves(problem).every((move) => refutation(problem, board.after(move, BLACK)!) === undefined))
    return undefined;
  return { ...problem, difficulty: Math.log2(problem.search.positions()) + 2 * lineLength(problem) };
}
