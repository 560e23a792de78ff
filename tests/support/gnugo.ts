import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { pointName } from "./script.js";

const COLUMNS = "ABCDEFGHJKLMNOPQRST";

/** One answer for each GTP command. */
export function gnugo(commands, flags = []) {
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/games` };
  const input = `${commands.join("\n")}\n`;
  const output = execFileSync("gnugo", ["--mode", "gtp", ...flags], {
    input,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: "pipe",
  });
  return output.split(/\n\n+(?=[=?])/).map((answer, index) => {
    assert.equal(answer[0], "=", `${commands[index]}: ${answer}`);
    return answer.slice(1).trim();
  });
}

export const toVertex = (point, size) => `${COLUMNS[point.charCodeAt(0) - 97]}${size - (point.charCodeAt(1) - 97)}`;

export function toPoints(answer, size) {
  return answer
    .split(/\s+/)
    .filter(Boolean)
    .map((vertex) => pointName(COLUMNS.indexOf(vertex[0]), size - Number(vertex.slice(1))))
    .sort();
}
