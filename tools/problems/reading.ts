// The problem that a shipped game stands for, from its stones and its task.
import type { SgfNode } from "@sabaki/sgf";
import { BLACK, Board, WHITE } from "./board.js";
import { CAPTURE, RESCUE, captureProblem } from "./captures.js";
import { ENDGAME, endgameProblem } from "./endgames.js";
import { CONNECT, CUT, RACE, SACRIFICE, fightProblem } from "./fights.js";
import type { Problem } from "./problem.js";
import { fallsWithin } from "./proofs.js";
import { KILL, KILL_BY_KO, LIVE, LIVE_BY_KO, lifeProblem } from "./shapes.js";

export function setUp({ data }: SgfNode): Board {
  const board = new Board(Number(data.SZ![0]));
  for (const point of data.AB ?? []) board.stones[board.pointOf(point)] = BLACK;
  for (const point of data.AW ?? []) board.stones[board.pointOf(point)] = WHITE;
  return board;
}

/** The group is the defender's largest chain, and its region all that the attacker's outer wall shuts in. */
function shutIn(board: Board, defender: number, isKo: boolean): Problem {
  const chainsOf = (colour: number): ReturnType<Board["chains"]> =>
    board.chains().filter(({ stones }) => board.stones[stones[0]] === colour);
  const [group] = chainsOf(defender).sort((a, b) => b.stones.length - a.stones.length);
  const [wall] = chainsOf(3 - defender).sort((a, b) => b.liberties.length - a.liberties.length);
  const beyond = board.flood(board.stones.length - 1, (at) => !wall.stones.includes(at));
  const region = board
    .points()
    .filter((at) => !wall.stones.includes(at) && !beyond.includes(at) && at < board.size * 5);
  return lifeProblem(board, group.stones[0], region, isKo);
}

/** Undefined for a task that is none of the composers'. */
export function problemOf(root: SgfNode): Problem | undefined {
  const board = setUp(root);
  const task = root.data.C![0];
  const target = board.pointOf(root.data.TR?.[0] ?? "");
  const fight = [RACE, CONNECT, CUT, SACRIFICE].find((words) => words[0] === task);
  const life = [LIVE, KILL, LIVE_BY_KO, KILL_BY_KO].findIndex((words) => words[0] === task);
  if (fight) return fightProblem(board, target, fight);
  if (life >= 0) return shutIn(board, life % 2 ? WHITE : BLACK, life >= 2);
  if (task === RESCUE[0]) return captureProblem(board, target, 0);
  if (task === CAPTURE[0])
    return captureProblem(
      board,
      target,
      [1, 2, 3].find((moves) => fallsWithin(board, target, true, moves, WHITE))!,
    );
  return task === ENDGAME[0] ? endgameProblem(board) : undefined;
}
