// The user's record against the computer, and the terms of their last and next game.
import { Buffer } from "../../base/buffer";
import { NOT_A_NUMBER, phrase, text } from "../../base/text";
import { effortSpent } from "../../engine/effort";
import { TOP_LEVEL, mostEffort } from "../../engine/player";
import { Colour } from "../../go/board";
import { mostHandicap } from "../../go/handicap";
import { Setting, changeSetting, mostOf, settingOf } from "../../storage/settings";
import { Terms, plainTerms, terms } from "./terms";

function tallyOf(level: i32, isWon: bool): Setting {
  return (isWon ? Setting.Wins : Setting.Losses) + level - 1;
}

export function addToRecord(level: i32, isWon: bool): void {
  const tally = tallyOf(level, isWon);
  changeSetting(tally, min(settingOf(tally) + 1, mostOf(tally)));
  changeSetting(Setting.LastResult, isWon ? 1 : 2);
}

export function appendLevel(out: Buffer, level: i32): void {
  out.format(text("%d "), level);
  out.entry(phrase("Beginner|Easy|Steady|Firm|Hard|Harder|Hardest"), level - 1);
}

/** After a move that took so long. A small change is not worth writing the settings for. */
export function noteThinkingTime(milliseconds: i32): void {
  const pace = min((min(milliseconds, 2000000) * 1000) / max(effortSpent() / 1000000, 1), mostOf(Setting.ThinkingPace));
  if (abs(pace - settingOf(Setting.ThinkingPace)) > pace >> 2) changeSetting(Setting.ThinkingPace, pace);
}

export function appendThinkingTime(out: Buffer, level: i32, size: i32): void {
  const milliseconds = ((mostEffort(level, size) / 1000000) * settingOf(Setting.ThinkingPace)) / 1000;
  if (settingOf(Setting.ThinkingPace)) out.format(phrase(", up to %d s"), 1 + milliseconds / 1000);
}

export function appendRecord(out: Buffer, level: i32): void {
  const wins = settingOf(tallyOf(level, true));
  const games = wins + settingOf(tallyOf(level, false));
  if (games) out.format(phrase(", won %d of %d"), wins, games);
}

/** Makes the terms a step harder after a win, and easier after a loss. Returns false when there is no such step. */
export function suggestTerms(given: Terms, isWon: bool): bool {
  const takesStones = given.userSide == Colour.Black;
  if (isWon ? given.handicap > 0 && takesStones : given.level == 1) {
    if (!isWon && (!takesStones || given.handicap >= mostHandicap(given.size))) return false;
    // One stone is no handicap.
    given.handicap = !isWon ? max(given.handicap + 1, 2) : given.handicap > 2 ? given.handicap - 1 : 0;
    given.komi = NOT_A_NUMBER;
    return true;
  }
  given.level += isWon ? 1 : -1;
  return given.level <= TOP_LEVEL;
}

/** Settings hold no negative numbers. Komi is kept above this, and the usual one as 0. */
const KOMI_BASE: i32 = 15000;

export function rememberTerms(given: Terms): void {
  changeSetting(Setting.LastResult, 0);
  changeSetting(Setting.ComputerLevel, given.level);
  changeSetting(Setting.ComputerSize, given.size);
  changeSetting(Setting.ComputerHandicap, given.handicap);
  changeSetting(Setting.ComputerKomi, given.komi == NOT_A_NUMBER ? 0 : KOMI_BASE + given.komi);
  changeSetting(Setting.ComputerRules, given.rules);
  changeSetting(Setting.ComputerIsBlack, <i32>(given.userSide == Colour.White));
}

export function recallTerms(given: Terms): void {
  given.userSide = Colour.Black + settingOf(Setting.ComputerIsBlack);
  if (!settingOf(Setting.ComputerSize)) return;
  given.size = settingOf(Setting.ComputerSize);
  given.handicap = min(settingOf(Setting.ComputerHandicap), max(mostHandicap(given.size), 1));
  given.komi = settingOf(Setting.ComputerKomi) ? settingOf(Setting.ComputerKomi) - KOMI_BASE : NOT_A_NUMBER;
  given.rules = settingOf(Setting.ComputerRules);
}

/** For the next game, from the result of the last. A first game is the one that the first course ends with. */
export function termsForNextGame(): Terms {
  plainTerms(9).level = 1;
  terms.handicap = 4;
  recallTerms(terms);
  if (settingOf(Setting.ComputerSize)) terms.level = max(settingOf(Setting.ComputerLevel), 1);
  if (settingOf(Setting.LastResult)) suggestTerms(terms, settingOf(Setting.LastResult) == 1);
  terms.level = min(terms.level, TOP_LEVEL);
  return terms;
}
