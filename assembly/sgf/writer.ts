// Writes the tree. Whatever no edit touched is copied from the source, with its white space and stray text.

import { Address, byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, skipSpace, text } from "../base/text";
import { doc } from "./document";
import { findGame, headEnd, skipToStructure, valueEnd } from "./lexer";
import { Flag, Node, isFork } from "./node";
import { Stretch, beginOutput, emit, emitConverted, endOutput } from "./output";

function emitBetween(from: Address, to: Address, stretch: Stretch): void {
  if (doc.converting) emitConverted(from, to, stretch);
  else emit(from, to);
}

/** Part of a game. Stray text after a ")" can hold values too. */
function emitStructure(from: Address, to: Address): void {
  for (let at = from; doc.converting && at < to; at++) {
    if (byteAt(at) != Char.OpenBracket) continue;
    emitConverted(from, ++at, Stretch.Structure);
    from = valueEnd(at);
    emitConverted(at, from, Stretch.Value);
    at = from;
  }
  emitBetween(from, to, Stretch.Structure);
}

function emitHead(node: Node): void {
  const end = headEnd(node);
  emitStructure(node.start, end);
  // A "(" with nothing after it would take its new child's ";" for its own.
  const child = node.firstChild;
  if (child && !child.has(Flag.Opens) && skipSpace(node.start + 1) == end && node.has(Flag.Opens)) emitMark(text(";"));
}

/** The end of a sequence's ")" and of the stray text after it. */
function trailEnd(node: Node): Address {
  return node.parent == doc.collection ? findGame(node.close + 1) : skipToStructure(node.close + 1);
}

/** Where an untouched subtree ends in the source, or 0 when it must be written node by node. */
function untouchedEnd(node: Node): Address {
  if (node.has(Flag.Dirty) || doc.converting) return 0;
  if (node.has(Flag.Opens)) return node.close ? trailEnd(node) : doc.end;
  while (!node.has(Flag.Opens)) node = node.parent;
  return node.close;
}

function needsParentheses(node: Node): bool {
  return !node.has(Flag.Opens) && isFork(node.parent);
}

function emitMark(mark: Text): void {
  emit(mark, mark + 1);
}

/** Walks without a stack, so nesting has no limit. */
function emitGames(): void {
  let node = doc.collection.firstChild;
  while (true) {
    if (needsParentheses(node)) emitMark(text("("));
    const end = untouchedEnd(node);
    if (end) {
      emit(node.start, end);
      if (needsParentheses(node)) emitMark(text(")"));
    } else {
      emitHead(node);
      if (node.firstChild) {
        node = node.firstChild;
        continue;
      }
      emitClosing(node);
    }
    while (!node.nextSibling) {
      node = node.parent;
      if (node == doc.collection) return;
      emitClosing(node);
    }
    node = node.nextSibling;
  }
}

function emitClosing(node: Node): void {
  if (node.close && node.parent == doc.collection) emitBetween(node.close, trailEnd(node), Stretch.Prose);
  else if (node.close) emitStructure(node.close, trailEnd(node));
  else if (node.has(Flag.Opens) || needsParentheses(node)) emitMark(text(")"));
}

/** Writes to the open file. Returns 0, a FileError or CANCELLED. */
export function writeDocument(edited: bool, userMayCancel: bool): i32 {
  beginOutput(userMayCancel);
  if (edited) {
    emitBetween(doc.source, findGame(doc.source), Stretch.Prose);
    emitGames();
  } else {
    emit(doc.source, doc.end);
  }
  return endOutput();
}
