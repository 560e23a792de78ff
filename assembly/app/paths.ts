import { FileMode, fileClose, fileOpen } from "../host";
import { Buffer } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, compareText, text, textEnd } from "../base/text";

/** Rockbox's MAX_PATH. */
export const PATH_BYTES: i32 = 260;

export const enum Path {
  /** Where Save writes. */
  Game,
  /** A file about to be opened or saved to. */
  Candidate,
  Temporary,
  /** Where the game last left can be read again. */
  Refuge,
  /** The last file that could not be loaded. */
  Refused,
  Count,
}

const PATHS: Text = <i32>memory.data(Path.Count * PATH_BYTES);
const builder: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

export function pathOf(which: Path): Text {
  return PATHS + which * PATH_BYTES;
}

/** Empties a path, to be built anew. */
export function buildPath(which: Path): Buffer {
  return builder.over(pathOf(which), PATH_BYTES);
}

export function setPath(which: Path, path: Text): void {
  if (path != pathOf(which)) buildPath(which).text(path);
}

export function scratchPath(): Text {
  return text("/sgf/gbn_def.sgf");
}

export function isScratch(path: Text): bool {
  return !compareText(path, scratchPath());
}

/** What follows the last "/". */
export function nameOf(path: Text): Text {
  let at = textEnd(path);
  while (at > path && byteAt(at - 1) != Char.Slash) at--;
  return at;
}

export function hasSgfSuffix(path: Text): bool {
  return textEnd(path) - path > 4 && !compareText(textEnd(path) - 4, text(".sgf"));
}

/** 0 or more for a file that can be read, else a FileError. */
export function probe(path: Text): i32 {
  const size = fileOpen(path, FileMode.Read);
  if (size >= 0) fileClose();
  return size;
}
