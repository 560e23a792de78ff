// Settings are "name: number" lines. The first five are the built-in plugin's, so one reader serves both files.

import { newPage, page } from "../base/buffer";
import { Address, byteAt, setWord, wordAt } from "../base/bytes";
import { Char } from "../base/chars";
import { NOT_A_NUMBER, Text, entryAt, entryEnd, matchEntry, parseNumber, skipSpace, text } from "../base/text";
import { say } from "./messages";
import { causeOf, readIntoPage, replaceWithPage } from "./safe-file";

export const enum Setting {
  Zoom,
  ChildVariations,
  AutoComments,
  StayAwake,
  AutosaveMinutes,
  Coordinates,
  MoveNumbers,
  AutoplayHundredths,
  /** The digest of a scratch game that is safe elsewhere. */
  KeptScratch,
  Count,
}

function names(): Text {
  return text(
    "stone size:|draw variations:|auto show comments:|disable shutdown:|autosave time:|coordinates:|move numbers:|autoplay pace:|kept scratch:",
  );
}

const VALUES: Address = <i32>memory.data<i32>([0, 1, 0, 0, 7, 0, 0, 100, 0]);
const MOST: Address = <i32>memory.data<i32>([255, 1, 1, 1, 30, 1, 99, 1000, 0x3ffffff]);

export function settingOf(which: Setting): i32 {
  return wordAt(VALUES + (which << 2));
}

export function mostOf(which: Setting): i32 {
  return wordAt(MOST + (which << 2));
}

function settingsPath(): Text {
  return text("/.rockbox/rocks/games/goban_wasm.cfg");
}

function saveSettings(): void {
  newPage().text(text("file version: 1\n"));
  for (let which = 0; which < Setting.Count; which++) {
    page.entry(names(), which);
    page.format(text(" %d\n"), settingOf(which));
  }
  const failure = replaceWithPage(settingsPath());
  if (failure) say(text("Could not save the settings: %s."), causeOf(failure));
}

/** Ignores the negative number of a cancelled prompt. */
export function changeSetting(which: Setting, value: i32): void {
  if (value < 0 || value == settingOf(which)) return;
  setWord(VALUES + (which << 2), value);
  saveSettings();
}

export function loadSettings(): void {
  const isFirstStart = readIntoPage(settingsPath()) < 0;
  if (isFirstStart) readIntoPage(text("/.rockbox/rocks/games/goban.cfg"));
  for (let at = page.start; at < page.end; at++) {
    at = skipSpace(at);
    const which = matchEntry(at, names());
    if (which >= 0) {
      const name = entryAt(names(), which);
      const value = parseNumber(at + entryEnd(name) - name, 0);
      if (value != NOT_A_NUMBER && <u32>value <= <u32>mostOf(which)) setWord(VALUES + (which << 2), value);
    }
    while (at < page.end && byteAt(at) != Char.Newline) at++;
  }
}
