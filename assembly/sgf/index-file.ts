// What the scan would find, worked out by the build for a large shipped file of one ASCII game. In little-endian words:
// the extents, the size of the text, and a digest of both.
import { wordAt } from "../base/bytes";
import { Text } from "../base/text";
import { digestWords, fileRead } from "../host";
import { Extent, MOST_EXTENTS, doc } from "./document";

const TAIL_BYTES: i32 = 8;

/** In place of `scan`. Returns false, for the scan to follow, unless the index is whole and is that of this text. */
export function readIndex(path: Text): bool {
  const start = changetype<i32>(doc.extent(0));
  const room = MOST_EXTENTS * offsetof<Extent>();
  const size = fileRead(path, 0, start, room);
  if (size <= TAIL_BYTES || size > room || size & 7) return false;
  const end = start + size;
  if (wordAt(end - TAIL_BYTES) != doc.size || wordAt(end - 4) != digestWords(1, start, size - 4)) return false;
  doc.extents = (size - TAIL_BYTES) >> 3;
  doc.firstNonAscii = -1;
  doc.games.count = 1;
  return true;
}
