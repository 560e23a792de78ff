// Single steps through the tree.
import { phrase } from "../../base/text";
import { back, current, forward, root, visit } from "../../game/place";
import { position } from "../../game/position";
import { isPlace } from "../../go/point";
import { Action } from "../../host";
import { Id } from "../../sgf/ids";
import { firstOfList } from "../../sgf/points";
import { reader } from "../../sgf/reader";
import { childCount, indexOf, isFork, nthChild } from "../../sgf/tree";
import { mention } from "../../view/messages";
import { viewing } from "../../view/scene";
import { paint } from "../../view/screen";

/** Puts the cursor, and so the view, on the current move or else on the node's first added stone. */
export function followMove(): void {
  if (isPlace(position.move)) viewing.cursor = position.move;
  if (position.move) return;
  for (reader.open(current); reader.next();) {
    if ((reader.id != Id.AB && reader.id != Id.AW) || !firstOfList(reader)) continue;
    viewing.cursor = firstOfList(reader);
    break;
  }
}

/** Holding a button speeds up: the longer it has repeated, the more nodes a step. */
export function step(forwards: bool, repeats: i32): void {
  for (let nodes = repeats < 8 ? 1 : repeats < 16 ? 2 : repeats < 24 ? 5 : 10; nodes; nodes--) {
    if (!(forwards ? forward() : back())) break;
    followMove();
  }
}

export function hasSiblings(): bool {
  return current != root && isFork(current.parent);
}

/** Goes round the sibling variations, by 1 or -1. */
export function shiftVariation(by: i32): void {
  if (!hasSiblings()) return;
  const count = childCount(current.parent);
  visit(nthChild(current.parent, (indexOf(current) + by + count) % count));
  followMove();
}

export function nextVariation(): void {
  if (!hasSiblings() && isFork(current)) forward();
  shiftVariation(1);
  // The message would else lie over the variation that was left.
  paint();
  if (hasSiblings()) mention(phrase("Variation %d of %d"), indexOf(current) + 1, childCount(current.parent));
  else mention(phrase("No other variation starts here."));
}

export function stepThroughGame(action: Action, repeats: i32): void {
  if (action == Action.Variation) nextVariation();
  else step(action == Action.Forward, repeats);
}
