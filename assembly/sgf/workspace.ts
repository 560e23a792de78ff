// The workspace is memory whose contents can be made again: the memo of nodes and the tiles. Checking a newcomer and
// running the net borrow it.

import { Address, clear } from "../base/bytes";
import { ensure } from "../base/checks";
import { Shared, borrow, giveBack } from "../base/loans";
import { text } from "../base/text";
import { DOCUMENT_BYTES } from "./document";

export const MEMO_ENTRY_BYTES: i32 = 28;
const MEMO_ENTRIES: i32 = 512;
const SMALL_MEMO_ENTRIES: i32 = 8;
/** What the net needs for 19x19. */
export const LEAST_WORKSPACE_BYTES: i32 = 34624;

/** A newcomer's Document lies here. */
export let workspace: Address = 0;
export let memo: Address = 0;
export let memoMask: i32 = 0;
export let tilePool: Address = 0;
export let workspaceEnd: Address = 0;

let tileLosses: i32 = 0;
let hasTinyCaches: bool = false;
let hasTinyEdits: bool = false;

export function placeWorkspace(at: Address, tileBytes: i32, tinyCaches: i32): void {
  workspace = at;
  memo = at + DOCUMENT_BYTES;
  tilePool = memo + MEMO_ENTRIES * MEMO_ENTRY_BYTES;
  workspaceEnd = max(tilePool + tileBytes, at + LEAST_WORKSPACE_BYTES);
  loseTiles();
  hasTinyCaches = tinyCaches > 0;
  hasTinyEdits = tinyCaches > 1;
}

/** Empties the memo and gives it all its memory. */
export function resetMemo(): void {
  memoMask = (hasTinyCaches ? SMALL_MEMO_ENTRIES : MEMO_ENTRIES) - 1;
  clear(memo, (memoMask + 1) * MEMO_ENTRY_BYTES);
}

/** Empties the memo and leaves it a little memory. Returns the start of the rest. */
export function shrinkMemo(): Address {
  memoMask = SMALL_MEMO_ENTRIES - 1;
  clear(memo, SMALL_MEMO_ENTRIES * MEMO_ENTRY_BYTES);
  return memo + SMALL_MEMO_ENTRIES * MEMO_ENTRY_BYTES;
}

/** For whoever borrows them. */
export function loseTiles(): void {
  tileLosses++;
}

/** No node may be used until it is given back. */
export function borrowWorkspace(bytes: i32): Address {
  ensure(workspace + bytes <= workspaceEnd, text("the workspace is too small"));
  borrow(Shared.Memo, text("the engine has the memo"));
  borrow(Shared.Tiles, text("the engine has the tiles"));
  if (workspace + bytes > tilePool) loseTiles();
  return workspace;
}

export function giveBackWorkspace(): void {
  giveBack(Shared.Memo);
  giveBack(Shared.Tiles);
  resetMemo();
}

/** Counts the times that the tiles were overwritten. */
export function timesTilesLost(): i32 {
  return tileLosses;
}

/** Makes every cache as small as it can be, to test them. */
export function areCachesTiny(): bool {
  return hasTinyCaches;
}

export function areEditsTiny(): bool {
  return hasTinyEdits;
}
