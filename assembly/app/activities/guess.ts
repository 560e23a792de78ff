// Guess Mode: the next move stays hidden until it is found.

import { Action } from "../../host";
import { Text, nthNumber, phrase, text } from "../../base/text";
import { Point, isPlace } from "../../go/point";
import { moveOf } from "../../sgf/summary";
import { chosenChild } from "../../sgf/tree";
import { current, forward } from "../../game/place";
import { mention, say } from "../../view/messages";
import { scene } from "../../view/scene";
import { columnOf, rowOf } from "../../view/viewport";
import { Kept, keepActivity } from "../../storage/places";
import { activity, activityState, beginActivity, claimActivityState, endActivity } from "../shell/activity";
import { activityCommand, command } from "../shell/menu";
import { enterMode, mode, refuseStep } from "../shell/mode";
import { showStatus } from "../shell/notices";
import { answer, newAnswer } from "../shell/prompts";
import { followMove } from "../shell/stepping";

/** The score so far. */
@unmanaged
class Guesses {
  /** Moves found at the first try, out of those played. */
  found: i32;
  asked: i32;
  hasMissed: bool;
}

function guesses(): Guesses {
  return changetype<Guesses>(activityState(Kept.Guessing));
}

/** The next move that puts a stone on the board, skipping passes and nodes without a move. */
function moveToGuess(): Point {
  while (current.firstChild && !isPlace(moveOf(chosenChild(current)))) forward();
  return current.firstChild ? moveOf(chosenChild(current)) : 0;
}

function showScore(): void {
  showStatus(text("%d/%d"), guesses().found, guesses().asked);
  const kept = keepActivity();
  kept.byte(Kept.Guessing);
  kept.format(text("%d %d "), guesses().found, guesses().asked);
}

function resume(): void {
  enterMode(phrase("Guess"), phrase("Guess"), guess);
  mode.step = stepOn;
  scene.noSpoilers = scene.playsStones = true;
  showScore();
}

/** `kept` is the two counts. Returns whether there is anything to guess. */
export function takeUpGuessing(kept: Text): bool {
  if (!moveToGuess()) return false;
  claimActivityState(Kept.Guessing);
  guesses().found = max(nthNumber(kept, 0), 0);
  guesses().asked = max(nthNumber(kept, 1), 0);
  beginActivity(resume, listItems, true);
  return (activity.hidesLine = true);
}

export function beginGuessing(): void {
  if (!takeUpGuessing(text(""))) say(phrase("No moves follow from here. Go to the start first."));
}

/** Plays the move; it counts as found unless there was a miss. */
function reveal(): void {
  if (moveToGuess()) {
    forward();
    followMove();
    guesses().asked++;
    if (!guesses().hasMissed) guesses().found++;
  }
  guesses().hasMissed = false;
  showScore();
  if (moveToGuess()) return;
  say(phrase("The game is over. You found %d of %d moves."), guesses().found, guesses().asked);
  endActivity();
}

function giveUp(): void {
  guesses().hasMissed = true;
  reveal();
}

function stepOn(action: Action, _repeats: i32): void {
  if (action == Action.Forward) giveUp();
  else refuseStep();
}

function guess(point: Point): void {
  const move = moveToGuess();
  if (!move || point == move) return reveal();
  guesses().hasMissed = true;
  const across = columnOf(move) - columnOf(point);
  const down = rowOf(move) - rowOf(point);
  newAnswer();
  if (down) answer.text(down < 0 ? phrase("up") : phrase("down"));
  if (down && across) answer.text(phrase(" and "));
  if (across) answer.text(across < 0 ? phrase("left") : phrase("right"));
  mention(max(abs(across), abs(down)) < 3 ? phrase("Close: a little %s.") : phrase("No: further %s."), answer.start);
}

function listItems(): void {
  activityCommand(phrase("Show Move"), giveUp);
  command(phrase("Stop Guessing"), endActivity);
}
