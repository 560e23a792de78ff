import { clamp } from "../../base/bytes";
import { NOT_A_NUMBER, phrase, text } from "../../base/text";
import { cellToFit, layout, screen } from "../../view/layout";
import { Orientation, scene, viewing } from "../../view/scene";
import { paint, rearrange } from "../../view/screen";
import { centreOn } from "../../view/viewport";
import { Setting, changeSetting } from "../../storage/settings";
import { showComment } from "../commands/text-edits";
import { leaveTool } from "../shell/activity";
import { Menu, command, runMenu } from "../shell/menu";
import { updateScene } from "../shell/mode";
import { previewNumber, rangeOf } from "../shell/prompts";
import { beginTree } from "../tools/tree";
import { option } from "./options-menu";

function zoomTo(pixels: i32): void {
  scene.zoom = pixels;
  rearrange();
  centreOn(viewing.cursor);
}

/** Level 1 shows the whole board, and each level adds two pixels a point. */
function showLevel(level: i32): void {
  // Level 1 is kept as the smallest size, so that it means the whole board on larger boards too.
  zoomTo(level == 1 ? 1 : cellToFit(layout.columns, layout.rows) + (level - 1) * 2);
  paint();
}

export function chooseZoom(): void {
  if (scene.tree) leaveTool();
  const before = scene.zoom;
  const whole = cellToFit(layout.columns, layout.rows);
  const levels = (screen.largestCell - whole) / 2 + 1;
  const range = rangeOf(1, levels, 1, text("%d"));
  paint();
  const level = previewNumber(phrase("Zoom Level"), range, clamp((layout.cell - whole) / 2 + 1, 1, levels), showLevel);
  if (level == NOT_A_NUMBER) return zoomTo(before);
  showLevel(level);
  changeSetting(Setting.Zoom, scene.zoom);
}

function turnTo(orientation: i32): void {
  viewing.orientation = orientation;
  updateScene();
  centreOn(viewing.cursor);
}

/** A quarter turn clockwise: rows become columns, counted from the other side. */
function rotate(): void {
  const was = viewing.orientation;
  turnTo(
    (~was & Orientation.SwapAxes) |
      (was & Orientation.MirrorRows ? 0 : Orientation.MirrorColumns) |
      (was & Orientation.MirrorColumns ? Orientation.MirrorRows : 0),
  );
}

function flip(): void {
  turnTo(viewing.orientation ^ Orientation.MirrorColumns);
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
