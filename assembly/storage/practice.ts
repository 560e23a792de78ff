// How far the user is in each book of problems, and which problems are to come back. A book is known by a number.

import { Fact, FileError, fact } from "../host";
import { newPage, page } from "../base/buffer";
import { Address, clamp, copy } from "../base/bytes";
import { Text, text } from "../base/text";
import { dataPath } from "./paths";
import { readInto, replaceWith } from "./safe-file";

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

let isReadable: bool = false;

function practicePath(): Text {
  return dataPath(text("goban_wasm.practice"));
}

/** Into `page`. */
function readRows(): void {
  const size = readInto(newPage(), practicePath());
  isReadable = size >= 0 || size == FileError.Missing;
  page.cut(page.start + (page.length & -ROW_BYTES));
}

/** A failure costs only a repetition or a count, which is made again. */
function writeRows(): void {
  if (isReadable && !fact(Fact.BatteryCritical)) replaceWith(practicePath(), page);
}

function findRow(book: i32, problem: i32): Address {
  for (let at = page.start; at < page.end; at += ROW_BYTES)
    if (changetype<Row>(at).book == book && changetype<Row>(at).problem == problem) return at;
  return 0;
}

function dropRow(at: Address): void {
  copy(at, at + ROW_BYTES, page.end - at - ROW_BYTES);
  page.cut(page.end - ROW_BYTES);
}

/** At the end, in place of any that there was. When the file is full the oldest goes. */
function newRow(book: i32, problem: i32): Address {
  if (findRow(book, problem)) dropRow(findRow(book, problem));
  if (page.room < ROW_BYTES) dropRow(page.start);
  const row = changetype<Row>(page.end);
  page.cut(page.end + ROW_BYTES);
  row.book = book;
  row.problem = problem;
  return changetype<Address>(row);
}

/** It lies in `page`. Null for a book that has none. */
export function tallyOfBook(book: i32): Tally {
  readRows();
  return changetype<Tally>(findRow(book, TALLY));
}

export function keepTally(book: i32, solved: i32, problems: i32): void {
  readRows();
  const tally = changetype<Tally>(newRow(book, TALLY));
  tally.solved = solved;
  tally.problems = problems;
  writeRows();
}

/** As if every month had 31 days, which only lets a problem come a little early. 0 without a clock. */
function today(): i32 {
  const date = fact(Fact.Date);
  return ((date / 10000) * 12 + ((date / 100) % 100)) * 31 + (date % 100);
}

function schedule(book: i32, problem: i32, passes: i32): void {
  const failure = changetype<Failure>(newRow(book, problem));
  failure.passes = <i16>passes;
  failure.wait = load<u8>(passes, WAITS);
  failure.day = today() ? today() + load<u8>(passes + STAGES, WAITS) : i32.MAX_VALUE;
}

function isDue(failure: Failure): bool {
  return failure.wait <= 0 || failure.day <= today();
}

/** After the first try at a problem. */
export function noteAttempt(book: i32, problem: i32, isRight: bool): void {
  readRows();
  const own = changetype<Failure>(findRow(book, problem));
  const passes = own && isDue(own) ? clamp(own.passes, 0, STAGES) + 1 : 0;
  let hasChanged = !isRight;
  for (let at = page.start; at < page.end; at += ROW_BYTES) {
    const other = changetype<Failure>(at);
    if (other.book != book || other.problem == TALLY) continue;
    other.wait = <i16>max(other.wait - 1, 0);
    hasChanged = true;
  }
  if (isRight && passes >= STAGES) dropRow(changetype<Address>(own));
  else if (!isRight || passes) schedule(book, problem, isRight ? passes : 0);
  if (hasChanged) writeRows();
}

/** A failed problem that should come back now, other than the given one; or -1. */
export function dueProblem(book: i32, other: i32): i32 {
  readRows();
  for (let at = page.start; at < page.end; at += ROW_BYTES) {
    const row = changetype<Failure>(at);
    if (row.book == book && row.problem != TALLY && row.problem != other && isDue(row)) return row.problem;
  }
  return -1;
}
