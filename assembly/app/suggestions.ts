// The net's likeliest moves, numbered on the board: for Hint, and for fast recording.

import { text } from "../base/text";
import { servesBoard, servesSize } from "../engine/net";
import { takenLogit } from "../engine/survey";
import { revision } from "../game/place";
import { nextLikelyMove, surveyPosition } from "../game/thinking";
import { appendPointName } from "../view/coordinates";
import { mention, say } from "../view/messages";
import { MOST_SUGGESTIONS, addSuggestion, scene, suggestion } from "../view/scene";
import { loseScreen } from "../view/screen";
import { mode, newNotice, stopStudying } from "./modes/mode";
import { beginPlaying } from "./modes/play";

const HINTS: i32 = 3;

let suggestedAt: i32 = -1;
let visited: i32 = 0;

/** Says why not, if not. */
export function checkServed(size: i32 = 0): bool {
  const isServed = size ? servesSize(size) : servesBoard();
  if (!isServed) say(text("The computer knows boards from 5x5 to 19x19 only."));
  return isServed;
}

/** They and a mode's notice belong to one position. */
export function dropStaleSuggestions(): void {
  if (suggestedAt == revision) return;
  suggestedAt = revision;
  scene.suggestions = 0;
  if (!mode.isStudy) scene.notice = 0;
}

function suggest(count: i32, wantsBestMoves: bool): void {
  dropStaleSuggestions();
  scene.suggestions = visited = 0;
  loseScreen();
  if (!surveyPosition(text("Thinking"), wantsBestMoves)) return;
  for (let move = nextLikelyMove(); move && takenLogit > 0 && scene.suggestions < count; move = nextLikelyMove())
    addSuggestion(move);
  if (!scene.suggestions) mention(text("The computer would pass here."));
}

export function goToNextSuggestion(): void {
  dropStaleSuggestions();
  if (!scene.suggestions) suggest(MOST_SUGGESTIONS, false);
  if (scene.suggestions) scene.cursor = suggestion(visited++ % scene.suggestions);
}

export function showHint(): void {
  if (!checkServed()) return;
  stopStudying();
  if (scene.tree) beginPlaying();
  suggest(HINTS, true);
  if (!scene.suggestions) return;
  goToNextSuggestion();
  const out = newNotice();
  for (let index = 0; index < scene.suggestions; index++) {
    out.text(index ? text(", ") : text("Hint: "));
    appendPointName(out, suggestion(index));
  }
}
