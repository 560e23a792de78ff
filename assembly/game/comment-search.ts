import { newPage, page } from "../base/buffer";
import { byteAt, copy } from "../base/bytes";
import { toLower } from "../base/chars";
import { showProgress } from "../base/progress";
import { Text, afterPrefix, phrase, textEnd } from "../base/text";
import { doc } from "../sgf/document";
import { COLLECTION, NO_NODE, Node, childHolding } from "../sgf/node";
import { openComment, readComment } from "../sgf/strings";
import { nextStructure } from "../sgf/structure";
import { NOT_FOUND, findPhrase, usePhrase } from "../sgf/text-search";
import { afterSubtree, enclosingClose, hasChangesBelow, nextInTree } from "../sgf/tree";
import { current, root } from "./place";

/** What a search returns when the user cancels it. */
export const CANCELLED: Node = COLLECTION;

function commentHolds(node: Node, wanted: Text): bool {
  if (!openComment(node)) return false;
  const overlap = textEnd(wanted) - wanted;
  const first = toLower(byteAt(wanted));
  newPage();
  while (true) {
    const more = readComment(page);
    for (let at = page.start; at < page.end; at++) {
      if (toLower(byteAt(at)) == first && afterPrefix(at, wanted)) return true;
    }
    if (!more) return false;
    copy(page.start, page.end - overlap, overlap);
    page.cut(page.start + overlap);
  }
}

/** Looks through the raw text of a subtree that no edit touched, and decodes only the nodes where it may be. */
function searchUntouched(top: Node, wanted: Text): Node {
  const close = enclosingClose(top);
  let from = top.offset,
    node = top;
  while (true) {
    const hit = findPhrase(from, close < 0 ? doc.size : close);
    if (hit < 0) return hit == NOT_FOUND ? NO_NODE : CANCELLED;
    // Along a line of moves the next hit is below the last, which spares a walk from the top.
    if (node != top && enclosingClose(node) < hit) node = top;
    for (let below = node; below; below = childHolding(node, hit)) node = below;
    if (commentHolds(node, wanted)) return node;
    from = max(hit + 1, nextStructure(node.offset, true));
  }
}

function searchFrom(node: Node, wanted: Text): Node {
  while (node) {
    if (!hasChangesBelow(node)) {
      const found = searchUntouched(node, wanted);
      if (found) return found;
      node = afterSubtree(node, root);
    } else if (commentHolds(node, wanted)) {
      return node;
    } else {
      node = nextInTree(node, root);
      if (showProgress(phrase("Searching"), 0, doc.end)) return CANCELLED;
    }
  }
  return NO_NODE;
}

/** The next comment in the game that holds a text, going round. */
export function searchComments(wanted: Text): Node {
  usePhrase(wanted);
  const found = searchFrom(nextInTree(current, root), wanted);
  if (found) return found;
  return current != root ? searchFrom(root, wanted) : commentHolds(root, wanted) ? root : NO_NODE;
}
