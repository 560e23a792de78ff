// Sets that only grow, each a file of 32-bit identities: the problems solved, the files refused, and the mistakes kept.

import { SCRATCH, SCRATCH_BYTES, newPage, page } from "../base/buffer";
import { byteAt, clear, setByte, setWord, wordAt } from "../base/bytes";
import { Shared, borrow, giveBack } from "../base/loans";
import { Text, phrase, text } from "../base/text";
import { diagramIdentity, problemIdentity, problemStart } from "../game/problem";
import { FileMode, fileClose, fileOpen, fileRead, fileWrite } from "../host";
import { Node } from "../sgf/node";
import { loseTiles, tilePool } from "../sgf/workspace";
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
export function addToSet(name: Text, identity: i32): i32 {
  const size = fileOpen(dataPath(name), FileMode.Append);
  if (size < 0) return size;
  // A write that was cut short leaves a stump, which padding makes a whole entry.
  const padding = -size & 3;
  const entry = newPage().start + 4;
  setWord(entry, identity);
  const result = fileWrite(entry - padding, 4 + padding);
  return min(min(result, fileClose()), 0);
}

export function isInSet(name: Text, identity: i32): bool {
  return fileHolds(dataPath(name), identity, identity);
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

const SIEVE_BYTES: i32 = 8192;

/** The sieve has a bit for each value of either half of an identity. */
function sieveHas(half: u16): bool {
  return ((byteAt(tilePool + (half >> 3)) >> (half & 7)) & 1) != 0;
}

function passesSieve(identity: i32): bool {
  return sieveHas(<u16>identity) && sieveHas(<u16>(identity >>> 16));
}

function addToSieve(path: Text): void {
  for (let offset = 0, size = 4; offset + 4 <= size; offset += newPage().room & ~3) {
    size = fileRead(path, offset, newPage().start, page.room & ~3);
    for (let at = page.start, end = at + (min(size - offset, page.room) & ~3); at < end; at += 2) {
      const half: i32 = load<u16>(at);
      setByte(tilePool + (half >> 3), byteAt(tilePool + (half >> 3)) | (1 << (half & 7)));
    }
  }
}

/** Of a node and its later siblings. A sieve spares most unsolved problems a search of the file. */
export function countSolvedFrom(first: Node): i32 {
  borrow(Shared.Tiles, text("the sieve of solved problems has the tiles"));
  loseTiles();
  clear(tilePool, SIEVE_BYTES);
  addToSieve(dataPath(solvedName()));
  addToSieve(firstDataPath(solvedName()));
  let solved = 0;
  for (let node = first; node; node = node.nextSibling) {
    const start = problemStart(node);
    if (passesSieve(problemIdentity(start)) || passesSieve(diagramIdentity(start))) solved += <i32>isSolved(start);
  }
  giveBack(Shared.Tiles);
  return solved;
}

export function isAnySolved(): bool {
  return readDataFile(newPage(), solvedName()) > 0;
}

/** Returns whether that is news. */
export function markSolved(problem: Node): bool {
  if (isSolved(problem)) return false;
  const failure = addToSet(solvedName(), problemIdentity(problem));
  if (failure) say(phrase("Could not note the problem as solved: %s."), causeOf(failure));
  return !failure;
}

function refusedName(): Text {
  return text("goban_wasm.refused");
}

/** A file that has since been mended or replaced has another size, as a rule. */
export function wasRefused(path: Text, size: i32): bool {
  return isInSet(refusedName(), pathIdentity(path) + size);
}

export function markRefused(path: Text, size: i32): void {
  if (!wasRefused(path, size)) addToSet(refusedName(), pathIdentity(path) + size);
}
