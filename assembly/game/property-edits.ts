// Changes to a node's properties, which leave its other bytes alone. Each belongs between `beginEdit` and `commitEdit`.

import { Buffer } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { findNonAscii } from "../base/search";
import { Text, afterPrefix, skipSpace, text, textEnd } from "../base/text";
import { sequenceLength } from "../base/utf8";
import { NO_POINT, Point } from "../go/point";
import { Charset } from "../sgf/charset";
import { doc } from "../sgf/document";
import { CharsetNote, charset, ensureNoteOn, isConverting, useCharsetOf } from "../sgf/game-charset";
import { Id } from "../sgf/ids";
import { bodyStart } from "../sgf/lexer";
import { Node } from "../sgf/node";
import { appendPoint, firstOfList, listHolds, nextOfList, parsePoint } from "../sgf/points";
import { Reader, find, found } from "../sgf/reader";
import { ISLAND } from "../sgf/strings";
import { rootOf } from "../sgf/tree";
import { changeWord, spliceBytes } from "./history";
import { editFailed, failEdit } from "./step-memory";

const PIECE_BYTES: i32 = 256;
const PIECE: Address = <i32>memory.data(PIECE_BYTES);
const piece: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const editor: Reader = changetype<Reader>(memory.data(offsetof<Reader>()));

// New bytes collect in `piece`, and replace a stretch of the node a piece at a time.

/** New bytes collect in `piece`, and replace this stretch of a node a piece at a time. */
@unmanaged
class Replacement {
  node: Node;
  offset: i32;
  toRemove: i32;
}

const replacement: Replacement = changetype<Replacement>(memory.data(offsetof<Replacement>()));

/** The addresses are in the node's head, as it was last asked for. */
function beginReplacing(node: Node, from: Address, to: Address): void {
  const head = node.head;
  replacement.node = node;
  replacement.offset = from - head;
  replacement.toRemove = to - from;
  piece.over(PIECE, PIECE_BYTES);
  // Without its ";" a game is known only by its first property, which this may change.
  if (from == bodyStart(head) && byteAt(from - 1) != Char.Semicolon) piece.byte(Char.Semicolon);
}

function flushPiece(): void {
  spliceBytes(replacement.node, replacement.offset, replacement.toRemove, PIECE, piece.length);
  replacement.offset += piece.length;
  replacement.toRemove = 0;
  piece.cut(PIECE);
}

function keepRoom(): void {
  if (piece.room < 16) flushPiece();
}

/** Starts a new value, after the property's last one or else after the node's last, and leaves it open. */
function beginValue(node: Node, id: Id): void {
  let at = editor.open(node).at;
  let exists = false;
  while (editor.next()) {
    if (editor.id == id) exists = true;
    if (editor.id == id || !exists) at = editor.at;
  }
  beginReplacing(node, at, at);
  if (!exists) {
    if (id >> 8) piece.byte(id >> 8);
    piece.byte(id);
  }
  piece.byte(Char.OpenBracket);
}

function endValue(): void {
  piece.byte(Char.CloseBracket);
  flushPiece();
}

/** Removes the editor's value, and the property's name with its only value. The editor starts over. */
function removeValue(node: Node): void {
  const isOnly = editor.name != 0 && byteAt(skipSpace(editor.at)) != Char.OpenBracket;
  beginReplacing(node, isOnly ? editor.name : editor.start - 1, editor.at);
  flushPiece();
  editor.open(node);
}

export function removeProperty(node: Node, id: Id): void {
  for (editor.open(node); !editFailed() && editor.seek(id);) removeValue(node);
}

function appendEscaped(value: Text): void {
  while (byteAt(value)) {
    keepRoom();
    const char = byteAt(value);
    const length = sequenceLength(value);
    if (length) {
      if (charset != Charset.Utf8) piece.byte(ISLAND);
      piece.bytes(value, value + length);
      if (charset != Charset.Utf8) piece.byte(ISLAND);
    } else if (char < Char.FirstNonAscii && char != ISLAND) {
      if (char == Char.Backslash || char == Char.CloseBracket) piece.byte(Char.Backslash);
      piece.byte(char);
    }
    value += max(length, 1);
  }
}

function declareUtf8(root: Node): void {
  if (!find(root, Id.CA)) beginValue(root, Id.CA);
  else if (afterPrefix(found.start, text("UTF-8]"))) return;
  else beginReplacing(root, found.start, found.at);
  piece.text(text("UTF-8"));
  endValue();
}

/** The platforms can only decode, so non-ASCII text turns a legacy game into UTF-8. */
function admitNonAscii(root: Node): void {
  if (doc.wide || isConverting) return;
  const note = ensureNoteOn(root);
  if (!note) return failEdit();
  if (charset != Charset.Utf8) changeWord(changetype<i32>(note) + offsetof<CharsetNote>("convertedFrom"), charset);
  declareUtf8(root);
  useCharsetOf(root);
}

export function isAscii(value: Text): bool {
  return findNonAscii(value, textEnd(value)) >= textEnd(value);
}

/** Puts a user's text in place of a stretch of a value, given by offsets in the head. See `settleCharset`. */
export function replaceText(node: Node, from: i32, to: i32, value: Text): void {
  const head = node.head;
  beginReplacing(node, head + from, head + to);
  appendEscaped(value);
  flushPiece();
  if (!isAscii(value)) admitNonAscii(rootOf(node));
}

/** An empty text removes the property. */
export function setText(node: Node, id: Id, value: Text): void {
  if (!byteAt(value)) return removeProperty(node, id);
  if (!find(node, id)) {
    beginValue(node, id);
    endValue();
  }
  if (find(node, id)) replaceText(node, found.start - node.head, found.end - node.head, value);
}

/** `label` is 0 for a plain point. */
export function addPoint(node: Node, id: Id, point: Point, label: i32 = 0): void {
  beginValue(node, id);
  appendPoint(piece, point);
  if (label) piece.format(text(":%c"), label);
  endValue();
}

/** Adds the points that `next` gives, starting from NO_POINT. */
export function addPoints(node: Node, id: Id, next: (point: Point, given: i32) => Point, given: i32): void {
  let point = next(NO_POINT, given);
  if (!point) return;
  beginValue(node, id);
  while (point) {
    keepRoom();
    appendPoint(piece, point);
    point = next(point, given);
    if (point) piece.text(text("]["));
  }
  endValue();
}

/** Writes the editor's rectangle out as single points, leaving one out. The editor starts over. */
function splitRectangle(node: Node, gone: Point): void {
  beginReplacing(node, editor.start - 1, editor.at);
  for (let point = firstOfList(editor); point; point = nextOfList(editor, point)) {
    if (point == gone) continue;
    keepRoom();
    piece.byte(Char.OpenBracket);
    appendPoint(piece, point);
    piece.byte(Char.CloseBracket);
  }
  flushPiece();
  editor.open(node);
}

/** Takes a point out of a list of points or of labels. Returns whether it was there. */
export function removePoint(node: Node, id: Id, point: Point): bool {
  let removed = false;
  for (editor.open(node); !editFailed() && editor.seek(id);) {
    if (id == Id.LB ? parsePoint(editor.start) != point : !listHolds(editor, point)) continue;
    removed = true;
    if (id != Id.LB && nextOfList(editor, firstOfList(editor))) splitRectangle(node, point);
    else removeValue(node);
  }
  return removed;
}

/** Changes the point of a node's move. */
export function replaceMove(node: Node, point: Point): void {
  for (editor.open(node); editor.next() && editor.id != Id.B && editor.id != Id.W;);
  beginReplacing(node, editor.start, editor.end);
  appendPoint(piece, point);
  flushPiece();
}
