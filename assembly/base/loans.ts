// Memory that several jobs share is borrowed by name, so that a second borrower is an error and not a corruption.

import { Address, clear, setWord, wordAt } from "./bytes";
import { ensure } from "./checks";
import { Text, text } from "./text";

export const enum Shared {
  /** SCRATCH, where `page` lies while nobody has borrowed it. */
  Scratch,
  /** These two are the workspace's. Their owners fill them again by themselves. */
  Memo,
  Tiles,
  Count,
}

const BORROWERS: Address = <i32>memory.data(Shared.Count * 4);

/** `complaint` is what a second user is told, and names the borrower. */
export function borrow(what: Shared, complaint: Text): void {
  ensure(!borrowerOf(what), borrowerOf(what));
  setWord(BORROWERS + (what << 2), complaint);
}

export function giveBack(what: Shared): void {
  ensure(borrowerOf(what) != 0, text("memory was given back that nobody had borrowed"));
  setWord(BORROWERS + (what << 2), 0);
}

export function borrowerOf(what: Shared): Text {
  return wordAt(BORROWERS + (what << 2));
}

/** An event that was abandoned has given nothing back. Returns 0. */
export function forgetLoans(): i32 {
  clear(BORROWERS, Shared.Count * 4);
  return 0;
}
