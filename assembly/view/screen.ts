// Brings the screen up to date with the game and the scene, doing as little as it can.

import { Char } from "../base/chars";
import { current, revision } from "../game/place";
import { hasComment } from "../sgf/summary";
import { paintBoard } from "./board-view";
import { resetDecor, updateDecor } from "./decor";
import { doPartsFit } from "./fitting";
import { paintGraph } from "./graph";
import { hasScreenChanged, layOut, layoutDigest, measureScreen } from "./layout";
import { forgetToldNode, narrate } from "./narration";
import { forgetNote, paintNote } from "./note";
import { clearPanel, paintPanel } from "./panel";
import { Field, fieldOf } from "./panel-layout";
import { remarks, scene, viewing } from "./scene";
import { isSpeaking } from "./speech";
import { prepareTiles } from "./tiles";
import { paintTree } from "./tree-view";

let isScreenLost: bool = true;
let shownRevision: i32 = 0;

/** A widget has covered the screen, or the scene has changed in more than its cursor. */
export function loseScreen(): void {
  isScreenLost = true;
}

/** The scene's status or territory has changed. */
export function refreshScene(): void {
  shownRevision = revision - 1;
}

/** For another game, zoom, orientation or margin. */
export function rearrange(): void {
  layOut();
  loseScreen();
}

export function showNewGame(): void {
  viewing.needsNote = false;
  forgetToldNode();
  rearrange();
  resetDecor();
}

function isNoticeCramped(): bool {
  const area = fieldOf(Field.Note);
  if (!remarks.notice) return false;
  return scene.territory || (area.width > 0 && !doPartsFit(remarks.notice, Char.Space, area.width));
}

/** The first comment of a game, or a mode's notice, may take some room from the board. Returns whether it has come. */
function makeRoomForNote(): bool {
  if (viewing.needsNote || !(hasComment(current) || isNoticeCramped())) return false;
  const before = layoutDigest();
  viewing.needsNote = true;
  layOut();
  if (layoutDigest() != before) loseScreen();
  return true;
}

export function paint(): void {
  if (hasScreenChanged()) {
    measureScreen();
    rearrange();
  }
  const isPanelNew = (isScreenLost || shownRevision != revision) && makeRoomForNote();
  prepareTiles();
  const whole = isScreenLost;
  const stale = whole || shownRevision != revision;
  isScreenLost = false;
  shownRevision = revision;
  if (scene.tree) {
    if (stale) paintTree();
  } else {
    if (stale) updateDecor();
    paintBoard(whole, stale);
  }
  if (whole || isPanelNew) {
    clearPanel();
    forgetNote();
  }
  paintPanel(stale);
  if (stale) paintNote();
  if (stale && fieldOf(Field.Graph).width) paintGraph();
  if (stale && fieldOf(Field.Tree).width) paintTree();
  if (isSpeaking()) narrate();
}

export function needsWholePaint(): bool {
  return isScreenLost;
}
