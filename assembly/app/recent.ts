// The recent files, newest first: a line each, with the route to where it was left and then its path.

import { line, newLine, page } from "../base/buffer";
import { Address, byteAt, copy, setByte } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, compareText, text, textEnd } from "../base/text";
import { appendRoute } from "../game/jumps";
import { PATH_BYTES } from "./paths";
import { readIntoPage, replaceWithPage } from "./safe-file";

const MOST_RECENT: i32 = 10;
export const ROUTE_BYTES: i32 = 130;

function recentPath(): Text {
  return text("/.rockbox/rocks/games/goban_wasm.recent");
}

/** Loads the list into `page`, each line a text. Returns how many there are. */
export function readRecent(): i32 {
  readIntoPage(recentPath());
  let count = 0;
  for (let at = page.start; at < page.end; at++) {
    if (byteAt(at) != Char.Newline) continue;
    setByte(at, 0);
    count++;
  }
  return min(count, MOST_RECENT);
}

export function recentRoute(index: i32): Text {
  let at = page.start;
  while (index--) at = textEnd(at) + 1;
  return at;
}

export function pathAfter(route: Text): Text {
  while (byteAt(route) && byteAt(route) != Char.Slash) route++;
  return route;
}

/** A failure here loses nothing of the user's, so it is not reported. */
export function rememberPlace(path: Text): void {
  const count = readRecent();
  newLine().limit = line.start + ROUTE_BYTES;
  appendRoute(line);
  line.limit += PATH_BYTES;
  line.text(path);
  if (count && !compareText(line.start, page.start)) return;
  line.byte(Char.Newline);

  let end: Address = page.start;
  for (let index = 0, kept = 1, at = page.start; index < count && kept < MOST_RECENT; index++) {
    const length = textEnd(at) + 1 - at;
    if (compareText(pathAfter(at), path) && end + length + line.length < page.limit) {
      copy(end, at, length);
      end += length;
      setByte(end - 1, Char.Newline);
      kept++;
    }
    at += length;
  }
  copy(page.start + line.length, page.start, end - page.start);
  copy(page.start, line.start, line.length);
  page.cut(end + line.length);
  replaceWithPage(recentPath());
}
