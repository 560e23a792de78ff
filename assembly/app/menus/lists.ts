// The lists of a file's games and of a fork's variations.

import { line, newLine } from "../../base/buffer";
import { byteAt } from "../../base/bytes";
import { Char } from "../../base/chars";
import { Text, compareText, phrase, text } from "../../base/text";
import { letterOf } from "../../go/board";
import { Point, isPlace } from "../../go/point";
import { doc } from "../../sgf/document";
import { useCharsetOf } from "../../sgf/game-charset";
import { Id } from "../../sgf/ids";
import { COLLECTION, Node } from "../../sgf/node";
import { parsePoint, secondPart } from "../../sgf/points";
import { found } from "../../sgf/reader";
import { appendValue, decodeText } from "../../sgf/strings";
import { moveOf, moverOf } from "../../sgf/summary";
import { childCount, chosenChild, indexOf, isFork, nthChild } from "../../sgf/tree";
import { current, root } from "../../game/place";
import { problemStart } from "../../game/problem";
import { appendPointName } from "../../view/coordinates";
import { mention } from "../../view/messages";
import { isSolved } from "../../storage/identities";
import { Kept, keptActivity } from "../../storage/places";
import { beginProblem } from "../activities/problem";
import { jumpTo } from "../commands/games";
import { stopStudying } from "../shell/activity";
import { pickFromList } from "../shell/prompts";

// Labels are asked for a screenful at a time, so the search for each starts from the one before when it can.

/** The node whose children the open list shows, and the one that was last asked for. */
@unmanaged
class Listing {
  parent: Node;
  child: Node;
  index: i32;
}

const listing: Listing = changetype<Listing>(memory.data(offsetof<Listing>()));

function listedChild(index: i32): Node {
  if (index != listing.index)
    listing.child = index == listing.index + 1 ? listing.child.nextSibling : nthChild(listing.parent, index);
  listing.index = index;
  return listing.child;
}

function appendPart(before: Text, node: Node, id: Id): bool {
  const end = line.end;
  line.text(before);
  if (!appendValue(line, node, id, 60)) line.cut(end);
  return line.end > end;
}

/** The label that the fork has on that point, by which its comment speaks of the move. */
function appendLetter(point: Point): void {
  for (found.open(listing.parent); found.seek(Id.LB);) {
    if (parsePoint(found.start) != point || !secondPart(found)) continue;
    line.text(text(" ["));
    decodeText(secondPart(found), found.end, line, Char.Space);
    return line.text(text("]"));
  }
}

function isSolving(): bool {
  return byteAt(keptActivity()) == Kept.Problems;
}

function childLabel(index: i32): Text {
  const node = listedChild(index);
  useCharsetOf(listing.parent == COLLECTION ? node : root);
  newLine().format(text("%d."), index + 1);
  if (isSolving() && isSolved(problemStart(node))) line.text(phrase(" (solved)"));
  const numbered = line.end;
  if (listing.parent == COLLECTION) {
    appendPart(text(" "), node, Id.PB);
    appendPart(text(" - "), node, Id.PW);
    if (!compareText(numbered, text(" Black - White"))) line.cut(numbered);
    appendPart(text(", "), node, Id.DT);
    appendPart(text(", "), node, Id.RE);
    if (line.end > numbered || appendPart(text(" "), node, Id.GN)) return line.start;
  } else if (moveOf(node)) {
    line.format(text(" %c "), letterOf(moverOf(node)));
    if (isPlace(moveOf(node))) appendPointName(line, moveOf(node));
    else line.text(phrase("pass"));
    appendLetter(moveOf(node));
  }
  appendPart(text(" "), node, Id.N);
  appendPart(text(" "), node, Id.C);
  return line.start;
}

function pickChild(title: Text, selected: Node): void {
  listing.parent = selected.parent;
  listing.child = selected;
  listing.index = indexOf(selected);
  const index = pickFromList(title, childCount(listing.parent), listing.index, childLabel);
  useCharsetOf(root);
  if (index < 0) return;
  const child = nthChild(listing.parent, index);
  const staysSolving = isSolving() && (child.isRoot || !moveOf(child));
  stopStudying();
  if (jumpTo(child) && staysSolving) beginProblem();
}

/** A problem book is one game, with each problem a variation at its root. */
export function listGames(): void {
  if (doc.games.count == 1 && isFork(root)) pickChild(phrase("Variations"), chosenChild(root));
  else pickChild(phrase("Games"), root);
}

/** Those that branch from here, or else those of the latest fork. */
export function listVariations(): void {
  let selected = isFork(current) ? chosenChild(current) : current;
  while (selected != root && !isFork(selected.parent)) selected = selected.parent;
  if (selected == root) mention(phrase("No variations here."));
  else pickChild(phrase("Variations"), selected);
}
