// The modes that put stones on the board, or take them off, without a move.

import { phrase } from "../../base/text";
import { Colour } from "../../go/board";
import { Point } from "../../go/point";
import { setUpStone } from "../../game/edits";
import { checkEdit } from "../../view/messages";
import { enterTool, toolState } from "../shell/activity";

/** What Select puts on a point. */
@unmanaged
class SettingUp {
  colour: Colour;
}

function settingUp(): SettingUp {
  return changetype<SettingUp>(toolState());
}

function setUp(point: Point): void {
  checkEdit(setUpStone(point, settingUp().colour));
}

export function beginAddingBlack(): void {
  enterTool(phrase("Add Black"), phrase("+Black"), setUp);
  settingUp().colour = Colour.Black;
}

export function beginAddingWhite(): void {
  enterTool(phrase("Add White"), phrase("+White"), setUp);
  settingUp().colour = Colour.White;
}

export function beginErasing(): void {
  enterTool(phrase("Erase Stone"), phrase("Erase"), setUp);
  settingUp().colour = Colour.Empty;
}
