// Usage: self-play.ts GAMES_FOLDER WORK_FOLDER
// Plays with the learner's latest checkpoint for most of its time. Games go on until every dead stone is taken.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Table } from "./batches.js";
import { PASS, type Position, after, anyView, describe, emptyBoard, ownersOf } from "./board.js";
import { appendGame } from "./games.js";
import { useParameters } from "./kernels.js";
import { readRecords } from "./records.js";
import { type Node, type Thinking, expand, gumbel, search } from "./search.js";
import { PLAYABLE, SELF_ATARI } from "./shape.js";
import { readFloats } from "./weights.js";

const [gamesFolder, work] = process.argv.slice(2);
const records = readRecords(gamesFolder).filter(({ isHeldOut, size }) => !isHeldOut && size === 19);

const counted = records.filter(({ lead }) => Number.isFinite(lead));
const resigned = records.filter(({ lead }) => Math.abs(lead) === Infinity);

/** People never show how dead stones are taken, so a pass has to wait until no safe move touches both colours. */
function* tidyingMove(position: Position): Thinking<number> {
  const owners = ownersOf(position);
  const isUntidy = (bits: number, at: number): boolean => !owners[at] && (bits & (PLAYABLE | SELF_ATARI)) === PLAYABLE;
  const moves = [...describe(position)].flatMap((bits, at) => (isUntidy(bits, at) ? [at] : []));
  if (!moves.length) return PASS;
  const { outputs } = yield position;
  return moves.reduce((best, move) => (outputs[move] > outputs[best] ? move : best));
}

/** An ending is learnt from only if it comes to the result that the players had. */
function agrees(lead: number, recorded: number): boolean {
  return Number.isFinite(recorded) ? Math.abs(lead - recorded - 0.5) < 3 : lead - 7 > 0 === recorded > 0;
}

/** On a large board a search of the opening finds only noise. */
function openingMoves(size: number): number {
  return size === 19 ? 36 : size > 11 ? 6 : 1;
}

/** Few searches go to a move that the net is sure of, and to a game that is decided and only needs tidying up. */
function visitsFor({ edges, value }: Node, visitsARound: number): number {
  const isSure = edges.length > 1 && edges[0].move !== PASS && edges[0].logit - edges[1].logit > 3;
  if (isSure && Math.random() < 0.7) return 0;
  return Math.abs(value) > 0.8 ? Math.min(visitsARound, 4) : visitsARound;
}

/** With no `visitsARound` the net plays its first choice. */
function* playGame(size: number, opening: number[], visitsARound: number, recordedLead?: number): Thinking<void> {
  const komi = Math.random() < 0.6 ? 7.5 : 7.5 + Math.round((Math.random() - 0.5) * 2 * size);
  const moves = [...opening];
  const policies: number[][] = opening.map(() => []);
  // Unsearched moves lead to the kinds of position that weaker players make.
  const looseMoves = opening.length ? 0 : Math.floor(Math.random() ** 3 * size * size * 0.6) + openingMoves(size);
  const looseness = 0.8 + Math.random() * 0.8;
  let position = after(emptyBoard(size), moves);
  while (position.passes < 2 && moves.length < 2.2 * size * size) {
    position.view = anyView();
    const root = yield* expand(position, komi);
    const noise = moves.length < looseMoves ? looseness : 0.3;
    const drawn = root.edges.map(({ logit }) => logit + gumbel() * noise);
    const visits = visitsFor(root, visitsARound);
    const { move, policy } =
      moves.length < looseMoves || !visits
        ? { move: root.edges[drawn.indexOf(Math.max(...drawn))].move, policy: [] }
        : yield* search(root, komi, visits < 6 ? 4 : 8, visits, 0.7);
    const played = move === PASS && !visitsARound ? yield* tidyingMove(position) : move;
    moves.push(played);
    policies.push(policy);
    position = after(position, [played]);
  }
  const owners = [...ownersOf(position)];
  const lead = owners.reduce((sum, owner) => sum + owner);
  if (recordedLead === undefined || agrees(lead, recordedLead))
    appendGame(work, { size, komi, moves, recorded: opening.length, policies, owners });
}

function finishRecord(): Thinking<void> {
  const pool = Math.random() < 0.9 && counted.length ? counted : resigned.length ? resigned : records;
  const { moves, lead } = pool[Math.floor(Math.random() * pool.length)];
  return playGame(19, [...moves], 0, lead);
}

/** Each with its milliseconds of a round. */
const tables: [Table, number][] = [
  [new Table(9, () => playGame(9, [], 10)), 4200],
  [new Table(13, () => playGame(13, [], 6)), 7500],
  [new Table(19, finishRecord), 2500],
  [new Table(19, () => playGame(19, [], 6)), 5500],
  ...[5, 6, 7, 8, 10, 11].map((size): [Table, number] => [new Table(size, () => playGame(size, [], 8)), size * 12]),
];

function learner(): { steps: number; progress: number } {
  const path = join(work, "state.json");
  return existsSync(path)
    ? (JSON.parse(readFileSync(path, "utf8")) as ReturnType<typeof learner>)
    : { steps: 0, progress: 0 };
}

while (learner().steps < 1000) await setTimeout(5000);
while (learner().progress < 0.7) {
  useParameters(readFloats(join(work, "average.bin")));
  // The net must learn from search how to end a game before it can finish people's.
  for (const [table, milliseconds] of tables.slice(0, learner().steps < 6000 ? 2 : undefined))
    for (const end = Date.now() + milliseconds; Date.now() < end;) table.step();
}
