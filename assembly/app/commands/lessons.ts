// The files that come with Goban, by the numbers that their names begin with, and which lesson is next.
import { Buffer } from "../../base/buffer";
import { lookUp } from "../../base/language";
import { Text, afterNumber, parseNumber, phrase, skipSpace, text } from "../../base/text";
import { suffixOf } from "../../formats/format";
import { Opening } from "../../storage/loading";
import { findNextFile } from "../../storage/next-file";
import { nameOf, pathIdentity, setPath, shippedPath } from "../../storage/paths";
import { Kept, keepActivity } from "../../storage/places";
import { tallyOfBook } from "../../storage/practice";
import { Setting, settingOf } from "../../storage/settings";
import { mention } from "../../view/messages";
import { takeUpActivity } from "../shell/activity";
import { newAnswer } from "../shell/prompts";
import { openFile, wantedPath } from "./opening";

/** Follows Kept.Problems: the book is taken up at its first unsolved problem. */
export const FROM_FIRST_UNSOLVED: i32 = 2;

/** "02 Ko.sgf" is "2 Ko". */
export function appendTitle(out: Buffer, path: Text): void {
  const number = parseNumber(nameOf(path), 0);
  const title = skipSpace(afterNumber(nameOf(path)));
  const local = lookUp(title, suffixOf(path));
  if (number > 0) out.format(text("%d "), number);
  if (local) out.text(local);
  else out.bytes(title, suffixOf(path));
}

export function isFinished(path: Text): bool {
  const tally = tallyOfBook(pathIdentity(path));
  return tally != null && tally.solved >= tally.problems;
}

/** Leaves in `wantedPath` a shipped folder's first file from that number on that is not finished. Returns its number, or 0. */
export function findUnfinished(folder: Text, first: i32): i32 {
  const path = setPath(wantedPath(), shippedPath(folder));
  while (findNextFile(path, newAnswer()))
    if (parseNumber(nameOf(path), 0) >= max(first, 1) && !isFinished(path)) return parseNumber(nameOf(path), 0);
  return 0;
}

/** Into `wantedPath`. Returns whether any is left. */
export function findNextLesson(): bool {
  return (
    findUnfinished(text("lessons/"), settingOf(Setting.LastLesson)) != 0 || findUnfinished(text("lessons/"), 1) != 0
  );
}

export function openNextLesson(): void {
  if (!findNextLesson()) return mention(phrase("You have done every lesson."));
  if (!openFile(wantedPath(), Opening.AtStart)) return;
  keepActivity().format(text("%c%d "), Kept.Problems, FROM_FIRST_UNSOLVED);
  takeUpActivity();
}
