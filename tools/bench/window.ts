// Times a review in the window, on a display of its own, beside the same review without one. It is left out unless
// asked for, since a clock needs the machine to itself.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inRoot, writeCreatingFolders } from "../paths.js";
import { selfPlay } from "./opponent.js";
import { YESTERDAY } from "./row.js";

const MOST_RATIO = 1.5;

function newDisk(game: string): string {
  const disk = mkdtempSync(join(tmpdir(), "goban-bench-"));
  for (const [path, contents] of Object.entries({ ...YESTERDAY, "/game.sgf": game }))
    writeCreatingFolders(join(disk, path), contents);
  return disk;
}

/** In milliseconds, from `begin` until the review's file is there. */
async function timeReview(disk: string, begin: () => void): Promise<number> {
  const began = performance.now();
  begin();
  while (!existsSync(join(disk, ".rockbox/rocks/games/goban_wasm.review"))) await sleep(5);
  return performance.now() - began;
}

async function headless(disk: string): Promise<number> {
  const program = spawn(inRoot("build/goban-headless"), ["--target", "desktop", "--disk", disk, "/game.sgf"]);
  program.stdin.write("do menu\nchoose Study\n");
  await once(program.stdout, "data");
  const time = await timeReview(disk, () => program.stdin.end("choose Review\n"));
  await once(program, "exit");
  return time;
}

async function inWindow(disk: string): Promise<number> {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const env = {
    ...process.env,
    DISPLAY: `:${parseInt(String(await once(server.stdout, "data")))}`,
    SDL_VIDEODRIVER: "x11",
    LC_ALL: "C",
  };
  const program = spawn(inRoot("build/goban-sim"), ["--disk", disk, join(disk, "game.sgf")], { env, stdio: "ignore" });
  const xdotool = (words: string): Buffer => execFileSync("xdotool", words.split(" "), { env });
  xdotool("search --sync --onlyvisible --name ^Goban windowfocus --sync sleep 0.5");
  const time = await timeReview(disk, () => xdotool("key ctrl+r"));
  program.kill("SIGKILL");
  await once(program, "exit");
  server.kill();
  return time;
}

export async function measureWindow(faults: string[]): Promise<string> {
  const game = `(;SZ[19]KM[7.5]${selfPlay(19, 2).join("")})`;
  const times: number[] = [];
  for (const review of [headless, inWindow]) {
    const disk = newDisk(game);
    times.push(Math.round(await review(disk)));
    rmSync(disk, { recursive: true });
  }
  if (times[1] > MOST_RATIO * times[0]) faults.push("the window slows a review down");
  return `a 19x19 review: ${times[0]} ms headless, ${times[1]} ms in the window`;
}
