// Pandanet's .ugf and .ugi: a header, the moves, comments and diagrams by move number, and a review by node number.

import { Buffer } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char, isUpper } from "../base/chars";
import { Text, afterPrefix, matchEntry, parseNumber, text, textEnd } from "../base/text";
import { pointAt } from "../go/point";
import { Offset } from "../sgf/document";
import { appendPoint } from "../sgf/points";
import { DAMAGED, NO_LINE, addHeading, beginLines, field, findHeading, lineAt, lines, nextLine } from "./lines";
import { beginConverting, finishConverting, putEscaped, putPoint, sgf } from "./sgf-text";
import { headerValue, putField, putHeaders } from "./ugf-header";

const enum Section {
  Header,
  Data,
  ReviewNode,
}

/** A heading's key is one of these plus its number. A review numbers the game's nodes from 1, and then its own. */
const enum Heading {
  Text = 1 << 24,
  Diagram = 2 << 24,
  Comment = 3 << 24,
  /** The first node of a variation, by the node that it follows. */
  Branch = 4 << 24,
}

/** The module's stack has room for these. */
const DEEPEST_VARIATION: i32 = 12;

/** How the file numbers its points. */
@unmanaged
class Grid {
  size: i32;
  countsFromBelow: bool;
}

const grid: Grid = changetype<Grid>(memory.data(offsetof<Grid>()));

/** -1 for a line that begins no section. */
function sectionOf(row: Text): i32 {
  const names = text("Header]|Data]|ReviewNode]|Figure]|ReviewComment]|Comment]|MessageLine]|End]|Files]|Remote]");
  return byteAt(row) == Char.OpenBracket ? matchEntry(row + 1, names) : -1;
}

function isInSection(row: Text): bool {
  return row != 0 && sectionOf(row) < 0;
}

/** -1 for a line that is no such heading. */
function keyOf(row: Text): i32 {
  const kind = byteAt(row) == Char.Dot ? matchEntry(row, text(".Text,|.Fig,|.Comment,")) : -1;
  return kind < 0 ? -1 : Heading.Text * (kind + 1) + parseNumber(field(row, 1), 0);
}

/** Notes the headings. Returns where the moves begin, or NO_LINE. */
function findHeadings(at: Offset): Offset {
  let data = NO_LINE;
  let hasHeader = false;
  // A review goes back by a line that names an earlier node, and the next new node follows that one.
  for (let row = lineAt(at), section = -1, newest = 0, parent = 0; row; row = lineAt((at = lines.after))) {
    if (!isInSection(row)) {
      section = sectionOf(row);
      if (section == Section.Header) hasHeader = true;
      if (section == Section.Data && data == NO_LINE) data = lines.after;
    } else if (section != Section.ReviewNode) {
      if (keyOf(row) >= 0) addHeading(keyOf(row), at);
    } else if (byteAt(row)) {
      const node = parseNumber(field(row, 1), 0);
      const isNew = node > newest && afterPrefix(row, text("NODE,")) != 0;
      if (isNew && parent) addHeading(Heading.Branch + parent, at);
      if (isNew) newest = node;
      parent = isNew ? 0 : max(node, 0);
    }
  }
  return hasHeader ? data : NO_LINE;
}

function rowOf(y: i32): i32 {
  return grid.countsFromBelow ? grid.size - 1 - y : y;
}

/** "QP,B1,3,0" is Black's move 3, and a pass may have no number. It is 0 for a stone that is set up, and -1 on any other line. */
function numberOfMove(row: Text): i32 {
  const isMove = isUpper(byteAt(row)) && byteAt(row + 1) != 0 && byteAt(row + 2) == Char.Comma;
  if (!isMove || (byteAt(row + 3) != Char.UpperB && byteAt(row + 3) != Char.UpperW)) return -1;
  return byteAt(row) - Char.UpperA >= grid.size ? 1 : max(parseNumber(field(row, 2), 0), -1);
}

function putStone(row: Text): void {
  putPoint(byteAt(row) - Char.UpperA, rowOf(byteAt(row + 1) - Char.UpperA), grid.size);
}

function putPlayed(row: Text): void {
  sgf().format(text(";%c"), byteAt(row + 3));
  putStone(row);
}

function isAmongMoves(row: Text): bool {
  return isInSection(row) && matchEntry(row, text(".EndFig|.Text")) < 0;
}

function putSetup(first: Offset): void {
  for (let side = 0; side < 2; side++) {
    const colour = side ? Char.UpperW : Char.UpperB;
    for (let row = lineAt(first), count = 0; isAmongMoves(row); row = nextLine()) {
      if (numberOfMove(row) || byteAt(row + 3) != colour) continue;
      if (!count++) sgf().format(text("A%c"), colour);
      putStone(row);
    }
  }
}

function isInText(row: Text): bool {
  return isInSection(row) && keyOf(row) < 0 && !afterPrefix(row, text(".End"));
}

/** Adds the lines after a heading to a comment. Returns how many it has now. */
function putWords(heading: Offset, count: i32): i32 {
  if (!lineAt(heading)) return count;
  for (let row = nextLine(), goesOn = false; isInText(row); row = nextLine()) {
    if (afterPrefix(row, text(".#,"))) continue;
    if (!goesOn) sgf().text(count++ ? text("\n") : text("C["));
    putEscaped(row, textEnd(row));
    goesOn = lines.goesOn;
  }
  return count;
}

/** Among the lines after a ".Text", ".#,x,y,A" is a label. */
function putLabels(heading: Offset): void {
  for (let row = lineAt(heading) ? nextLine() : 0, count = 0; isInText(row); row = nextLine()) {
    const x = parseNumber(field(row, 1), 0) - 1;
    const y = rowOf(parseNumber(field(row, 2), 0) - 1);
    if (!afterPrefix(row, text(".#,")) || <u32>x >= <u32>grid.size || <u32>y >= <u32>grid.size) continue;
    sgf().text(count++ ? text("[") : text("LB["));
    appendPoint(sgf(), pointAt(x, y));
    sgf().byte(Char.Colon);
    putEscaped(field(row, 3), textEnd(row));
    sgf().byte(Char.CloseBracket);
  }
}

/** `heading` is that of a ".Text" or NO_LINE, and `node` a review's number or 0. */
function putRemarks(heading: Offset, node: i32): void {
  let count = putWords(heading, 0);
  for (let at = findHeading(Heading.Comment + node); at != NO_LINE; at = findHeading(Heading.Comment + node, at))
    count = putWords(at, count);
  if (count) sgf().byte(Char.CloseBracket);
  putLabels(heading);
}

/** A diagram sets up a position of its own, which may be from some moves earlier, and plays on from it. */
function putDiagram(heading: Offset): void {
  let row = lineAt(heading);
  if (!row) return;
  const first = lines.after;
  sgf().format(text("(;AE[aa:%c%c]"), Char.LowerA + grid.size - 1, Char.LowerA + grid.size - 1);
  putField(text("N"), field(row, 6));
  sgf().byte(Char.Semicolon);
  putSetup(first);
  let at = first;
  for (row = lineAt(at); isAmongMoves(row); row = lineAt((at = lines.after))) if (numberOfMove(row) > 0) putPlayed(row);
  if (row && afterPrefix(row, text(".Text"))) putRemarks(at, 0);
  sgf().byte(Char.CloseParen);
}

function hasBranches(node: i32, depth: i32): bool {
  if (!depth && findHeading(Heading.Diagram + node - 1) != NO_LINE) return true;
  return depth < DEEPEST_VARIATION && findHeading(Heading.Branch + node) != NO_LINE;
}

/** A line goes on in a sequence of its own wherever it has branches, so that those can follow it. This closes them. */
function putBranches(first: i32, last: i32, depth: i32): void {
  for (let node = last; node >= first; node--) {
    if (!hasBranches(node, depth)) continue;
    if (node < last) sgf().byte(Char.CloseParen);
    const diagram = depth ? 0 : Heading.Diagram + node - 1;
    for (let at = findHeading(diagram); at != NO_LINE; at = findHeading(diagram, at)) putDiagram(at);
    const branch = Heading.Branch + node;
    for (let at = findHeading(branch); at != NO_LINE; at = findHeading(branch, at)) putVariation(at, depth + 1);
  }
}

/** "NODE,2,1,17,16" is node 2, a black stone. Its lines count from 1, from the top. */
function putVariation(at: Offset, depth: i32): void {
  let first = 0;
  let last = 0;
  sgf().byte(Char.OpenParen);
  for (let row = lineAt(at); isInSection(row) && afterPrefix(row, text("NODE,")); row = lineAt(at)) {
    const node = parseNumber(field(row, 1), 0);
    if (last && node != last + 1) break;
    if (last && hasBranches(last, depth)) sgf().byte(Char.OpenParen);
    if (!first) first = node;
    last = node;
    at = lines.after;
    sgf().text(parseNumber(field(row, 2), 0) == 1 ? text(";B") : text(";W"));
    putPoint(parseNumber(field(row, 3), 0) - 1, parseNumber(field(row, 4), 0) - 1, grid.size);
    putRemarks(NO_LINE, node);
  }
  if (last) putBranches(first, last, depth);
  sgf().byte(Char.CloseParen);
}

/** A Converter. */
export function convertUgf(path: Text, out: Buffer): i32 {
  const first = beginLines(path, out);
  let at = findHeadings(first);
  beginConverting(out);
  grid.size = at == NO_LINE ? 0 : putHeaders(first, at);
  if (grid.size < 2 || grid.size > 24) return DAMAGED;
  grid.countsFromBelow = !afterPrefix(headerValue(text("CoordinateType")), text("JPN"));
  putSetup(at);
  putRemarks(findHeading(Heading.Text), 1);
  let node = 1;
  for (let row = lineAt(at); isAmongMoves(row); row = lineAt(at)) {
    at = lines.after;
    if (!byteAt(row) || !numberOfMove(row) || afterPrefix(field(row, 1), text("MK"))) continue;
    if (numberOfMove(row) < 0) return DAMAGED;
    if (hasBranches(node, 0)) sgf().byte(Char.OpenParen);
    putPlayed(row);
    putRemarks(findHeading(Heading.Text + node), node + 1);
    node++;
  }
  putBranches(1, node, 0);
  return finishConverting();
}
