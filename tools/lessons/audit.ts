// Usage: audit.ts [--write] [LESSON_NUMBER...]
// Has KataGo try every legal move at each of the learner's turns. One that is as good as the lesson's answer must not
// be called wrong, and marked stones must end as the verdict says. With --write, such a move gets a comment of its own.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import sabaki, { type SgfNode } from "@sabaki/sgf";
import { KataGo, SMALL_NET, type Stone, vertexOfPoint } from "../katago.js";
import { filesUnder, inRoot } from "../paths.js";
import { BLACK, type Board, PASS, WHITE } from "../problems/board.js";
import { problemOf, setUp } from "../problems/reading.js";
import { leadsRight, moveOf, withNewLines } from "../sgf-text.js";

/** In a lesson, Goban says of such a move that it is good too. */
const ALSO_GOOD = "NOTTHIS";
/** In points: below the answer, a move is as good; and at one evaluation, it is then searched. */
const AS_GOOD = 0.5;
const WORTH_SEARCHING = 1.5;
const POOR_ANSWER = 3;
const VISITS = 12;
/** Where more moves than this are as good, one evaluation decides. */
const MOST_SEARCHED = 12;

const engines = new Map<number, KataGo>();
const tally = { turns: 0, moves: 0, alsoGood: 0, calledWrong: 0, claims: 0, doubted: 0, poorAnswers: 0 };

interface Step {
  name: string;
  root: SgfNode;
  komi: number;
}

/** Both are Black's. */
function judge(
  { root, komi }: Step,
  line: string[],
  maxVisits: number,
): Promise<{ lead: number; ownership: number[] }> {
  const size = Number(root.data.SZ![0]);
  if (!engines.has(size)) engines.set(size, new KataGo(SMALL_NET, size));
  const stones = (colour: "B" | "W"): Stone[] =>
    (root.data[`A${colour}`] ?? []).map((point) => [colour, vertexOfPoint(point, size)]);
  const moves = line.map((point, turn): Stone => [turn % 2 ? "W" : "B", vertexOfPoint(point, size)]);
  const sign = line.length % 2 ? -1 : 1;
  return engines.get(size)!.recall(
    {
      size,
      komi,
      rules: "japanese",
      initialStones: [...stones("B"), ...stones("W")],
      initialPlayer: "B",
      moves,
      maxVisits,
    },
    ({ rootInfo, ownership }) => ({
      lead: sign * rootInfo.scoreLead,
      ownership: maxVisits > 1 ? ownership.map((share) => sign * share) : [],
    }),
  );
}

async function tryEveryMove(step: Step, node: SgfNode, board: Board, line: string[]): Promise<void> {
  const leadAfter = async (point: string, visits: number): Promise<number> =>
    (await judge(step, [...line, point], visits)).lead;
  const answers = node.children.filter(leadsRight).map(moveOf);
  const bar = async (visits: number): Promise<number> =>
    Math.max(...(await Promise.all(answers.slice(0, 4).map((point) => leadAfter(point, visits)))));
  const others = board
    .points()
    .filter((at) => at !== board.ko && board.after(at, BLACK))
    .map((at) => board.sgfPoint(at))
    .filter((point) => !answers.includes(point));
  const [rough, exact] = [await bar(1), await bar(VISITS)];
  const leads = await Promise.all(others.map((point) => leadAfter(point, 1)));
  const close = others
    .map((point, index) => ({ point, lead: leads[index] }))
    .filter(({ lead }) => lead >= rough - WORTH_SEARCHING)
    .sort((a, b) => b.lead - a.lead);
  tally.turns++;
  tally.moves += others.length + answers.length;
  for (const [rank, { point, lead }] of close.entries()) {
    const child = node.children.find((other) => moveOf(other) === point);
    const gain = rank < MOST_SEARCHED || child ? (await leadAfter(point, VISITS)) - exact : lead - rough;
    if (!rank && gain > POOR_ANSWER)
      console.log(
        `${step.name} after [${line}]: ${point} is ${gain.toFixed(1)} better, of ${++tally.poorAnswers} such`,
      );
    if (gain < -AS_GOOD || child?.data.C?.[0].endsWith("NOTTHIS")) continue;
    if (child) console.log(`${step.name} after [${line}]: ${point} is called wrong, of ${++tally.calledWrong} such`);
    tally.alsoGood++;
    // What a move's own comment says of the task is still worth telling.
    const comment = child?.data.C?.[0].replace("WRONG", "NOTTHIS") ?? ALSO_GOOD;
    node.children = [
      ...node.children.filter((other) => other !== child),
      { data: { B: [point], C: [comment] }, children: [] },
    ];
  }
}

async function checkClaim(step: Step, board: Board, line: string[], isRight: boolean): Promise<void> {
  const { ownership } = await judge(step, line, 2 * VISITS);
  const marked = step.root.data.TR!.map((point) => board.pointOf(point));
  if (marked.every((at) => !board.stones[at])) return;
  const share = marked.reduce((sum, at) => sum + ownership[at], 0) / marked.length;
  tally.claims++;
  if (share > 0 !== isRight)
    console.log(`${step.name} after [${line}]: KataGo doubts the verdict, of ${++tally.doubted} such`);
}

async function walk(
  step: Step,
  node: SgfNode,
  board: Board,
  line: string[],
  checks: { moves: boolean; claims: boolean },
): Promise<void> {
  const verdict = /RIGHT|WRONG/.exec(node.data.C?.[0] ?? "")?.[0];
  if (verdict && checks.claims) await checkClaim(step, board, line, verdict === "RIGHT");
  if (checks.moves && line.length % 2 === 0 && node.children.some(leadsRight))
    await tryEveryMove(step, node, board, line);
  for (const child of node.children)
    await walk(
      step,
      child,
      board.after(board.pointOf(moveOf(child)), child.data.B ? BLACK : WHITE)!,
      [...line, moveOf(child)],
      checks,
    );
}

const wanted = process.argv.slice(2).map(Number).filter(Boolean);
for (const path of filesUnder(inRoot("data/lessons"), /\.sgf$/).sort()) {
  if (wanted.length && !wanted.includes(parseInt(basename(path)))) continue;
  const original = readFileSync(path, "utf8");
  const roots = sabaki.parse(original);
  for (const [index, root] of roots.entries()) {
    const step = { name: `${parseInt(basename(path))}.${index + 1}`, root, komi: 0 };
    // Leads are truest in a close game.
    step.komi = Math.max(-140, Math.min(Math.round((await judge(step, [], VISITS)).lead), 140));
    const board = setUp(root);
    const isAboutStones =
      board.size < 19 && root.data.TR?.every((point) => board.stones[board.pointOf(point)]) === true;
    // A composed step has been proved, which tools/problems/audit.ts does again.
    const problem = problemOf(root);
    const claims = isAboutStones && !/ko\b/.test(root.data.C![0]) && problem?.target !== PASS;
    await walk(step, root, board, [], { moves: !problem, claims });
  }
  if (process.argv.includes("--write")) writeFileSync(path, withNewLines(original, roots));
}
for (const engine of engines.values()) engine.close();
console.log(tally);
