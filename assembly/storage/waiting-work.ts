// The unsaved work that waits in numbered files.

import { Text } from "../base/text";
import { isSamePath, probe, setPath } from "./paths";
import { findRecent } from "./recent";
import { removeFile } from "./safe-file";
import { Kind, asRecord, listedWork, readRecord, removeRecord } from "./work-record";

const NEWEST: Text = <i32>memory.data(48);
/** Later than any line of the recent list. */
const UNLISTED: i32 = i32.MAX_VALUE - 1;

/** The path of the newest work that belongs to a file, or 0. Valid until the next call. */
export function findWorkFor(home: Text): Text {
  let newest = i32.MAX_VALUE;
  for (let index = 0, path = listedWork(0); path; path = listedWork(++index)) {
    const record = asRecord(readRecord(path));
    if (!record || record.kind != Kind.Work || !isSamePath(record.home, home) || probe(path) < 0) continue;
    const row = findRecent(path);
    if ((row ? row : UNLISTED) > newest) continue;
    newest = row ? row : UNLISTED;
    setPath(NEWEST, path);
  }
  return newest == i32.MAX_VALUE ? 0 : NEWEST;
}

/** Returns 0 or a FileError. */
export function discardWork(path: Text): i32 {
  const failure = removeFile(path);
  if (!failure) removeRecord(path);
  return failure;
}
