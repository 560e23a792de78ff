// A game against the computer, which moves whenever it is its turn at the end of the line, and what follows its end.
import { Action, Fact, fact } from "../../host";
import { line, newLine } from "../../base/buffer";
import { byteAt } from "../../base/bytes";
import { Char } from "../../base/chars";
import { Text, afterPrefix, nthNumber, phrase, text } from "../../base/text";
import { Colour, boardWidth, letterOf, nextPoint, opponentOf, stoneAt } from "../../go/board";
import { hasLiberties, liberty } from "../../go/group";
import { NO_POINT, PASS, Point } from "../../go/point";
import { Id } from "../../sgf/ids";
import { appendValue } from "../../sgf/strings";
import { indexOf } from "../../sgf/tree";
import { servesBoard } from "../../engine/net";
import { Clearing, INTERRUPTED, RESIGN, TOP_LEVEL } from "../../engine/player";
import { makeMainLine, setProperty } from "../../game/edits";
import { joinSteps, version } from "../../game/history";
import { back, current, root } from "../../game/place";
import { earlierPosition, position } from "../../game/position";
import { Ruleset, handicapOf, infoNode, komiOf, rulesetOf } from "../../game/record";
import { computerMove } from "../../game/thinking";
import { appendPointName } from "../../view/coordinates";
import { checkEdit, mention, say } from "../../view/messages";
import { narrateStep } from "../../view/narration";
import { colourName, scene } from "../../view/scene";
import { paint } from "../../view/screen";
import { isSpeaking } from "../../view/speech";
import { Kept, keepActivity } from "../../storage/places";
import { Setting, settingOf } from "../../storage/settings";
import { undoStep } from "../../storage/spill";
import { keepForRestart } from "../../storage/work";
import { activity, beginActivity, endActivity } from "../shell/activity";
import { activityCommand, command, label } from "../shell/menu";
import { enterMode, mode } from "../shell/mode";
import { addToNotice, showNotice, showStatus } from "../shell/notices";
import { newAnswer } from "../shell/prompts";
import { followMove, stepThroughGame } from "../shell/stepping";
import { jumpTo } from "../commands/games";
import { addToRecord, noteThinkingTime, rememberTerms, suggestTerms } from "../commands/ladder";
import { checkLegal, haveBothPassed, playUnchecked } from "../commands/moves";
import { openNewGame } from "../commands/opening";
import { checkServed, showHint } from "../commands/suggestions";
import { Terms, newGameText, plainTerms, terms } from "../commands/terms";
import { deleteFromHere, showStep } from "../commands/tree-commands";
import { Warned, warnOfMistake } from "../commands/warning";
import { beginEstimate } from "../tools/estimate";
import { beginScoring } from "../tools/score";
import { enterPlayMode } from "./editing";
import { beginReview } from "./review";

let side: Colour = Colour.White;
let level: i32 = 0;
/** The game was begun for this, so its lines are all the user's, and its result counts in their record. */
let isOwnGame: bool = false;
let seed: i32 = 0;
/** The position in which it is to move although the file goes on from there. */
let forcedAt: i32 = -1;
/** The version that taking back a turn made, which Undo must not bring back. */
let takenBackAt: i32 = 0;
let hasUserWon: bool = false;
/** The user has just moved, and has not yet been warned if that was a mistake. */
let mayWarn: bool = false;

function keep(kind: Kept): void {
  const out = keepActivity();
  out.format(text("%c%d"), kind, side);
  out.format(text("%d %d "), level, <i32>isOwnGame);
  out.format(text("%d "), <i32>hasUserWon);
}

function isCaptureGo(): bool {
  return rulesetOf(root) == Ruleset.FirstCapture;
}

function isDue(): bool {
  return position.toPlay == side && (position.moveNumber == forcedAt || !current.firstChild) && !haveBothPassed();
}

/** The game is the line that was played last. */
function playInGame(move: Point, colour: Colour): bool {
  const before = version();
  if (!playUnchecked(move, colour)) return false;
  const played = version();
  if (isOwnGame && position.isOffMainLine && makeMainLine() && played != before) joinSteps();
  return true;
}

function takeTermsOfGame(): Terms {
  plainTerms(boardWidth).handicap = handicapOf(root);
  terms.komi = komiOf(root);
  terms.rules = rulesetOf(root);
  terms.level = level;
  terms.userSide = opponentOf(side);
  return terms;
}

function playAgain(): void {
  startComputerGame(takeTermsOfGame());
}

function playSuggested(): void {
  suggestTerms(takeTermsOfGame(), hasUserWon);
  startComputerGame(terms);
}

function replay(): void {
  jumpTo(root);
  beginEstimate();
}

function playOn(): void {
  playComputerFromHere(side, level);
}

function listItemsAfterGame(): void {
  if (isOwnGame) activityCommand(phrase("Play Again"), playAgain);
  if (isOwnGame && suggestTerms(takeTermsOfGame(), hasUserWon)) {
    activityCommand(phrase("Try "), playSuggested);
    if (terms.level != level) label.format(phrase("Level %d"), terms.level);
    else label.format(phrase("Handicap %d"), terms.handicap);
  }
  if (!isCaptureGo()) activityCommand(phrase("Review"), beginReview);
  activityCommand(phrase("Replay with Estimate"), replay);
  activityCommand(phrase("Keep Playing"), playOn);
}

function beginFinished(): void {
  keep(Kept.Finished);
  beginActivity(enterPlayMode, listItemsAfterGame, false);
}

/** `verdict` is a template for the margin. */
function finish(isWon: bool, counts: bool, verdict: Text, margin: i32 = 0): void {
  hasUserWon = isWon;
  if (isOwnGame && counts) addToRecord(level, isWon);
  beginFinished();
  showNotice(verdict, margin);
  if (isOwnGame) addToNotice(text(" %s"), phrase("Play Again is in the menu."));
  paint();
  if (!isSpeaking()) mention(verdict, margin);
}

function finishByCount(blacksLead: i32): void {
  const lead = side == Colour.White ? blacksLead : -blacksLead;
  const verdict = lead > 0 ? phrase("You win by %k!") : lead ? phrase("You lose by %k.") : phrase("A draw.");
  finish(lead > 0, lead != 0 && haveBothPassed(), verdict, abs(lead));
}

/** Only the main line's ending is the game's result. With `joins` it is one step of undo with the last move. */
function recordWin(winner: Colour, how: Text, joins: bool): void {
  const before = version();
  const result = newAnswer().format(text("%c+%s"), letterOf(winner), how);
  if (!position.isOffMainLine && !current.firstChild) checkEdit(setProperty(infoNode(root, Id.RE), Id.RE, result));
  if (joins && version() != before) joinSteps();
}

function finishByResignation(loser: Colour): void {
  recordWin(opponentOf(loser), text("R"), loser == side);
  finish(loser == side, true, loser == side ? phrase("The computer resigns. You win!") : phrase("You have resigned."));
}

/** After a move. Returns whether that has ended the play. */
function endIfOver(): bool {
  if (haveBothPassed()) {
    narrateStep();
    beginScoring();
    return true;
  }
  if (!isCaptureGo() || !(position.takenByBlack | position.takenByWhite)) return false;
  const isWon = <Colour>position.mover != side;
  recordWin(position.mover, text(""), true);
  narrateStep();
  finish(isWon, false, isWon ? phrase("You captured first. You win!") : phrase("The computer captured first."));
  return true;
}

/** In Capture Go a capture is worth more than the net knows. */
function winningCapture(): Point {
  for (let point = nextPoint(NO_POINT); point && isCaptureGo(); point = nextPoint(point))
    if (stoneAt(point) == opponentOf(side) && !hasLiberties(point, 2)) return liberty(0);
  return NO_POINT;
}

/** Returns whether it is still the computer's turn to think. */
function checkUsersMove(): bool {
  const warned = mayWarn && position.move && settingOf(Setting.WarnsOfMistakes) ? warnOfMistake() : Warned.No;
  mayWarn = warned == Warned.Interrupted;
  if (warned == Warned.TakesBack) takeBack();
  return warned == Warned.No && !fact(Fact.Closing);
}

function chooseReply(): Point {
  const began = fact(Fact.Milliseconds);
  const move = computerMove(side, level, seed, Clearing.Never);
  if (move != INTERRUPTED) noteThinkingTime(fact(Fact.Milliseconds) - began);
  return move;
}

function think(): void {
  showStatus(phrase("Thinking"));
  paint();
  const capture = winningCapture();
  const move = capture ? capture : checkUsersMove() ? chooseReply() : INTERRUPTED;
  showStatus(phrase("To play"));
  if (move == INTERRUPTED) return;
  forcedAt = -1;
  if (move == RESIGN) return finishByResignation(side);
  const before = version();
  if (!playInGame(move, side)) return endActivity();
  if (version() != before) joinSteps();
  followMove();
  if (endIfOver()) return;
  if (move == PASS) return say(phrase("The computer passes."));
  appendPointName(newLine(), move);
  showNotice(text("%s %s"), colourName(side), line.start);
}

function move(point: Point): void {
  const isUsersTurn = position.toPlay != side;
  mayWarn = isUsersTurn && (point == PASS || checkLegal(point)) && playInGame(point, position.toPlay);
  if (mayWarn || !isUsersTurn) forcedAt = position.moveNumber;
  if (mayWarn || haveBothPassed()) endIfOver();
}

function passTurn(): void {
  move(PASS);
}

function resign(): void {
  finishByResignation(opponentOf(side));
}

/** The undo log ends at a restart. Beyond it, the user's last move is deleted, with the answer. */
function takeBack(): void {
  const game = indexOf(root);
  const result = version() == takenBackAt ? 0 : undoStep();
  const earlier = earlierPosition(<i32>(position.mover == side));
  const isDeletable = isOwnGame && !current.firstChild && earlier != null && earlier.move != 0 && earlier.mover != side;
  forcedAt = -1;
  if (result || !isDeletable) return showStep(result, game, false);
  if (position.mover == side) back();
  deleteFromHere();
  takenBackAt = version();
}

/** Back and Forward go from one of the user's turns to the next. */
function stepByTurns(action: Action, repeats: i32): void {
  forcedAt = -1;
  mayWarn = false;
  stepThroughGame(action, repeats);
  if (position.toPlay == side && action != Action.Variation) stepThroughGame(action, 0);
}

function listItems(): void {
  activityCommand(phrase("Pass"), passTurn);
  activityCommand(phrase("Undo"), takeBack);
  activityCommand(phrase("Hint"), showHint);
  command(phrase("Estimate"), beginEstimate);
  activityCommand(phrase("Resign"), resign);
  command(phrase("Stop Playing"), endActivity);
}

function resume(): void {
  enterMode(phrase("Computer"), phrase("To play"), move);
  mode.step = stepByTurns;
  mode.isBusy = isDue;
  mode.work = think;
  scene.playsStones = true;
}

function begin(): void {
  seed = fact(Fact.Milliseconds);
  forcedAt = -1;
  mayWarn = false;
  keep(Kept.Computer);
  beginActivity(resume, listItems, true);
  activity.scored = finishByCount;
}

/** `kept` is the computer's colour and level as a digit each, and then two flags. Returns whether it was valid. */
export function takeUpComputerGame(kept: Text, isFinished: bool): bool {
  side = byteAt(kept) - Char.Zero;
  level = byteAt(kept + 1) - Char.Zero;
  if ((side != Colour.Black && side != Colour.White) || level < 1 || level > TOP_LEVEL || !servesBoard()) return false;
  isOwnGame = nthNumber(kept, 1) == 1;
  hasUserWon = nthNumber(kept, 2) == 1;
  if (isFinished) beginFinished();
  else begin();
  return true;
}

export function playComputerFromHere(computer: Colour, strength: i32): void {
  side = computer;
  level = strength;
  isOwnGame = false;
  begin();
  forcedAt = position.moveNumber;
}

export function startComputerGame(given: Terms): void {
  const names = given.userSide == Colour.White ? text("PB[Goban L%d]PW[You])\n") : text("PB[You]PW[Goban L%d])\n");
  if (!checkServed(given.size) || !openNewGame(newGameText(given).format(names, given.level))) return;
  rememberTerms(given);
  side = opponentOf(given.userSide);
  level = given.level;
  isOwnGame = true;
  begin();
  keepForRestart();
}

/** A lesson's step that names the computer as White stands for a game on its terms. */
export function isInvitation(): bool {
  return (
    !current.firstChild && appendValue(newLine(), root, Id.PW, 16) && afterPrefix(line.start, text("Goban L")) != 0
  );
}

export function acceptInvitation(): void {
  side = Colour.White;
  level = 1;
  playAgain();
}
