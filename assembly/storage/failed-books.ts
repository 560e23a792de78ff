// The files in which the user has failed a problem, so that Today can find them: a path in every PATH_BYTES.
import { newPage, page } from "../base/buffer";
import { clear, setByte } from "../base/bytes";
import { Text, text } from "../base/text";
import { Fact, fact, fileRead } from "../host";
import { PATH_BYTES, dataPath, isSamePath, setPath } from "./paths";
import { appendPart, beginReplacing, closeFile, finishReplacing, write } from "./safe-file";

function listPath(): Text {
  return dataPath(text("goban_wasm.books"));
}

/** Reads one into PATH_BYTES of memory. Returns false after the last. */
export function readFailedBook(index: i32, path: Text): bool {
  const isThere = fileRead(listPath(), index * PATH_BYTES, path, PATH_BYTES) >= (index + 1) * PATH_BYTES;
  setByte(path + PATH_BYTES - 1, 0);
  return isThere;
}

/** A failure costs only that Today may miss the book. */
export function listFailedBook(path: Text): void {
  let count = 0;
  for (; readFailedBook(count, newPage().start); count++) if (isSamePath(page.start, path)) return;
  const temporary = fact(Fact.BatteryCritical) ? -1 : beginReplacing(listPath(), true);
  if (temporary < 0) return;
  let failure = count ? appendPart(listPath(), 0, count * PATH_BYTES) : 0;
  clear(newPage().start, PATH_BYTES);
  if (!failure) failure = write(setPath(page.start, path), PATH_BYTES);
  finishReplacing(temporary, listPath(), closeFile(failure));
}
