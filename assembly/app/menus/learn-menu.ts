// Learn: the lessons and the sets of problems that come with Goban, a file each.

import { formatLine } from "../../base/buffer";
import { Shared, giveBack } from "../../base/loans";
import { Text, phrase, text } from "../../base/text";
import { workspaceEnd } from "../../sgf/workspace";
import { Opening } from "../../storage/loading";
import { findNextFile } from "../../storage/next-file";
import { PATH_BYTES, nameOf, pathIdentity, setPath, shippedPath } from "../../storage/paths";
import { tallyOfBook } from "../../storage/practice";
import { say } from "../../view/messages";
import { beginBook } from "../activities/problem";
import { beginToday } from "../activities/today";
import { appendTitle } from "../commands/lessons";
import { openFile, wantedPath } from "../commands/opening";
import { Menu, closeMenus, command, runMenu, setting } from "../shell/menu";
import { newAnswer, pickFromList } from "../shell/prompts";
import { beginRows, rowLabel, rowPath, rows } from "./file-rows";

/** Such as "2 Ko, 1/3". Returns whether all of it is solved. */
function appendRow(path: Text): bool {
  const tally = tallyOfBook(pathIdentity(path));
  rows.format(text("%s%c"), nameOf(path), 0);
  appendTitle(rows, path);
  if (tally && tally.solved) rows.format(text(", %d/%d"), tally.solved, tally.problems);
  rows.byte(0);
  return tally != null && tally.solved >= tally.problems;
}

function pickBook(title: Text, folder: Text): void {
  const path = setPath(wantedPath(), shippedPath(folder));
  let count = 0;
  let finished = 0;
  beginRows(workspaceEnd);
  for (; rows.room > 3 * PATH_BYTES && findNextFile(path, newAnswer()); count++)
    if (appendRow(path) && finished == count) finished++;
  const chosen = count ? pickFromList(title, count, finished % count, rowLabel) : -1;
  if (chosen >= 0) setPath(path, formatLine(text("%s%s"), shippedPath(folder), rowPath(chosen)));
  giveBack(Shared.Tiles);
  if (!count) say(phrase("Nothing is in %s. Install Goban again to get it back."), shippedPath(folder));
  if (chosen < 0) return;
  closeMenus();
  if (openFile(path, Opening.AtStart)) beginBook();
}

export function pickLesson(): void {
  pickBook(phrase("Lessons"), text("lessons/"));
}

function pickProblems(): void {
  pickBook(phrase("Problems"), text("problems/"));
}

function listItems(): void {
  setting(phrase("Lessons"), pickLesson);
  setting(phrase("Problems"), pickProblems);
  command(phrase("Today"), beginToday);
}

export function learnMenu(): void {
  runMenu(Menu.Learn, phrase("Learn"), listItems);
}
