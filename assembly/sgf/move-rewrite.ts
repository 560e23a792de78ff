// Inserts, removes and swaps moves by writing the text anew, since a node's id is its place there and the nodes of the
// text must keep their order. A rewrite is one number, and applies at one node of a text that has no edits.
import { line, newLine } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, text, textEnd } from "../base/text";
import { Colour, letterOf, opponentOf } from "../go/board";
import { Point } from "../go/point";
import { Offset, doc } from "./document";
import { Id } from "./ids";
import { LOOKAHEAD_BYTES, bodyStart } from "./lexer";
import { Node } from "./node";
import { Purpose, beginOutput, emit, endOutput, isOutputFailed } from "./output";
import { appendPoint } from "./points";
import { reader } from "./reader";
import { textAt } from "./source";
import { nextStructure } from "./structure";
import { moverOf } from "./summary";
import { enclosingClose } from "./tree";
import { emitProse } from "./writer";

export const enum Rewrite {
  /** One move, or two, after the node. */
  Insert = 1,
  Remove,
  /** The node and its parent change places, and each takes the other's colour. */
  Swap,
  Kind = 3,
  /** All the moves that follow get the other colour. */
  Recolours = 4,
  WhiteFirst = 8,
}

const POINT_BITS: i32 = 12;
const FIRST_POINT_SHIFT: i32 = 4;

export function insertion(colour: Colour, first: Point, second: Point): i32 {
  return (
    Rewrite.Insert |
    (colour == Colour.White ? Rewrite.WhiteFirst : 0) |
    ((first | (second << POINT_BITS)) << FIRST_POINT_SHIFT)
  );
}

/** The properties of the head that begins there. */
function emitBody(offset: Offset, recolours: bool): void {
  const length = nextStructure(offset, true) - offset;
  const head = textAt(offset, length + LOOKAHEAD_BYTES);
  let from = bodyStart(head);
  for (reader.openHead(head); recolours && !doc.failure && reader.next();) {
    if (!reader.name || (reader.id != Id.B && reader.id != Id.W)) continue;
    emit(from, reader.name);
    emitText(reader.id == Id.B ? text("W") : text("B"));
    from = reader.start - 1;
  }
  if (!doc.failure) emit(from, head + length);
}

function emitText(words: Text): void {
  emit(words, textEnd(words));
}

/** Up to the properties of the head that begins there. */
function bodyOffset(offset: Offset): Offset {
  const head = textAt(offset, nextStructure(offset, true) - offset + LOOKAHEAD_BYTES);
  return offset + bodyStart(head) - head;
}

function emitRecoloured(from: Offset, to: Offset): void {
  while (from < to && !isOutputFailed()) {
    const isHead = byteAt(textAt(from, 1)) != Char.CloseParen;
    const end = min(isHead ? nextStructure(from, true) : nextStructure(from + 1), to);
    emitProse(from, isHead ? min(bodyOffset(from), end) : end, false);
    if (isHead) emitBody(from, true);
    from = end;
  }
}

function emitInserted(rewrite: i32): void {
  let colour = rewrite & Rewrite.WhiteFirst ? Colour.White : Colour.Black;
  for (let points = rewrite >> FIRST_POINT_SHIFT; points; points >>= POINT_BITS, colour = opponentOf(colour)) {
    newLine().format(text(";%c["), letterOf(colour));
    appendPoint(line, points & ((1 << POINT_BITS) - 1));
    emitText(line.format(text("]")));
  }
}

/** Both have a move. Returns where the text goes on. */
function emitSwapped(node: Node): Offset {
  const parent = node.parent;
  const recolours = moverOf(parent) != moverOf(node);
  emitProse(0, bodyOffset(parent.offset), false);
  emitBody(node.offset, recolours);
  emitProse(nextStructure(parent.offset, true), bodyOffset(node.offset), false);
  emitBody(parent.offset, recolours);
  return nextStructure(node.offset, true);
}

/** Writes to the open file. A node that is removed has a child. Returns 0, a FileError or a Trouble. */
export function writeRewritten(node: Node, rewrite: i32): i32 {
  const kind = rewrite & Rewrite.Kind;
  const close = enclosingClose(node) < 0 ? doc.size : enclosingClose(node);
  // A sequence cannot begin with another, so its parentheses go with its only node.
  const losesParentheses = kind == Rewrite.Remove && node.opens && node.firstChild.opens;
  let from = min(nextStructure(node.offset, true), doc.size);
  beginOutput(Purpose.Reading);
  doc.isLenient = true;
  if (kind == Rewrite.Swap) from = emitSwapped(node);
  else emitProse(0, kind == Rewrite.Insert ? from : node.offset + <i32>(node.opens && !losesParentheses), false);
  if (kind == Rewrite.Insert) emitInserted(rewrite);
  if (rewrite & Rewrite.Recolours) emitRecoloured(from, close);
  else emitProse(from, close, false);
  emitProse(close + <i32>losesParentheses, doc.size, false);
  const failure = endOutput();
  doc.isLenient = false;
  doc.failure = 0;
  return failure;
}
