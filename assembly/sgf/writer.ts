// Writes the tree. It copies the text, with its white space and stray characters, from one changed node to the next.

import { Address, byteAt } from "../base/bytes";
import { Char, isContinuation } from "../base/chars";
import { Text, skipSpace, text } from "../base/text";
import { Offset, doc } from "./document";
import { Flag, PinnedEntry, nextChanged, nextPinnedChild, pinnedEntry } from "./entries";
import { isConverting, regionStart, useCharsetOf } from "./game-charset";
import { nextLandmark, noteCopied, noteWritten } from "./landmarks";
import { LOOKAHEAD_BYTES, headEnd, isStructural, valueEnd } from "./lexer";
import { COLLECTION, Node, nodeOf, trailEnd } from "./node";
import { Part, Purpose, beginOutput, emit, emitConverted, endOutput, isOutputFailed, outputOffset } from "./output";
import { streamAt, textAt } from "./source";
import { nextStructure } from "./structure";
import { isFork } from "./tree";

const NO_FORK: PinnedEntry = changetype<PinnedEntry>(0);

/** Part of a game, from one structural character to another. Stray text after a ")" can hold values too. */
export function emitStructure(from: Address, to: Address): void {
  if (!isConverting) return emit(from, to);
  for (let at = from; at < to; at++) {
    if (byteAt(at) != Char.OpenBracket) continue;
    emitConverted(from, ++at, at, Part.Structure);
    from = valueEnd(at);
    emitConverted(at, from, from, Part.Value);
    at = from;
  }
  emitConverted(from, to, to, Part.Structure);
}

export function emitProse(from: Offset, to: Offset, converts: bool): void {
  while (from < to && !isOutputFailed()) {
    const window = streamAt(from, to);
    const at = window.base + from;
    let end = window.base + min(to, window.end);
    if (converts) {
      from = emitConverted(at, window.end < to ? end - 1 : end, end, Part.Prose) - window.base;
    } else {
      // UTF-16 is made of whole characters.
      if (doc.wide && window.end < to) while (isContinuation(byteAt(--end)));
      emit(at, end);
      from = end - window.base;
    }
  }
}

function emitNodesConverted(from: Offset, to: Offset): void {
  while (from < to && !isOutputFailed()) {
    const end = min(nextStructure(from + 1), to);
    const at = textAt(from, end - from + LOOKAHEAD_BYTES);
    if (!doc.failure) emitStructure(at, at + end - from);
    from = end;
  }
}

function emitRange(from: Offset, to: Offset, converts: bool): void {
  if (!converts) noteCopied(from, min(to, doc.size), outputOffset());
  for (let stop = from; from < to; from = stop) {
    noteWritten(from, outputOffset(), false);
    stop = min(nextLandmark(from), to);
    if (converts) emitNodesConverted(from, stop);
    else emitProse(from, stop, false);
  }
}

/** The last head written ends its line, and has a non-ASCII byte before its last "]", which only what follows tells from a trail byte. */
let endsInDoubt: bool = false;

function emitMark(mark: Text): void {
  emit(mark, mark + 1);
  endsInDoubt = false;
}

function emitUnchanged(from: Offset, to: Offset): void {
  if (from >= to) return;
  // Stray text straight after the ")" would make both read as more of that value.
  const next = endsInDoubt && from + 1 < to ? byteAt(textAt(from + 1, 1)) : 0;
  if (next > Char.Space && !isStructural(next)) {
    emitMark(text(")"));
    emitMark(text("\n"));
    from++;
  }
  endsInDoubt = false;
  emitRange(from, to, isConverting);
}

function emitHead(node: Node): void {
  const child = node.firstChild;
  const head = node.head;
  if (doc.failure) return;
  const end = headEnd(head);
  let last = end - 1;
  while (last > head && byteAt(last) <= Char.Space) last--;
  noteWritten(node.offset, outputOffset(), false);
  emitStructure(head, end);
  // A "(" with nothing after it would take its new child's ";" for its own.
  if (child && !child.opens && node.opens && skipSpace(head + 1) == end) emitMark(text(";"));
  endsInDoubt = !child && last > head && byteAt(last - 1) >= Char.FirstNonAscii;
}

function needsParentheses(child: Node, fork: PinnedEntry): bool {
  return !child.opens && isFork(nodeOf(fork.id));
}

/** As Extent.close, for the text that a child of the text reaches over. */
function closeOfChild(child: Node, fork: PinnedEntry): Offset {
  return child.opens ? child.close : fork.tail;
}

function endOfChild(child: Node, fork: PinnedEntry): Offset {
  const close = closeOfChild(child, fork);
  return close < 0 ? doc.end : !child.opens ? close : child.isRoot ? close + 1 : trailEnd(child);
}

/** Returns the offset to copy from. A new node's lies beyond the text, and is found as a changed node. */
function beginChild(child: Node, fork: PinnedEntry): Offset {
  if (!needsParentheses(child, fork)) return child.offset;
  noteWritten(child.offset, outputOffset(), true);
  emitMark(text("("));
  return child.offset;
}

/** What the file left open is closed, but for the `closed` innermost sequences. */
function endChild(child: Node, fork: PinnedEntry, closed: i32): void {
  const close = child.isNew ? 0 : closeOfChild(child, fork);
  for (let missing = -close - closed - <i32>!child.opens; missing > 0; missing--) emitMark(text(")"));
  if (needsParentheses(child, fork)) emitMark(text(")"));
}

/**
 * `fork` is the reshaped node whose children are being written, one by one, and `child` the one in hand. The way back
 * from a fork is kept in its entry, so nesting has no limit.
 */
function emitGame(root: Node): void {
  let fork = NO_FORK;
  let child = root;
  let from = root.offset;
  for (let closed = 0; !isOutputFailed();) {
    const end = !child ? 0 : child.isNew ? child.offset + 1 : endOfChild(child, fork);
    const changed = from >= end ? NO_FORK : child.isNew ? pinnedEntry(child.id) : nextChanged(from, end);
    if (changed) {
      const node = nodeOf(changed.id);
      emitUnchanged(from, node.offset);
      emitHead(node);
      if (changed.flags & Flag.Reshaped) {
        changed.outer = fork;
        changed.outerChild = child.id;
        fork = changed;
        child = node.firstChild;
        if (child) from = beginChild(child, fork);
      } else {
        from = node.isNew ? end : nextStructure(node.offset, true);
      }
    } else if (child) {
      if (!child.isNew) emitUnchanged(from, end);
      endChild(child, fork, closed);
      if (!fork) return;
      closed = 0;
      child = child.nextSibling;
      if (child) from = beginChild(child, fork);
    } else {
      const isNew = nodeOf(fork.id).isNew;
      from = isNew ? i32.MAX_VALUE : fork.tail < 0 ? doc.end : fork.tail;
      closed = isNew ? 0 : max(-fork.tail - 1, 0);
      child = nodeOf(fork.outerChild);
      fork = fork.outer;
    }
  }
}

/** Writes to the open file. Returns 0, a FileError or a Trouble. The caller then calls `useCharsetOf` for its game. */
export function writeDocument(edited: bool, purpose: Purpose): i32 {
  beginOutput(purpose);
  doc.isLenient = true;
  endsInDoubt = false;
  let copied = 0;
  for (let id = edited ? nextPinnedChild(COLLECTION.id, 0) : 0; id; id = nextPinnedChild(COLLECTION.id, id)) {
    const root = nodeOf(id);
    useCharsetOf(root);
    emitRange(copied, regionStart(root), false);
    emitProse(regionStart(root), root.offset, isConverting);
    emitGame(root);
    copied = trailEnd(root);
    if (root.close >= 0) emitProse(root.close + 1, copied, isConverting);
  }
  emitRange(copied, doc.size, false);
  const failure = endOutput();
  doc.isLenient = false;
  doc.failure = 0;
  return failure;
}
