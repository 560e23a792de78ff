// A converter writes to memory, and to a file of ours once that is full, so it never has to hold its result whole.

import { FileMode, fileClose, fileOpen, fileWrite } from "../host";
import { Buffer } from "../base/buffer";
import { Text } from "../base/text";
import { doc } from "./document";

/** The most that a converter writes between two calls of `drain`. */
export const CONVERTER_STRIDE: i32 = 2560;

/** The file of one conversion, and how much has gone there. */
@unmanaged
class Overflow {
  path: Text;
  bytes: i32;
}

const overflow: Overflow = changetype<Overflow>(memory.data(offsetof<Overflow>()));

export function beginOverflow(path: Text): void {
  overflow.path = path;
  overflow.bytes = 0;
}

function flush(out: Buffer): void {
  if (!doc.failure && !overflow.bytes) doc.failure = min(fileOpen(overflow.path, FileMode.Write), 0);
  if (!doc.failure) doc.failure = min(fileWrite(out.start, out.length), 0);
  overflow.bytes += out.length;
  out.cut(out.start);
}

/** A failure is left in `doc.failure`. */
export function drain(out: Buffer): void {
  if (out.room < CONVERTER_STRIDE) flush(out);
}

/** Returns the size of the file, or 0 if all is in memory. */
export function endOverflow(out: Buffer): i32 {
  if (!overflow.bytes) return 0;
  flush(out);
  const failure = min(fileClose(), 0);
  if (!doc.failure) doc.failure = failure;
  return overflow.bytes;
}
