// The files that the open game belongs to.

import { Text, text } from "../base/text";
import { PATH_BYTES, isScratch, isShipped, setPath } from "./paths";

const HOME: Text = <i32>memory.data(PATH_BYTES);
const ORIGIN: Text = <i32>memory.data(PATH_BYTES);
let digest: i32 = 0;

/** Where Save writes. */
export function homePath(): Text {
  return HOME;
}

/** What opens the game again when it has no changes: its home, or the file that it was converted from. */
export function originPath(): Text {
  return ORIGIN;
}

/** Of the home file as it was last read or written, or 0 when there should be none. */
export function homeDigest(): i32 {
  return digest;
}

export function setHome(home: Text, origin: Text, digestOfHome: i32): void {
  setPath(ORIGIN, origin);
  setPath(HOME, home);
  digest = digestOfHome;
}

export function isHomeless(): bool {
  return isScratch(HOME);
}

/** Whether the open file is one that came with Goban. */
export function isShippedOpen(): bool {
  return isShipped(originPath(), text(""));
}
