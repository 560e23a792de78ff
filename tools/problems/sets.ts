// The sets of data/problems, and how each is composed.
import type { Random } from "../random.js";
import { composeCapture } from "./captures.js";
import { composeEndgame } from "./endgames.js";
import { CONNECT, CUT, RACE, SACRIFICE, composeFight } from "./fights.js";
import type { Problem } from "./problem.js";
import { composeLife } from "./shapes.js";

export interface ProblemSet {
  name: string;
  count: number;
  compose: (random: Random) => Problem | undefined;
  /** The range of difficulty. */
  from?: number;
  below?: number;
}

export const SETS: ProblemSet[] = [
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

  { name: "8 Capturing races", count: 50, compose: (random) => composeFight(random, RACE) },
  {
    name: "9 Connecting and cutting",
    count: 60,
    compose: (random) => composeFight(random, random.pick([CONNECT, CUT])),
  },
  { name: "10 Tesuji", count: 50, compose: (random) => composeFight(random, SACRIFICE) },
  {
    name: "11 Ko fights",
    count: 45,
    compose: (random) => composeLife(random, 3 + random.below(4), 1 + random.below(3), "ko"),
  },
  {
    name: "12 Corner shapes",
    count: 50,
    compose: (random) => composeLife(random, 4 + random.below(3), random.below(3), "corner"),
  },
  { name: "13 The endgame", count: 50, compose: composeEndgame },
];
