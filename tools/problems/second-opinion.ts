// Whether KataGo, with search, agrees with a problem's answer.

import { type Analysis, type KataGo, type Stone, vertexOf } from "../katago.js";
import { STRIP } from "./arena.js";
import { BLACK, type Board, PASS } from "./board.js";
import { type Problem, refutation, rightMoves, wrongMoves } from "./problem.js";
import { KILL_BY_KO, LIVE_BY_KO } from "./shapes.js";

const VISITS = 30;

function vertex({ size }: Board, at: number): string {
  return at === PASS ? "pass" : vertexOf(at % size, Math.floor(at / size), size);
}

/** A shut-in group is all that is left to play for, so komi makes it decide the game. */
function komiFor({ board, region, target }: Problem): number {
  if (region.length === board.stones.length || region === STRIP) return 0.5;
  const rest = board.stones.length - region.length;
  return (board.stones[target] === BLACK ? -rest : rest) + 0.5;
}

function search(katago: KataGo, problem: Problem, moves: number[]): Promise<Analysis> {
  const { board, region } = problem;
  const allowed = [...region, PASS].map((at) => vertex(board, at));
  return katago.analyse({
    size: board.size,
    komi: komiFor(problem),
    maxVisits: VISITS,
    initialPlayer: "B",
    initialStones: board
      .points()
      .flatMap((at): Stone[] =>
        board.stones[at] ? [[board.stones[at] === BLACK ? "B" : "W", vertex(board, at)]] : [],
      ),
    moves: moves.map((move, turn): Stone => [turn % 2 ? "W" : "B", vertex(board, move)]),
    allowMoves: [{ player: moves.length % 2 ? "W" : "B", moves: allowed, untilDepth: 1 }],
  });
}

/** In an endgame, each right move must gain on each of the first wrong ones. */
async function agreesOnPoints(katago: KataGo, problem: Problem): Promise<boolean> {
  const leads = async (moves: number[]): Promise<number[]> =>
    (await Promise.all(moves.map((move) => search(katago, problem, [move])))).map(
      ({ rootInfo }) => -rootInfo.scoreLead,
    );
  return Math.min(...(await leads(rightMoves(problem)))) > Math.max(...(await leads(wrongMoves(problem).slice(0, 4))));
}

/** After each right move the target must be Black's, unless it is a ko, and after a wrong one and its refutation White's. */
export async function agrees(katago: KataGo, problem: Problem): Promise<boolean> {
  if (problem.target === PASS) return agreesOnPoints(katago, problem);
  for (const move of [KILL_BY_KO, LIVE_BY_KO].includes(problem.words) ? [] : rightMoves(problem))
    if ((await search(katago, problem, [move])).ownership[problem.target] > -0.2) return false;
  const [wrong] = wrongMoves(problem);
  const reply = refutation(problem, problem.board.after(wrong, BLACK)!) ?? PASS;
  return (await search(katago, problem, [wrong, reply])).ownership[problem.target] < -0.2;
}
