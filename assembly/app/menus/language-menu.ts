// The option that overrides the platform's language.

import { hasLetters } from "../../host";
import { Text, phrase, text } from "../../base/text";
import { ENGLISH, Head, headOf, nextLanguage } from "../../storage/language-file";
import { Setting, changeSetting, settingOf } from "../../storage/settings";
import { label, setting } from "../shell/menu";
import { answer, newAnswer, pickEntry } from "../shell/prompts";
import { changeLanguage } from "../commands/language";

const BUILT_IN: i32 = 2;

/** 0 after the last. */
function codeAt(index: i32): i32 {
  if (index < BUILT_IN) return index ? ENGLISH : 0;
  let code = nextLanguage(0);
  while (code && index-- > BUILT_IN) code = nextLanguage(code);
  return code;
}

/** A name that the font cannot show is given in English. It may lie in `page`. */
function nameOfLanguage(code: i32): Text {
  if (!code || code == ENGLISH) return code ? text("English") : phrase("Automatic");
  return headOf(code, hasLetters(headOf(code, Head.Letters)) ? Head.Name : Head.NameInEnglish);
}

function pickLanguage(): void {
  let count = 0;
  let selected = 0;
  for (newAnswer(); count < BUILT_IN || codeAt(count); count++) {
    answer.format(text("%s|"), nameOfLanguage(codeAt(count)));
    if (codeAt(count) == settingOf(Setting.Language)) selected = count;
  }
  const index = pickEntry(phrase("Language"), answer.start, count, selected);
  if (index < 0) return;
  changeSetting(Setting.Language, codeAt(index));
  changeLanguage();
}

export function listLanguage(): void {
  setting(phrase("Language"), pickLanguage);
  label.format(text(": %s"), nameOfLanguage(settingOf(Setting.Language)));
}
