// Usage: main.ts [SET_NUMBER...]
// Composes the sets of data/problems. The same seed gives the same candidates; KataGo then has a veto on each.

import { KataGo, SMALL_NET } from "../katago.js";
import { inRoot, writeCreatingFolders } from "../paths.js";
import { Random } from "../random.js";
import { composeCapture } from "./captures.js";
import { type Problem, toSgf, wrongMoves } from "./problem.js";
import { Unproven } from "./proofs.js";
import { agrees } from "./second-opinion.js";
import { composeLife } from "./shapes.js";

interface ProblemSet {
  name: string;
  count: number;
  compose: (random: Random) => Problem | undefined;
  /** The range of difficulty. */
  from?: number;
  below?: number;
}

const SETS: ProblemSet[] = [
  { name: "1 Capture in one", count: 30, compose: (random) => composeCapture(random, 1) },
  { name: "2 Out of atari", count: 30, compose: (random) => composeCapture(random, 0) },
  {
    name: "3 Chase and trap",
    count: 50,
    compose: (random) => composeCapture(random, 2 + Math.min(random.below(4), 1)),
  },
  {
    name: "4 Two eyes",
    count: 50,
    compose: (random) => composeLife(random, 3 + random.below(2), random.below(2)),
    below: 11,
  },
  {
    name: "5 Life and death",
    count: 55,
    compose: (random) => composeLife(random, 4 + random.below(3), random.below(3)),
    from: 11,
    below: 15,
  },
  {
    name: "6 Reading ahead",
    count: 55,
    compose: (random) => composeLife(random, 5 + random.below(2), 1 + random.below(3)),
    from: 15,
    below: 18,
  },
  {
    name: "7 Harder reading",
    count: 50,
    compose: (random) => composeLife(random, 6 + random.below(2), 2 + random.below(2)),
    from: 18,
  },
];

function identityOf({ board, words }: Problem): string {
  return `${words[0]} ${board.identity()}`;
}

function candidate(set: ProblemSet, random: Random): { problem: Problem; sgf: string } | undefined {
  try {
    const problem = set.compose(random);
    const fits = problem && problem.difficulty >= (set.from ?? 0) && problem.difficulty < (set.below ?? Infinity);
    return fits && wrongMoves(problem).length
      ? { problem, sgf: toSgf(problem, problem.region.length === problem.board.stones.length) }
      : undefined;
  } catch (error) {
    if (error instanceof Unproven) return undefined;
    throw error;
  }
}

const katago = new KataGo(SMALL_NET, 9);
const seen = new Set<string>();
for (const [index, set] of SETS.entries()) {
  if (process.argv.length > 2 && !process.argv.includes(`${index + 1}`)) continue;
  const random = new Random(index + 1);
  const kept: { difficulty: number; sgf: string }[] = [];
  let dropped = 0;
  while (kept.length < set.count) {
    const found = candidate(set, random);
    if (!found || seen.has(identityOf(found.problem))) continue;
    seen.add(identityOf(found.problem));
    if (await agrees(katago, found.problem)) kept.push({ difficulty: found.problem.difficulty, sgf: found.sgf });
    else dropped++;
  }
  const sorted = kept.sort((a, b) => a.difficulty - b.difficulty).map(({ sgf }) => sgf);
  writeCreatingFolders(inRoot("data/problems", `${set.name}.sgf`), sorted.join(""));
  console.log(`${set.name}: ${kept.length} kept, and ${dropped} dropped because KataGo disagreed`);
}
katago.close();
