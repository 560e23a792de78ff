// The problems solved so far: a file of 32-bit identities, only ever appended to.

import { FileMode, fileClose, fileOpen, fileRead, fileWrite } from "../host";
import { SCRATCH, SCRATCH_BYTES } from "../base/buffer";
import { setWord, wordAt } from "../base/bytes";
import { Text, text } from "../base/text";
import { Node } from "../sgf/node";
import { problemIdentity } from "../game/problem";
import { say } from "./messages";
import { causeOf } from "./safe-file";

function solvedPath(): Text {
  return text("/.rockbox/rocks/games/goban_wasm.solved");
}

export function isSolved(problem: Node): bool {
  const identity = problemIdentity(problem);
  if (fileOpen(solvedPath(), FileMode.Read) < 0) return false;
  let isListed = false;
  for (let count = SCRATCH_BYTES; count > 0 && !isListed;) {
    count = fileRead(SCRATCH, SCRATCH_BYTES);
    for (let at = 0; at + 4 <= count; at += 4) if (wordAt(SCRATCH + at) == identity) isListed = true;
  }
  fileClose();
  return isListed;
}

export function markSolved(problem: Node): void {
  if (isSolved(problem)) return;
  let result = fileOpen(solvedPath(), FileMode.Append);
  if (result >= 0) {
    // A write that was cut short leaves a stump, which padding makes a whole entry.
    const padding = -result & 3;
    setWord(SCRATCH + 4, problemIdentity(problem));
    result = fileWrite(SCRATCH + 4 - padding, 4 + padding);
    result = min(result, fileClose());
  }
  if (result < 0) say(text("Could not note the problem as solved: %s."), causeOf(result));
}
