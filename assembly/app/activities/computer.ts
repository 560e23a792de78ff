// A game against the computer, which moves whenever it is its turn at the end of the line, and what follows its end.
import { line, newLine } from "../../base/buffer";
import { byteAt } from "../../base/bytes";
import { Char } from "../../base/chars";
import { Text, afterPrefix, nthNumber, phrase, text } from "../../base/text";
import { servesBoard } from "../../engine/net";
import { Clearing, INTERRUPTED, RESIGN, TOP_LEVEL } from "../../engine/player";
import { makeMainLine, setProperty } from "../../game/edits";
import { joinSteps, version } from "../../game/history";
import { back, current, root } from "../../game/place";
import { earlierPosition, position } from "../../game/position";
import { Ruleset, handicapOf, infoNode, komiOf, rulesetOf } from "../../game/record";
import { computerMove } from "../../game/thinking";
import { Colour, boardWidth, letterOf, nextPoint, opponentOf, stoneAt } from "../../go/board";
import { chainShortOf, hasLiberties } from "../../go/group";
import { NO_POINT, PASS, Point } from "../../go/point";
import { Action, Fact, fact } from "../../host";
import { Id } from "../../sgf/ids";
import { appendValue } from "../../sgf/strings";
import { indexOf } from "../../sgf/tree";
import { Kept, keepActivity } from "../../storage/places";
import { Setting, settingOf } from "../../storage/settings";
import { undoStep } from "../../storage/spill";
import { keepForRestart } from "../../storage/work";
import { appendPointName } from "../../view/coordinates";
import { checkEdit, mention, say } from "../../view/messages";
import { narrateStep } from "../../view/narration";
import { colourName, remarks, scene } from "../../view/scene";
import { paint } from "../../view/screen";
import { isSpeaking } from "../../view/speech";
import { jumpTo } from "../commands/games";
import { addToRecord, noteThinkingTime, rememberTerms, suggestTerms } from "../commands/ladder";
import { openNextLesson } from "../commands/lessons";
import { checkLegal, haveBothPassed, playUnchecked } from "../commands/moves";
import { openNewGame } from "../commands/opening";
import { checkServed, showHint } from "../commands/suggestions";
import { Terms, newGameText, plainTerms, terms } from "../commands/terms";
import { deleteFromHere, showStep } from "../commands/tree-commands";
import { Warned, warnOfMistake } from "../commands/warning";
import { activity, activityState, beginActivity, claimActivityState, endActivity } from "../shell/activity";
import { activityCommand, command, label } from "../shell/menu";
import { enterMode, mode } from "../shell/mode";
import { addToNotice, showNotice, showStatus } from "../shell/notices";
import { newAnswer } from "../shell/prompts";
import { followMove, stepThroughGame } from "../shell/stepping";
import { beginEstimate } from "../tools/estimate";
import { beginScoring } from "../tools/score";
import { enterPlayMode } from "./editing";
import { beginReview } from "./review";

/** Whom the computer plays, and how far the game is. */
@unmanaged
class Match {
  side: Colour;
  level: i32;
  /** The game was begun for this, so its lines are all the user's, and its result counts in their record. */
  isOwnGame: bool;
  seed: i32;
  /** The position in which it is to move although the file goes on from there. */
  forcedAt: i32;
  /** The version that taking back a turn made, which Undo must not bring back. */
  takenBackAt: i32;
  hasUserWon: bool;
  /** The user has just moved, and has not yet been warned if that was a mistake. */
  mayWarn: bool;
}

function match(): Match {
  return changetype<Match>(activityState(Kept.Computer));
}

function keep(kind: Kept): void {
  const out = keepActivity();
  out.format(text("%c%d"), kind, match().side);
  out.format(text("%d %d "), match().level, <i32>match().isOwnGame);
  out.format(text("%d "), <i32>match().hasUserWon);
}

function isCaptureGo(): bool {
  return rulesetOf(root) == Ruleset.FirstCapture;
}

function isDue(): bool {
  return (
    position.toPlay == match().side &&
    (position.moveNumber == match().forcedAt || !current.firstChild) &&
    !haveBothPassed()
  );
}

/** The game is the line that was played last. */
function playInGame(move: Point, colour: Colour): bool {
  const before = version();
  if (!playUnchecked(move, colour)) return false;
  const played = version();
  if (match().isOwnGame && position.isOffMainLine && makeMainLine() && played != before) joinSteps();
  return true;
}

function termsOfGame(userSide: Colour, level: i32): Terms {
  plainTerms(boardWidth).handicap = handicapOf(root);
  terms.komi = komiOf(root);
  terms.rules = rulesetOf(root);
  terms.level = level;
  terms.userSide = userSide;
  return terms;
}

function takeTermsOfGame(): Terms {
  return termsOfGame(opponentOf(match().side), match().level);
}

function playAgain(): void {
  startComputerGame(takeTermsOfGame());
}

function playSuggested(): void {
  suggestTerms(takeTermsOfGame(), match().hasUserWon);
  startComputerGame(terms);
}

function replay(): void {
  jumpTo(root);
  beginEstimate();
}

function playOn(): void {
  playComputerFromHere(match().side, match().level);
}

function listItemsAfterGame(): void {
  if (match().isOwnGame) activityCommand(phrase("Play Again"), playAgain);
  if (isCaptureGo()) activityCommand(phrase("Next Lesson"), openNextLesson);
  if (match().isOwnGame && suggestTerms(takeTermsOfGame(), match().hasUserWon)) {
    activityCommand(phrase("Try "), playSuggested);
    if (terms.level != match().level) label.format(phrase("Level %d"), terms.level);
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
  match().hasUserWon = isWon;
  if (match().isOwnGame && counts) addToRecord(match().level, isWon);
  beginFinished();
  showNotice(verdict, margin);
  if (match().isOwnGame) addToNotice(text(" %s"), phrase("Play Again is in the menu."));
  paint();
  if (!isSpeaking()) mention(verdict, margin);
}

function finishByCount(blacksLead: i32): void {
  const lead = match().side == Colour.White ? blacksLead : -blacksLead;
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
  recordWin(opponentOf(loser), text("R"), loser == match().side);
  finish(
    loser == match().side,
    true,
    loser == match().side ? phrase("The computer resigns. You win!") : phrase("You have resigned."),
  );
}

/** After a move. Returns whether that has ended the play. */
function endIfOver(): bool {
  if (haveBothPassed()) {
    narrateStep();
    beginScoring();
    return true;
  }
  if (!isCaptureGo() || !(position.takenByBlack | position.takenByWhite)) return false;
  const isWon = <Colour>position.mover != match().side;
  recordWin(position.mover, text(""), true);
  narrateStep();
  finish(isWon, false, isWon ? phrase("You captured first. You win!") : phrase("The computer captured first."));
  return true;
}

/** In Capture Go a capture is worth more than the net knows. */
function winningCapture(): Point {
  for (let point = nextPoint(NO_POINT); point && isCaptureGo(); point = nextPoint(point))
    if (stoneAt(point) == opponentOf(match().side) && !hasLiberties(point, 2)) return chainShortOf(point, 2).liberty(0);
  return NO_POINT;
}

/** Returns whether it is still the computer's turn to think. */
function checkUsersMove(): bool {
  const warned = match().mayWarn && position.move && settingOf(Setting.WarnsOfMistakes) ? warnOfMistake() : Warned.No;
  match().mayWarn = warned == Warned.Interrupted;
  if (warned == Warned.TakesBack) takeBack();
  return warned == Warned.No && !fact(Fact.Closing);
}

function chooseReply(): Point {
  const began = fact(Fact.Milliseconds);
  const move = computerMove(match().side, match().level, match().seed, Clearing.Never);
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
  match().forcedAt = -1;
  if (move == RESIGN) return finishByResignation(match().side);
  const before = version();
  if (!playInGame(move, match().side)) return endActivity();
  if (version() != before) joinSteps();
  followMove();
  if (endIfOver()) return;
  if (move == PASS) return say(phrase("The computer passes."));
  appendPointName(newLine(), move);
  showNotice(text("%s %s"), colourName(match().side), line.start);
  remarks.isSpoken = true;
}

function move(point: Point): void {
  const isUsersTurn = position.toPlay != match().side;
  match().mayWarn = isUsersTurn && (point == PASS || checkLegal(point)) && playInGame(point, position.toPlay);
  if (match().mayWarn || !isUsersTurn) match().forcedAt = position.moveNumber;
  if (match().mayWarn || haveBothPassed()) endIfOver();
}

function passTurn(): void {
  move(PASS);
}

function resign(): void {
  finishByResignation(opponentOf(match().side));
}

/** The undo log ends at a restart. Beyond it, the user's last move is deleted, with the answer. */
function takeBack(): void {
  const game = indexOf(root);
  const result = version() == match().takenBackAt ? 0 : undoStep();
  const earlier = earlierPosition(<i32>(position.mover == match().side));
  const isDeletable =
    match().isOwnGame && !current.firstChild && earlier != null && earlier.move != 0 && earlier.mover != match().side;
  match().forcedAt = -1;
  if (result || !isDeletable) return showStep(result, game, false);
  if (position.mover == match().side) back();
  deleteFromHere();
  match().takenBackAt = version();
}

/** Back and Forward go from one of the user's turns to the next. */
function stepByTurns(action: Action, repeats: i32): void {
  match().forcedAt = -1;
  match().mayWarn = false;
  stepThroughGame(action, repeats);
  if (position.toPlay == match().side && action != Action.Variation) stepThroughGame(action, 0);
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

function newMatch(side: Colour, level: i32, isOwnGame: bool): void {
  claimActivityState(Kept.Computer);
  match().side = side;
  match().level = level;
  match().isOwnGame = isOwnGame;
}

function begin(): void {
  match().seed = fact(Fact.Milliseconds);
  match().forcedAt = -1;
  keep(Kept.Computer);
  beginActivity(resume, listItems, true);
  activity.scored = finishByCount;
}

/** `kept` is the computer's colour and level as a digit each, and then two flags. Returns whether it was valid. */
export function takeUpComputerGame(kept: Text, isFinished: bool): bool {
  const side = byteAt(kept) - Char.Zero;
  const level = byteAt(kept + 1) - Char.Zero;
  if ((side != Colour.Black && side != Colour.White) || level < 1 || level > TOP_LEVEL || !servesBoard()) return false;
  newMatch(side, level, nthNumber(kept, 1) == 1);
  match().hasUserWon = nthNumber(kept, 2) == 1;
  if (isFinished) beginFinished();
  else begin();
  return true;
}

export function playComputerFromHere(computer: Colour, strength: i32): void {
  newMatch(computer, strength, false);
  begin();
  match().forcedAt = position.moveNumber;
}

export function startComputerGame(given: Terms): void {
  const names = given.userSide == Colour.White ? text("PB[Goban L%d]PW[You])\n") : text("PB[You]PW[Goban L%d])\n");
  if (!checkServed(given.size) || !openNewGame(newGameText(given).format(names, given.level))) return;
  rememberTerms(given);
  newMatch(opponentOf(given.userSide), given.level, true);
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
  startComputerGame(termsOfGame(Colour.Black, 1));
}
