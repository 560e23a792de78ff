// Opens files and new games. The newcomer is loaded and checked beside the open game, so a refusal changes nothing.

import { FileError, FileMode, fileClose, fileOpen } from "../host";
import { newPage, page } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Text, compareText, text, textEnd } from "../base/text";
import { grow, memoryEnd, mostMemory } from "../sgf/arena";
import { Document, doc, useDocument } from "../sgf/document";
import { bytesNeeded, loadOpenFile, loadText } from "../sgf/loader";
import { NO_NODE, Node } from "../sgf/node";
import { Outcome } from "../sgf/scanner";
import { detectWide } from "../sgf/utf16";
import { forgetHistory, isModified, markUnsaved } from "../game/history";
import { appendRoute, followRoute } from "../game/jumps";
import { Defect, inspectRecord, rootOf } from "../game/record";
import { describeDefect, enterGame } from "./games";
import { say } from "./messages";
import { Path, buildPath, isScratch, nameOf, pathOf, probe, scratchPath, setPath } from "./paths";
import { answer, newAnswer } from "./prompts";
import { causeOf, readIntoPage } from "./safe-file";
import { adoptGame, isHomeless, keepScratch, leaveGame } from "./saving";

const NO_DOCUMENT: Document = changetype<Document>(0);

let heapStart: Address = 0;
/** The open game while another is being loaded. NO_DOCUMENT when there is none, or it had to make room. */
let previous: Document = NO_DOCUMENT;

let evictedWasModified: bool = false;

export function placeHeap(start: Address): void {
  heapStart = start;
}

/** Loads `source`, a path or with `size` < 0 the text itself, into the larger gap beside the previous document. */
function loadBeside(source: Text, size: i32): Outcome {
  let base = previous ? previous.highest : heapStart;
  let limit = memoryEnd();
  if (previous && previous.lowest - heapStart > limit - base) {
    base = heapStart;
    limit = previous.lowest;
  }
  if (limit - base < bytesNeeded(size < 0 ? textEnd(source) - source : size)) return Outcome.NoRoom;
  if (size < 0) return loadText(source, base, limit);
  if (fileOpen(source, FileMode.Read) != size) return closed(Outcome.Unreadable);
  return closed(loadOpenFile(size, base, limit));
}

function closed(outcome: Outcome): Outcome {
  fileClose();
  return outcome;
}

/** Gives up the previous game's memory, once it can be read from the disk again. Its route is kept in `answer`. */
function evict(nextIsScratch: bool): bool {
  useDocument(previous);
  if (isHomeless()) markUnsaved();
  if (!leaveGame(nextIsScratch)) return false;
  appendRoute(newAnswer());
  previous = NO_DOCUMENT;
  evictedWasModified = isModified();
  forgetHistory();
  return true;
}

/** Evicting a game that takes real room comes before stopping the music. */
function loadSomehow(source: Text, size: i32): Outcome {
  while (true) {
    const outcome = loadBeside(source, size);
    if (outcome != Outcome.NoRoom) return outcome;
    const capacity = memoryEnd() - heapStart;
    if (previous && previous.highest - previous.lowest > capacity >> 4 && bytesNeeded(size) <= capacity) {
      if (!evict(isScratch(source))) return Outcome.Cancelled;
    } else if (!grow()) {
      return outcome;
    }
  }
}

function firstGoGame(): Node {
  let game = doc.collection.firstChild;
  while (game && inspectRecord(game) != Defect.None) game = game.nextSibling;
  return game;
}

/** The document just loaded becomes the open one. */
function takeOver(path: Text, cameFromScratch: bool, route: Text): void {
  doc.limit = memoryEnd();
  doc.spareTop = heapStart;
  doc.spareLimit = doc.lowest;
  forgetHistory();
  adoptGame(path, cameFromScratch);
  const place = route ? followRoute(route) : NO_NODE;
  enterGame(place && inspectRecord(rootOf(place)) == Defect.None ? place : firstGoGame());
}

function openBlank(): void {
  previous = NO_DOCUMENT;
  loadSomehow(text("(;GM[1]FF[4]CA[UTF-8]AP[Goban:1]SZ[19]KM[6.5])\n"), -1);
  takeOver(scratchPath(), false, 0);
}

/** After a refusal. `memoryBefore` is where memory ended before the attempt. */
function restorePrevious(hadGame: bool, memoryBefore: Address): void {
  if (previous && memoryEnd() > memoryBefore) {
    doc.spareTop = memoryBefore;
    doc.spareLimit = memoryEnd();
  }
  if (previous || !hadGame) return;
  if (loadSomehow(pathOf(Path.Refuge), max(probe(pathOf(Path.Refuge)), 0)) != Outcome.Done || !firstGoGame())
    return openBlank();
  takeOver(pathOf(Path.Game), isScratch(pathOf(Path.Refuge)), answer.start);
  if (evictedWasModified) markUnsaved();
}

/** Why a load failed, in `page`, or 0 when the newcomer is fit to take over. */
function complaintAbout(outcome: Outcome, name: Text): Text {
  if (outcome == Outcome.Done) return firstGoGame() ? 0 : describeDefect(doc.collection.firstChild);
  newPage();
  if (outcome == Outcome.NoGame) return page.format(text('Not a Go record: no "(;" starts a game in %s.'), name);
  if (outcome == Outcome.Cancelled) return page.format(text("Opening %s was cancelled."), name);
  if (outcome == Outcome.Unreadable) return page.format(text("Cannot open %s: %s."), name, causeOf(FileError.Failed));
  return page.format(
    text("Cannot open %s: its text and nodes need more than the %d KB of memory here."),
    name,
    (memoryEnd() - heapStart) >> 10,
  );
}

/** Returns whether the newcomer is fit to take over, and the previous game safely left. */
function load(source: Text, size: i32): bool {
  const hadGame = doc != NO_DOCUMENT;
  const memoryBefore = memoryEnd();
  previous = doc;
  const outcome = loadSomehow(source, size);
  const complaint = complaintAbout(outcome, size < 0 ? text("the new game") : nameOf(source));
  const newcomer = doc;
  // USB may come during any message, and must then find the game that the history belongs to.
  useDocument(previous);
  if (complaint) {
    say(text("%s"), complaint);
    if (outcome != Outcome.Cancelled && size >= 0) setPath(Path.Refused, source);
  } else if (!previous || leaveGame(isScratch(source))) {
    useDocument(newcomer);
    return true;
  }
  restorePrevious(hadGame, memoryBefore);
  return false;
}

function looksBinary(): bool {
  let at = page.start;
  while (byteAt(at) && at < page.start + 16) at++;
  return !byteAt(at) && at < page.end && !detectWide(page.start);
}

/** Refuses what can be refused from a file's size and first bytes. */
function isWorthLoading(path: Text, size: i32): bool {
  if (size < 0) say(text("Cannot open %s: %s."), path, causeOf(size));
  else if (!size) say(text("Not a Go record: %s is empty."), nameOf(path));
  else if (looksBinary()) say(text("Not a Go record: %s is not a text file."), nameOf(path));
  else if (size > mostMemory() - heapStart)
    say(text("Cannot open %s: the file is too large for the %d KB of memory here."), nameOf(path), mostMemory() >> 10);
  else return true;
  if (size != FileError.Missing) setPath(Path.Refused, path);
  return false;
}

function reportOddities(): void {
  if (doc.cutShort) say(text("The file is cut short. It is shown as far as it goes."));
  if (doc.charsetUnsure)
    say(text("The file's charset is a guess. If text looks wrong, pick another under Files, Charset."));
}

/** Opens Path.Candidate. A copy gets the scratch file as its home. `route`, if not 0, leads to the node to show. */
export function openCandidate(route: Text = 0, asCopy: bool = false): bool {
  const path = pathOf(Path.Candidate);
  const size = readIntoPage(path);
  if (!isWorthLoading(path, size) || !load(path, size)) return false;
  takeOver(asCopy ? scratchPath() : path, isScratch(path), route);
  if (!compareText(path, pathOf(Path.Refused))) buildPath(Path.Refused);
  if (!isScratch(path)) keepScratch();
  reportOddities();
  return true;
}

export function openNewGame(sgf: Text): void {
  if (!load(sgf, -1)) return;
  takeOver(scratchPath(), false, 0);
  keepScratch();
}

function openIfPresent(path: Text, asCopy: bool): bool {
  setPath(Path.Candidate, path);
  if (probe(path) == FileError.Missing) return false;
  if (!openCandidate(0, asCopy)) openBlank();
  return true;
}

/** At the start: Path.Candidate if there is one, else the scratch game, the built-in plugin's, or an empty board. */
export function openFirstGame(): void {
  useDocument(NO_DOCUMENT);
  if (byteAt(pathOf(Path.Candidate)) && openCandidate()) return;
  if (openIfPresent(scratchPath(), false)) return;
  if (!openIfPresent(text("/.rockbox/rocks/games/goban/goban_d.sgf"), true)) openBlank();
}
