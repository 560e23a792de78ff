// Each piece of unsaved work has a small file of its own that says what it is. It is named after the work's file, and
// holds only while that has one of its two digests. So the work itself stays plain SGF.

import { FileError, folderEntry } from "../host";
import { Buffer, newPage, page } from "../base/buffer";
import { byteAt, setByte } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, afterPrefix, findChar, nthNumber, parseNumber, text } from "../base/text";
import { sayDamaged } from "./damage";
import { buildPath, dataPath, isOurs, nameOf } from "./paths";
import { readInto, removeFile, replaceWith } from "./safe-file";

export const enum Kind {
  /** Unsaved work, which belongs to the file `home`. */
  Work = 1,
  /** A new game that nobody has touched. */
  Blank,
}

@unmanaged
export class WorkRecord {
  kind: Kind;
  digest: i32;
  /** What the file held before, should a power cut have come between the record's write and the file's. */
  earlierDigest: i32;
  /** Of the home file as it was last read or written, or 0 when there should be none. */
  homeDigest: i32;
  home: Text;
  place: Text;
}

const NAME_BYTES: i32 = 32;
const LISTED: Text = <i32>memory.data(NAME_BYTES + 8);
const record: WorkRecord = changetype<WorkRecord>(memory.data(offsetof<WorkRecord>()));

function recordPath(work: Text): Text {
  return dataPath(text("goban_wasm.work/%s.txt"), nameOf(work));
}

/** Ends a line with a NUL, and returns the next. */
function cutLine(at: Text): Text {
  at = findChar(at, Char.Newline);
  if (byteAt(at)) setByte(at++, 0);
  return at;
}

/** Returns a record whose texts lie in `page`, or 0 when there is none, or a FileError. See `asRecord`. */
export function readRecord(work: Text): i32 {
  const size = isOurs(work) ? readInto(newPage(), recordPath(work)) : FileError.Missing;
  return size >= 0 ? parseRecord() : size == FileError.Missing ? 0 : size;
}

function parseRecord(): i32 {
  record.kind = parseNumber(page.start, 0);
  record.digest = nthNumber(page.start, 1);
  record.earlierDigest = nthNumber(page.start, 2);
  record.homeDigest = nthNumber(page.start, 3);
  record.home = cutLine(page.start);
  record.place = cutLine(record.home);
  const isWhole = (record.kind == Kind.Work || record.kind == Kind.Blank) && byteAt(record.home) == Char.Slash;
  return isWhole ? changetype<i32>(record) : 0;
}

/** For a file that is about to open without the record that it should have had. */
export function sayIfRecordDamaged(work: Text): void {
  if (isOurs(work) && readInto(newPage(), recordPath(work)) >= 0 && !parseRecord()) sayDamaged(recordPath(work));
}

/** Null for 0 and for a failure. */
export function asRecord(read: i32): WorkRecord {
  return changetype<WorkRecord>(max(read, 0));
}

/** Begins a record in `page`. The place is to follow. */
export function beginRecord(kind: Kind, digest: i32, earlierDigest: i32, homeDigest: i32, home: Text): Buffer {
  newPage().format(text("%d %d "), kind, digest);
  page.format(text("%d %d\n"), earlierDigest, homeDigest);
  page.format(text("%s\n"), home);
  return page;
}

/** These return 0 or a FileError. */
export function writeRecord(work: Text, contents: Buffer): i32 {
  return replaceWith(recordPath(work), contents);
}

export function removeRecord(work: Text): i32 {
  return removeFile(recordPath(work));
}

export function copyRecord(from: Text, to: Text): i32 {
  const size = readInto(newPage(), recordPath(from));
  return size < 0 ? size : writeRecord(to, page);
}

/** For index 0, 1, 2 and on to the end: the path of some work that has a record, "" for a stray file, or 0 after the last. */
export function listedWork(index: i32): Text {
  const name = buildPath(LISTED).format(text("/sgf/")) + 5;
  if (!folderEntry(dataPath(text("goban_wasm.work")), index, name, NAME_BYTES)) return 0;
  const suffix = afterPrefix(findChar(name, Char.Dot), text(".sgf"));
  if (suffix) setByte(suffix, 0);
  return suffix && isOurs(LISTED) ? LISTED : text("");
}
