// The file that the open document's text is read from: the user's, or one of two copies of our own, which take turns.

import { FileMode, fileOpen, fileRemove } from "../host";
import { Text, text } from "../base/text";
import { Trouble, doc } from "../sgf/document";
import { PATH_BYTES, isSamePath, probe, runningPath, setPath } from "./paths";
import { appendPart, closeFile, digestOf } from "./safe-file";

const SOURCE: Text = <i32>memory.data(PATH_BYTES);
const SPARE: Text = <i32>memory.data(PATH_BYTES);

let copiesMade: i32 = 0;
let hasCopies: bool = false;
/** The check of the home file has just read the source too. */
let isSourceChecked: bool = false;

export function sourcePath(): Text {
  return SOURCE;
}

/** Where the next copy is to be written. */
export function sparePath(): Text {
  hasCopies = true;
  return setPath(SPARE, runningPath(copiesMade & 1 ? text("new") : text("old")));
}

/** The spare copy becomes the source, and the copy that was the source the spare. Returns a path that lasts. */
export function swapSource(): Text {
  setPath(SOURCE, sparePath());
  copiesMade++;
  return SOURCE;
}

/** For another game, and with "" at the end. Returns a path that lasts. */
export function useSource(path: Text): Text {
  const keepsSpare = path == SPARE;
  if (keepsSpare) swapSource();
  else setPath(SOURCE, path);
  for (let left = !hasCopies ? 0 : keepsSpare ? 1 : 2; left; left--) {
    fileRemove(sparePath());
    if (!keepsSpare) copiesMade++;
  }
  hasCopies = keepsSpare;
  return SOURCE;
}

/** After the source was renamed. */
export function followSource(from: Text, to: Text): void {
  if (isSamePath(SOURCE, from)) setPath(SOURCE, to);
}

/** As `digestOf`, for a file that is about to be written. */
export function digestOfTarget(path: Text, expected: i32): i32 {
  const digest = digestOf(path);
  isSourceChecked = digest == expected && digest == doc.digest && doc.path != 0 && isSamePath(path, doc.path);
  return digest;
}

/** Returns 0 if the text can still be read as it was opened, or else why not. */
export function checkSource(): i32 {
  const digest = doc.path && !isSourceChecked ? digestOf(doc.path) : doc.digest;
  isSourceChecked = false;
  return digest == doc.digest ? 0 : digest < 0 ? digest : Trouble.Changed;
}

/** From now on the text does not depend on a file of the user's. Returns 0 or a failure. */
export function leaveSource(): i32 {
  if (doc.isOwnCopy) return 0;
  if (!doc.path) return (doc.readFrom = 0);
  const spare = sparePath();
  let failure = min(fileOpen(spare, FileMode.Write), 0);
  if (!failure) failure = closeFile(appendPart(doc.path, 0, doc.size));
  if (failure) fileRemove(spare);
  else swapSource();
  doc.isOwnCopy = !failure;
  return failure;
}

/** Before a file is replaced or removed. Sizes are compared because a file can have more than one name. */
export function releaseSource(path: Text): i32 {
  if (doc.isOwnCopy || (doc.path && !isSamePath(path, doc.path) && probe(path) != doc.size)) return 0;
  return leaveSource();
}
