// What the writer notes for reading on from what it wrote: the ids that some nodes have there, and the long stretches
// that it copied. Both lists lie in borrowed memory.

import { Address } from "../base/bytes";
import { ensure } from "../base/checks";
import { text } from "../base/text";
import { Offset } from "./document";
import { Node, idFor } from "./node";

@unmanaged
class Landmark {
  node: Node;
  /** In the written text, or 0 if it is not there. */
  newId: i32;
}

/** A stretch that the old text and the written one share. */
@unmanaged
export class Stretch {
  from: Offset;
  to: Offset;
  written: Offset;
}

const MOST_LANDMARKS: i32 = 224;
export const MOST_STRETCHES: i32 = 96;
const SHORTEST_STRETCH: i32 = 256;
const NO_OFFSET: Offset = i32.MAX_VALUE;

/** The landmarks of one write, which the stretches follow. */
@unmanaged
class Notes {
  start: Address;
  end: Address;
  stretches: i32;
}

const notes: Notes = changetype<Notes>(memory.data(offsetof<Notes>()));

/** With 0 nothing is noted. */
export function beginLandmarks(borrowed: Address): void {
  notes.start = notes.end = borrowed;
  notes.stretches = 0;
}

export function addLandmark(id: i32): i32 {
  if (notes.end - notes.start == MOST_LANDMARKS * offsetof<Landmark>()) return id;
  changetype<Landmark>(notes.end).node = changetype<Node>(id);
  changetype<Landmark>(notes.end).newId = 0;
  notes.end += offsetof<Landmark>();
  return id;
}

export function newIdOf(id: i32): i32 {
  for (let at = notes.start; at < notes.end; at += offsetof<Landmark>())
    if (changetype<Landmark>(at).node.id == id) return changetype<Landmark>(at).newId;
  return 0;
}

/** Where the first one after an offset of the old text begins. */
export function nextLandmark(after: Offset): Offset {
  let first = NO_OFFSET;
  for (let at = notes.start; at < notes.end; at += offsetof<Landmark>())
    if (changetype<Landmark>(at).node.offset > after) first = min(first, changetype<Landmark>(at).node.offset);
  return first;
}

/** Whatever began at an offset now begins at `written`, perhaps with a "(" that it did not have. */
export function noteWritten(offset: Offset, written: Offset, gainsOpening: bool): void {
  for (let at = notes.start; at < notes.end; at += offsetof<Landmark>()) {
    const landmark = changetype<Landmark>(at);
    if (landmark.node.offset == offset && !landmark.newId)
      landmark.newId = idFor(written, gainsOpening || landmark.node.opens, landmark.node.isRoot);
  }
}

export function stretchAt(index: i32): Stretch {
  ensure(<u32>index <= <u32>MOST_STRETCHES, text("there is no such stretch"));
  return changetype<Stretch>(notes.start + MOST_LANDMARKS * offsetof<Landmark>() + index * offsetof<Stretch>());
}

export function stretchesNoted(): i32 {
  return notes.stretches;
}

/** Only those that come in the old text's order are of use. */
export function noteCopied(from: Offset, to: Offset, written: Offset): void {
  if (!notes.start || to - from < SHORTEST_STRETCH || notes.stretches == MOST_STRETCHES) return;
  if (notes.stretches && from < stretchAt(notes.stretches - 1).to) return;
  const stretch = stretchAt(notes.stretches++);
  stretch.from = from;
  stretch.to = to;
  stretch.written = written;
}
