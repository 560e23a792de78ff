// Writes what is left of a document whose file can no longer be read: the edited nodes, and the lines that lead to them.

import { line, newLine } from "../base/buffer";
import { Char } from "../base/chars";
import { Text, text, textEnd } from "../base/text";
import { doc } from "./document";
import { Flag, nextPinnedChild, pinnedEntry } from "./entries";
import { useCharsetOf } from "./game-charset";
import { noteWritten } from "./landmarks";
import { bodyStart, headEnd } from "./lexer";
import { COLLECTION, nodeOf } from "./node";
import { Purpose, beginOutput, emit, endOutput, outputOffset } from "./output";
import { appendPoint } from "./points";
import { emitStructure } from "./writer";

function emitText(words: Text): void {
  emit(words, textEnd(words));
}

function emitRemains(id: i32): void {
  const entry = pinnedEntry(id);
  if (nodeOf(id).isRoot) useCharsetOf(nodeOf(id));
  noteWritten(nodeOf(id).offset, outputOffset(), false);
  emitText(text(";"));
  if (entry.ownHead) return emitStructure(bodyStart(entry.ownHead), headEnd(entry.ownHead));
  newLine();
  if (entry.move) {
    line.format(text("%c["), entry.flags & Flag.WhiteMoves ? Char.UpperW : Char.UpperB);
    appendPoint(line, entry.move);
    line.byte(Char.CloseBracket);
  }
  emitText(line.start);
}

function isBranch(id: i32): bool {
  const parent = pinnedEntry(id).parent;
  return parent == COLLECTION.id || nextPinnedChild(parent, nextPinnedChild(parent, 0)) != 0;
}

/** Writes to the open file. Returns 0 or a FileError. */
export function writeRemains(): i32 {
  beginOutput(Purpose.Keeping);
  doc.isLenient = true;
  for (let parent = COLLECTION.id, id = nextPinnedChild(parent, 0); id || parent != COLLECTION.id;) {
    if (id) {
      if (isBranch(id)) emitText(text("("));
      emitRemains(id);
      parent = id;
      id = nextPinnedChild(parent, 0);
    } else {
      if (isBranch(parent)) emitText(text(")"));
      id = parent;
      parent = pinnedEntry(id).parent;
      id = nextPinnedChild(parent, id);
    }
    doc.failure = 0;
  }
  doc.isLenient = false;
  return endOutput();
}
