// Each game of a file has its own charset. It covers the game's text and the prose after it, and for the first game
// the prose before it too.

import { newLine } from "../base/buffer";
import { afterPrefix, text } from "../base/text";
import { allocate } from "./arena";
import { Charset, charsetNamed } from "./charset";
import { Certainty, Guess, guessCharset } from "./detect";
import { Offset, doc } from "./document";
import { Id } from "./ids";
import { COLLECTION, NO_NODE, Node, trailEnd } from "./node";
import { find, found } from "./reader";
import { addToSample, beginSample, isSampleEmpty, sample } from "./sample";
import { streamAt } from "./source";

const SAMPLED_BYTES: i32 = 32768;

/** For a game whose charset is no longer just what its bytes say. */
@unmanaged
export class CharsetNote {
  root: Node;
  next: CharsetNote;
  /** By the user, or Utf8 - 1. */
  picked: i32;
  /** The legacy charset of a game that has UTF-8 typed into it, and so is written as UTF-8. The undo log restores it. */
  convertedFrom: Charset;
}

let notes: CharsetNote = changetype<CharsetNote>(0);
/** Breaks a tie in a game with little text. */
let lastPicked: Charset = Charset.Utf8;
let detectedRoot: Node = NO_NODE;
const detected: Guess = changetype<Guess>(memory.data(offsetof<Guess>()));

// Of the game that `useCharsetOf` was last given.
export let charset: Charset = Charset.Utf8;
export let isConverting: bool = false;

/** The first of the notes, which lie among the edits. */
export function charsetNotes(): CharsetNote {
  return notes;
}

/** For another text. `kept` are its notes, if it has had any. */
export function forgetCharsets(kept: CharsetNote): void {
  notes = kept;
  detectedRoot = NO_NODE;
  lastPicked = Charset.Utf8;
}

/** What the user picked for a game that is still written in it, or else Utf8. */
export function pickedCharset(root: Node): Charset {
  const note = noteOn(root);
  return note && note.convertedFrom == Charset.Utf8 ? max(note.picked, Charset.Utf8) : Charset.Utf8;
}

function noteOn(root: Node): CharsetNote {
  let note = notes;
  while (note && note.root != root) note = note.next;
  return note;
}

/** Null when memory is full. */
export function ensureNoteOn(root: Node): CharsetNote {
  let note = noteOn(root);
  if (note) return note;
  note = changetype<CharsetNote>(allocate(offsetof<CharsetNote>()));
  if (!note) return note;
  note.root = root;
  note.next = notes;
  note.picked = -1;
  return (notes = note);
}

export function regionStart(root: Node): Offset {
  return root == COLLECTION.firstChild ? 0 : root.offset;
}

/** With `isThorough`, also where the scan saw only ASCII: it looks into values alone. */
export function sampleGame(root: Node, isThorough: bool): void {
  beginSample();
  if (doc.firstNonAscii < 0 && !isThorough) return;
  let at = max(regionStart(root), isThorough ? 0 : doc.firstNonAscii);
  // In short strides, so that where the sample ends does not depend on the cache.
  for (let end = min(trailEnd(root), doc.size); at < end && sample.room && !doc.failure;) {
    const window = streamAt(at, isSampleEmpty() && at > doc.firstNonAscii + SAMPLED_BYTES ? end : at + doc.blockBytes);
    const stop = min(min(window.end, end), (at | 511) + 1);
    const wasEmpty = isSampleEmpty();
    addToSample(window.base + at, window.base + stop);
    if (wasEmpty && !isSampleEmpty()) end = min(end, stop + SAMPLED_BYTES);
    at = stop;
  }
}

export function declaredCharset(): Charset {
  return charsetNamed(found.start, found.end, newLine());
}

function detect(root: Node, isThorough: bool): void {
  detected.set(Charset.Utf8, Certainty.Sure);
  // Without a non-ASCII byte only a charset such as ISO-2022-JP is worth the work of looking its name up.
  const mayMatter =
    isThorough || doc.firstNonAscii >= 0 || (find(root, Id.CA) && !afterPrefix(found.start, text("UTF-8")));
  if (!doc.isUnicode && mayMatter) {
    sampleGame(root, isThorough);
    guessCharset(find(root, Id.CA) ? declaredCharset() : Charset.Utf8, lastPicked, detected);
  }
  detectedRoot = doc.failure ? NO_NODE : root;
}

/** Text is decoded as this game's from now on. It uses `found` and `line`. */
export function useCharsetOf(root: Node): void {
  const note = noteOn(root);
  isConverting = note != null && note.convertedFrom != Charset.Utf8;

  if (isConverting) charset = note.convertedFrom;
  else if (note && note.picked >= 0) charset = note.picked;
  else {
    if (detectedRoot != root) detect(root, false);
    charset = detected.charset;
  }
}

/** For text that is no part of the document. */
export function useCharset(other: Charset): void {
  charset = other;
  isConverting = false;
}

/** Before non-ASCII text is typed in. From then on the game keeps its charset, though the typing changes its CA. */
export function settleCharset(root: Node): CharsetNote {
  const note = ensureNoteOn(root);
  if (note && note.picked < 0) {
    if (charset == Charset.Utf8) detect(root, true);
    note.picked = charset == Charset.Utf8 ? detected.charset : charset;
  }
  useCharsetOf(root);
  return note;
}

/** Returns false when memory is full. */
export function pickCharset(root: Node, picked: Charset): bool {
  const note = ensureNoteOn(root);
  if (note) note.picked = lastPicked = picked;
  useCharsetOf(root);
  return note != null;
}

export function certaintyOfCharset(root: Node): Certainty {
  const note = noteOn(root);
  useCharsetOf(root);
  return isConverting || (note && note.picked >= 0) ? Certainty.Sure : detected.certainty;
}
