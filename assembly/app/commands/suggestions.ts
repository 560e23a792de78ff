// The net's likeliest moves, numbered on the board: for Hint, and for fast recording.

import { line, newLine } from "../../base/buffer";
import { phrase, text } from "../../base/text";
import { fight } from "../../engine/life/cells";
import { Outcome, Reading } from "../../engine/life/reader";
import { servesBoard, servesSize } from "../../engine/net";
import { current, hasMovesAside, judge } from "../../game/place";
import { position } from "../../game/position";
import { problemStart, rightChild } from "../../game/problem";
import { isProblemPosition, nextLocalMove, readProblem, studyProblem } from "../../game/problem-reading";
import { nextLikelyMove, surveyPosition } from "../../game/thinking";
import { NO_POINT, isPlace } from "../../go/point";
import { Verdict } from "../../go/rules";
import { Fact, fact } from "../../host";
import { NO_NODE } from "../../sgf/node";
import { moveOf } from "../../sgf/summary";
import { isShippedOpen } from "../../storage/home";
import { appendPointName } from "../../view/coordinates";
import { mention, say } from "../../view/messages";
import { MOST_SUGGESTIONS, addSuggestion, remarks, scene, suggestion, viewing } from "../../view/scene";
import { loseScreen } from "../../view/screen";
import { leaveTool } from "../shell/activity";
import { dropStaleNotice, showNotice } from "../shell/notices";
import { whenIdle } from "../shell/timers";

const HINTS: i32 = 3;

let visited: i32 = 0;

/** Says why not, if not. */
export function checkServed(size: i32 = 0): bool {
  const isServed = size ? servesSize(size) : servesBoard();
  if (!isServed) say(phrase("The computer knows boards from 5x5 to 19x19 only."));
  return isServed;
}

function suggest(count: i32, wantsBestMoves: bool): void {
  dropStaleNotice();
  whenIdle(null);
  remarks.suggestions = visited = 0;
  loseScreen();
  if (!surveyPosition(phrase("Thinking"), wantsBestMoves)) return;
  for (let move = nextLikelyMove(); move && remarks.suggestions < count; move = nextLikelyMove()) addSuggestion(move);
  if (!remarks.suggestions) mention(phrase("The computer would pass here."));
}

export function goToNextSuggestion(): void {
  dropStaleNotice();
  if (!remarks.suggestions) suggest(MOST_SUGGESTIONS, false);
  if (remarks.suggestions) viewing.cursor = suggestion(visited++ % remarks.suggestions);
}

function showHints(): void {
  visited = 0;
  goToNextSuggestion();
  newLine();
  for (let index = 0; index < remarks.suggestions; index++) {
    if (index) line.text(text(", "));
    appendPointName(line, suggestion(index));
  }
  showNotice(phrase("Hint: %s"), line.start);
}

/** In ARM instructions: the first reading is waited for, and the second is done while idle. */
const FIRST_READING: i32 = 40000000;
const FULL_READING: i32 = 720000000;

function hintByReading(effort: i32): void {
  const reading = effort == FULL_READING ? studyProblem(effort) : readProblem(effort);
  if (fact(Fact.InputWaiting) && remarks.suggestions) return;
  remarks.suggestions = 0;
  loseScreen();
  if (reading.move && judge(reading.move, position.toPlay) != Verdict.Legal) reading.move = NO_POINT;
  if (reading.move) addSuggestion(reading.move);
  const isSure = reading.move != NO_POINT && reading.outcome >= Outcome.ByKo;
  // A close-up leaves no survey of the whole board.
  const hasOthers = !isSure && (effort != FULL_READING || surveyPosition(0));
  for (let move = NO_POINT; hasOthers && remarks.suggestions < HINTS && (move = nextLocalMove());)
    if (move != reading.move) addSuggestion(move);
  if (remarks.suggestions) showHints();
  if (isSure) explainReading(reading);
}

function explainReading(reading: Reading): void {
  appendPointName(newLine(), reading.move);
  const lives = fight.defender == position.toPlay;
  if (reading.outcome == Outcome.Works)
    showNotice(lives ? phrase("Hint: %s lives.") : phrase("Hint: %s kills."), line.start);
  else showNotice(lives ? phrase("Hint: %s lives by ko.") : phrase("Hint: %s kills by ko."), line.start);
}

function readOn(): bool {
  dropStaleNotice();
  if (!remarks.suggestions) return true;
  if (surveyPosition(0)) hintByReading(FULL_READING);
  return !fact(Fact.InputWaiting);
}

export function showHint(): void {
  if (!checkServed()) return;
  if (scene.tree || scene.territory) leaveTool();
  // Our own problems are proved, which a reading here is not.
  const proved =
    scene.noSpoilers && !hasMovesAside() && isShippedOpen()
      ? rightChild(problemStart(current), current, position.toPlay)
      : NO_NODE;
  if (proved && isPlace(moveOf(proved))) {
    dropStaleNotice();
    remarks.suggestions = 0;
    addSuggestion(moveOf(proved));
    return showHints();
  }
  if (!isProblemPosition()) {
    suggest(HINTS, true);
    if (remarks.suggestions) showHints();
    return;
  }
  dropStaleNotice();
  remarks.suggestions = 0;
  loseScreen();
  if (!surveyPosition(phrase("Thinking"))) return;
  hintByReading(FIRST_READING);
  whenIdle(readOn);
}
