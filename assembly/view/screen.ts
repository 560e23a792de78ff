// Brings the screen up to date with the game and the scene, doing as little as it can.

import { fill } from "../host";
import { revision } from "../game/place";
import { paintBoard, paintMargins } from "./board-view";
import { resetDecor, updateDecor } from "./decor";
import { layOut, panel, toolbarHeight } from "./layout";
import { paintNote, placeNote } from "./note";
import { isColour, palette } from "./palette";
import { scene } from "./scene";
import { forgetStatus, paintStatus } from "./status";
import { resizeTiles } from "./tiles";
import { paintToolbar } from "./toolbar";
import { paintTree } from "./tree-view";

export let isScreenLost: bool = true;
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
  resizeTiles();
  loseScreen();
}

export function showNewGame(): void {
  rearrange();
  resetDecor();
}

function clearPanel(): void {
  fill(palette.paper, panel.x, panel.y, panel.width, panel.height);
  if (isColour) fill(palette.grid, panel.x, panel.y, panel.x ? 1 : panel.width, panel.x ? panel.height : 1);
  forgetStatus();
  if (toolbarHeight) paintToolbar();
}

export function paint(): void {
  const whole = isScreenLost;
  const stale = whole || shownRevision != revision;
  isScreenLost = false;
  shownRevision = revision;
  if (scene.tree) {
    if (whole) paintMargins();
    if (stale) paintTree();
  } else {
    if (stale) updateDecor();
    paintBoard(whole);
  }
  if (whole) clearPanel();
  const statusBottom = paintStatus(stale);
  if (whole) placeNote(statusBottom);
  if (stale) paintNote();
}
