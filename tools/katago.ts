// KataGo's analysis engine, for training and for checks outside CI. KATAGO names the folder that conda-forge's package
// was installed in.

import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { inRoot, writeCreatingFolders } from "./paths.js";

export const SMALL_NET = "g170-b6c96-s175395328-d26788732.bin.gz";
export const LARGE_NET = "g170e-b10c128-s1141046784-d204142634.bin.gz";
const NETS = "etc/conda/test-files/katago/0/cpp/tests/models";
const COLUMNS = "ABCDEFGHJKLMNOPQRST";

export type Stone = ["B" | "W", string];

export interface Query {
  size: number;
  komi: number;
  moves: Stone[];
  maxVisits: number;
  rules?: string;
  initialStones?: Stone[];
  initialPlayer?: "B" | "W";
  allowMoves?: { player: "B" | "W"; moves: string[]; untilDepth: number }[];
}

/** All is for the side to play, and points go by rows from the top. */
export interface Analysis {
  /** Passing comes last. */
  policy: number[];
  ownership: number[];
  rootInfo: { scoreLead: number };
  moveInfos: { move: string; scoreLead: number; order: number; visits: number; pv: string[] }[];
}

export function vertexOf(x: number, y: number, size: number): string {
  return `${COLUMNS[x]}${size - y}`;
}

/** Of an SGF point, or of "" for a pass. */
export function vertexOfPoint(point: string, size: number): string {
  return point ? vertexOf(point.charCodeAt(0) - 97, point.charCodeAt(1) - 97, size) : "pass";
}

/** A net costs what the largest board costs. */
export function kataGoCommand(engine: string, net: string, largestSize: number, settings: string): string[] {
  const folder = process.env.KATAGO ?? "";
  if (!existsSync(join(folder, NETS, net)))
    throw new Error("Run `micromamba create -p DIR -c conda-forge katago=1.16.4`, and set KATAGO=DIR");
  const all = [
    settings,
    "numSearchThreads=1,numEigenThreadsPerModel=1,nnMaxBatchSize=1,nnCacheSizePowerOfTwo=16,logToStderr=false",
    `maxBoardXSizeForNNBuffer=${largestSize},maxBoardYSizeForNNBuffer=${largestSize}`,
  ];
  const options = ["-model", join(folder, NETS, net), "-config", "/dev/null", "-override-config", all.join()];
  return [join(folder, "bin/katago"), engine, ...options];
}

export class KataGo {
  private readonly process: ChildProcessByStdio<Writable, Readable, null>;
  private readonly waiting: Map<string, (reply: Analysis & { error?: string }) => void> = new Map();
  private queries: number = 0;

  constructor(
    private readonly net: string,
    largestSize: number,
  ) {
    const settings =
      "numAnalysisThreads=1,reportAnalysisWinratesAs=SIDETOMOVE,ignorePreRootHistory=false,wideRootNoise=0";
    const [program, ...options] = kataGoCommand("analysis", net, largestSize, settings);
    this.process = spawn(program, options, { stdio: ["pipe", "pipe", "inherit"] });
    createInterface(this.process.stdout).on("line", (line) => {
      const reply = JSON.parse(line) as Analysis & { id: string; warning?: string };
      if (reply.warning) return;
      this.waiting.get(reply.id)?.(reply);
      this.waiting.delete(reply.id);
    });
  }

  analyse({ size, ...query }: Query): Promise<Analysis> {
    const id = `${this.queries++}`;
    const fixed = { id, boardXSize: size, boardYSize: size, includePolicy: true, includeOwnership: true };
    const rules = { rules: "chinese", whiteHandicapBonus: "0" };
    this.process.stdin.write(`${JSON.stringify({ ...fixed, ...rules, ...query })}\n`);
    return new Promise((resolve, reject) =>
      this.waiting.set(id, (reply) => (reply.error ? reject(new Error(`KataGo: ${reply.error}`)) : resolve(reply))),
    );
  }

  /** What `extract` makes of an analysis. It is kept under build/, so a run that was stopped goes on from there. */
  async recall<Result>(query: Query, extract: (analysis: Analysis) => Result): Promise<Result> {
    const key = createHash("sha1")
      .update(JSON.stringify([this.net, query]))
      .digest("hex");
    const path = inRoot("build/katago", key.slice(0, 2), key.slice(2));
    if (existsSync(path)) return JSON.parse(readFileSync(path, "utf8")) as Result;
    const result = extract(await this.analyse(query));
    writeCreatingFolders(`${path}.new`, JSON.stringify(result));
    renameSync(`${path}.new`, path);
    return result;
  }

  close(): void {
    this.process.stdin.end();
  }
}
