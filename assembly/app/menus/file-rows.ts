// The rows of a list of files: a path and its label for each, both ending in a NUL. They lie where the tiles do, which
// a save leaves alone.

import { Buffer } from "../../base/buffer";
import { Address } from "../../base/bytes";
import { Shared, borrow } from "../../base/loans";
import { Text, text, textEnd } from "../../base/text";
import { loseTiles, tilePool } from "../../sgf/workspace";

export const rows: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

/** They end before `limit`. The workspace from there on is the caller's, who gives the tiles back. */
export function beginRows(limit: Address): void {
  borrow(Shared.Tiles, text("a list of files has the tiles"));
  loseTiles();
  rows.over(tilePool, limit - tilePool);
}

export function nextText(at: Text): Text {
  return textEnd(at) + 1;
}

export function rowPath(index: i32): Text {
  let at = rows.start;
  while (index--) at = nextText(nextText(at));
  return at;
}

export function rowLabel(index: i32): Text {
  return nextText(rowPath(index));
}
