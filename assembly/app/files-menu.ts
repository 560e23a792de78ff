// Opening and saving by name, and what concerns the file as a whole.

import { FileError, pickFile } from "../host";
import { Buffer } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { Text, compareText, contains, skipSpace, text, textEnd } from "../base/text";
import { Charset, charsetNames } from "../sgf/charset";
import { doc } from "../sgf/document";
import { indexOf, nthChild } from "../sgf/node";
import { isEdited } from "../game/history";
import { root } from "../game/place";
import { loseScreen } from "../view/screen";
import { jumpTo } from "./games";
import { listGames } from "./lists";
import { Menu, closeMenus, command, label, runMenu } from "./menu";
import { mention, say } from "./messages";
import { openCandidate } from "./opening";
import { PATH_BYTES, Path, buildPath, hasSgfSuffix, isScratch, nameOf, pathOf, probe, setPath } from "./paths";
import { answer, askText, askYesNo, newAnswer, pickEntry, pickFromList } from "./prompts";
import { ROUTE_BYTES, pathAfter, readRecent, recentRoute } from "./recent";
import { saveAs } from "./saving";

export function openPickedFile(): void {
  setPath(Path.Candidate, pathOf(Path.Game));
  loseScreen();
  if (!pickFile(pathOf(Path.Candidate), PATH_BYTES)) return;
  openCandidate();
  closeMenus();
}

function saveTo(path: Text): void {
  if (saveAs(path)) mention(text("Saved %s"), path);
}

export function save(): void {
  saveTo(pathOf(Path.Game));
}

/** Room for "/sgf/", ".sgf" and the temporary name beside it. */
const LONGEST_NAME: i32 = PATH_BYTES - 24;

/** Says what is wrong with a typed name, if anything. */
function checkName(name: Text): bool {
  const end = textEnd(name);
  const forbidden = text('\\:*?"<>|');
  let at = name;
  for (; byteAt(at) >= Char.Space; at++) {
    let other = forbidden;
    while (byteAt(other) && byteAt(other) != byteAt(at)) other++;
    if (byteAt(other)) break;
  }
  if (at < end) say(text("Not saved: a file name cannot hold line breaks or any of %s"), forbidden);
  else if (nameOf(name) == end) say(text("Not saved: the file has no name."));
  else if (end - name > LONGEST_NAME) say(text("Not saved: the name is too long."));
  else if (contains(name, end, text("./")) || contains(name, end, text("//")))
    say(text('Not saved: a path cannot hold "./" or "//".'));
  else return true;
  return false;
}

/** A name without a leading "/" goes under /sgf. */
export function saveUnderName(): void {
  newAnswer().text(isScratch(pathOf(Path.Game)) ? text("/sgf/") : pathOf(Path.Game));
  // The keyboard's caret starts at the end, which is where a name is most often changed.
  if (hasSgfSuffix(answer.start)) answer.cut(answer.end - 4);
  if (!askText(text("Save As"))) return;
  const name = skipSpace(answer.start);
  if (!checkName(name)) return;
  const builder = buildPath(Path.Candidate);
  const path = builder.format(byteAt(name) == Char.Slash ? text("%s") : text("/sgf/%s"), name);
  if (!hasSgfSuffix(path)) builder.text(text(".sgf"));
  if (!compareText(path, pathOf(Path.Refused)))
    return say(text("Not saved: %s could not be loaded, so it is left alone."), path);
  if (probe(path) == FileError.Missing || askYesNo(text("Overwrite the file?"), 0) == 1) saveTo(path);
}

const ROUTE: Address = <i32>memory.data(ROUTE_BYTES);
const route: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

/** The names are copied to `answer`, since an autosave while the list is open overwrites `page`. */
function recentLabel(index: i32): Text {
  let at = answer.start;
  while (index--) at = textEnd(at) + 1;
  return at;
}

function openRecent(): void {
  const count = readRecent();
  if (!count) return mention(text("No recent files yet."));
  newAnswer();
  for (let index = 0; index < count; index++) {
    const name = nameOf(recentRoute(index));
    answer.bytes(name, min(textEnd(name), name + 140));
    answer.byte(0);
  }
  const chosen = pickFromList(text("Recent Files"), count, 0, recentLabel);
  if (chosen < 0 || readRecent() <= chosen) return;
  const entry = recentRoute(chosen);
  route.over(ROUTE, ROUTE_BYTES).bytes(entry, pathAfter(entry));
  setPath(Path.Candidate, pathAfter(entry));
  openCandidate(ROUTE);
}

function shiftGame(by: i32): void {
  const index = indexOf(root) + by;
  if (<u32>index >= <u32>doc.games)
    mention(by > 0 ? text("This is the last game in the file.") : text("This is the first game in the file."));
  else if (jumpTo(nthChild(doc.collection, index))) mention(text("Game %d of %d"), index + 1, doc.games);
}

function nextGame(): void {
  shiftGame(1);
}

function previousGame(): void {
  shiftGame(-1);
}

function chooseCharset(): void {
  if (doc.wide) return say(text("This file is UTF-16, which leaves no doubt."));
  // What was typed as UTF-8 could not be told from the rest.
  if (doc.charset == Charset.Utf8 && isEdited())
    return say(text("Save the game and open it again before changing its charset."));
  const charset = pickEntry(text("Charset"), charsetNames(), Charset.Count, doc.charset);
  if (charset >= 0) doc.charset = charset;
}

function listItems(): void {
  command(text("Recent Files"), openRecent);
  command(text("Game List"), listGames);
  command(text("Next Game"), nextGame);
  command(text("Previous Game"), previousGame);
  command(text("Charset: "), chooseCharset);
  if (doc.wide) label.text(text("UTF-16"));
  else label.entry(charsetNames(), doc.charset);
}

export function filesMenu(): void {
  runMenu(Menu.Files, text("Files"), listItems);
}
