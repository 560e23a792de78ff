// Which language Goban is in. Its table lies before the workspace, so a change lays all memory out again.

import { Fact, FactText, fact, factText, hasLetters } from "../../host";
import { alignUp, byteAt } from "../../base/bytes";
import { isTranslating } from "../../base/language";
import { phrase, text, textEnd } from "../../base/text";
import { placeWorkspace, resetMemo } from "../../sgf/workspace";
import { measureScreen } from "../../view/layout";
import { say } from "../../view/messages";
import { tilePoolBytes } from "../../view/tiles";
import { ENGLISH, Head, headOf, languageNamed, loadLanguage } from "../../storage/language-file";
import { giveUpGame, loadUnkept } from "../../storage/loading";
import { PATH_BYTES } from "../../storage/paths";
import { Setting, settingOf } from "../../storage/settings";
import { leaveTool } from "../shell/activity";
import { closeMenus } from "../shell/menu";
import { answer, newAnswer } from "../shell/prompts";
import { openLastGame } from "./opening";
import { keepEverything } from "./saving";

let language: i32 = ENGLISH;

export function placeMemory(): void {
  let free = alignUp(<i32>__heap_base);
  if (language != ENGLISH || isTranslating()) free = loadLanguage(language, free);
  measureScreen();
  placeWorkspace(free, tilePoolBytes(), fact(Fact.TinyCaches));
  resetMemo();
}

/** Says so if the font cannot show it. */
function checkFont(code: i32): bool {
  if (code == ENGLISH || hasLetters(headOf(code, Head.Letters))) return true;
  newAnswer().text(headOf(code, Head.NameInEnglish));
  say(phrase("This font lacks the letters of %s. The font %s has them."), answer.start, headOf(code, Head.Font));
  return false;
}

/** Settles on the language for the next `placeMemory`. Returns whether it is another. */
export function chooseLanguage(): bool {
  const before = language;
  language = settingOf(Setting.Language);
  if (!language) factText(FactText.Language, newAnswer().start, PATH_BYTES);
  // With this a bare code begins as a locale does.
  if (!language)
    language = byteAt(answer.start) ? languageNamed(answer.cut(textEnd(answer.start)).format(text("_"))) : ENGLISH;
  if (!checkFont(language)) language = ENGLISH;
  return language != before;
}

/** As a restart does. A game that cannot be kept stays, and the language waits. */
export function changeLanguage(): void {
  leaveTool();
  if (!keepEverything() || !chooseLanguage()) return;
  closeMenus();
  giveUpGame();
  placeMemory();
  // Opening a file may borrow the open game's memory, so that must first be where it now belongs.
  loadUnkept(text("(;)"));
  giveUpGame();
  openLastGame();
}
