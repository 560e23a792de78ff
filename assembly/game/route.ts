// A route describes the place so that it outlasts the document: "branch nodes" pairs, from the choice of game down.

import { Buffer } from "../base/buffer";
import { Address } from "../base/bytes";
import { afterNumber, nthNumber, parseNumber, text } from "../base/text";
import { COLLECTION, NO_NODE, Node } from "../sgf/node";
import { indexOf, nthChild } from "../sgf/tree";
import { current, currentDepth, enter, nodeAtDepth } from "./place";

/** It leaves room for a path and for what else a place holds. */
export function appendRoute(out: Buffer): void {
  for (let depth = 0; depth <= currentDepth() && out.room > 360; depth++) {
    const branch = indexOf(nodeAtDepth(depth));
    const start = depth;
    while (depth < currentDepth() && nodeAtDepth(depth).firstChild == nodeAtDepth(depth + 1)) depth++;
    out.format(text("%d %d "), branch, depth - start);
  }
}

/** NO_NODE when it is gone. */
export function gameOfRoute(route: Address): Node {
  const index = parseNumber(route, 0);
  return index < 0 ? NO_NODE : nthChild(COLLECTION, index);
}

/** From the root of its game, as far as it still leads. */
export function followRoute(route: Address): void {
  for (let at = afterNumber(route); ; at = afterNumber(afterNumber(at))) {
    let nodes = nthNumber(at, 0);
    const branch = nthNumber(at, 1);
    for (; nodes > 0 && current.firstChild; nodes--) enter(current.firstChild);
    const child = branch < 0 ? NO_NODE : nthChild(current, branch);
    if (!child) return;
    enter(child);
  }
}
