// A touchscreen's buttons, along the foot of the panel.

import { Action, fill } from "../host";
import { panel, screen } from "./layout";
import { palette } from "./palette";
import { Field, fieldOf } from "./panel-layout";

const BUTTONS: i32 = 5;
const ACTIONS: usize = memory.data<u8>([
  <u8>Action.Back,
  <u8>Action.Forward,
  <u8>Action.Variation,
  <u8>Action.Context,
  <u8>Action.Menu,
]);

function top(): i32 {
  return panel.y + panel.height - screen.toolbarHeight;
}

/** About a centre: two arrows, a fork, three dots and three bars. */
function drawIcon(action: Action, x: i32, y: i32, reach: i32): void {
  const ink = palette.onAccent;
  const stroke = 1 + (reach >> 2);
  for (let step = -reach; step <= reach; step++) {
    const half = (reach + (action == Action.Back ? step : -step)) >> 1;
    if (action == Action.Back || action == Action.Forward) fill(ink, x + step, y - half, 1, 2 * half + 1);
    if (action != Action.Variation) continue;
    fill(ink, x + step, y - max(step, 0), 1, stroke);
    fill(ink, x + step, y + max(step, 0), 1, stroke);
  }
  for (let step = stroke - reach - 1; step < reach; step += reach - stroke + 1) {
    if (action == Action.Context) fill(ink, x, y + step, stroke, stroke);
    if (action == Action.Menu) fill(ink, x - reach, y + step, 2 * reach + 1, stroke);
  }
}

export function paintToolbar(): void {
  const width = panel.width / BUTTONS;
  for (let index = 0; index < BUTTONS; index++) {
    const left = panel.x + index * width;
    fill(palette.accent, left + 1, top(), width - 1, screen.toolbarHeight);
    drawIcon(
      load<u8>(index, ACTIONS),
      left + (width >> 1),
      top() + (screen.toolbarHeight >> 1),
      min(width / 3, screen.toolbarHeight >> 2) - 1,
    );
  }
}

export function actionAt(x: i32, y: i32): Action {
  if (fieldOf(Field.Note).holds(x, y)) return Action.Page;
  if (y < top() || !panel.holds(x, y)) return Action.None;
  return load<u8>(((x - panel.x) * BUTTONS) / panel.width, ACTIONS);
}
