// Memory for the running step of undo. After one failure the rest of the step does nothing.

import { Address } from "../base/bytes";
import { allocate } from "../sgf/arena";

let outOfMemory: bool = false;

export function beginClaiming(): void {
  outOfMemory = false;
}

export function claim(size: i32): Address {
  const at = outOfMemory ? 0 : allocate(size);
  outOfMemory = !at;
  return at;
}

export function failEdit(): void {
  outOfMemory = true;
}

export function editFailed(): bool {
  return outOfMemory;
}
