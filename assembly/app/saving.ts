// Saving, and the rules by which no work is lost: the scratch game is never overwritten by another game,
// and no game is left, until what it holds is in some other file.

import { Fact, fact, FileError, FileMode, fileClose, fileOpen, fileRead, fileRename, progress } from "../host";
import { SCRATCH, SCRATCH_BYTES } from "../base/buffer";
import { digest } from "../base/bytes";
import { Text, text } from "../base/text";
import { writeDocument } from "../sgf/writer";
import { isEdited, isModified, markSaved, version } from "../game/history";
import { say } from "./messages";
import { Path, buildPath, isScratch, pathOf, probe, scratchPath, setPath } from "./paths";
import { rememberPlace } from "./recent";
import { beginReplacing, causeOf, finishReplacing } from "./safe-file";
import { Setting, changeSetting, mostOf, settingOf } from "./settings";

/** The `version` of the open game that the scratch file holds, or 0 when that holds another game. */
let scratchVersion: i32 = 0;

/** Call once the history has been reset. */
export function adoptGame(path: Text, cameFromScratch: bool): void {
  setPath(Path.Game, path);
  scratchVersion = cameFromScratch ? version() : 0;
}

/** A new game or a copy, which no file holds yet. */
export function isHomeless(): bool {
  return !scratchVersion && isScratch(pathOf(Path.Game));
}

/** A `failure` met already is only reported. */
function writeGame(path: Text, userMayCancel: bool, failure: i32 = 0): bool {
  if (!failure) failure = beginReplacing(path);
  if (!failure) failure = finishReplacing(path, writeDocument(isEdited(), userMayCancel));
  if (failure) say(text("Could not save %s: %s."), path, causeOf(failure));
  return !failure;
}

/** Positive, or a FileError. */
function scratchDigest(): i32 {
  let count = fileOpen(scratchPath(), FileMode.Read);
  if (count < 0) return count;
  let hash = count;
  while ((count = fileRead(SCRATCH, SCRATCH_BYTES)) > 0) {
    hash = digest(hash, SCRATCH, SCRATCH + count);
    progress(0, 0, 0);
  }
  fileClose();
  return count < 0 ? count : max((hash ^ (hash >>> 26)) & mostOf(Setting.KeptScratch), 1);
}

function markScratchKept(): void {
  changeSetting(Setting.KeptScratch, scratchDigest());
}

/** Puts the first name known to be unused in Path.Refuge. Returns 0, or the FileError of a disk that cannot tell. */
function findRefuge(): i32 {
  for (let number = 1, failures = 0; failures < 8; number++) {
    const padding = number < 10 ? text("00") : number < 100 ? text("0") : text("");
    const size = probe(buildPath(Path.Refuge).format(text("/sgf/gbn_%s%d.sgf"), padding, number));
    if (size == FileError.Missing) return 0;
    if (size < 0) failures++;
  }
  return FileError.Failed;
}

function tellRefuge(): void {
  say(text("Your unsaved game is now in %s"), pathOf(Path.Refuge));
}

/** Moves the scratch game to a numbered file unless it is safe elsewhere. Returns whether it may be overwritten. */
export function keepScratch(): bool {
  const hash = scratchDigest();
  if (hash == FileError.Missing || hash == settingOf(Setting.KeptScratch)) return true;
  let failure = findRefuge();
  if (!failure) failure = fileRename(scratchPath(), pathOf(Path.Refuge));
  if (failure < 0) say(text("Could not move the scratch game aside: %s."), causeOf(failure));
  else tellRefuge();
  return failure >= 0;
}

function writeScratch(userMayCancel: bool): bool {
  if (!scratchVersion && !keepScratch()) return false;
  if (!writeGame(scratchPath(), userMayCancel)) return false;
  scratchVersion = version();
  if (isScratch(pathOf(Path.Game))) markSaved();
  return true;
}

export function needsAutosave(): bool {
  return isModified() && scratchVersion != version();
}

export function autosave(): bool {
  return !needsAutosave() || writeScratch(false);
}

/** Before anything that may open one of the platform's own widgets. */
export function saveIfAtRisk(): void {
  if (fact(Fact.MayEndUnwarned)) autosave();
}

export function saveAs(path: Text): bool {
  const toScratch = isScratch(path);
  if (!(toScratch ? writeScratch(true) : writeGame(path, true))) return false;
  setPath(Path.Game, path);
  markSaved();
  // An older autosave of this game would greet the next start as if work had been lost.
  if (!toScratch && scratchVersion && (scratchVersion == version() || writeScratch(false))) markScratchKept();
  return true;
}

export function saveOnQuit(): bool {
  if (isHomeless() && !isModified()) {
    if (writeScratch(false)) markScratchKept();
  } else if (!autosave()) {
    return false;
  }
  rememberPlace(isModified() ? scratchPath() : pathOf(Path.Game));
  return true;
}

/** Before another game takes the open one's place. Path.Refuge then says where this one is. */
export function leaveGame(nextIsScratch: bool): bool {
  setPath(Path.Refuge, pathOf(Path.Game));
  const isOnDisk = !isHomeless() || isModified();
  if (isModified()) {
    if (!writeGame(pathOf(Path.Refuge), true, findRefuge())) return false;
    tellRefuge();
    if (scratchVersion) markScratchKept();
  } else if (scratchVersion && !nextIsScratch && isScratch(pathOf(Path.Game)) && !keepScratch()) {
    return false;
  }
  if (isOnDisk) rememberPlace(pathOf(Path.Refuge));
  return true;
}
