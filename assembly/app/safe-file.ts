// A file is written under another name and then renamed, so at every moment the old or the new one is whole.

import { FileError, FileMode, fileClose, fileOpen, fileRead, fileRemove, fileRename, fileWrite } from "../host";
import { newPage, page } from "../base/buffer";
import { Text, text } from "../base/text";
import { CANCELLED } from "../sgf/output";
import { Path, buildPath, nameOf, pathOf } from "./paths";

/** Returns 0 or a FileError. */
export function beginReplacing(path: Text): i32 {
  const temporary = buildPath(Path.Temporary);
  temporary.bytes(path, nameOf(path));
  temporary.text(text("goban~.tmp"));
  return min(fileOpen(temporary.start, FileMode.Write), 0);
}

/** `failure` is what writing returned. Returns 0 or the first failure. */
export function finishReplacing(path: Text, failure: i32): i32 {
  const closed = fileClose();
  if (!failure) failure = min(closed, 0);
  if (!failure) failure = min(fileRename(pathOf(Path.Temporary), path), 0);
  if (failure) fileRemove(pathOf(Path.Temporary));
  return failure;
}

export function replaceWithPage(path: Text): i32 {
  const failure = beginReplacing(path);
  return failure ? failure : finishReplacing(path, min(fileWrite(page.start, page.length), 0));
}

/** Reads a small file, or the start of a large one. Returns its size or a FileError. */
export function readIntoPage(path: Text): i32 {
  newPage();
  const size = fileOpen(path, FileMode.Read);
  if (size < 0) return size;
  const count = fileRead(page.start, page.room);
  fileClose();
  page.cut(page.start + max(count, 0));
  return count < 0 ? count : size;
}

export function causeOf(failure: i32): Text {
  if (failure == CANCELLED) return text("cancelled");
  if (failure == FileError.Full) return text("the disk is full");
  return failure == FileError.Missing ? text("there is no such file") : text("the disk failed or refused it");
}
