// Usage: label.ts GAMES_FOLDER WORK_FOLDER MINUTES
// Has KataGo label positions from people's games and from the net's own, among them weak games and handicap games.

import { mkdirSync } from "node:fs";
import { KataGo, SMALL_NET, type Stone, vertexOf } from "../katago.js";
import { type Evaluation, Table, type Thinking } from "./batches.js";
import { BLACK, PASS, type Position, after, anyView, emptyBoard } from "./board.js";
import { useParameters } from "./kernels.js";
import { appendLabel } from "./labels.js";
import { outlookOf } from "./outputs.js";
import { readRecords } from "../records.js";
import { PLAYABLE } from "./shape.js";
import { latestParameters } from "./weights.js";

/** Positions of one game are much alike. */
const LABELS_A_GAME = 24;
/** Below this much doubt, in points of the board's side, a game is only being tidied up. */
const SETTLED = 0.25;

interface Question {
  position: Position;
  moves: number[];
  /** By the net, for Black. */
  lead: number;
  isHeldOut: boolean;
  keepsHistory?: boolean;
}

const [gamesFolder, work, minutes] = process.argv.slice(2);
const records = readRecords(gamesFolder).filter(({ isHeldOut, size }) => !isHeldOut && size === 19);
const questions: Question[] = [];

function drawMove({ features, outputs }: Evaluation, area: number, temperature: number): number {
  let [best, most] = [PASS, 0];
  for (let move = 0; move < area; move++) {
    if (!(features[move] & PLAYABLE) || outputs[move] <= 0) continue;
    const merit = outputs[move] - temperature * Math.log(-Math.log(Math.random()));
    if (!most || merit > most) [best, most] = [move, merit];
  }
  return best;
}

function* playGame(size: number, given: ArrayLike<number>): Thinking<void> {
  const area = size * size;
  const isHeldOut = Math.random() < 0.02;
  const handicap = !given.length && Math.random() < 0.12 ? Math.random() * size * 0.45 : 0;
  const temperatures = [0, 1].map(() => 0.45 + Math.random() ** 3 * 1.3);
  const moves: number[] = [];
  for (let position = emptyBoard(size); position.passes < 2 && moves.length < 1.5 * area;) {
    position.view = anyView();
    const turn = moves.length;
    const evaluation = yield position;
    const { lead, doubt } = outlookOf(evaluation.outputs, area);
    const worth = (doubt < SETTLED * size ? 0.3 : 1) * (Math.abs(lead) > 2 * size ? 0.6 : 1) * (turn < size ? 0.6 : 1);
    if (Math.random() < (worth * LABELS_A_GAME) / (area + 40))
      questions.push({ position, moves: [...moves], lead: position.toPlay === BLACK ? lead : -lead, isHeldOut });
    // A rare wild move leads to the positions that beginners and other programs make.
    const temperature = Math.random() < 0.02 ? 4 : temperatures[turn % 2];
    const givesWay = turn % 2 === 1 && turn < 2 * handicap;
    moves.push(turn < given.length ? given[turn] : givesWay ? PASS : drawMove(evaluation, area, temperature));
    position = after(position, moves.slice(-1));
  }
}

async function ask(teacher: KataGo, question: Question): Promise<void> {
  const { position, moves, lead, isHeldOut, keepsHistory } = question;
  const { size } = position;
  // The teacher plays its best in a close game, but has never seen a huge komi.
  const komi = Math.round(Math.max(-size, Math.min(7 + size, (lead + 3.5) / 1.5))) + 0.5;
  const played = moves.map((move, turn): Stone => {
    return [turn % 2 ? "W" : "B", move === PASS ? "pass" : vertexOf(move % size, Math.floor(move / size), size)];
  });
  const { policy, ownership, rootInfo } = await teacher.analyse({ size, komi, moves: played, maxVisits: 1 });
  const shares = policy.map((chance) => Math.max(0, Math.round(chance * 1000)));
  appendLabel(work, {
    position,
    policy: shares.flatMap((share, move) => (share ? [move === size * size ? PASS : move, share] : [])),
    owners: Int8Array.from(ownership, (owner) => Math.round(owner * 100)),
    lead: Math.round((rootInfo.scoreLead + (position.toPlay === BLACK ? komi : -komi)) * 100) / 100,
    isHeldOut,
    history: keepsHistory ? moves : undefined,
  });
}

let nextRecord = Math.floor(Math.random() * records.length);

/** One late position from each game in turn, since it takes many games to see enough groups live and die. */
function lateQuestion(): Question {
  const { moves } = records[nextRecord++ % records.length];
  const played = [...moves.subarray(0, Math.ceil(moves.length * Math.min(0.55 + 0.7 * Math.random(), 1)))];
  const position = after(emptyBoard(19), played);
  return { position, moves: played, lead: 7, isHeldOut: Math.random() < 0.02, keepsHistory: true };
}

function newGame(size: number): Thinking<void> {
  const isPeoples = size === 19 && Math.random() < 0.3;
  return playGame(size, isPeoples ? records[Math.floor(Math.random() * records.length)].moves : []);
}

const teachers = new Map([9, 13, 19].map((size) => [size, new KataGo(SMALL_NET, size)]));
/** Each size with its milliseconds of a round. */
const SHARES = { 19: 17000, 13: 4800, 9: 3600, 5: 40, 6: 60, 7: 200, 8: 80, 10: 100, 11: 200 };
const LATE_MILLISECONDS = 5000;
const tables = Object.entries(SHARES).map(([size, milliseconds]) => {
  const [, teacher] = [...teachers].find(([largest]) => largest >= Number(size))!;
  return { table: new Table(Number(size), () => newGame(Number(size))), teacher, milliseconds };
});

mkdirSync(work, { recursive: true });
for (const end = Date.now() + Number(minutes) * 60000; Date.now() < end;) {
  useParameters(latestParameters(work));
  for (const { table, teacher, milliseconds } of tables) {
    for (const turnEnd = Date.now() + milliseconds; Date.now() < turnEnd;) {
      while (questions.length < 8) table.step();
      await Promise.all(questions.splice(0).map((question) => ask(teacher, question)));
    }
  }
  // A few records hold a move that KataGo refuses, and those are left out.
  for (const turnEnd = Date.now() + LATE_MILLISECONDS; Date.now() < turnEnd;)
    await Promise.allSettled(Array.from({ length: 8 }, () => ask(teachers.get(19)!, lateQuestion())));
}
for (const teacher of teachers.values()) teacher.close();
