// A review of the game: its graph to step along, and its worst moves to look at and to try again.

import { Action, Fact, fact, fileRead } from "../../host";
import { line, newLine, newPage } from "../../base/buffer";
import { byteAt, copy } from "../../base/bytes";
import { Text, compareText, phrase, text } from "../../base/text";
import { Colour } from "../../go/board";
import { Point, isPlace } from "../../go/point";
import { Id } from "../../sgf/ids";
import { appendValue } from "../../sgf/strings";
import { expectEvaluations } from "../../engine/net";
import { goToEnd } from "../../game/jumps";
import { back, currentDepth, playAside, returnFromAside, revision, root } from "../../game/place";
import { position } from "../../game/position";
import {
  CANCELLED_LEAD,
  MOST_NODES,
  REVIEW_BYTES,
  goToDepth,
  isReviewWhole,
  isReviewed,
  leadAfter,
  leadAt,
  mistakeAt,
  review,
  reviewLine,
} from "../../game/review";
import { writeReview } from "../../game/review-notes";
import { appendPointName } from "../../view/coordinates";
import { checkEdit, mention, say } from "../../view/messages";
import { addSuggestion, colourName, remarks, scene, viewing } from "../../view/scene";
import { loseScreen, paint, rearrange } from "../../view/screen";
import { speak } from "../../view/speech";
import { sayDamaged } from "../../storage/damage";
import { dataPath } from "../../storage/paths";
import { Kept, keepActivity, keptActivity } from "../../storage/places";
import { replaceWith } from "../../storage/safe-file";
import { checkLegal } from "../commands/moves";
import { checkServed } from "../commands/suggestions";
import { activityState, beginActivity, claimActivityState, endActivity, takeUpActivity } from "../shell/activity";
import { activityCommand, command } from "../shell/menu";
import { enterMode, mode } from "../shell/mode";
import { addToNotice, showLead, showNotice, showStatus } from "../shell/notices";
import { followMove, stepThroughGame } from "../shell/stepping";

/** In hundredths. A smaller difference may be chance. */
const CLEARLY_WORSE: i32 = 300;

/** Where the user is in the review. */
@unmanaged
class Reviewing {
  /** The mistake that was last gone to, and whether the user is looking for a better move there. */
  shown: i32;
  isTrying: bool;
  describedAt: i32;
}

function reviewing(): Reviewing {
  return changetype<Reviewing>(activityState(Kept.Review));
}

/** The work of a review is too long to do again after a restart. */
function reviewPath(): Text {
  return dataPath(text("goban_wasm.review"));
}

function nameOfMove(move: Point): Text {
  if (!isPlace(move)) return phrase("pass");
  appendPointName(newLine(), move);
  return line.start;
}

function describePlace(): void {
  reviewing().describedAt = revision;
  if (!isReviewed()) return showStatus(phrase("Review"));
  showLead(leadAt(currentDepth()));
  for (let index = 0; index < review.mistakes; index++) {
    const mistake = mistakeAt(index);
    if (mistake.depth != currentDepth()) continue;
    reviewing().shown = index;
    showNotice(phrase("%s loses %k. "), nameOfMove(position.move), mistake.loss);
    addToNotice(phrase("Better: %s"), nameOfMove(mistake.better));
    remarks.suggestions = 0;
    if (isPlace(mistake.better)) addSuggestion(mistake.better);
  }
}

/** Returns whether the line is still the one that was reviewed. */
function goToMistake(index: i32): bool {
  returnFromAside();
  goToDepth(mistakeAt((reviewing().shown = index)).depth);
  followMove();
  const isSame = currentDepth() == mistakeAt(index).depth && isReviewed();
  if (!isSame) mention(phrase("This is not the line that was reviewed."));
  return isSame;
}

function stopTrying(): void {
  if (reviewing().isTrying) goToMistake(reviewing().shown);
  reviewing().isTrying = scene.noSpoilers = scene.playsStones = false;
}

function nextMistake(): void {
  stopTrying();
  if (review.mistakes)
    goToMistake((reviewing().shown + <i32>(mistakeAt(reviewing().shown).depth == currentDepth())) % review.mistakes);
  describePlace();
}

function tryAgain(): void {
  if (!goToMistake(reviewing().shown)) return;
  back();
  reviewing().isTrying = scene.noSpoilers = scene.playsStones = true;
  reviewing().describedAt = revision;
  showNotice(phrase("Find a better move for %s."), colourName(position.toPlay));
}

function verdictOn(gain: i32): Text {
  if (gain <= -CLEARLY_WORSE) return phrase("%s is worse still.");
  return gain * 3 < mistakeAt(reviewing().shown).loss ? phrase("%s is not much better.") : phrase("%s gains %k.");
}

function tryMove(point: Point): void {
  returnFromAside();
  if (!checkLegal(point)) return tryAgain();
  expectEvaluations(phrase("Thinking"), 1);
  loseScreen();
  const lead = leadAfter(point, 0);
  if (lead == CANCELLED_LEAD) return tryAgain();
  const gain = lead - leadAt(currentDepth() + 1) * (position.toPlay == Colour.Black ? 1 : -1);
  playAside(point);
  reviewing().describedAt = revision;
  showNotice(verdictOn(gain), nameOfMove(point), gain);
}

function select(point: Point): void {
  if (reviewing().isTrying) tryMove(point);
  else nextMistake();
}

function stepAlong(action: Action, repeats: i32): void {
  if (reviewing().isTrying) stopTrying();
  else stepThroughGame(action, repeats);
  describePlace();
}

/** A menu has changed the place. */
function isStale(): bool {
  return reviewing().describedAt != revision;
}

function catchUp(): void {
  reviewing().isTrying = scene.noSpoilers = scene.playsStones = false;
  describePlace();
}

function addToGame(): void {
  stopTrying();
  const depth = currentDepth();
  goToDepth(review.nodes - 1);
  if (currentDepth() < review.nodes - 1 || !isReviewed()) mention(phrase("This is not the line that was reviewed."));
  else if (checkEdit(writeReview())) mention(phrase("Added as comments and variations."));
  goToDepth(depth);
}

/** The activity that it interrupted is kept after its own letter. */
function stopReviewing(): void {
  stopTrying();
  newLine().text(keptActivity() + 1);
  keepActivity().text(line.start);
  if (line.length) goToEnd();
  takeUpActivity();
}

function listItems(): void {
  if (review.mistakes) {
    activityCommand(phrase("Try Again"), tryAgain);
    activityCommand(phrase("Next Mistake"), nextMistake);
    activityCommand(phrase("Add to Game"), addToGame);
  }
  command(phrase("Stop Reviewing"), stopReviewing);
}

function resume(): void {
  enterMode(phrase("Review"), phrase("Review"), select);
  mode.step = stepAlong;
  mode.isBusy = isStale;
  mode.work = catchUp;
  scene.graph = viewing.needsNote = true;
  reviewing().isTrying = false;
  rearrange();
  describePlace();
}

/** Returns whether its file holds a review of this line. */
export function takeUpReview(): bool {
  const size = fileRead(reviewPath(), 0, changetype<i32>(review), REVIEW_BYTES);
  const isWhole = size == REVIEW_BYTES && isReviewWhole();
  if (size >= 0 && !isWhole) sayDamaged(reviewPath());
  if (!isWhole || !isReviewed()) return false;
  claimActivityState(Kept.Review);
  beginActivity(resume, listItems, true);
  return true;
}

/** Against the computer only the user's moves are of interest. */
function usersSide(): Colour {
  for (let side = Colour.Black; side <= Colour.White; side++)
    if (appendValue(newLine(), root, side == Colour.Black ? Id.PB : Id.PW, 8) && !compareText(line.start, text("You")))
      return side;
  return Colour.Empty;
}

export function beginReview(): void {
  if (!checkServed()) return;
  if (!root.firstChild) return say(phrase("This game has no moves to review."));
  const depth = currentDepth();
  const kept = byteAt(keptActivity());
  paint();
  speak(phrase("Reviewing"));
  loseScreen();
  if (!reviewLine(usersSide(), phrase("Reviewing"))) {
    goToDepth(depth);
    if (kept == Kept.Review && !takeUpReview()) endActivity();
    return;
  }
  goToEnd();
  if (currentDepth() >= MOST_NODES) say(phrase("Only the first %d moves were reviewed."), MOST_NODES - 1);
  goToDepth(review.nodes - 1);
  const file = newPage();
  copy(file.start, changetype<i32>(review), REVIEW_BYTES);
  if (!fact(Fact.BatteryCritical)) replaceWith(reviewPath(), file.cut(file.start + REVIEW_BYTES));
  newLine().text(
    kept == Kept.Finished || kept == Kept.Computer || kept == Kept.Review
      ? keptActivity() + <i32>(kept == Kept.Review)
      : text(""),
  );
  keepActivity().format(text("%c%s"), Kept.Review, line.start);
  claimActivityState(Kept.Review);
  if (review.mistakes) goToMistake(0);
  beginActivity(resume, listItems, true);
  paint();
  mention(review.mistakes ? phrase("The worst move. Select goes to the next.") : phrase("No move lost much."));
}
