// The files of a folder, in the order of their names.
import { Buffer, line, newLine, newPage } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char, isDigit } from "../base/chars";
import { Text, compareText, parseNumber, text } from "../base/text";
import { isGameFile } from "../formats/format";
import { folderEntry } from "../host";
import { PATH_BYTES, buildPath, nameOf } from "./paths";

/** By the numbers that they begin with, if both do: 9 comes before 10. */
function compareNames(a: Text, b: Text): i32 {
  const byNumber = isDigit(byteAt(a)) && isDigit(byteAt(b)) ? parseNumber(a, 0) - parseNumber(b, 0) : 0;
  return byNumber ? byNumber : compareText(a, b);
}

/** Replaces a path by that of the file that follows it by name in its folder. `best` is an empty buffer to work in. */
export function findNextFile(path: Text, best: Buffer): bool {
  newLine().bytes(path, max(nameOf(path) - 1, path + 1));
  const entry = newPage().start;
  for (let index = 0; folderEntry(line.start, index, entry, PATH_BYTES); index++) {
    if (!isGameFile(entry) || byteAt(entry) == Char.Dot || compareNames(entry, nameOf(path)) <= 0) continue;
    if (!best.length || compareNames(entry, best.start) < 0) best.cut(best.start).text(entry);
  }
  newLine().bytes(path, nameOf(path));
  buildPath(path).format(text("%s%s"), line.start, best.start);
  return best.length > 0;
}
