// Opens files and new games. The newcomer is checked beside the open game, so a refusal changes nothing.

import { Buffer, newPage, page } from "../base/buffer";
import { Text, phrase, text, textEnd } from "../base/text";
import { convertForeign, formatOf, suffixOf } from "../formats/format";
import { DAMAGED } from "../formats/lines";
import { forgetHistory, markUnsaved } from "../game/history";
import { goTo } from "../game/place";
import { canBeShown } from "../game/record";
import { Fact, fact, fileRename } from "../host";
import { Trouble, Wide, doc } from "../sgf/document";
import { Newcomer, adoptNewcomer, checkNewcomer, dismissNewcomer, returnToOpenDocument } from "../sgf/loader";
import { COLLECTION, NO_NODE, Node } from "../sgf/node";
import { forgetChoices } from "../sgf/tree";
import { detectWide, narrow } from "../sgf/utf16";
import { say } from "../view/messages";
import { setHome } from "./home";
import { markRefused } from "./identities";
import {
  PATH_BYTES,
  buildPath,
  isSamePath,
  isScratch,
  nameOf,
  probe,
  scratchPath,
  setPath,
  shippedPath,
} from "./paths";
import { Kept, activityIn, goToPlace, keepActivity } from "./places";
import { findRecent } from "./recent";
import { describeDefect, describeFailure, glanceAt } from "./refusals";
import { causeOf, digestOf, readInto } from "./safe-file";
import { Scratch, clearScratchAtStart, disownScratch, listGame, noteScratch, scratchState } from "./scratch";
import { leaveSource, sparePath, useSource } from "./source-file";
import { forgetSpilt } from "./spill";
import { leaveGame, refreshScratch } from "./work";
import { Kind, WorkRecord, asRecord, copyRecord, readRecord, removeRecord, sayIfRecordDamaged } from "./work-record";

export const enum Opening {
  /** Unsaved work opens as it was left all the same. */
  AtStart,
  AsLeft,
  /** At its start, unless the user was studying it. */
  AsPicked,
  /** As a new game: the file is never written. */
  AsCopy,
}

const LEAST_INDEXED_BYTES: i32 = 100000;
const CANDIDATE: Text = <i32>memory.data(PATH_BYTES);
const CANDIDATE_HOME: Text = <i32>memory.data(PATH_BYTES);

/** What checking the newcomer found. */
@unmanaged
class Checked extends Newcomer {
  firstGame: Node;
  /** Why it cannot take over, in `page`, or 0. */
  complaint: Text;
  /** The complaint is about the file itself. */
  isUnfit: bool;
  /** Its text had to go to the spare copy. */
  isCopied: bool;
  digest: i32;
}

const candidate: Checked = changetype<Checked>(memory.data(offsetof<Checked>()));
/** False at the start, and after the open game has had to be given up. */
let hasGame: bool = false;

export function giveUpGame(): void {
  hasGame = false;
}

/** As `shippedPath`. */
export function shippedBookPath(): Text {
  return shippedPath(text("joseki.sgf"));
}

function checkCandidate(newcomer: Checked): i32 {
  const isBook = newcomer.size > LEAST_INDEXED_BYTES && isSamePath(newcomer.path, shippedBookPath());
  newcomer.index = isBook ? shippedPath(text("joseki.index")) : 0;
  return checkNewcomer(newcomer);
}

/** Fills in the rest of the record. Afterwards `doc` is the open document again. */
function check(newcomer: Checked): Checked {
  let failure = checkCandidate(newcomer);
  let game = NO_NODE;
  newcomer.complaint = 0;
  if (!failure && !doc.games.count) {
    newcomer.complaint = newPage().format(
      phrase('Not a Go record: no "(;" starts a game in %s.'),
      nameOf(newcomer.path),
    );
  } else if (!failure) {
    for (game = COLLECTION.firstChild; game && !canBeShown(game);) game = game.nextSibling;
    if (!game) newcomer.complaint = describeDefect(COLLECTION.firstChild);
    failure = doc.failure;
  }
  newcomer.firstGame = game;
  newcomer.isCopied = doc.isOwnCopy;
  newcomer.isUnfit = !failure || failure == DAMAGED || failure == Trouble.NoRoom;
  returnToOpenDocument();

  if (failure) newcomer.complaint = describeFailure(failure, newcomer.path);
  return newcomer;
}

function checkFile(path: Text): Checked {
  newPage().limit = page.start + 64;
  const size = readInto(page, path);
  const isWide = size >= 4 && detectWide(page.start) != Wide.No;
  candidate.path = path;
  candidate.size = size;
  candidate.convert = formatOf(path) ? convertForeign : isWide ? narrow : null;
  candidate.overflow = candidate.convert ? sparePath() : 0;
  candidate.isUnfit = size >= 0;
  if ((candidate.complaint = glanceAt(path, size))) return candidate;
  candidate.digest = digestOf(path, phrase("Loading"));
  if (candidate.digest > 0) return check(candidate);
  candidate.complaint = describeFailure(candidate.digest, path);
  candidate.isUnfit = false;
  return candidate;
}

function takeOver(source: Text, digest: i32): void {
  forgetSpilt();
  adoptNewcomer(useSource(source), digest);
  forgetChoices();
  forgetHistory();
  disownScratch();
  keepActivity();
  hasGame = true;
}

function makeWay(nextIsScratch: bool): bool {
  if (hasGame) return leaveGame(nextIsScratch);
  const failure = nextIsScratch ? 0 : clearScratchAtStart();
  if (failure) say(phrase("Could not move the scratch game aside: %s."), causeOf(failure));
  return true;
}

/** Where Save writes the game of a file: a foreign file is never written. Valid until the next opening. */
export function homeFor(path: Text): Text {
  const home = buildPath(CANDIDATE_HOME);
  home.bytes(path, formatOf(path) ? suffixOf(path) : textEnd(path));
  return formatOf(path) ? home.format(text(".sgf")) : home.start;
}

/** Work that is taken up again goes back to the scratch file. Returns whether it has. */
function takeUpWork(path: Text): bool {
  if (isScratch(path)) return true;
  if (scratchState() != Scratch.Empty || copyRecord(path, scratchPath()) || fileRename(path, scratchPath()) < 0)
    return false;
  removeRecord(path);
  return true;
}

/** As `readRecord`, but 0 for a record of what the file no longer holds. */
function readRecordOf(path: Text, digest: i32): i32 {
  const read = readRecord(path);
  const record = asRecord(read);
  return !record || digest == record.digest || digest == record.earlierDigest ? read : 0;
}

function refuse(path: Text, complaint: Text): bool {
  dismissNewcomer();
  if (complaint) say(text("%s"), complaint);
  if (complaint && candidate.isUnfit) markRefused(path, candidate.size);
  return false;
}

function adoptFile(source: Text, newcomer: Checked, copyDigest: i32): void {
  takeOver(newcomer.isCopied ? newcomer.overflow : source, newcomer.isCopied ? copyDigest : newcomer.digest);
}

function adoptWork(path: Text, record: WorkRecord, copyDigest: i32): bool {
  const kind = record.kind;
  const digestOfHome = record.homeDigest;
  setPath(CANDIDATE_HOME, record.home);
  if (!makeWay(isScratch(path))) return refuse(path, 0);
  // Where it cannot be moved it stays, and is offered again: nothing is lost by that.
  const source = takeUpWork(path) ? scratchPath() : path;
  adoptFile(source, candidate, copyDigest);
  setHome(CANDIDATE_HOME, CANDIDATE_HOME, digestOfHome);
  if (isScratch(source)) noteScratch(kind == Kind.Work ? Scratch.Work : Scratch.Blank, candidate.digest);
  if (kind == Kind.Work) markUnsaved();
  const again = asRecord(readRecord(source));
  goToPlace(again ? again.place : text(""), candidate.firstGame, true);
  if (kind == Kind.Work) listGame(source, path);
  return true;
}

function adoptPlain(path: Text, how: Opening, copyDigest: i32): bool {
  if (!makeWay(isScratch(path))) return refuse(path, 0);
  adoptFile(path, candidate, copyDigest);
  if (how == Opening.AsCopy) setHome(scratchPath(), scratchPath(), 0);
  else setHome(homeFor(path), path, formatOf(path) ? 0 : candidate.digest);
  if (isScratch(path)) noteScratch(Scratch.Saved, candidate.digest);
  const listed = findRecent(path);
  const kept = how == Opening.AsPicked && listed ? activityIn(listed) : 0;
  const wasStudied = kept == Kept.Problems || kept == Kept.Joseki;
  goToPlace(listed ? listed : text(""), candidate.firstGame, how == Opening.AsLeft || isScratch(path) || wasStudied);
  if (how != Opening.AsCopy) listGame(path, text(""));
  return true;
}

/** Says why not, if not. */
export function loadFile(given: Text, how: Opening): bool {
  const path = setPath(CANDIDATE, given);
  if (hasGame && isScratch(path) && !refreshScratch()) return false;
  const newcomer = checkFile(path);
  if (newcomer.complaint) return refuse(path, newcomer.complaint);
  const copyDigest = newcomer.isCopied ? digestOf(newcomer.overflow) : 0;
  const read = copyDigest < 0 ? copyDigest : readRecordOf(path, newcomer.digest);
  newcomer.isUnfit = false;
  if (read < 0) return refuse(path, describeFailure(read, path));
  if (!read) sayIfRecordDamaged(path);
  if (!(read ? adoptWork(path, asRecord(read), copyDigest) : adoptPlain(path, how, copyDigest))) return false;
  // Another window would move the scratch file from under us.
  if (fact(Fact.Instance) && doc.path && isScratch(doc.path)) leaveSource();
  return true;
}

/** As `loadUnkept`, for an SGF file. */
export function loadToRead(path: Text): bool {
  candidate.path = setPath(CANDIDATE, path);
  candidate.size = probe(path);
  candidate.overflow = 0;
  candidate.convert = null;
  if (candidate.size <= 0 || check(candidate).complaint) return refuse(path, 0);
  takeOver(CANDIDATE, 0);
  goTo(candidate.firstGame);
  return true;
}

/** What `look` makes of a file's first game, beside the open one, whose nodes it must not use. 0 if it cannot be read. */
export function peekInto(path: Text, look: (game: Node) => i32): i32 {
  candidate.path = setPath(CANDIDATE, path);
  candidate.size = probe(path);
  candidate.overflow = 0;
  candidate.convert = null;
  if (candidate.size <= 0) return 0;
  const seen = !checkCandidate(candidate) && doc.games.count ? look(COLLECTION.firstChild) : 0;
  const failure = doc.failure;
  returnToOpenDocument();
  dismissNewcomer();
  return failure ? 0 : seen;
}

/** A Converter, for a text in memory. */
function copyText(sgf: Text, out: Buffer): i32 {
  out.text(sgf);
  return 0;
}

/** Makes a game of a text without a look at the disk. */
export function loadUnkept(sgf: Text): void {
  candidate.path = sgf;
  candidate.size = candidate.overflow = 0;
  candidate.convert = copyText;
  const first = check(candidate).firstGame;
  takeOver(text(""), 0);
  goTo(first);
}

export function loadNewGame(sgf: Text): bool {
  if (!makeWay(false)) return false;
  loadUnkept(sgf);
  setHome(scratchPath(), scratchPath(), 0);
  return true;
}

/** At the end. */
export function removeRunningFiles(): void {
  forgetSpilt();
  useSource(text(""));
}
