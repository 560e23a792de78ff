// The `goban` command.

import { spawn } from "node:child_process";
import { constants } from "node:os";
import { runInstaller } from "./install/command.js";
import { Refusal, codeOf } from "./install/refusal.js";
import { builtFile } from "./on-demand.js";

function runProgram(program: string, args: string[]): void {
  const needs = ["need-compiler", ...(program === "goban-sim" ? ["need-sdl"] : [])];
  const child = spawn(builtFile(program, needs, [`build/${program}`]), args, { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
  child.on("exit", (status, signal) => process.exit(signal ? 128 + constants.signals[signal] : (status ?? 1)));
}

const [command, ...rest] = process.argv.slice(2);
try {
  if (["install", "uninstall"].includes(command)) console.log(runInstaller(command, rest));
  else if (["headless", "gtp"].includes(command)) runProgram(`goban-${command}`, rest);
  else runProgram("goban-sim", process.argv.slice(2));
} catch (error) {
  if (!(error instanceof Refusal) && !codeOf(error)) throw error;
  console.error(`goban: ${(error as Error).message}`);
  process.exitCode = 1;
}
