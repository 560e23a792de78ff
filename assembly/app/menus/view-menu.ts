import { clamp } from "../../base/bytes";
import { NOT_A_NUMBER, phrase, text } from "../../base/text";
import { cell, cellToFit, columns, largestCellSize, rows } from "../../view/layout";
import { Orientation, scene } from "../../view/scene";
import { paint, rearrange } from "../../view/screen";
import { centreOn } from "../../view/viewport";
import { Setting, changeSetting } from "../../storage/settings";
import { leaveTool } from "../shell/activity";
import { Menu, command, runMenu } from "../shell/menu";
import { updateScene } from "../shell/mode";
import { previewNumber, useRange } from "../shell/prompts";
import { showComment } from "../commands/text-edits";
import { beginTree } from "../tools/tree";
import { option } from "./options-menu";

function zoomTo(pixels: i32): void {
  scene.zoom = pixels;
  rearrange();
  centreOn(scene.cursor);
}

/** Level 1 shows the whole board, and each level adds two pixels a point. */
function showLevel(level: i32): void {
  // Level 1 is kept as the smallest size, so that it means the whole board on larger boards too.
  zoomTo(level == 1 ? 1 : cellToFit(columns, rows) + (level - 1) * 2);
  paint();
}

export function chooseZoom(): void {
  if (scene.tree) leaveTool();
  const before = scene.zoom;
  const whole = cellToFit(columns, rows);
  const levels = (largestCellSize() - whole) / 2 + 1;
  useRange(1, levels, 1, text("%d"));
  paint();
  const level = previewNumber(phrase("Zoom Level"), clamp((cell - whole) / 2 + 1, 1, levels), showLevel);
  if (level == NOT_A_NUMBER) return zoomTo(before);
  showLevel(level);
  changeSetting(Setting.Zoom, scene.zoom);
}

function turnTo(orientation: i32): void {
  scene.orientation = orientation;
  updateScene();
  centreOn(scene.cursor);
}

/** A quarter turn clockwise: rows become columns, counted from the other side. */
function rotate(): void {
  const was = scene.orientation;
  turnTo(
    (~was & Orientation.SwapAxes) |
      (was & Orientation.MirrorRows ? 0 : Orientation.MirrorColumns) |
      (was & Orientation.MirrorColumns ? Orientation.MirrorRows : 0),
  );
}

function flip(): void {
  turnTo(scene.orientation ^ Orientation.MirrorColumns);
}

function listItems(): void {
  command(phrase("Read Comment"), showComment);
  command(phrase("Tree View"), beginTree);
  option(Setting.Coordinates);
  option(Setting.MoveNumbers);
  command(phrase("Rotate"), rotate);
  command(phrase("Flip"), flip);
}

export function viewMenu(): void {
  runMenu(Menu.View, phrase("View"), listItems);
}
