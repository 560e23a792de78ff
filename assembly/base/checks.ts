// Contracts that only the checked module verifies. The build takes each statement that begins with `ensure`, `checked`,
// `borrow` or `giveBack` out of the others, so those pay nothing.

import { complain } from "../host";
import { Text } from "./text";

export function ensure(holds: bool, complaint: Text): void {
  if (!holds) complain(complaint);
}

/** For bookkeeping that only the checks need. */
export function checked(_work: i32): void {}
