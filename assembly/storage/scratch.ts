// The scratch file belongs to the open game alone, and holds one of the things below. Before it is used for anything
// else, what must be kept moves to a numbered file.

import { FileError, fileRename } from "../host";
import { page } from "../base/buffer";
import { Text, phrase, text } from "../base/text";
import { Purpose } from "../sgf/output";
import { version } from "../game/history";
import { say } from "../view/messages";
import { findAsideName, findSavedName, writeGame } from "./game-file";
import { homeDigest, homePath, isHomeless, setHome } from "./home";
import { isSamePath, isScratch, probe, scratchPath } from "./paths";
import { appendPlace } from "./places";
import { beginRecent, beginRecentWith, findRecent, listRecent } from "./recent";
import { digestOf } from "./safe-file";
import { followSource, releaseSource, sourcePath } from "./source-file";
import { discardWork } from "./waiting-work";
import {
  Kind,
  asRecord,
  beginRecord,
  copyRecord,
  listedWork,
  readRecord,
  removeRecord,
  writeRecord,
} from "./work-record";

export const enum Scratch {
  Empty,
  /** The open game's unsaved changes, as of `heldVersion`. */
  Work,
  /** The open game, new and untouched. */
  Blank,
  /** The open game as Save wrote it, or as the user put it there. */
  Saved,
  /** Something else. */
  Stranger,
}

let state: Scratch = Scratch.Empty;
let heldVersion: i32 = 0;
let heldDigest: i32 = 0;
/** Of work of ours that another window has taken out of the scratch file, or 0. */
let displacedDigest: i32 = 0;
/** What the write in progress will make it. */
let coming: Scratch = Scratch.Empty;

export function scratchState(): Scratch {
  return state;
}

export function noteScratch(holds: Scratch, digest: i32): void {
  state = holds;
  heldDigest = digest;
  heldVersion = version();
}

/** For another game. Whatever the file still holds, after a failure to move it, is not that game's. */
export function disownScratch(): void {
  if (state != Scratch.Empty) state = Scratch.Stranger;
  displacedDigest = 0;
}

export function isDisposable(): bool {
  return state == Scratch.Work || state == Scratch.Blank;
}

export function isScratchUpToDate(): bool {
  return state == Scratch.Work && heldVersion == version();
}

/** Writes the record of the open game as it is in that file. Returns 0 or a FileError. */
export function recordWork(path: Text, kind: Kind, digest: i32, earlierDigest: i32): i32 {
  appendPlace(beginRecord(kind, digest, earlierDigest, homeDigest(), homePath()));
  return writeRecord(path, page);
}

/** Heads the recent list with the open game as it is in that file. */
export function listGame(path: Text, gone: Text): void {
  appendPlace(beginRecent());
  listRecent(path, gone);
}

/** For a scratch file that is disposable and up to date. */
export function recordScratchPlace(): i32 {
  return recordWork(scratchPath(), state == Scratch.Work ? Kind.Work : Kind.Blank, heldDigest, 0);
}

/** A computer or another window may have changed the file since we looked. Returns 0, or the FileError that leaves it in doubt. */
export function reviewScratch(): i32 {
  const wasOurs = state != Scratch.Empty && state != Scratch.Stranger;
  const found = wasOurs ? digestOf(scratchPath()) : probe(scratchPath());
  if (found < 0 && found != FileError.Missing) return found;
  const read = found == heldDigest && isDisposable() ? readRecord(scratchPath()) : 0;
  if (read < 0) return read;
  // Two windows can make the same changes to two copies of one game.
  if (wasOurs && found == heldDigest && (!read || isSamePath(asRecord(read).home, homePath()))) return 0;
  if (state == Scratch.Work) displacedDigest = heldDigest;
  state = found < 0 ? Scratch.Empty : Scratch.Stranger;
  return 0;
}

/** Once the open game is kept elsewhere, the copy that another window moved aside would only be offered in vain. */
export function dropDisplacedWork(): void {
  if (!displacedDigest) return;
  for (let index = 0, path = listedWork(0); path; path = listedWork(++index)) {
    const record = asRecord(isScratch(path) ? 0 : readRecord(path));
    if (!record || record.digest != displacedDigest || !isSamePath(record.home, homePath())) continue;
    if (digestOf(path) == displacedDigest) discardWork(path);
  }
  displacedDigest = 0;
}

/** Its record has the new name first, so that a power cut leaves the work with one under either. */
export function moveScratchAside(): i32 {
  const aside = state == Scratch.Saved ? findSavedName() : findAsideName();
  const read = aside < 0 ? aside : readRecord(scratchPath());
  if (read < 0) return read;
  const record = asRecord(read);
  const isWork = record != null && record.kind == Kind.Work;
  let failure = isWork && !isScratch(record.home) ? copyRecord(scratchPath(), aside) : removeRecord(aside);
  if (!failure) failure = min(fileRename(scratchPath(), aside), 0);
  if (failure) return failure;
  listUnderNewName(aside);
  removeRecord(scratchPath());
  followSource(scratchPath(), aside);
  if (state == Scratch.Saved && isHomeless()) setHome(aside, aside, heldDigest);
  state = Scratch.Empty;
  say(isWork ? phrase("Your unsaved game is now in %s") : phrase("The game in the scratch file is now in %s"), aside);
  return 0;
}

function listUnderNewName(aside: Text): void {
  const record = asRecord(readRecord(scratchPath()));
  const place = record ? record.place : findRecent(scratchPath());
  beginRecentWith(place ? place : text(""));
  listRecent(aside, scratchPath());
}

export function removeScratch(): i32 {
  const failure = discardWork(scratchPath());
  if (!failure) state = Scratch.Empty;
  return failure;
}

/** Once the open game is safe in its home, or is being left without changes. */
export function vacateScratch(stillReads: bool): i32 {
  let failure = reviewScratch();
  if (failure || state == Scratch.Empty) return failure;
  if (!isDisposable()) return moveScratchAside();
  if (stillReads && isScratch(sourcePath())) failure = releaseSource(scratchPath());
  return failure ? failure : removeScratch();
}

/** What Save wrote must never be taken for work, nor work for what Save wrote, so the record goes first. */
function describeScratch(path: Text, digest: i32): i32 {
  if (coming == Scratch.Saved) return removeRecord(path);
  const kind = coming == Scratch.Work ? Kind.Work : Kind.Blank;
  return recordWork(path, kind, digest, state == Scratch.Work ? heldDigest : 0);
}

/** `holds` is Work, Blank or Saved. Returns the digest, or a failure. */
export function writeScratch(holds: Scratch): i32 {
  let failure = reviewScratch();
  const mustKeep = state == Scratch.Stranger || (state == Scratch.Saved && holds != Scratch.Saved);
  if (!failure && mustKeep) failure = moveScratchAside();
  if (failure) return failure;
  coming = holds;
  const digest = writeGame(scratchPath(), holds == Scratch.Saved ? Purpose.Saving : Purpose.Keeping, describeScratch);
  if (digest < 0) return digest;
  noteScratch(holds, digest);
  dropDisplacedWork();
  return digest;
}

/** What was saved to the scratch file is now in another too, byte for byte, if the digests agree. */
export function noteSavedElsewhere(digest: i32): void {
  if (state == Scratch.Saved && digest == heldDigest) state = Scratch.Work;
}

/** At a start with another file, or after a failure that ends the open game: the scratch file is not that file's. */
export function clearScratchAtStart(): i32 {
  const record = asRecord(readRecord(scratchPath()));
  state = Scratch.Stranger;
  if (record && record.kind == Kind.Blank) {
    noteScratch(Scratch.Blank, record.digest);
    setHome(scratchPath(), scratchPath(), 0);
  }
  return vacateScratch(false);
}
