// How the open game's work is kept: Save, autosave, leaving it for another, and the rescue when its file is lost.

import { Fact, FileError, fact } from "../host";
import { Text, phrase, text } from "../base/text";
import { Trouble, doc } from "../sgf/document";
import { pinnedEntry } from "../sgf/entries";
import { addLandmark, beginLandmarks, newIdOf } from "../sgf/landmarks";
import { idOnLine, lineLength } from "../sgf/line";
import { nodeOf } from "../sgf/node";
import { Purpose } from "../sgf/output";
import { isEdited, isModified, markSaved, version } from "../game/history";
import { say } from "../view/messages";
import { findAsideName, writeGame, writeRemainsAside } from "./game-file";
import { homeDigest, homePath, isHomeless, originPath, setHome } from "./home";
import { isOurs, isScratch, probe, scratchPath } from "./paths";
import { appendOffsetPlace } from "./places";
import { beginRecent, listRecent } from "./recent";
import { causeOf, copyFile } from "./safe-file";
import {
  Scratch,
  dropDisplacedWork,
  isDisposable,
  isScratchUpToDate,
  listGame,
  moveScratchAside,
  noteSavedElsewhere,
  recordScratchPlace,
  recordWork,
  removeScratch,
  reviewScratch,
  scratchState,
  vacateScratch,
  writeScratch,
} from "./scratch";
import { checkSource, digestOfTarget, leaveSource } from "./source-file";
import { Kind, removeRecord } from "./work-record";

/** Notes where the user is. The place counts in the file that a restart would open, so that must be up to date. */
export function rememberPlace(): void {
  if (!isDisposable()) {
    if (!isHomeless() || scratchState() == Scratch.Saved) listGame(originPath(), text(""));
    return;
  }
  if (!fact(Fact.BatteryCritical)) recordScratchPlace();
  if (scratchState() == Scratch.Work) listGame(scratchPath(), text(""));
}

export function needsAutosave(): bool {
  return isModified() ? !isScratchUpToDate() : scratchState() == Scratch.Work;
}

/** Whether a failure is that of the game's own file, and not of the disk. */
function isSourceLost(failure: i32): bool {
  const mayBe = failure == Trouble.Changed || failure == FileError.Missing || failure == FileError.Failed;
  return mayBe && checkSource() != 0;
}

/** Room for one landmark. */
const RESCUED_PLACE: i32 = <i32>memory.data(8);
let rescuedVersion: i32 = 0;

export function isRescued(): bool {
  return rescuedVersion == version();
}

/** Whether there are changes that only a rescue can keep, should the game's file be lost. */
export function needsRescue(): bool {
  return isModified() && isEdited() && !doc.isOwnCopy && !isScratchUpToDate() && !isRescued();
}

/** Keeps the edits of a game whose file is lost, in a numbered file that then heads the recent list. */
export function rescue(): bool {
  // The next start would open an earlier autosave, if that stayed the scratch game.
  if (scratchState() == Scratch.Work && !reviewScratch() && scratchState() == Scratch.Work) moveScratchAside();
  let known = 0;
  while (known + 1 < lineLength && pinnedEntry(idOnLine(known + 1))) known++;
  beginLandmarks(RESCUED_PLACE);
  addLandmark(idOnLine(known));
  const aside = writeRemainsAside();
  const offset = nodeOf(newIdOf(idOnLine(known))).offset;
  beginLandmarks(0);
  if (aside < 0) {
    say(phrase("Could not rescue your changes: %s."), causeOf(aside));
    return false;
  }
  rescuedVersion = version();
  removeRecord(aside);
  appendOffsetPlace(beginRecent(), max(offset, 0));
  listRecent(aside, text(""));
  say(phrase("The game's file is lost or changed. Your changes, and the moves before them, are in %s"), aside);
  return true;
}

/** Returns whether the game is safe. */
function reportKept(path: Text, failure: i32): bool {
  if (failure >= 0) return true;
  if (isEdited() && !doc.isOwnCopy && isSourceLost(failure)) return isRescued() || rescue();
  say(phrase("Could not save %s: %s."), path, causeOf(failure));
  return false;
}

export function autosave(): bool {
  if (!needsAutosave()) return true;
  if (isModified()) return reportKept(scratchPath(), writeScratch(Scratch.Work));
  // Every change has been undone.
  return reportKept(scratchPath(), isHomeless() ? writeScratch(Scratch.Blank) : vacateScratch(true));
}

/** Whether the home file is no longer what the game was read from or last saved as. */
export function isHomeChanged(): bool {
  if (isHomeless()) return false;
  const found = digestOfTarget(homePath(), homeDigest());
  return found > 0 && found != homeDigest();
}

export function copyHomeAside(): bool {
  const aside = findAsideName();
  let failure = aside < 0 ? aside : removeRecord(aside);
  if (!failure) failure = copyFile(homePath(), aside);
  if (failure) {
    say(phrase("Could not keep a copy: %s."), causeOf(failure));
    return false;
  }
  beginRecent();
  listRecent(aside, text(""));
  say(phrase("The other version is now in %s"), aside);
  return true;
}

/** What the user saves under a numbered name is no longer the work that had it. */
function forgetWorkIn(path: Text, _digest: i32): i32 {
  return isOurs(path) ? removeRecord(path) : 0;
}

export function saveAs(path: Text): bool {
  const toScratch = isScratch(path);
  const digest = toScratch ? writeScratch(Scratch.Saved) : writeGame(path, Purpose.Saving, forgetWorkIn);
  if (digest < 0) {
    if (isSourceLost(digest)) say(phrase("Could not save %s: the game's own file is lost or changed."), path);
    if (!isSourceLost(digest) || isEdited()) reportKept(path, digest);
    return false;
  }
  // The user has no reason to keep the file that the game came from.
  leaveSource();
  if (!toScratch) {
    noteSavedElsewhere(digest);
    if (isDisposable()) vacateScratch(true);
    dropDisplacedWork();
  }
  setHome(path, path, digest);
  markSaved();
  if (!toScratch && scratchState() == Scratch.Saved) vacateScratch(true);
  listGame(homePath(), text(""));
  return true;
}

/** Keeps the game and its place for the next start. */
export function keepForRestart(): bool {
  if (isDisposable() && !needsAutosave()) reviewScratch();
  if (!autosave()) return false;
  if (isHomeless() && scratchState() == Scratch.Empty && !isModified() && !fact(Fact.BatteryCritical))
    writeScratch(Scratch.Blank);
  if (!isRescued() && (!doc.path || probe(doc.path) == doc.size)) rememberPlace();
  return true;
}

function describeAside(path: Text, digest: i32): i32 {
  return isHomeless() ? removeRecord(path) : recordWork(path, Kind.Work, digest, 0);
}

function writeWorkAside(): i32 {
  const aside = findAsideName();
  const digest = aside < 0 ? aside : writeGame(aside, Purpose.Saving, describeAside);
  if (digest < 0) return digest;
  listGame(aside, scratchPath());
  dropDisplacedWork();
  say(phrase("Your unsaved game is now in %s"), aside);
  return 0;
}

/** Before the scratch file is opened: if it is the open game's, it must have the latest changes. */
export function refreshScratch(): bool {
  return !isDisposable() || keepForRestart();
}

/** Before another game takes the open one's place. Unless that one is the scratch file, it leaves none. */
export function leaveGame(nextIsScratch: bool): bool {
  if (nextIsScratch && isDisposable()) return true;
  let failure = 0;
  if (isModified() && isScratchUpToDate() && !reviewScratch() && isScratchUpToDate()) {
    recordScratchPlace();
    return reportKept(phrase("the game"), moveScratchAside());
  }
  if (!isDisposable()) rememberPlace();
  else if (!isHomeless()) listGame(originPath(), text(""));
  if (!nextIsScratch && !isDisposable()) failure = vacateScratch(false);
  if (!failure && isModified()) failure = writeWorkAside();
  if (!reportKept(phrase("the game"), failure)) return false;
  return nextIsScratch || reportKept(scratchPath(), vacateScratch(false));
}

/** For a game that is about to be given up: removes the copy of its changes. Returns 0 or a FileError. */
export function abandonWork(): i32 {
  const failure = reviewScratch();
  dropDisplacedWork();
  return failure || !isDisposable() ? failure : removeScratch();
}
