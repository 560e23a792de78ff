// Settings are "name: number" lines. The first five are the built-in plugin's, so one reader serves both files.

import { newPage, page } from "../base/buffer";
import { Address, byteAt, setWord, wordAt } from "../base/bytes";
import { Char } from "../base/chars";
import { ensure } from "../base/checks";
import { NOT_A_NUMBER, Text, entryAt, entryEnd, matchEntry, parseNumber, phrase, skipSpace, text } from "../base/text";
import { Fact, fact } from "../host";
import { say } from "../view/messages";
import { writeNames } from "./names";
import { dataPath } from "./paths";
import { causeOf, readDataFile, replaceWith } from "./safe-file";

export const enum Setting {
  Zoom,
  ChildVariations,
  AutoComments,
  StayAwake,
  AutosaveMinutes,
  Coordinates,
  MoveNumbers,
  AutoplayHundredths,
  FastRecording,
  DarkBoard,
  ComputerLevel,
  /** Whether the first start has pointed to Help. */
  HelpOffered,
  /** The last game against the computer. Before the first, the size is 0. */
  ComputerSize,
  ComputerHandicap,
  ComputerKomi,
  ComputerRules,
  ComputerIsBlack,
  /** Microseconds for a million instructions of thinking on this machine, or 0 until it has thought. */
  ThinkingPace,
  TurnsProblems,
  WarnsOfMistakes,
  /** The first two letters of its file's name, as one number; 0 to follow the platform. */
  Language,
  /** The set of problems that Today draws on, times STEPS_A_SET, and how far the user is towards the next. */
  PracticeLevel,
  /** The number of the lesson that the user last solved a step of. */
  LastLesson,
  /** Of the last game against the computer: 1 for a win, 2 for a loss. */
  LastResult,
  /** The user's, at each of the levels. */
  Wins,
  Losses = Wins + 7,
  Count = Losses + 7,
}

function names(): Text {
  return text(
    "stone size:|draw variations:|auto show comments:|disable shutdown:|autosave time:|coordinates:|move numbers:|autoplay pace:|fast recording:|dark board:|computer level:|help offered:|computer size:|computer handicap:|computer komi:|computer rules:|computer black:|thinking pace:|turn problems:|warn of mistakes:|language:|practice level:|last lesson:|last result:|won 1:|won 2:|won 3:|won 4:|won 5:|won 6:|won 7:|lost 1:|lost 2:|lost 3:|lost 4:|lost 5:|lost 6:|lost 7:",
  );
}

const VALUES: Address = <i32>(
  memory.data<i32>([
    0, 1, 0, 0, 7, 0, 0, 100, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  ])
);
const MOST: Address = <i32>(
  memory.data<i32>([
    255, 1, 1, 1, 30, 1, 99, 1000, 1, 1, 7, 1, 19, 9, 29950, 7, 1, 999999, 1, 1, 65535, 999, 999, 2, 9999,
  ])
);

export function settingOf(which: Setting): i32 {
  ensure(<u32>which < <u32>Setting.Count, text("there is no such setting"));
  return wordAt(VALUES + (which << 2));
}

export function mostOf(which: Setting): i32 {
  return wordAt(MOST + (min(which, Setting.Wins) << 2));
}

let areSettingsStale: bool = false;

export function writeSettings(): void {
  if (fact(Fact.BatteryCritical)) return;
  writeNames();
  if (!areSettingsStale) return;
  areSettingsStale = false;
  newPage().text(text("file version: 1\n"));
  for (let which = 0, name = names(); which < Setting.Count; which++, name = entryEnd(name) + 1) {
    if (which > Setting.HelpOffered && !settingOf(which)) continue;
    page.entry(name, 0);
    page.format(text(" %d\n"), settingOf(which));
  }
  const failure = replaceWith(dataPath(text("goban_wasm.cfg")), page);
  if (failure) say(phrase("Could not save the settings: %s."), causeOf(failure));
}

/** Ignores the negative number of a cancelled prompt. */
export function changeSetting(which: Setting, value: i32): void {
  if (value < 0 || value == settingOf(which)) return;
  setWord(VALUES + (which << 2), value);
  areSettingsStale = true;
}

export function loadSettings(): void {
  if (readDataFile(newPage(), text("goban_wasm.cfg")) < 0) readDataFile(newPage(), text("goban.cfg"));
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

/** A write spins up a hard disk and waits for it, so changes are written later, and together. */
export function needsWriting(): bool {
  return areSettingsStale;
}
