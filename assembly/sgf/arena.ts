// The arena follows the workspace. It holds the edits, then the line, then the text's cache. The first two grow by
// pushing what follows them up, so an edit keeps its address.

import { Fact, fact, growMemory, showMessage } from "../host";
import { Address, alignUp, clear, copy } from "../base/bytes";
import { translated } from "../base/language";
import { phrase } from "../base/text";
import { doc } from "./document";
import { BLOCK_SLACK, holdWholeText, useCache } from "./source";
import { areCachesTiny, areEditsTiny, workspaceEnd } from "./workspace";

const MOST_ADDRESSABLE: i32 = 1 << 28;
const EDITS_STRIDE: i32 = 2048;
const FIRST_LINE_BYTES: i32 = 512;
const TINY_EDIT_BYTES: i32 = 500;

let editsEnd: Address = 0;
/** Edits that reach beyond this should go to the disk. */
let editsLimit: Address = 0;
let lineStart: Address = 0;
let hasGrown: bool = false;

export function memoryEnd(): Address {
  return min(fact(Fact.MemoryBytes), MOST_ADDRESSABLE) & ~3;
}

export function mostMemory(): i32 {
  return hasGrown ? memoryEnd() : max(fact(Fact.MostMemoryBytes), memoryEnd());
}

/** Takes the audio buffer, which can be done once. */
export function grow(): bool {
  if (mostMemory() == memoryEnd()) return false;
  hasGrown = true;
  showMessage(translated(phrase("This game needs more memory: music stops.")), true);
  const before = memoryEnd();
  return growMemory() > before;
}

/** Returns where the cache begins. */
export function resetArena(): Address {
  editsEnd = lineStart = workspaceEnd;
  return lineStart + FIRST_LINE_BYTES;
}

/** Gives the edits their share of what the cache can spare. The rest is for the step that takes them past it. */
export function limitEdits(): void {
  const spare = memoryEnd() - (doc.path ? doc.cache + doc.leastCache : doc.cacheEnd);
  editsLimit = workspaceEnd + (areEditsTiny() ? TINY_EDIT_BYTES : doc.path ? spare >> 1 : spare - (spare >> 2));
}

/** Negative once the edits are past their share. */
export function roomForEdits(): i32 {
  return editsLimit - editsEnd;
}

export function setRoomForEdits(bytes: i32): void {
  editsLimit = editsEnd + bytes;
}

export function editBytes(): i32 {
  return editsEnd - workspaceEnd;
}

/** Moves what lies from an address on. A text that no longer fits whole is read from its file from now on. */
function pushUp(from: Address, bytes: i32): bool {
  const cache = doc.cache + bytes;
  const staysWhole = !doc.path && doc.cacheEnd + bytes <= memoryEnd();
  const path = doc.path ? doc.path : doc.readFrom;
  if (!staysWhole && (!path || cache + doc.leastCache > memoryEnd())) return false;
  copy(from + bytes, from, (staysWhole ? doc.cacheEnd : doc.cache) - from);
  useCache(
    cache,
    min(memoryEnd(), cache + (areCachesTiny() && !staysWhole ? doc.leastCache : alignUp(doc.size + BLOCK_SLACK))),
  );
  if (staysWhole) holdWholeText();
  // The edits so far have nothing to be rescued with, should that file be lost.
  else if (!doc.path) setRoomForEdits(0);
  if (!staysWhole) doc.path = path;
  return true;
}

/** Returns how many bytes it opened there, or 0. The audio buffer is the last resort. */
function openGap(at: Address, least: i32, wanted: i32): i32 {
  if (pushUp(at, wanted)) return wanted;
  if (pushUp(at, least)) return least;
  return mostMemory() - doc.cacheEnd >= wanted && grow() && pushUp(at, wanted) ? wanted : 0;
}

/** Zeroed memory for the edits, or 0 when there is none. It may move or empty the text's cache. */
export function allocate(size: i32): Address {
  size = alignUp(size);
  const lacking = editsEnd + size - lineStart;
  if (lacking > 0) {
    const opened = openGap(lineStart, lacking, max(lacking, EDITS_STRIDE));
    if (!opened) return 0;
    lineStart += opened;
  }
  clear(editsEnd, size);
  editsEnd += size;
  return editsEnd - size;
}

/** As `allocate`, for at least one more node on the line. */
export function lengthenLine(): bool {
  const bytes = doc.cache - lineStart;
  return openGap(doc.cache, max(bytes >> 8, 16) << 2, alignUp(FIRST_LINE_BYTES + (bytes >> 3))) != 0;
}

/** The line reaches from here to the cache. */
export function startOfLine(): Address {
  return lineStart;
}
