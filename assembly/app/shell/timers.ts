// What happens while nobody presses anything: saving, the computer's move, autoplay and the turning of a long comment's pages.

import { Awake, Fact, fact, keepAwake } from "../../host";
import { current } from "../../game/place";
import { timeToReadPage, turnPage } from "../../view/note";
import { Setting, needsWriting, settingOf, writeSettings } from "../../storage/settings";
import { makeRoomForEdits } from "../../storage/spill";
import { autosave, needsAutosave } from "../../storage/work";
import { mode } from "./mode";
import { areKeysLocked } from "./pocket";
import { step } from "./stepping";
import { warmUp } from "./warm-up";

const LONGEST_WAIT: i32 = 3600000;
/** While we hold the audio buffer, when USB may stop the player without warning. */
const URGENT_AUTOSAVE_WAIT: i32 = 3000;
const SETTINGS_WAIT: i32 = 60000;

const WARM_UP_WAIT: i32 = 500;

let idleWork: (() => bool) | null = null;
let isWarm: bool = false;
let lastInput: i32 = 0;
/** Since when there has been something to autosave, or -1. */
let unkeptSince: i32 = -1;
let hasAutosaveFailed: bool = false;
/** When the node or page on show appeared. */
let lastShown: i32 = 0;
let isAutoplayOn: bool = false;

export function noteInput(): void {
  lastInput = fact(Fact.Milliseconds);
}

/** Other code than a step's has run, and may have taken its place in the cache. */
export function noteDetour(): void {
  isWarm = false;
}

/** The work returns whether it is done. A button cuts it short, and it is then begun again. */
export function whenIdle(work: (() => bool) | null): void {
  idleWork = work;
}

export function noteShown(): void {
  lastShown = fact(Fact.Milliseconds);
}

export function isAutoplaying(): bool {
  return isAutoplayOn;
}

export function setAutoplay(playing: bool): void {
  isAutoplayOn = playing;
  noteShown();
}

/** The clock may wrap, so only differences count. */
function remaining(since: i32, period: i32): i32 {
  return period ? max(period - (fact(Fact.Milliseconds) - since), 0) : LONGEST_WAIT;
}

function untilAutosave(): i32 {
  if (!needsAutosave()) {
    unkeptSince = -1;
    return LONGEST_WAIT;
  }
  if (unkeptSince == -1) unkeptSince = fact(Fact.Milliseconds);
  if (fact(Fact.HoldsAudioBuffer) && !hasAutosaveFailed) return remaining(unkeptSince, URGENT_AUTOSAVE_WAIT);
  return remaining(lastInput, settingOf(Setting.AutosaveMinutes) * 60000);
}

function untilSettings(): i32 {
  return needsWriting() && !fact(Fact.BatteryCritical) ? remaining(lastInput, SETTINGS_WAIT) : LONGEST_WAIT;
}

function untilWarmUp(): i32 {
  return isWarm && !idleWork ? LONGEST_WAIT : remaining(lastInput, WARM_UP_WAIT);
}

function untilNextView(): i32 {
  return remaining(lastShown, isAutoplayOn ? max(settingOf(Setting.AutoplayHundredths), 10) * 10 : timeToReadPage());
}

export function saveIfDue(): void {
  if (!untilSettings()) writeSettings();
  if (untilAutosave()) return;
  // A failed autosave is tried again a whole period later.
  noteInput();
  hasAutosaveFailed = !autosave();
  writeSettings();
}

export function runTimers(): void {
  saveIfDue();
  if (mode.isBusy()) {
    makeRoomForEdits();
    return mode.work();
  }
  const work = idleWork;
  if (!untilWarmUp()) {
    if (!work) isWarm = warmUp();
    else if (work()) idleWork = null;
  }
  if (untilNextView()) return;
  if (isAutoplayOn) step(true, 0);
  else turnPage(false);
  setAutoplay(isAutoplayOn && current.firstChild != null);
}

/** How long the host may sleep. */
export function nextWait(): i32 {
  const isBusy = mode.isBusy();
  const isWatched = (isAutoplayOn || isBusy) && !areKeysLocked();
  keepAwake((settingOf(Setting.StayAwake) || isAutoplayOn ? Awake.PowerOff : 0) | (isWatched ? Awake.Darkness : 0));
  return isBusy ? 0 : min(min(untilAutosave(), untilSettings()), min(untilNextView(), untilWarmUp()));
}

/** Before anything that may open one of the platform's own widgets. */
export function saveIfAtRisk(): void {
  if (fact(Fact.MayEndUnwarned) || fact(Fact.HoldsAudioBuffer)) autosave();
}
