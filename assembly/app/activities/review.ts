// A review of the game: its graph to step along, and its mistakes to look at, to play out and to try again.
import { line, newLine } from "../../base/buffer";
import { byteAt } from "../../base/bytes";
import { Text, compareText, phrase, text } from "../../base/text";
import { goToEnd } from "../../game/jumps";
import { back, current, currentDepth, playAside, returnFromAside, revision, root } from "../../game/place";
import { position } from "../../game/position";
import { MOST_NODES, Mistake, goToDepth, isReviewed, leadAt, mistakeAt, review } from "../../game/review";
import { writeReview } from "../../game/review-notes";
import { reviewLine } from "../../game/reviewing";
import { CANCELLED_LEAD } from "../../game/weighing";
import { Colour } from "../../go/board";
import { Point, isPlace } from "../../go/point";
import { Action } from "../../host";
import { Id } from "../../sgf/ids";
import { appendValue } from "../../sgf/strings";
import { moveOf } from "../../sgf/summary";
import { chosenChild } from "../../sgf/tree";
import { keepMistake, keepWorstMistakes } from "../../storage/own-mistakes";
import { Kept, keepActivity, keptActivity } from "../../storage/places";
import { readReviewFile, writeReviewFile } from "../../storage/review-file";
import { checkEdit, mention, say } from "../../view/messages";
import { addSuggestion, colourName, remarks, scene, viewing } from "../../view/scene";
import { loseScreen, paint, rearrange } from "../../view/screen";
import { speak } from "../../view/speech";
import { addBookExit, findBookExits, nextBookExit } from "../commands/corners";
import { addReason, describeMistake, gainOfTry, nameOfMove } from "../commands/explaining";
import { checkLegal } from "../commands/moves";
import { checkServed } from "../commands/suggestions";
import { activityState, beginActivity, claimActivityState, endActivity, takeUpActivity } from "../shell/activity";
import { activityCommand, command, label } from "../shell/menu";
import { enterMode, mode } from "../shell/mode";
import { addToNotice, showLead, showNotice, showStatus } from "../shell/notices";
import { pickEntry } from "../shell/prompts";
import { followMove, stepThroughGame } from "../shell/stepping";

/** In hundredths. A smaller difference may be chance. */
const CLEARLY_WORSE: i32 = 300;

const enum Looking {
  AtGame,
  /** For a better move. */
  Trying,
  AtWhatFollows,
  AtBetterMove,
}

/** Where the user is in the review. */
@unmanaged
class Reviewing {
  /** The mistake that was last gone to. */
  shown: i32;
  looking: Looking;
  /** How many moves of a line are on the board, after the first. */
  linePlayed: i32;
  /** Whose mistakes Select goes through, or Empty for both sides'. */
  side: Colour;
  describedAt: i32;
}

function reviewing(): Reviewing {
  return changetype<Reviewing>(activityState(Kept.Review));
}

function shownMistake(): Mistake {
  return mistakeAt(reviewing().shown);
}

function look(looking: Looking): void {
  reviewing().looking = looking;
  reviewing().describedAt = revision;
  scene.noSpoilers = looking != Looking.AtGame;
  scene.playsStones = looking == Looking.Trying;
}

function describePlace(): void {
  look(Looking.AtGame);
  if (!isReviewed()) return showStatus(phrase("Review"));
  showLead(leadAt(currentDepth()));
  showNotice(text(""));
  for (let index = 0; index < review.mistakes; index++) {
    const mistake = mistakeAt(index);
    if (mistake.depth != currentDepth()) continue;
    reviewing().shown = index;
    describeMistake(mistake);
    remarks.suggestions = 0;
    if (isPlace(mistake.better)) addSuggestion(mistake.better);
  }
  addBookExit();
  if (!byteAt(remarks.notice)) remarks.notice = 0;
}

/** Returns whether the line is still the one that was reviewed. */
function goToReviewed(depth: i32): bool {
  returnFromAside();
  goToDepth(depth);
  followMove();
  const isSame = currentDepth() == depth && isReviewed();
  if (!isSame) mention(phrase("This is not the line that was reviewed."));
  return isSame;
}

function returnToGame(): void {
  if (reviewing().looking) goToReviewed(shownMistake().depth);
  describePlace();
}

/** The chosen side's first from that index on, going round. Returns whether it has any. */
function goToMistakeFrom(first: i32): bool {
  for (let index = first; index < first + review.mistakes; index++) {
    const mistake = mistakeAt(index % review.mistakes);
    if (reviewing().side && <Colour>mistake.colour != reviewing().side) continue;
    goToReviewed(mistake.depth);
    return true;
  }
  return false;
}

function nextMistake(): void {
  returnToGame();
  if (!goToMistakeFrom(reviewing().shown + <i32>(shownMistake().depth == currentDepth())))
    mention(phrase("No move lost much."));
  describePlace();
}

function sideNames(): Text {
  return phrase("Both|Black|White");
}

function chooseSide(): void {
  const side = pickEntry(phrase("Mistakes"), sideNames(), 3, reviewing().side);
  if (side < 0) return;
  returnToGame();
  reviewing().side = side;
  if (!goToMistakeFrom(0)) mention(phrase("No move lost much."));
  describePlace();
}

function nextCorner(): void {
  returnToGame();
  goToReviewed(nextBookExit());
  describePlace();
}

/** With so many of its moves after the first. It ends at a pass. */
function showLine(looking: Looking, moves: i32): void {
  const mistake = shownMistake();
  const isBetter = looking == Looking.AtBetterMove;
  if (!goToReviewed(mistake.depth)) return describePlace();
  if (isBetter && back()) playAside(mistake.better);
  let played = 0;
  for (; played < moves && isPlace(mistake.moveOfLine(isBetter, played)); played++)
    playAside(mistake.moveOfLine(isBetter, played));
  if (isPlace(position.move)) viewing.cursor = position.move;
  reviewing().linePlayed = played;
  look(looking);
  showNotice(
    isBetter ? phrase("Better: %s") : phrase("What follows: %s"),
    nameOfMove(isBetter ? mistake.better : position.move),
  );
  if (isPlace(mistake.moveOfLine(isBetter, played))) addToNotice(text(" ..."));
  addReason(mistake);
  remarks.isSpoken = played > <i32>!isBetter;
}

function showWhatFollows(): void {
  showLine(Looking.AtWhatFollows, 1);
}

function showBetterMove(): void {
  showLine(Looking.AtBetterMove, 0);
}

function tryAgain(): void {
  if (!goToReviewed(shownMistake().depth)) return describePlace();
  keepMistake(shownMistake());
  back();
  look(Looking.Trying);
  showNotice(phrase("Find a better move for %s."), colourName(position.toPlay));
}

function verdictOn(gain: i32): Text {
  if (gain <= -CLEARLY_WORSE) return phrase("%s is worse still.");
  return gain * 3 < shownMistake().loss ? phrase("%s is not much better.") : phrase("%s gains %k.");
}

function tryMove(point: Point): void {
  returnFromAside();
  if (!checkLegal(point)) return tryAgain();
  const gain = gainOfTry(point, moveOf(chosenChild(current)), shownMistake().better, shownMistake().loss);
  if (gain == CANCELLED_LEAD) return tryAgain();
  playAside(point);
  look(Looking.Trying);
  showNotice(verdictOn(gain), nameOfMove(point), gain);
}

function select(point: Point): void {
  if (reviewing().looking == Looking.Trying) tryMove(point);
  else if (reviewing().looking == Looking.AtWhatFollows) showBetterMove();
  else if (reviewing().looking) returnToGame();
  else nextMistake();
}

function stepAlong(action: Action, repeats: i32): void {
  const moves = reviewing().linePlayed + (action == Action.Forward ? 1 : -1);
  if (reviewing().looking >= Looking.AtWhatFollows && moves >= <i32>(reviewing().looking == Looking.AtWhatFollows))
    return showLine(reviewing().looking, moves);
  if (!reviewing().looking) stepThroughGame(action, repeats);
  returnToGame();
}

/** A menu has changed the place. */
function isStale(): bool {
  return reviewing().describedAt != revision;
}

function addToGame(): void {
  returnToGame();
  const depth = currentDepth();
  if (goToReviewed(review.nodes - 1) && checkEdit(writeReview())) mention(phrase("Added as comments and variations."));
  goToDepth(depth);
  followMove();
}

/** The activity that it interrupted is kept after its own letter. */
function stopReviewing(): void {
  returnToGame();
  newLine().text(keptActivity() + 1);
  keepActivity().text(line.start);
  if (line.length) goToEnd();
  takeUpActivity();
}

function listItems(): void {
  if (review.mistakes) {
    activityCommand(phrase("Try Again"), tryAgain);
    if (shownMistake().target) activityCommand(phrase("What Follows"), showWhatFollows);
    activityCommand(phrase("Better Move"), showBetterMove);
    activityCommand(phrase("Next Mistake"), nextMistake);
    activityCommand(phrase("Mistakes"), chooseSide);
    label.text(text(": "));
    label.entry(sideNames(), reviewing().side);
    activityCommand(phrase("Add to Game"), addToGame);
  }
  if (nextBookExit()) activityCommand(phrase("Next Corner"), nextCorner);
  command(phrase("Stop Reviewing"), stopReviewing);
}

function resume(): void {
  enterMode(phrase("Review"), phrase("Review"), select);
  mode.step = stepAlong;
  mode.isBusy = isStale;
  mode.work = describePlace;
  scene.graph = viewing.needsNote = true;
  rearrange();
  describePlace();
}

/** Empty unless the game was against the computer. */
function usersSide(): Colour {
  for (let side = Colour.Black; side <= Colour.White; side++)
    if (appendValue(newLine(), root, side == Colour.Black ? Id.PB : Id.PW, 8) && !compareText(line.start, text("You")))
      return side;
  return Colour.Empty;
}

function claim(): void {
  claimActivityState(Kept.Review);
  reviewing().side = usersSide();
}

/** Returns whether its file holds a review of this line. */
export function takeUpReview(): bool {
  if (!readReviewFile()) return false;
  claim();
  beginActivity(resume, listItems, true);
  return true;
}

export function beginReview(): void {
  if (!checkServed()) return;
  if (!root.firstChild) return say(phrase("This game has no moves to review."));
  const depth = currentDepth();
  const kept = byteAt(keptActivity());
  paint();
  speak(phrase("Reviewing"));
  loseScreen();
  if (!reviewLine(phrase("Reviewing"))) {
    goToDepth(depth);
    if (kept == Kept.Review && !takeUpReview()) endActivity();
    return;
  }
  goToEnd();
  if (currentDepth() >= MOST_NODES) say(phrase("Only the first %d moves were reviewed."), MOST_NODES - 1);
  goToDepth(review.nodes - 1);
  findBookExits();
  writeReviewFile();
  keepWorstMistakes(usersSide());
  const goesOn = kept == Kept.Finished || kept == Kept.Computer || kept == Kept.Review;
  newLine().text(goesOn ? keptActivity() + <i32>(kept == Kept.Review) : text(""));
  keepActivity().format(text("%c%s"), Kept.Review, line.start);
  claim();
  const hasMistake = goToMistakeFrom(0);
  beginActivity(resume, listItems, true);
  paint();
  mention(hasMistake ? phrase("The worst move. Select goes to the next.") : phrase("No move lost much."));
}
