// Viewing and recording: what the user is doing when it is nothing else.
import { phrase } from "../../base/text";
import { servesBoard } from "../../engine/net";
import { lastMoveNumber } from "../../game/jumps";
import { childPlaying, current } from "../../game/place";
import { position } from "../../game/position";
import { wasJustRecorded } from "../../game/recording";
import { NO_POINT, PASS, Point, isPlace } from "../../go/point";
import { Action } from "../../host";
import { keepActivity } from "../../storage/places";
import { Setting, settingOf } from "../../storage/settings";
import { scene, viewing } from "../../view/scene";
import { checkLegal, forcePlay, haveBothPassed, playUnchecked } from "../commands/moves";
import { goToNextSuggestion } from "../commands/suggestions";
import { beginActivity } from "../shell/activity";
import { doNothing, enterMode, mode } from "../shell/mode";
import { pickEntry } from "../shell/prompts";
import { stepThroughGame } from "../shell/stepping";
import { beginScoring } from "../tools/score";

/** Further back the user is after a move to mend, and not one to play again. */
const FRESH_MOVES: i32 = 4;

function play(point: Point): void {
  if (childPlaying(point) || checkLegal(point)) forcePlay(point);
}

export function pass(): void {
  if (!playUnchecked(PASS, position.toPlay) || !haveBothPassed()) return;
  if (pickEntry(phrase("Both passed"), phrase("Score|Keep Playing"), 2, 0) == 0) beginScoring();
}

function stepOrSuggest(action: Action, repeats: i32): void {
  const isAtEnd = action == Action.Forward && !repeats && !current.firstChild;
  if (isAtEnd && settingOf(Setting.FastRecording) && servesBoard()) return goToNextSuggestion();
  // The right point is as a rule next to the slip.
  const isSlip =
    action == Action.Back && !repeats && wasJustRecorded(0) && lastMoveNumber() - position.moveNumber < FRESH_MOVES;
  const slip = isSlip ? <Point>position.move : NO_POINT;
  stepThroughGame(action, repeats);
  if (isPlace(slip)) viewing.cursor = slip;
}

export function enterPlayMode(): void {
  enterMode(phrase("Play"), phrase("Play"), play);
  mode.step = stepOrSuggest;
  scene.isPlain = scene.playsStones = true;
}

export function beginEditing(): void {
  keepActivity();
  beginActivity(enterPlayMode, doNothing, false);
}
