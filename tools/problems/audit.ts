// Usage: audit.ts [--write]
// Proves each composed problem and lesson step again, from its file, with every legal move at each of Black's turns.
// A move that works must be accepted, and one that is accepted must work. --write gives a slower capture its comment.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import sabaki, { type SgfNode } from "@sabaki/sgf";
import { filesUnder, inRoot } from "../paths.js";
import { leadsRight, moveOf, withNewLines } from "../sgf-text.js";
import { BLACK, type Board, PASS, WHITE } from "./board.js";
import { CAPTURE } from "./captures.js";
import { type Problem, wins } from "./problem.js";
import { Unproven, limits } from "./proofs.js";
import { problemOf } from "./reading.js";

const SLOWER = "That works too, but there is a faster way.NOTTHIS";
Object.assign(limits, { positions: 1_000_000, depth: 400, forbidsCycles: true });
const tally = { problems: 0, moves: 0, slower: 0, faults: 0, unproven: 0 };

function checkTurn(name: string, problem: Problem, node: SgfNode, board: Board): void {
  // A move outside the region changes nothing there, so it is a pass.
  const isPassEnough = wins(problem, board, PASS);
  for (const move of board.points().filter((at) => at !== board.ko && board.after(at, BLACK))) {
    const point = board.sgfPoint(move);
    const child = node.children.find((other) => moveOf(other) === point);
    const works = problem.region.includes(move) ? wins(problem, board, move) : isPassEnough;
    tally.moves++;
    if (works !== (child !== undefined && leadsRight(child)))
      console.log(`${name}: ${point} ${works ? "works" : "fails"}, of ${++tally.faults} such`);
    if (works || child || problem.words !== CAPTURE || !wins(problem, board, move, true)) continue;
    tally.slower++;
    node.children.push({ data: { B: [point], C: [SLOWER] }, children: [] });
  }
}

function walk(name: string, problem: Problem, node: SgfNode, board: Board): void {
  if (!node.data.B && node.children.some(leadsRight)) checkTurn(name, problem, node, board);
  for (const child of node.children.filter(leadsRight))
    walk(
      `${name} ${moveOf(child)}`,
      problem,
      child,
      board.after(board.pointOf(moveOf(child)), child.data.B ? BLACK : WHITE)!,
    );
}

for (const path of ["lessons", "problems"].flatMap((folder) => filesUnder(inRoot("data", folder), /\.sgf$/))) {
  const original = readFileSync(path, "utf8");
  const roots = sabaki.parse(original);
  const slowerBefore = tally.slower;
  for (const [index, root] of roots.entries()) {
    const name = `${basename(path, ".sgf")}, ${index + 1}`;
    try {
      const problem = problemOf(root);
      if (problem) walk(name, problem, root, problem.board);
      tally.problems += Number(problem !== undefined);
    } catch (error) {
      if (!(error instanceof Unproven)) throw error;
      console.log(`${name}: the search is too large, of ${++tally.unproven} such`);
    }
  }
  if (process.argv.includes("--write") && tally.slower > slowerBefore)
    writeFileSync(path, withNewLines(original, roots));
}
console.log(tally);
process.exitCode = tally.faults || tally.unproven ? 1 : 0;
