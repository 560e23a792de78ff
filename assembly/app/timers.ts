// What happens while nobody presses anything: autosave, autoplay and the turning of a long comment's pages.

import { Fact, fact, keepAwake } from "../host";
import { current } from "../game/place";
import { pageMilliseconds, turnPage } from "../view/note";
import { step } from "./navigation";
import { autosave, needsAutosave } from "./saving";
import { Setting, settingOf } from "./settings";

const LONGEST_WAIT: i32 = 3600000;

let lastInput: i32 = 0;
/** When the node or page on show appeared. */
let lastShown: i32 = 0;
export let isAutoplaying: bool = false;

export function noteInput(): void {
  lastInput = fact(Fact.Milliseconds);
}

export function noteShown(): void {
  lastShown = fact(Fact.Milliseconds);
}

export function setAutoplay(playing: bool): void {
  isAutoplaying = playing;
  noteShown();
}

/** The clock may wrap, so only differences count. */
function remaining(since: i32, period: i32): i32 {
  return period ? max(period - (fact(Fact.Milliseconds) - since), 0) : LONGEST_WAIT;
}

function untilAutosave(): i32 {
  if (!needsAutosave()) return LONGEST_WAIT;
  return remaining(lastInput, settingOf(Setting.AutosaveMinutes) * 60000);
}

function untilNextView(): i32 {
  return remaining(lastShown, isAutoplaying ? max(settingOf(Setting.AutoplayHundredths), 10) * 10 : pageMilliseconds);
}

export function autosaveIfDue(): void {
  if (untilAutosave()) return;
  // A failed autosave is tried again a whole period later.
  noteInput();
  autosave();
}

export function runTimers(): void {
  autosaveIfDue();
  if (untilNextView()) return;
  if (isAutoplaying) step(true, 0);
  else turnPage();
  setAutoplay(isAutoplaying && current.firstChild != null);
}

/** How long the host may sleep. */
export function nextWait(): i32 {
  keepAwake(settingOf(Setting.StayAwake) | (<i32>isAutoplaying));
  return min(untilAutosave(), untilNextView());
}
