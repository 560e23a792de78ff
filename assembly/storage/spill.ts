// Edits are a cache too. When they outgrow their share, the game is written to a copy of ours and read on from there.
// The edits go to the undo file as they lie in memory, with what it takes to make their old text again from the new.
// Undo and Redo bring them back. That file only grows, and its records form two stacks: the older edits and the newer.

import { Address, setWord, wordAt } from "../base/bytes";
import { Shared, borrow, giveBack } from "../base/loans";
import { Text, phrase, text } from "../base/text";
import {
  LogEnds,
  canRedo,
  isEdited,
  newestVersion,
  readLogEnds,
  redo,
  restartLog,
  restoreLog,
  undo,
  version,
  wantedRewrite,
} from "../game/history";
import { current, goTo, nodeAtDepth, root } from "../game/place";
import { FileMode, digestWords, fileOpen, fileRead, fileRemove } from "../host";
import { allocate, editBytes, roomForEdits, setRoomForEdits } from "../sgf/arena";
import { Charset } from "../sgf/charset";
import { Offset, Trouble, doc } from "../sgf/document";
import {
  CharsetNote,
  charset,
  charsetNotes,
  forgetCharsets,
  isConverting,
  pickCharset,
  pickedCharset,
} from "../sgf/game-charset";
import { Stretch, addLandmark, beginLandmarks, newIdOf, stretchAt, stretchesNoted } from "../sgf/landmarks";
import { lineLength } from "../sgf/line";
import { Newcomer, adoptNewcomer, checkNewcomer, dismissNewcomer, returnToOpenDocument } from "../sgf/loader";
import { Rewrite, writeRewritten } from "../sgf/move-rewrite";
import { Node, nodeOf } from "../sgf/node";
import { Purpose } from "../sgf/output";
import { streamAt } from "../sgf/source";
import { forgetChoices, renameChoices } from "../sgf/tree";
import { loseTiles, tilePool, workspaceEnd } from "../sgf/workspace";
import { say } from "../view/messages";
import { writeOpenGame } from "./game-file";
import { probe, runningPath } from "./paths";
import { appendPart, causeOf, closeFile, digestOf, write } from "./safe-file";
import { checkSource, sourcePath, sparePath, swapSource } from "./source-file";

/** Followed by the edits, then the stretches, then the old text that lies between those. */
@unmanaged
class Record extends LogEnds {
  /** Where the next record of its stack begins, or NO_RECORD. */
  below: i32;
  editBytes: i32;
  editDigest: i32;
  stretches: i32;
  textSize: i32;
  pinned: Address;
  pinnedMask: i32;
  pinnedCount: i32;
  newNodes: i32;
  notes: CharsetNote;
}

const NO_RECORD: i32 = -1;
/** After a failure, the edits grow by this much before it is tried again. */
const RETRY_BYTES: i32 = 2048;
const MOST_CARRIED_CHARSETS: i32 = 16;
const CARRIED: Address = <i32>memory.data(MOST_CARRIED_CHARSETS * 8);

const record: Record = changetype<Record>(memory.data(offsetof<Record>()));
const newcomer: Newcomer = changetype<Newcomer>(memory.data(offsetof<Newcomer>()));

/** The tops of its two stacks. It goes with the game. */
@unmanaged
class UndoFile {
  older: i32;
  newer: i32;
  exists: bool;
  /** The newer edits count only until another is made. */
  newerAsOf: i32;
}

const undoFile: UndoFile = changetype<UndoFile>(memory.data(offsetof<UndoFile>()));

let carriedEnd: Address = 0;

function beginLandmarksInTiles(): void {
  borrow(Shared.Tiles, text("a list of landmarks has the tiles"));
  loseTiles();
  beginLandmarks(tilePool);
}

function undoPath(): Text {
  return runningPath(text("undo"));
}

/** When another game takes over, and at the end. */
export function forgetSpilt(): void {
  if (undoFile.exists) fileRemove(undoPath());
  undoFile.exists = false;
  undoFile.older = undoFile.newer = NO_RECORD;
}

function writeText(from: Offset, to: Offset): i32 {
  let failure = 0;
  doc.isLenient = true;
  while (from < to && !failure) {
    const window = streamAt(from, to);
    const at = window.base + from;
    from = min(to, window.end);
    failure = doc.failure ? doc.failure : write(at, window.base + from - at);
  }
  doc.isLenient = false;
  doc.failure = 0;
  return failure;
}

function describeEdits(below: i32, stretches: i32): void {
  readLogEnds(record);
  record.below = below;
  record.editBytes = editBytes();
  record.editDigest = digestWords(0, workspaceEnd, editBytes());
  record.stretches = stretches;
  record.textSize = doc.size;
  record.pinned = doc.pinned;
  record.pinnedMask = doc.pinnedMask;
  record.pinnedCount = doc.pinnedCount;
  record.newNodes = doc.newNodes;
  record.notes = charsetNotes();
}

/** Returns where the record begins, or a failure. Newer edits need no text, since redoing makes it again. */
function putEditsAway(below: i32, withText: bool): i32 {
  const start = fileOpen(undoPath(), undoFile.exists ? FileMode.Append : FileMode.Write);
  if (start < 0) return start;
  undoFile.exists = true;
  // After a rewrite the new text has no stretch where the writer noted it.
  const stretches = withText && !wantedRewrite() ? stretchesNoted() : 0;
  describeEdits(below, stretches);
  let failure = write(changetype<i32>(record), offsetof<Record>());
  if (!failure) failure = write(workspaceEnd, editBytes());
  if (!failure && stretches) failure = write(changetype<i32>(stretchAt(0)), stretches * offsetof<Stretch>());
  for (let index = 0, from = 0; withText && index <= stretches && !failure; from = stretchAt(index++).to)
    failure = writeText(from, index < stretches ? stretchAt(index).from : doc.size);
  failure = closeFile(failure);
  return failure ? failure : start;
}

/** Returns 0 or a failure. */
function readUndoFile(offset: i32, to: Address, length: i32): i32 {
  const size = fileRead(undoPath(), offset, to, length);
  return size >= offset + length ? 0 : size < 0 ? size : Trouble.Changed;
}

/** Makes the spare copy the document's text, with no edits. Returns 0, or a failure after which nothing has changed. */
function readOnFromSpare(): i32 {
  const wide = doc.wide;
  const oddByte = doc.oddByte;
  const isUnicode = doc.isUnicode;
  newcomer.size = probe((newcomer.path = sparePath()));
  const digest = newcomer.size < 0 ? newcomer.size : digestOf(newcomer.path);
  const failure = digest < 0 ? digest : checkNewcomer(newcomer);
  returnToOpenDocument();
  if (failure) {
    dismissNewcomer();
    return failure;
  }
  adoptNewcomer(swapSource(), digest);
  doc.isOwnCopy = true;
  doc.wide = wide;
  doc.oddByte = oddByte;
  doc.isUnicode = isUnicode;
  return 0;
}

/** The open game's charset is carried whether or not it was picked, since its text may now be judged otherwise. */
function listCharsets(): void {
  carriedEnd = CARRIED;
  if (!isConverting && charset != Charset.Utf8) carryCharset(root.id, charset);
  for (let note = charsetNotes(); note; note = note.next)
    if (note.root != root && pickedCharset(note.root)) carryCharset(note.root.id, pickedCharset(note.root));
}

function carryCharset(id: i32, picked: Charset): void {
  if (carriedEnd == CARRIED + MOST_CARRIED_CHARSETS * 8) return;
  setWord(carriedEnd, addLandmark(id));
  setWord(carriedEnd + 4, picked);
  carriedEnd += 8;
}

/** Writes the game to the spare copy and the edits to the undo file. Returns where their record begins, or a failure. */
function writeOut(): i32 {
  beginLandmarksInTiles();
  addLandmark(current.id);
  listCharsets();
  renameChoices(addLandmark);
  let failure = checkSource();
  if (!failure) failure = min(fileOpen(sparePath(), FileMode.Write), 0);
  if (!failure) failure = writeOpenGame(Purpose.Reading);
  return failure ? failure : putEditsAway(undoFile.older, true);
}

/** Returns the current node's id in the new text, or a failure after which nothing has changed. */
function spill(): i32 {
  const start = writeOut();
  const place = newIdOf(current.id);
  const origin = version();
  for (let at = CARRIED; at < carriedEnd; at += 8) setWord(at, newIdOf(wordAt(at)));
  if (start >= 0) renameChoices(newIdOf);
  beginLandmarks(0);
  giveBack(Shared.Tiles);

  const failure = start < 0 ? start : readOnFromSpare();
  if (failure) {
    if (start >= 0) forgetChoices();
    return failure;
  }
  undoFile.older = start;
  restartLog(origin);
  return place;
}

/** Finding a line again in a new text takes time by the square of the parentheses around it. */
const DEEPEST_NESTING: i32 = 2000;

function nestingDepth(): i32 {
  let nesting = 0;
  for (let depth = 0; depth < lineLength; depth++) nesting += <i32>nodeAtDepth(depth).opens;
  return nesting;
}

/** Call only where no node is held but the current one: every node gets another id. */
export function makeRoomForEdits(): void {
  if (roomForEdits() < 0) makeRoom();
}

function makeRoom(): void {
  if (!isEdited() || version() != newestVersion()) return;
  if (nestingDepth() > DEEPEST_NESTING) return setRoomForEdits(RETRY_BYTES);
  const place = spill();
  if (place < 0) {
    setRoomForEdits(RETRY_BYTES);
    return say(phrase("Could not move the changes from memory to the disk: %s. They are still here."), causeOf(place));
  }
  goOnAt(nodeOf(place), doc.size);
}

/** In the new text, where the ids hold up to an offset. */
function goOnAt(node: Node, end: Offset): void {
  for (let at = CARRIED; at < carriedEnd; at += 8)
    if (nodeOf(wordAt(at)).offset <= end) pickCharset(nodeOf(wordAt(at)), wordAt(at + 4));
  goTo(node);
}

/**
 * Makes the rewrite that the latest step asks for, at the current node. It ends at that node after an insertion, and
 * else at its parent. Returns 0, or a failure after which the game is as before the step.
 */
export function carryOutRewrite(): i32 {
  const rewrite = wantedRewrite();
  const place = spill();
  if (place < 0) {
    undo();
    return place;
  }
  goOnAt(nodeOf(place), doc.size);
  const anchor = (rewrite & Rewrite.Kind) == Rewrite.Insert ? current : current.parent;
  const origin = version();
  let failure = min(fileOpen(sparePath(), FileMode.Write), 0);
  if (!failure) failure = closeFile(writeRewritten(current, rewrite));
  if (!failure) failure = readOnFromSpare();
  if (failure) undoFile.newer = NO_RECORD;
  if (failure) return failure;
  forgetChoices();
  restartLog(origin);
  goOnAt(anchor, anchor.offset);
  return 0;
}

/** Writes to the spare copy the text that the edits of a record were made in. Returns 0 or a failure. */
function rebuildText(start: i32): i32 {
  let failure = readUndoFile(start, changetype<i32>(record), offsetof<Record>());
  let at = start + offsetof<Record>() + record.editBytes;
  const stretches = record.stretches;
  beginLandmarksInTiles();
  if (!failure) failure = readUndoFile(at, changetype<i32>(stretchAt(0)), stretches * offsetof<Stretch>());
  at += stretches * offsetof<Stretch>();
  if (!failure) failure = min(fileOpen(sparePath(), FileMode.Write), 0);
  for (let index = 0, from = 0; index <= stretches && !failure; from = stretchAt(index++).to) {
    const stretch = stretchAt(index);
    const gap = (index < stretches ? stretch.from : record.textSize) - from;
    failure = appendPart(undoPath(), at, gap);
    at += gap;
    if (!failure && index < stretches) failure = appendPart(sourcePath(), stretch.written, stretch.to - stretch.from);
  }
  beginLandmarks(0);
  giveBack(Shared.Tiles);

  return closeFile(failure);
}

/** Into an empty arena, on their own text. Returns 0, or a failure after which the text stands without edits. */
function bringEditsBack(start: i32): i32 {
  let failure = readUndoFile(start, changetype<i32>(record), offsetof<Record>());
  if (!failure && !allocate(record.editBytes)) failure = Trouble.NoRoom;
  if (!failure) failure = readUndoFile(start + offsetof<Record>(), workspaceEnd, record.editBytes);
  if (failure) return failure;
  if (digestWords(0, workspaceEnd, record.editBytes) != record.editDigest || record.textSize != doc.size)
    return Trouble.Changed;
  restoreLog(record);
  doc.pinned = record.pinned;
  doc.pinnedMask = record.pinnedMask;
  doc.pinnedCount = record.pinnedCount;
  doc.newNodes = record.newNodes;
  forgetCharsets(record.notes);
  return 0;
}

/** The text that was left is still the spare copy, so it can stand for the edits that could not be read. */
function returnToSpare(origin: i32, place: i32): void {
  for (let tries = 0; tries < 2 && readOnFromSpare(); tries++);
  restartLog(origin);
  goTo(nodeOf(place));
}

/** Returns 0 or a failure. */
function returnToOlder(): i32 {
  const origin = version();
  const place = current.id;
  const start = canRedo() ? putEditsAway(undoFile.newer, false) : undoFile.newer;
  let failure = canRedo() && start < 0 ? start : rebuildText(undoFile.older);
  if (!failure) failure = readOnFromSpare();
  if (failure) return failure;
  forgetChoices();
  // Without its edits the old text is no state that the user should see, and the newer steps can no longer be redone.
  if ((failure = bringEditsBack(undoFile.older))) {
    returnToSpare(origin, place);
    undoFile.newer = NO_RECORD;
    return failure;
  }
  undoFile.older = record.below;
  undoFile.newer = start;
  return 0;
}

function returnToNewer(): i32 {
  const place = spill();
  if (place < 0) return place;
  forgetChoices();
  const failure = bringEditsBack(undoFile.newer);
  undoFile.newer = failure ? NO_RECORD : record.below;
  if (failure) goTo(nodeOf(place));
  return failure;
}

/** Returns 1 for a step taken back, 0 when there is none, or a failure. */
export function undoStep(): i32 {
  if (undoFile.newerAsOf != newestVersion()) undoFile.newer = NO_RECORD;
  undoFile.newerAsOf = newestVersion();
  const failure = !isEdited() && undoFile.older != NO_RECORD ? returnToOlder() : 0;
  return failure ? failure : <i32>undo();
}

/** As `undoStep`. */
export function redoStep(): i32 {
  const hasNewer = undoFile.newerAsOf == newestVersion();
  let failure = !canRedo() && hasNewer && undoFile.newer != NO_RECORD ? returnToNewer() : 0;
  if (failure || !redo()) return failure;
  if (!wantedRewrite()) return 1;
  if ((failure = carryOutRewrite())) return failure;
  if (!hasNewer || undoFile.newer == NO_RECORD) return 1;
  const place = current;
  failure = bringEditsBack(undoFile.newer);
  undoFile.newer = failure ? NO_RECORD : record.below;
  goTo(place);
  return 1;
}
