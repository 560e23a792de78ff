// The recent files, newest first, a line each: the place where it was left, and its path. The list is read afresh for
// each use, since another window may have written it.

import { Fact, FileError, fact } from "../host";
import { Buffer, newPage, page } from "../base/buffer";
import { Address, byteAt, copy, digest, setByte } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, findChar, nthNumber, text, textEnd } from "../base/text";
import { PATH_BYTES, dataPath, isSamePath } from "./paths";
import { readDataFile, replaceWith } from "./safe-file";
import { beginRecord, readRecord, writeRecord } from "./work-record";

const MOST_LISTED: i32 = 10;
/** The newest place leaves this much of `page` to the older lines. */
const OLDER_BYTES: i32 = 1536;

const older: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));
/** The list still holds what version 2 knew of unsaved work, so it must not be written. */
let isUnmigrated: bool = false;

function fileName(): Text {
  return text("goban_wasm.recent");
}

/** Reads the list into a buffer, with a NUL for each line break. Returns whether the disk could tell. */
function readLines(out: Buffer): bool {
  const size = readDataFile(out, fileName());
  while (out.length && byteAt(out.end - 1) != Char.Newline) out.cut(out.end - 1);
  for (let at = out.start; at < out.end; at++) if (byteAt(at) < Char.Space && byteAt(at) != Char.Tab) setByte(at, 0);
  return size >= 0 || size == FileError.Missing;
}

/** The list in `page`. Returns its first line, or 0. */
export function firstRecent(): Text {
  readLines(newPage());
  return page.length ? page.start : 0;
}

export function nextRecent(row: Text): Text {
  return textEnd(row) + 1 < page.end ? textEnd(row) + 1 : 0;
}

export function pathOfRecent(row: Text): Text {
  return findChar(row, Char.Slash);
}

/** A path's line, in `page`, or 0. */
export function findRecent(path: Text): Text {
  let row = firstRecent();
  while (row && !isSamePath(pathOfRecent(row), path)) row = nextRecent(row);
  return row;
}

/** Begins the newest line in `page`, for its place to follow. */
export function beginRecent(): Buffer {
  newPage().limit -= OLDER_BYTES;
  return page;
}

/** The same with a place that is written already, perhaps in `page`. */
export function beginRecentWith(place: Text): void {
  const first = byteAt(place);
  const whole = pathOfRecent(place) - place;
  const length = min(whole, beginRecent().room - PATH_BYTES);
  copy(page.start, place, length);
  setByte(page.start, first);
  page.cut(page.start + length);
}

function isPrintable(path: Text): bool {
  while (byteAt(path) >= Char.Space) path++;
  return !byteAt(path);
}

/** Ends the line that was begun, and drops those of its path and of `gone`. A failure loses nothing of the user's. */
export function listRecent(path: Text, gone: Text): void {
  if (isUnmigrated || fact(Fact.BatteryCritical) || !isPrintable(path)) return;
  page.format(text("%s%c"), path, 0);
  const newest = page.end;
  if (!readLines(older.over(newest, page.limit + OLDER_BYTES - newest))) return;
  const before = digest(0, newest, older.end);
  let end: Address = newest;
  for (let row = newest, next = row, count = 1; row < older.end && count < MOST_LISTED; row = next) {
    const listed = pathOfRecent(row);
    next = textEnd(row) + 1;
    if (!byteAt(listed) || isSamePath(listed, path) || isSamePath(listed, gone)) continue;
    copy(end, row, next - row);
    end += next - row;
    count++;
  }
  if (digest(0, page.start, end) == before) return;
  for (let at = page.start; at < end; at++) if (!byteAt(at)) setByte(at, Char.Newline);
  replaceWith(dataPath(fileName()), page.cut(end));
}

/** Returns whether the line has a record now, if it needs one. */
function migrateLine(row: Text): bool {
  const facts = findChar(row, Char.Tab);
  const home = byteAt(facts) ? findChar(facts + 1, Char.Tab) : facts;
  if (!byteAt(home)) return true;
  const path = pathOfRecent(row);
  setByte(facts, 0);
  const known = readRecord(path);
  if (known) return known > 0;
  const kind = nthNumber(facts + 1, 0);
  beginRecord(kind, nthNumber(facts + 1, 1), nthNumber(facts + 1, 2), nthNumber(facts + 1, 3), home + 1).bytes(
    row,
    path,
  );
  return !writeRecord(path, page);
}

/** In version 2, what unsaved work is followed its line, after tabs. `borrowed` is as large as `page`. */
export function migrateRecent(borrowed: Address): void {
  readLines(older.over(borrowed, newPage().room));
  let hasTabs = false;
  for (let row = borrowed, next = row; row < older.end; row = next) {
    next = textEnd(row) + 1;
    if (byteAt(findChar(row, Char.Tab))) hasTabs = true;
    if (!migrateLine(row)) isUnmigrated = true;
    // What is left of the line after its path.
    for (let at = textEnd(row); at < next; at++) setByte(at, 0);
  }
  if (!hasTabs || isUnmigrated) return;
  newPage();
  for (let row = borrowed; row < older.end; row = textEnd(row) + 1) if (byteAt(row)) page.format(text("%s\n"), row);
  isUnmigrated = replaceWith(dataPath(fileName()), page) != 0;
}
