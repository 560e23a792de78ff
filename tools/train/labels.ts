// The positions that KataGo has labelled, a line of JSON each.

import { appendFileSync, closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import type { Position } from "./board.js";

/** All is for the side to play. */
export interface Label {
  position: Position;
  /** Moves and thousandths in turn. */
  policy: number[];
  /** In hundredths. */
  owners: Int8Array;
  /** By area, before komi. */
  lead: number;
  /** All of one game in fifty are, to show whether the net learns labels by heart. */
  isHeldOut: boolean;
  /** The moves that led to it, where the label also stands for the positions shortly before. */
  history?: number[];
}

export function appendLabel(folder: string, label: Label): void {
  const line = JSON.stringify(label, (_, value: unknown) =>
    value instanceof Uint8Array || value instanceof Int8Array ? [...value] : value,
  );
  appendFileSync(join(folder, "labels.jsonl"), `${line}\n`);
}

function parse(line: string): Label {
  const label = JSON.parse(line) as Label;
  label.position.stones = Uint8Array.from(label.position.stones);
  label.owners = Int8Array.from(label.owners);
  return label;
}

const CHUNK_BYTES = 1 << 26;
let offset = 0;

/** Those that have come since the last call. */
export function* readNewLabels(folder: string): Generator<Label> {
  const path = join(folder, "labels.jsonl");
  if (!existsSync(path)) return;
  const file = openSync(path, "r");
  for (let length = CHUNK_BYTES; length === CHUNK_BYTES;) {
    length = Math.min(fstatSync(file).size - offset, CHUNK_BYTES);
    const chunk = Buffer.alloc(length);
    readSync(file, chunk, 0, length, offset);
    offset += chunk.lastIndexOf("\n") + 1;
    yield* chunk.toString().split("\n").slice(0, -1).map(parse);
  }
  closeSync(file);
}
