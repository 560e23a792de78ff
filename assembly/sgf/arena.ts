import { Fact, fact, growMemory, showMessage } from "../host";
import { Address, alignUp, clear } from "../base/bytes";
import { text } from "../base/text";
import { doc } from "./document";

/** Node.close has 28 bits. */
const MOST_ADDRESSABLE: i32 = 1 << 28;

export function memoryEnd(): Address {
  return min(fact(Fact.MemoryBytes), MOST_ADDRESSABLE) & ~3;
}

let hasGrown: bool = false;

export function mostMemory(): i32 {
  return hasGrown ? memoryEnd() : max(fact(Fact.MostMemoryBytes), memoryEnd());
}

/** Takes the audio buffer, which can be done once. */
export function grow(): bool {
  if (mostMemory() == memoryEnd()) return false;
  hasGrown = true;
  showMessage(text("This game needs more memory: music stops."), true);
  const before = memoryEnd();
  return growMemory() > before;
}

/** Zeroed memory that lasts as long as the document, or 0 when the arena is full. */
export function allocate(size: i32): Address {
  size = alignUp(size);
  if (doc.limit - doc.top < size) {
    if (doc.spareLimit - doc.spareTop < size) {
      const before = memoryEnd();
      if (!grow()) return 0;
      doc.spareTop = doc.limit == before ? doc.top : before;
      doc.spareLimit = memoryEnd();
      if (doc.spareLimit - doc.spareTop < size) {
        doc.limit = doc.top;
        return 0;
      }
    }
    doc.top = doc.spareTop;
    doc.limit = doc.spareLimit;
    doc.spareLimit = 0;
  }
  const at = doc.top;
  doc.top += size;
  doc.lowest = min(doc.lowest, at);
  doc.highest = max(doc.highest, doc.top);
  clear(at, size);
  return at;
}
