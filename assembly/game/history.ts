// Every edit passes through here, as a change to a word or a splice in a node's bytes. Both are logged in a form
// that undoes and redoes by the same swap. Changes between `beginEdit` and `commitEdit` are one step.

import { Address, copy, setWord, wordAt } from "../base/bytes";
import { Flag, pinnedEntry } from "../sgf/entries";
import { useCharsetOf } from "../sgf/game-charset";
import { SENTINEL_BYTES } from "../sgf/lexer";
import { NO_NODE, Node } from "../sgf/node";
import { headLength, ownHead, slotOf, touch } from "./pins";
import { current, goTo, root, visit } from "./place";
import { beginClaiming, claim, editFailed } from "./step-memory";

@unmanaged
class Change {
  previous: Change;
  next: Change;
  /** On the last change of a step: where it was made, where it led, and the version that it made. */
  before: Node;
  after: Node;
  version: i32;
  /** The address of a word, or minus the id of the node of a Splice, or 0 for a rewrite. */
  target: i32;
  /** The word's other value, the splice's offset in its node, or the rewrite. */
  value: i32;
}

/** Followed by the removed bytes and then the inserted ones. */
@unmanaged
class Splice extends Change {
  removed: i32;
  inserted: i32;
}

const ORIGIN: Change = changetype<Change>(memory.data(offsetof<Change>()));
let latest: Change = ORIGIN;

/** The step that is being made: the log before it, and the place, which is NO_NODE between steps. */
@unmanaged
class Step {
  base: Change;
  redo: Change;
  place: Node;
}

const step: Step = changetype<Step>(memory.data(offsetof<Step>()));

let versionsMade: i32 = 0;
let savedVersion: i32 = 0;

/** The log's ends, for when the edits are put away and brought back. */
@unmanaged
export class LogEnds {
  first: i32;
  latest: i32;
  originVersion: i32;
}

export function readLogEnds(ends: LogEnds): void {
  ends.first = changetype<i32>(ORIGIN.next);
  ends.latest = changetype<i32>(latest);
  ends.originVersion = ORIGIN.version;
}

export function restoreLog(ends: LogEnds): void {
  ORIGIN.next = changetype<Change>(ends.first);
  latest = changetype<Change>(ends.latest);
  ORIGIN.version = ends.originVersion;
}

/** For a text that is the document in that version. */
export function restartLog(origin: i32): void {
  latest = step.base = ORIGIN;
  ORIGIN.next = changetype<Change>(0);
  ORIGIN.version = origin;
  step.place = NO_NODE;
}

export function forgetHistory(): void {
  restartLog((savedVersion = ++versionsMade));
}

/** Whether the tree differs from the text that it is read from. */
export function isEdited(): bool {
  return latest != ORIGIN;
}

export function isModified(): bool {
  return latest.version != savedVersion;
}

/** Tells one state of a document from every other, and from every state of the documents before it. */
export function version(): i32 {
  return latest.version;
}

export function newestVersion(): i32 {
  return versionsMade;
}

export function markSaved(): void {
  savedVersion = latest.version;
}

export function markUnsaved(): void {
  savedVersion = 0;
}

function swap(change: Change, forwards: bool): void {
  if (!change.target) return;
  if (change.target > 0) {
    const value = wordAt(change.target);
    setWord(change.target, change.value);
    change.value = value;
    return;
  }
  const splice = changetype<Splice>(change);
  const entry = pinnedEntry(-change.target);
  const slot = slotOf(entry);
  entry.flags &= ~(<u16>Flag.Summarised);
  const going = forwards ? splice.removed : splice.inserted;
  const coming = splice.removed + splice.inserted - going;
  const at = entry.ownHead + change.value;
  copy(at + coming, at + going, slot.length - change.value - going + SENTINEL_BYTES);
  copy(at, changetype<i32>(splice) + offsetof<Splice>() + (forwards ? going : 0), coming);
  slot.length += coming - going;
}

function record(change: Change, target: i32, value: i32): void {
  change.target = target;
  change.value = value;
  change.previous = latest;
  latest.next = change;
  latest = change;
  swap(change, true);
}

export function changeWord(at: Address, value: i32): void {
  const change = changetype<Change>(claim(offsetof<Change>()));
  if (change) record(change, at, value);
}

/** An edit that is made by writing the text anew, as sgf/move-rewrite describes it. It must be a step by itself. */
export function askForRewrite(rewrite: i32): void {
  changeWord(0, rewrite);
}

/** What the step that has just been made or redone asks for, or 0. */
export function wantedRewrite(): i32 {
  return isEdited() && !latest.target ? latest.value : 0;
}

/** Replaces `removed` bytes at an offset in a node's head. */
export function spliceBytes(node: Node, offset: i32, removed: i32, from: Address, inserted: i32): void {
  const splice = changetype<Splice>(claim(offsetof<Splice>() + removed + inserted));
  const entry = touch(node);
  if (!splice || !entry) return;
  const length = entry.flags & Flag.Edited ? slotOf(entry).length : headLength(node);
  if (!(entry.flags & Flag.Edited) || length + inserted - removed > slotOf(entry).capacity) {
    if (!ownHead(node, 0, length, inserted + min(length >> 1, 1024))) return;
  }
  splice.removed = removed;
  splice.inserted = inserted;
  const bytes = changetype<i32>(splice) + offsetof<Splice>();
  copy(bytes, entry.ownHead + offset, removed);
  copy(bytes + removed, from, inserted);
  record(splice, -node.id, offset);
}

export function beginEdit(): void {
  step.base = latest;
  step.redo = latest.next;
  step.place = current;
  beginClaiming();
}

function undoChange(): void {
  swap(latest, false);
  latest = latest.previous;
}

/** Takes back a step that was begun and never committed. */
export function abandonEdit(): void {
  if (!step.place) return;
  while (latest != step.base) undoChange();
  latest.next = step.redo;
  step.place = NO_NODE;
}

/** Ends a step and goes to a node. Returns false, with nothing changed, when the arena was full. */
export function commitEdit(destination: Node): bool {
  if (editFailed()) {
    abandonEdit();
    useCharsetOf(root);
    return false;
  }
  if (latest != step.base) {
    latest.before = step.place;
    latest.after = destination;
    latest.version = ++versionsMade;
  }
  step.place = NO_NODE;
  visit(destination);
  return true;
}

/** Makes the latest step part of the one before, if that led to where this was made. */
export function joinSteps(): void {
  let earlier = latest.previous;
  while (earlier && earlier != ORIGIN && !earlier.before) earlier = earlier.previous;
  if (!earlier || earlier == ORIGIN || earlier.after != latest.before) return;
  latest.before = earlier.before;
  earlier.before = NO_NODE;
}

export function undo(): bool {
  if (!isEdited()) return false;
  const place = latest.before;
  do undoChange();
  while (isEdited() && !latest.before);
  goTo(place);
  return true;
}

export function canRedo(): bool {
  return latest.next != null;
}

export function redo(): bool {
  if (!canRedo()) return false;
  do {
    latest = latest.next;
    swap(latest, true);
  } while (!latest.before);
  goTo(latest.after);
  return true;
}
