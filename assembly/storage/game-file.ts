// Writing the open game to a file.

import { Fact, FileError, fact } from "../host";
import { Text, text } from "../base/text";
import { useCharsetOf } from "../sgf/game-charset";
import { Purpose } from "../sgf/output";
import { writeRemains } from "../sgf/salvage";
import { writeDocument } from "../sgf/writer";
import { isEdited } from "../game/history";
import { root } from "../game/place";
import { appendGameName } from "./game-name";
import { PATH_BYTES, buildPath, probe } from "./paths";
import { beginReplacing, closeFile, digestOf, finishReplacing } from "./safe-file";
import { checkSource, releaseSource } from "./source-file";

const ASIDE: Text = <i32>memory.data(PATH_BYTES);

/** Writes to the open file, and closes it. Returns 0 or a failure. */
export function writeOpenGame(purpose: Purpose): i32 {
  const failure = closeFile(writeDocument(isEdited(), purpose));
  useCharsetOf(root);
  return failure;
}

/** Returns the digest of what was written, or a failure. `prepare` comes before the file has its name, and may fail it. */
export function writeGame(path: Text, purpose: Purpose, prepare: (path: Text, digest: i32) => i32): i32 {
  let failure = checkSource();
  if (!failure) failure = releaseSource(path);
  const temporary = failure ? failure : beginReplacing(path);
  if (temporary < 0) return temporary;
  failure = writeOpenGame(purpose);
  const digest = failure ? failure : digestOf(temporary);
  failure = finishReplacing(temporary, path, digest < 0 ? digest : prepare(path, digest));
  return failure ? failure : digest;
}

/** The first numbered name known to be unused, or the FileError of a disk that cannot tell. Valid until the next call. */
export function findAsideName(): Text {
  for (let number = 1, failures = 0; failures < 8; number++) {
    const padding = number < 10 ? text("00") : number < 100 ? text("0") : text("");
    const size = probe(buildPath(ASIDE).format(text("/sgf/gbn_%s%d.sgf"), padding, number));
    if (size == FileError.Missing) return ASIDE;
    if (size < 0) failures++;
  }
  return FileError.Failed;
}

/** The same for a game that the user has saved, and that should not be taken for a leftover. It needs a date to go by. */
export function findSavedName(): Text {
  const name = buildPath(ASIDE);
  const isNamed = fact(Fact.Date) != 0 && appendGameName(name) && probe(name.format(text(".sgf"))) == FileError.Missing;
  return isNamed ? ASIDE : findAsideName();
}

/** Writes what is left when the text cannot be read. Returns the path, or a failure. */
export function writeRemainsAside(): Text {
  const aside = findAsideName();
  const temporary = aside < 0 ? aside : beginReplacing(aside);
  const failure = temporary < 0 ? temporary : finishReplacing(temporary, aside, closeFile(writeRemains()));
  return failure ? failure : aside;
}
