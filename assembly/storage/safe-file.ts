// A file is written under another name and then renamed, so at every moment the old or the new one is whole.

import {
  FileError,
  FileMode,
  digestWords,
  fileClose,
  fileOpen,
  fileRead,
  fileRemove,
  fileRename,
  fileWrite,
} from "../host";
import { Buffer, SCRATCH, SCRATCH_BYTES } from "../base/buffer";
import { Address, alignUp, clamp, clear } from "../base/bytes";
import { Shared, borrow, giveBack } from "../base/loans";
import { showProgress } from "../base/progress";
import { Text, phrase, text } from "../base/text";
import { Trouble } from "../sgf/document";
import { memo, memoMask, resetMemo, tilePool } from "../sgf/workspace";
import { PATH_BYTES, buildPath, dataPath, firstDataPath, nameOf, probe } from "./paths";

/** Two, since a small file may be written while a game waits to be renamed. */
const TEMPORARIES: Text = <i32>memory.data(2 * PATH_BYTES);

/**
 * Opens a temporary file beside a path. Returns its path, or a FileError. One that a power cut left behind may share its
 * clusters with the file that it was becoming, so it is never written or removed: the next name is taken.
 */
export function beginReplacing(path: Text, isSmall: bool = false): Text {
  let number = 0;
  while (true) {
    const temporary = buildPath(isSmall ? TEMPORARIES + PATH_BYTES : TEMPORARIES);
    temporary.bytes(path, nameOf(path));
    let size = probe(temporary.format(number ? text("goban~%d.tmp") : text("goban~.tmp"), number));
    if (size == FileError.Missing && (size = fileOpen(temporary.start, FileMode.Write)) >= 0) return temporary.start;
    if (size < 0) return size;
    number++;
  }
}

/** `failure` is what writing returned. Returns 0 or the first failure. */
export function closeFile(failure: i32): i32 {
  const closed = min(fileClose(), 0);
  return failure ? failure : closed;
}

/** Returns 0 or the first failure, after which the temporary file is gone. */
export function finishReplacing(temporary: Text, path: Text, failure: i32): i32 {
  if (!failure) failure = min(fileRename(temporary, path), 0);
  if (failure) fileRemove(temporary);
  return failure;
}

export function write(bytes: Address, length: i32): i32 {
  return min(fileWrite(bytes, length), 0);
}

export function replaceWith(path: Text, contents: Buffer): i32 {
  const temporary = beginReplacing(path, true);
  return temporary < 0
    ? temporary
    : finishReplacing(temporary, path, closeFile(write(contents.start, contents.length)));
}

/** Returns 0 or a FileError. One that is not there is no failure. */
export function removeFile(path: Text): i32 {
  const failure = min(fileRemove(path), 0);
  return failure == FileError.Missing ? 0 : failure;
}

/** Reads a small file, or the start of a large one, into an empty buffer. Returns its size or a FileError. */
export function readInto(out: Buffer, path: Text): i32 {
  const size = fileRead(path, 0, out.start, out.room);
  out.cut(out.start + clamp(size, 0, out.room));
  return size;
}

export function readDataFile(out: Buffer, name: Text): i32 {
  const size = readInto(out, dataPath(name));
  return size == FileError.Missing ? readInto(out, firstDataPath(name)) : size;
}

/** Long files go through the memo's memory, which is larger than SCRATCH and refills by itself. */
function chunkFor(size: i32): i32 {
  return size > 8 * SCRATCH_BYTES && memoMask > 8 ? (tilePool - memo) & ~511 : SCRATCH_BYTES;
}

/** Calls `use` for each chunk of a part of a file. Returns 0, a FileError, a Trouble, or what `use` fails with. */
function readChunks(path: Text, from: i32, length: i32, title: Text, use: (bytes: Address, length: i32) => i32): i32 {
  const chunk = chunkFor(length);
  const bytes = chunk == SCRATCH_BYTES ? SCRATCH : memo;
  borrow(bytes == memo ? Shared.Memo : Shared.Scratch, text("a file is being read through that memory"));
  let failure = min(length, 0);
  for (let done = 0; done < length && !failure; done += chunk) {
    const wanted = min(chunk, length - done);
    const size = fileRead(path, from + done, bytes, wanted);
    failure = size >= from + length ? use(bytes, wanted) : size < 0 ? size : Trouble.Changed;
    if (title && showProgress(title, done, length)) failure = Trouble.Cancelled;
  }
  giveBack(bytes == memo ? Shared.Memo : Shared.Scratch);
  if (bytes == memo) resetMemo();
  return failure;
}

let runningDigest: i32 = 0;

function digestChunk(bytes: Address, length: i32): i32 {
  clear(bytes + length, -length & 3);
  runningDigest = digestWords(runningDigest, bytes, alignUp(length)) + (length & 3);
  return 0;
}

/** Positive, or a failure. With a title it shows progress and can be cancelled. */
export function digestOf(path: Text, title: Text = 0): i32 {
  runningDigest = 1;
  const failure = readChunks(path, 0, probe(path), title, digestChunk);
  return failure ? failure : 1 + (<u32>(runningDigest ^ (runningDigest >>> 16)) % 1999999973);
}

/** Adds a part of a file to the one that is open for writing. A negative length is passed on as the failure. */
export function appendPart(path: Text, from: i32, length: i32): i32 {
  return readChunks(path, from, length, 0, write);
}

export function copyFile(from: Text, to: Text): i32 {
  const temporary = beginReplacing(to);
  return temporary < 0 ? temporary : finishReplacing(temporary, to, closeFile(appendPart(from, 0, probe(from))));
}

export function causeOf(failure: i32): Text {
  if (failure == Trouble.Cancelled) return phrase("cancelled");
  if (failure == Trouble.Changed || failure == Trouble.NoRoom) return phrase("the game's file has changed");
  if (failure == FileError.Full) return phrase("the disk is full");
  return failure == FileError.Missing ? phrase("there is no such file") : phrase("the disk failed or refused it");
}
