// Sets that only grow, each a file of 32-bit identities: the problems solved, and the files refused.

import { FileMode, fileClose, fileOpen, fileRead, fileWrite } from "../host";
import { SCRATCH, SCRATCH_BYTES, newPage } from "../base/buffer";
import { setWord, wordAt } from "../base/bytes";
import { Shared, borrow, giveBack } from "../base/loans";
import { Text, phrase, text } from "../base/text";
import { Node } from "../sgf/node";
import { diagramIdentity, problemIdentity } from "../game/problem";
import { say } from "../view/messages";
import { dataPath, firstDataPath, pathIdentity } from "./paths";
import { causeOf, readDataFile } from "./safe-file";

function fileHolds(path: Text, identity: i32, other: i32): bool {
  let holds = false;
  borrow(Shared.Scratch, text("a set of identities has SCRATCH"));
  for (let offset = 0, size = 4; offset < size && !holds; offset += SCRATCH_BYTES) {
    size = fileRead(path, offset, SCRATCH, SCRATCH_BYTES);
    for (let at = 0, end = min(size - offset, SCRATCH_BYTES) - 3; at < end && !holds; at += 4)
      holds = wordAt(SCRATCH + at) == identity || wordAt(SCRATCH + at) == other;
  }
  giveBack(Shared.Scratch);
  return holds;
}

/** Returns 0 or a FileError. */
function append(name: Text, identity: i32): i32 {
  const size = fileOpen(dataPath(name), FileMode.Append);
  if (size < 0) return size;
  // A write that was cut short leaves a stump, which padding makes a whole entry.
  const padding = -size & 3;
  const entry = newPage().start + 4;
  setWord(entry, identity);
  const result = fileWrite(entry - padding, 4 + padding);
  return min(min(result, fileClose()), 0);
}

function solvedName(): Text {
  return text("goban_wasm.solved");
}

/** Version 1 knew a problem by its diagram alone. */
export function isSolved(problem: Node): bool {
  const identity = problemIdentity(problem);
  const diagram = diagramIdentity(problem);
  if (fileHolds(dataPath(solvedName()), identity, diagram)) return true;
  const folder = pathIdentity(dataPath(solvedName()));
  const first = firstDataPath(solvedName());
  return pathIdentity(first) != folder && fileHolds(first, identity, diagram);
}

export function isAnySolved(): bool {
  return readDataFile(newPage(), solvedName()) > 0;
}

/** Returns whether that is news. */
export function markSolved(problem: Node): bool {
  if (isSolved(problem)) return false;
  const failure = append(solvedName(), problemIdentity(problem));
  if (failure) say(phrase("Could not note the problem as solved: %s."), causeOf(failure));
  return !failure;
}

function refusedName(): Text {
  return text("goban_wasm.refused");
}

/** A file that has since been mended or replaced has another size, as a rule. */
export function wasRefused(path: Text, size: i32): bool {
  const identity = pathIdentity(path) + size;
  return fileHolds(dataPath(refusedName()), identity, identity);
}

export function markRefused(path: Text, size: i32): void {
  if (!wasRefused(path, size)) append(refusedName(), pathIdentity(path) + size);
}
