// The modes that put stones on the board, or take them off, without a move.

import { phrase } from "../../base/text";
import { Colour } from "../../go/board";
import { Point } from "../../go/point";
import { setUpStone } from "../../game/edits";
import { checkEdit } from "../../view/messages";
import { enterTool } from "../shell/activity";

let colour: Colour = Colour.Empty;

function setUp(point: Point): void {
  checkEdit(setUpStone(point, colour));
}

export function beginAddingBlack(): void {
  enterTool(phrase("Add Black"), phrase("+Black"), setUp);
  colour = Colour.Black;
}

export function beginAddingWhite(): void {
  enterTool(phrase("Add White"), phrase("+White"), setUp);
  colour = Colour.White;
}

export function beginErasing(): void {
  enterTool(phrase("Erase Stone"), phrase("Erase"), setUp);
  colour = Colour.Empty;
}
