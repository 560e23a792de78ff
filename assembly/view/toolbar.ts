// A touchscreen's buttons, along the foot of the panel.

import { Action, fill } from "../host";
import { Icon, advanceOf, drawGlyph } from "./font";
import { showCanvas } from "./canvas";
import { panel, textSize, toolbarHeight } from "./layout";
import { palette } from "./palette";
import { beginScratch } from "./tiles";

const BUTTONS: i32 = 5;
const ASTERISK: i32 = 42;
const ICONS: usize = memory.data<u8>([<u8>Icon.Back, <u8>Icon.Forward, <u8>ASTERISK, <u8>Icon.Tools, <u8>Icon.Menu]);
const ACTIONS: usize = memory.data<u8>([
  <u8>Action.Back,
  <u8>Action.Forward,
  <u8>Action.Variation,
  <u8>Action.Context,
  <u8>Action.Menu,
]);

function top(): i32 {
  return panel.y + panel.height - toolbarHeight;
}

export function paintToolbar(): void {
  const width = panel.width / BUTTONS;
  for (let index = 0; index < BUTTONS; index++) {
    const left = panel.x + index * width;
    fill(palette.ink, left + 1, top(), width - 1, toolbarHeight);
    beginScratch(advanceOf(textSize), 8 * textSize, palette.ink);
    drawGlyph(load<u8>(index, ICONS), 0, 0, textSize, palette.paper);
    showCanvas(left + 1 + ((width - advanceOf(textSize)) >> 1), top() + (toolbarHeight >> 2));
  }
}

export function toolbarAction(x: i32, y: i32): Action {
  if (y < top() || !panel.holds(x, y)) return Action.None;
  return load<u8>(((x - panel.x) * BUTTONS) / panel.width, ACTIONS);
}
