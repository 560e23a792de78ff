// Writes a review into the game, as one step of undo. It is in English, which fits a file in any charset.

import { formatLine, line } from "../base/buffer";
import { Text, contains, text } from "../base/text";
import { letterOf } from "../go/board";
import { Id } from "../sgf/ids";
import { Node } from "../sgf/node";
import { appendPoint } from "../sgf/points";
import { find, found } from "../sgf/reader";
import { moverOf } from "../sgf/summary";
import { beginEdit, commitEdit } from "./history";
import { childWith, current, nodeAtDepth } from "./place";
import { replaceText, setText } from "./property-edits";
import { mistakeAt, review } from "./review";
import { addChild } from "./tree-edits";

function addComment(node: Node, remark: Text): void {
  if (!find(node, Id.C)) return setText(node, Id.C, remark + 1);
  if (!contains(found.start, found.end, remark + 1))
    replaceText(node, found.end - node.head, found.end - node.head, remark);
}

/** The place must be on the reviewed line, no earlier than the last mistake. Returns false when memory is full. */
export function writeReview(): bool {
  beginEdit();
  for (let index = 0; index < review.mistakes; index++) {
    const mistake = mistakeAt(index);
    const node = nodeAtDepth(mistake.depth);
    addComment(node, formatLine(text("\nGoban's review: this loses about %k points."), mistake.loss));
    if (childWith(node.parent, mistake.better)) continue;
    formatLine(text(";%c["), letterOf(moverOf(node)));
    appendPoint(line, mistake.better);
    addChild(node.parent, line.format(text("]C[Goban's review: a better move.]")));
  }
  return commitEdit(current);
}
