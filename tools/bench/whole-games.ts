// What a user meets in a game: from a cold start and two idle seconds, so that any later translation is counted.

import { type Job, costOf, emulate, menu, numbers, rises } from "./emulator.js";
import type { Inputs } from "./inputs.js";
import { PEER_STEP, type Rows, YESTERDAY, counted, mean, percentile95 } from "./row.js";

const TARGETS = ["sansae200", "ipodvideo", "sansaclipplus"];
const MEAN_LIMIT = 150e3;
/** The last node of a counted game marks all the territory, so it is read at length and the whole board is painted. */
const LAST_STEP = 1.3e6;

function job(target: string, file: Buffer, script: string[]): Job {
  return { target, files: { ...YESTERDAY, "/game.sgf": file }, open: "/game.sgf", script };
}

function repeated(count: number, ...commands: string[]): string[] {
  return Array.from({ length: count }, () => commands).flat();
}

/** To the end of the main line and back. */
function replay(name: string, target: string, file: Buffer): Rows {
  const [moves] = numbers(emulate(job(target, file, ["dump"])), "lastMove");
  const script = ["idle 2", "meter", ...repeated(moves, "do forward", "meter"), ...repeated(moves, "do back", "meter")];
  const steps = rises(emulate(job(target, file, script)), "instructions");
  const forwards = steps.slice(0, moves);
  return {
    [`${name}-${target}-mean`]: counted(mean(forwards), MEAN_LIMIT),
    [`${name}-${target}-p95`]: counted(percentile95(forwards)),
    [`${name}-${target}-worst`]: counted(Math.max(...forwards.slice(0, -1)), PEER_STEP),
    [`${name}-${target}-last`]: counted(forwards[moves - 1], LAST_STEP),
    [`${name}-${target}-back-mean`]: counted(mean(steps.slice(moves)), MEAN_LIMIT),
    [`${name}-${target}-back-worst`]: counted(Math.max(...steps.slice(moves)), PEER_STEP),
  };
}

export function measureWholeGames({ game, commented, finished }: Inputs, faults: string[]): Rows {
  const onIpod = (file: Buffer, script: string[]): ReturnType<typeof emulate> =>
    emulate(job("ipodvideo", file, script));
  const use = [
    ...repeated(60, "do forward"),
    ...repeated(20, "do left", "do up", "do select", "do back", "do forward"),
  ];
  const warm = onIpod(commented, ["flush", ...use, "do back 100", "meter", ...use, ...use, "meter"]);
  if (rises(warm, "flushes")[0]) faults.push("replaying, playing and moving the cursor flushed the code cache");
  const scoring = [...menu("Go To", "End"), ...menu("Study"), "meter", "choose Score", "meter"];

  return {
    launch: costOf(onIpod(commented, ["meter"])),
    ...Object.fromEntries(
      TARGETS.flatMap((target) =>
        Object.entries({
          ...replay("plain", target, game),
          ...replay("commented", target, commented),
        }),
      ),
    ),
    "step-after-flush": {
      ...costOf(onIpod(commented, ["do forward 20", "flush", "meter", "do forward", "meter"])),
      limit: 5e6,
    },
    "go-to-end": costOf(onIpod(game, [...menu("Go To"), "meter", "choose End", "meter"])),
    score: { ...costOf(onIpod(finished, scoring)), limit: 50e6 },
    "score-toggle": {
      ...costOf(onIpod(finished, [...scoring, "cursor dd", "meter", "do select", "meter"])),
      limit: 3e6,
    },
  };
}
