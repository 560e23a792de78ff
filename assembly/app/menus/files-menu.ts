// What concerns the file as a whole.

import { phrase, text } from "../../base/text";
import { Charset, charsetNames } from "../../sgf/charset";
import { doc } from "../../sgf/document";
import { charset, isConverting, pickCharset } from "../../sgf/game-charset";
import { COLLECTION } from "../../sgf/node";
import { indexOf, nthChild } from "../../sgf/tree";
import { isEdited } from "../../game/history";
import { root } from "../../game/place";
import { checkEdit, mention, say } from "../../view/messages";
import { Menu, command, label, movingCommand, runMenu } from "../shell/menu";
import { pickEntry } from "../shell/prompts";
import { jumpTo } from "../commands/games";
import { discardChanges } from "../commands/opening";
import { listGames } from "./lists";
import { openRecent } from "./recent-list";

function shiftGame(by: i32): void {
  const index = indexOf(root) + by;
  if (<u32>index >= <u32>doc.games.count)
    mention(by > 0 ? phrase("This is the last game in the file.") : phrase("This is the first game in the file."));
  else if (jumpTo(nthChild(COLLECTION, index))) mention(phrase("Game %d of %d"), index + 1, doc.games.count);
}

function nextGame(): void {
  shiftGame(1);
}

function previousGame(): void {
  shiftGame(-1);
}

function chooseCharset(): void {
  if (doc.wide) return say(phrase("This file is UTF-16, which leaves no doubt."));
  // What was typed as UTF-8 could not be told from the rest, and what has been saved as UTF-8 is so for good.
  if (isConverting || (charset == Charset.Utf8 && root.isTouched && isEdited()))
    return say(phrase("Save the game and open it again before changing its charset."));
  const picked = pickEntry(phrase("Charset"), charsetNames(), Charset.Count, charset);
  if (picked >= 0) checkEdit(pickCharset(root, picked));
}

function listItems(): void {
  command(phrase("Recent Files"), openRecent);
  command(phrase("Game List"), listGames);
  movingCommand(phrase("Next Game"), nextGame);
  movingCommand(phrase("Previous Game"), previousGame);
  command(phrase("Charset: "), chooseCharset);
  if (doc.wide) label.text(text("UTF-16"));
  else label.entry(charsetNames(), isConverting ? Charset.Utf8 : charset);
  command(phrase("Discard Changes"), discardChanges);
}

export function filesMenu(): void {
  runMenu(Menu.Files, phrase("Files"), listItems);
}
