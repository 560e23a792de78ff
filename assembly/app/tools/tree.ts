// Tree Mode: the arrows move through the tree, and Select returns to the board.

import { Action } from "../../host";
import { phrase } from "../../base/text";
import { scene } from "../../view/scene";
import { rearrange } from "../../view/screen";
import { enterTool, leaveToolAt } from "../shell/activity";
import { mode } from "../shell/mode";
import { shiftVariation, step } from "../shell/stepping";

function steer(action: Action, repeats: i32): void {
  if (action == Action.Up || action == Action.Down) shiftVariation(action == Action.Up ? -1 : 1);
  else step(action == Action.Right, repeats);
}

export function beginTree(): void {
  enterTool(phrase("Tree"), phrase("Tree"), leaveToolAt);
  mode.steer = steer;
  scene.tree = true;
  rearrange();
}
