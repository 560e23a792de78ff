// Save and Save As.

import { byteAt } from "../../base/bytes";
import { Char } from "../../base/chars";
import { Text, compareText, contains, phrase, skipSpace, text, textEnd } from "../../base/text";
import { suffixOf } from "../../formats/format";
import { Fact, FileError, fact } from "../../host";
import { appendGameName, forbiddenCharacters, isForbidden } from "../../storage/game-name";
import { homePath, isHomeless } from "../../storage/home";
import { wasRefused } from "../../storage/identities";
import { PATH_BYTES, afterVolume, buildPath, isOurs, isShipped, nameOf, probe } from "../../storage/paths";
import { writeSettings } from "../../storage/settings";
import { copyHomeAside, isHomeChanged, keepForRestart, saveAs } from "../../storage/work";
import { mention, say } from "../../view/messages";
import { leaveTool } from "../shell/activity";
import { answer, askText, askYesNo, newAnswer, pickEntry } from "../shell/prompts";
import { wantedPath } from "./opening";

function saveTo(path: Text): void {
  if (saveAs(path)) mention(phrase("Saved %s"), path);
  writeSettings();
}

export function save(): void {
  if (isShipped(homePath(), text("")) || (isHomeless() && fact(Fact.RealFiles))) return saveUnderName();
  if (!isHomeChanged()) return saveTo(homePath());
  say(phrase("%s was changed elsewhere, or is another game."), nameOf(homePath()));
  const choice = pickEntry(phrase("Keep both"), phrase("Save As a new file|Replace it, and keep a copy"), 2, 0);
  if (choice == 0) saveUnderName();
  if (choice == 1 && copyHomeAside()) saveTo(homePath());
}

/** Room for "/sgf/", ".sgf" and the temporary name beside it. */
const LONGEST_NAME: i32 = PATH_BYTES - 24;

/** Says what is wrong with a typed name, if anything. */
function checkName(name: Text): bool {
  const end = textEnd(name);
  let at = afterVolume(name);
  while (!isForbidden(byteAt(at))) at++;
  if (at < end) say(phrase("Not saved: a file name cannot hold line breaks or any of %s"), forbiddenCharacters());
  else if (nameOf(name) == end) say(phrase("Not saved: the file has no name."));
  else if (end - name > LONGEST_NAME) say(phrase("Not saved: the name is too long."));
  else if (contains(name, end, text("./")) || contains(name, end, text("//")))
    say(phrase('Not saved: a path cannot hold "./" or "//".'));
  else return true;
  return false;
}

/** A name without a leading "/" goes under /sgf. */
export function saveUnderName(): void {
  const home = homePath();
  // The keyboard's caret starts at the end, which is where a name is most often changed.
  if (isOurs(home) || isShipped(home, text(""))) appendGameName(newAnswer());
  else newAnswer().bytes(home, compareText(suffixOf(home), text(".sgf")) ? textEnd(home) : suffixOf(home));
  if (!askText(phrase("Save As"))) return;
  const name = skipSpace(answer.start);
  if (!checkName(name)) return;
  const builder = buildPath(wantedPath());
  const path = builder.format(byteAt(name) == Char.Slash ? text("%s") : text("/sgf/%s"), name);
  if (compareText(suffixOf(path), text(".sgf"))) builder.text(text(".sgf"));
  if (isShipped(path, text(""))) return say(phrase("Not saved: that folder is for the files that come with Goban."));
  const size = probe(path);
  if (size >= 0 && wasRefused(path, size))
    return say(phrase("Not saved: %s could not be loaded, so it is left alone."), path);
  if (size == FileError.Missing || askYesNo(phrase("Overwrite the file?"), 0) == 1) saveTo(path);
}

/** Returns whether the game is safe. */
export function keepEverything(): bool {
  const isSafe = keepForRestart();
  writeSettings();
  return isSafe;
}

let isQuitting: bool = false;

export function quit(): void {
  leaveTool();
  isQuitting = keepEverything() || askYesNo(phrase("Quit and lose changes?"), 0) == 1;
}

export function hasQuit(): bool {
  return isQuitting;
}
