import { phrase } from "../../base/text";
import { Menu, command, movingCommand, runMenu } from "../shell/menu";
import { editCommentPart } from "../commands/text-edits";
import { deleteFromHere, promoteLine, redoEdit, undoEdit } from "../commands/tree-commands";
import { beginMoveStone } from "../tools/move-stone";

function listItems(): void {
  movingCommand(phrase("Undo"), undoEdit);
  movingCommand(phrase("Redo"), redoEdit);
  movingCommand(phrase("Delete Node"), deleteFromHere);
  movingCommand(phrase("Make Main Line"), promoteLine);
  command(phrase("Move Stone"), beginMoveStone);
  command(phrase("Edit Long Comment"), editCommentPart);
}

export function editMenu(): void {
  runMenu(Menu.Edit, phrase("Edit"), listItems);
}
