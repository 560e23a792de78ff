// Usage: main.ts [SET_NUMBER...]
// Composes the sets that data/problems lacks, or of those only the given ones. A set that is there stays, since users'
// progress is tied to its problems. The same seed gives the same candidates; KataGo then has a veto on each.
import { existsSync, readFileSync } from "node:fs";
import sabaki from "@sabaki/sgf";
import { KataGo, SMALL_NET } from "../katago.js";
import { filesUnder, inRoot, writeCreatingFolders } from "../paths.js";
import { Random } from "../random.js";
import { STRIP } from "./arena.js";
import { PASS } from "./board.js";
import { type Problem, wrongMoves } from "./problem.js";
import { Unproven } from "./proofs.js";
import { setUp } from "./reading.js";
import { agrees } from "./second-opinion.js";
import { type ProblemSet, SETS } from "./sets.js";
import { toSgf } from "./tree.js";

/** A problem with more has no one idea. */
const MOST_NODES = 120;

function candidate(set: ProblemSet, random: Random): { problem: Problem; sgf: string } | undefined {
  try {
    const problem = set.compose(random);
    const fits = problem && problem.difficulty >= (set.from ?? 0) && problem.difficulty < (set.below ?? Infinity);
    if (!fits || !wrongMoves(problem).length) return undefined;
    const { board, region, target } = problem;
    const sgf = toSgf(problem, target !== PASS && (region === STRIP || region.length === board.stones.length));
    return sgf.split(";").length <= MOST_NODES ? { problem, sgf } : undefined;
  } catch (error) {
    if (error instanceof Unproven) return undefined;
    throw error;
  }
}

function shippedPositions(): Set<string> {
  const roots = filesUnder(inRoot("data/problems"), /\.sgf$/).flatMap((path) =>
    sabaki.parse(readFileSync(path, "utf8")),
  );
  return new Set(roots.map((root) => setUp(root).identity()));
}

const katago = new KataGo(SMALL_NET, 9);
for (const [index, set] of SETS.entries()) {
  const path = inRoot("data/problems", `${set.name}.sgf`);
  if (existsSync(path) || (process.argv.length > 2 && !process.argv.includes(`${index + 1}`))) continue;
  const seen = shippedPositions();
  const random = new Random(index + 1);
  const kept: { difficulty: number; sgf: string }[] = [];
  let dropped = 0;
  while (kept.length < set.count) {
    const found = candidate(set, random);
    if (!found || seen.has(found.problem.board.identity())) continue;
    seen.add(found.problem.board.identity());
    if (await agrees(katago, found.problem)) kept.push({ difficulty: found.problem.difficulty, sgf: found.sgf });
    else dropped++;
  }
  writeCreatingFolders(
    path,
    kept
      .sort((a, b) => a.difficulty - b.difficulty)
      .map(({ sgf }) => sgf)
      .join(""),
  );
  console.log(`${set.name}: ${kept.length} kept, and ${dropped} dropped because KataGo disagreed`);
}
katago.close();
