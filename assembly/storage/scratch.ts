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

/** What the scratch file holds, as far as we know. */
@unmanaged
class Holding {
  state: Scratch;
  version: i32;
  digest: i32;
  /** Of work of ours that another window has taken out of the scratch file, or 0. */
  displacedDigest: i32;
  /** What the write in progress will make it. */
  coming: Scratch;
}

const held: Holding = changetype<Holding>(memory.data(offsetof<Holding>()));

export function scratchState(): Scratch {
  return held.state;
}

export function noteScratch(holds: Scratch, digest: i32): void {
  held.state = holds;
  held.digest = digest;
  held.version = version();
}

/** For another game. Whatever the file still holds, after a failure to move it, is not that game's. */
export function disownScratch(): void {
  if (held.state != Scratch.Empty) held.state = Scratch.Stranger;
  held.displacedDigest = 0;
}

export function isDisposable(): bool {
  return held.state == Scratch.Work || held.state == Scratch.Blank;
}

export function isScratchUpToDate(): bool {
  return held.state == Scratch.Work && held.version == version();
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
  return recordWork(scratchPath(), held.state == Scratch.Work ? Kind.Work : Kind.Blank, held.digest, 0);
}

/** A computer or another window may have changed the file since we looked. Returns 0, or the FileError that leaves it in doubt. */
export function reviewScratch(): i32 {
  const wasOurs = held.state != Scratch.Empty && held.state != Scratch.Stranger;
  const found = wasOurs ? digestOf(scratchPath()) : probe(scratchPath());
  if (found < 0 && found != FileError.Missing) return found;
  const read = found == held.digest && isDisposable() ? readRecord(scratchPath()) : 0;
  if (read < 0) return read;
  // Two windows can make the same changes to two copies of one game.
  if (wasOurs && found == held.digest && (!read || isSamePath(asRecord(read).home, homePath()))) return 0;
  if (held.state == Scratch.Work) held.displacedDigest = held.digest;
  held.state = found < 0 ? Scratch.Empty : Scratch.Stranger;
  return 0;
}

/** Once the open game is kept elsewhere, the copy that another window moved aside would only be offered in vain. */
export function dropDisplacedWork(): void {
  if (!held.displacedDigest) return;
  for (let index = 0, path = listedWork(0); path; path = listedWork(++index)) {
    const record = asRecord(isScratch(path) ? 0 : readRecord(path));
    if (!record || record.digest != held.displacedDigest || !isSamePath(record.home, homePath())) continue;
    if (digestOf(path) == held.displacedDigest) discardWork(path);
  }
  held.displacedDigest = 0;
}

/** Its record has the new name first, so that a power cut leaves the work with one under either. */
export function moveScratchAside(): i32 {
  const aside = held.state == Scratch.Saved ? findSavedName() : findAsideName();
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
  if (held.state == Scratch.Saved && isHomeless()) setHome(aside, aside, held.digest);
  held.state = Scratch.Empty;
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
  if (!failure) held.state = Scratch.Empty;
  return failure;
}

/** Once the open game is safe in its home, or is being left without changes. */
export function vacateScratch(stillReads: bool): i32 {
  let failure = reviewScratch();
  if (failure || held.state == Scratch.Empty) return failure;
  if (!isDisposable()) return moveScratchAside();
  if (stillReads && isScratch(sourcePath())) failure = releaseSource(scratchPath());
  return failure ? failure : removeScratch();
}

/** What Save wrote must never be taken for work, nor work for what Save wrote, so the record goes first. */
function describeScratch(path: Text, digest: i32): i32 {
  if (held.coming == Scratch.Saved) return removeRecord(path);
  const kind = held.coming == Scratch.Work ? Kind.Work : Kind.Blank;
  return recordWork(path, kind, digest, held.state == Scratch.Work ? held.digest : 0);
}

/** `holds` is Work, Blank or Saved. Returns the digest, or a failure. */
export function writeScratch(holds: Scratch): i32 {
  let failure = reviewScratch();
  const mustKeep = held.state == Scratch.Stranger || (held.state == Scratch.Saved && holds != Scratch.Saved);
  if (!failure && mustKeep) failure = moveScratchAside();
  if (failure) return failure;
  held.coming = holds;
  const digest = writeGame(scratchPath(), holds == Scratch.Saved ? Purpose.Saving : Purpose.Keeping, describeScratch);
  if (digest < 0) return digest;
  noteScratch(holds, digest);
  dropDisplacedWork();
  return digest;
}

/** What was saved to the scratch file is now in another too, byte for byte, if the digests agree. */
export function noteSavedElsewhere(digest: i32): void {
  if (held.state == Scratch.Saved && digest == held.digest) held.state = Scratch.Work;
}

/** At a start with another file, or after a failure that ends the open game: the scratch file is not that file's. */
export function clearScratchAtStart(): i32 {
  const record = asRecord(readRecord(scratchPath()));
  held.state = Scratch.Stranger;
  if (record && record.kind == Kind.Blank) {
    noteScratch(Scratch.Blank, record.digest);
    setHome(scratchPath(), scratchPath(), 0);
  }
  return vacateScratch(false);
}
