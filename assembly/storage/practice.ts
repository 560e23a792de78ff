// How far the user is in each book of problems, and which problems are to come back. A book is known by a number.

import { newPage, page } from "../base/buffer";
import { Address, clamp, copy } from "../base/bytes";
import { Text, text } from "../base/text";
import { Fact, FileError, fact, fileRead } from "../host";
import { sayDamaged } from "./damage";
import { dataPath } from "./paths";
import { beginReplacing, closeFile, finishReplacing, write } from "./safe-file";

/** Little-endian words. For the count of a book, `problem` is TALLY. */
@unmanaged
class Row {
  book: i32;
  problem: i32;
}

@unmanaged
class Tally extends Row {
  solved: i32;
  problems: i32;
}

@unmanaged
class Failure extends Row {
  /** How often it has come back and been solved since. */
  passes: i16;
  /** It is due after so many other problems, or on that day. */
  wait: i16;
  day: i32;
}

const TALLY: i32 = -1;
const ROW_BYTES: i32 = 16;
/** By passes: problems, and then days. After the last it no longer comes back. */
const WAITS: usize = memory.data<u8>([3, 10, 30, 1, 4, 14]);
const STAGES: i32 = 3;
const MOST_WAIT: u32 = 30;

/** The row that was last found, or that is about to be written. */
const ROW: Address = <i32>memory.data(ROW_BYTES);

function practicePath(): Text {
  return dataPath(text("goban_wasm.practice"));
}

/** Reads the rows that `page` can hold. Returns the file's size or a FileError. */
function readRows(offset: i32): i32 {
  const wanted = newPage().room & -ROW_BYTES;
  const size = fileRead(practicePath(), offset, page.start, wanted);
  page.cut(page.start + (clamp(size - offset, 0, wanted) & -ROW_BYTES));
  return size;
}

function isWhole(at: Address): bool {
  const failure = changetype<Failure>(at);
  const tally = changetype<Tally>(at);
  if (tally.problem == TALLY) return tally.solved >= 0 && tally.problems >= 0;
  return failure.problem >= 0 && <u32>failure.passes < <u32>STAGES && <u32>failure.wait <= MOST_WAIT;
}

/** Copies to ROW a book's first row that `isWanted`, which is also given `problem`. Returns ROW, or 0. */
function findRow(book: i32, problem: i32, isWanted: (row: Failure, problem: i32) => bool): Address {
  for (let offset = 0, size = ROW_BYTES; offset + ROW_BYTES <= size; offset += page.length) {
    size = readRows(offset);
    for (let at = page.start; at < page.end; at += ROW_BYTES) {
      if (changetype<Row>(at).book != book || !isWhole(at) || !isWanted(changetype<Failure>(at), problem)) continue;
      copy(ROW, at, ROW_BYTES);
      return ROW;
    }
  }
  return 0;
}

function isOf(row: Failure, problem: i32): bool {
  return row.problem == problem;
}

/**
 * Leaves in `page` the rows that stay: those that are whole, but for the problem's own. After a try at a problem, the
 * others of its book wait for one less. Returns whether all were whole.
 */
function siftRows(book: i32, problem: i32): bool {
  let end = page.start;
  let areWhole = true;
  for (let at = page.start; at < page.end; at += ROW_BYTES) {
    const row = changetype<Failure>(at);
    if (!isWhole(at)) areWhole = false;
    else if (row.book != book || row.problem != problem) {
      if (row.book == book && problem != TALLY && row.problem != TALLY && row.wait) row.wait--;
      if (end != at) copy(end, at, ROW_BYTES);
      end += ROW_BYTES;
    }
  }
  page.cut(end);
  return areWhole;
}

/** `newRow`, unless 0, takes the place of the problem's. A failure costs only a repetition or a count, which is made again. */
function rewrite(book: i32, problem: i32, newRow: Address): void {
  const temporary = fact(Fact.BatteryCritical) ? -1 : beginReplacing(practicePath(), true);
  if (temporary < 0) return;
  let failure = 0;
  let isDamaged = false;
  for (let offset = 0, size = ROW_BYTES; offset + ROW_BYTES <= size && !failure;) {
    size = readRows(offset);
    offset += page.length;
    if (!siftRows(book, problem) || (size > 0 && size % ROW_BYTES)) isDamaged = true;
    if (size < 0 && size != FileError.Missing) failure = size;
    else if (page.length) failure = write(page.start, page.length);
  }
  if (newRow && !failure) failure = write(newRow, ROW_BYTES);
  finishReplacing(temporary, practicePath(), closeFile(failure));
  if (isDamaged) sayDamaged(practicePath());
}

/** Null for a book that has none. */
export function tallyOfBook(book: i32): Tally {
  return changetype<Tally>(findRow(book, TALLY, isOf));
}

export function keepTally(book: i32, solved: i32, problems: i32): void {
  const tally = changetype<Tally>(ROW);
  tally.book = book;
  tally.problem = TALLY;
  tally.solved = solved;
  tally.problems = problems;
  rewrite(book, TALLY, ROW);
}

/** As if every month had 31 days, which only lets a problem come a little early. 0 without a clock. */
function today(): i32 {
  const date = fact(Fact.Date);
  return ((date / 10000) * 12 + ((date / 100) % 100)) * 31 + (date % 100);
}

function scheduled(book: i32, problem: i32, passes: i32): Address {
  const failure = changetype<Failure>(ROW);
  failure.book = book;
  failure.problem = problem;
  failure.passes = <i16>passes;
  failure.wait = load<u8>(passes, WAITS);
  failure.day = today() ? today() + load<u8>(passes + STAGES, WAITS) : i32.MAX_VALUE;
  return ROW;
}

function isDue(failure: Failure): bool {
  return failure.wait <= 0 || failure.day <= today();
}

function isOtherFailure(row: Failure, problem: i32): bool {
  return row.problem != TALLY && row.problem != problem;
}

function isOtherAndDue(row: Failure, problem: i32): bool {
  return isOtherFailure(row, problem) && isDue(row);
}

/** After the first try at a problem. */
export function noteAttempt(book: i32, problem: i32, isRight: bool): void {
  if (!isRight) return rewrite(book, problem, scheduled(book, problem, 0));
  const own = changetype<Failure>(findRow(book, problem, isOf));
  if (!own) {
    if (findRow(book, problem, isOtherFailure)) rewrite(book, problem, 0);
  } else if (isDue(own)) {
    rewrite(book, problem, own.passes + 1 < STAGES ? scheduled(book, problem, own.passes + 1) : 0);
  } else {
    own.wait--;
    rewrite(book, problem, ROW);
  }
}

/** A failed problem that should come back now, other than the given one; or -1. */
export function dueProblem(book: i32, other: i32): i32 {
  return findRow(book, other, isOtherAndDue) ? changetype<Row>(ROW).problem : -1;
}

export function isScheduled(book: i32, problem: i32): bool {
  return findRow(book, problem, isOf) != 0;
}

/** A book's number is its file's, plus the id of the chapter's node, if it has chapters. */
@unmanaged
export class Due {
  file: i32;
  fileBytes: i32;
  chapter: i32;
  problem: i32;
}

/** Fills in the last two fields, for a problem of that file which should come back now. Returns whether there is one. */
export function findDueIn(due: Due): bool {
  for (let offset = 0, size = ROW_BYTES; offset + ROW_BYTES <= size; offset += page.length) {
    size = readRows(offset);
    for (let at = page.start; at < page.end; at += ROW_BYTES) {
      const row = changetype<Failure>(at);
      due.chapter = row.book - due.file;
      due.problem = row.problem;
      if (due.chapter >>> 2 <= due.fileBytes && row.problem != TALLY && isWhole(at) && isDue(row)) return true;
    }
  }
  return false;
}

/** For a problem that its file no longer has. */
export function dropProblem(book: i32, problem: i32): void {
  rewrite(book, problem, 0);
}
