import { phrase } from "../../base/text";
import { moveEarlier, moveLater, removeMove } from "../commands/move-order";
import { editCommentPart } from "../commands/text-edits";
import { deleteFromHere, promoteLine, redoEdit, undoEdit } from "../commands/tree-commands";
import { Menu, command, movingCommand, runMenu } from "../shell/menu";
import { beginInsertingMove, beginInsertingPair } from "../tools/insert";
import { beginMoveStone } from "../tools/move-stone";

function listItems(): void {
  movingCommand(phrase("Undo"), undoEdit);
  movingCommand(phrase("Redo"), redoEdit);
  movingCommand(phrase("Delete Node"), deleteFromHere);
  movingCommand(phrase("Make Main Line"), promoteLine);
  command(phrase("Move Stone"), beginMoveStone);
  command(phrase("Edit Long Comment"), editCommentPart);
  movingCommand(phrase("Move Earlier"), moveEarlier);
  movingCommand(phrase("Move Later"), moveLater);
  movingCommand(phrase("Remove Move"), removeMove);
  movingCommand(phrase("Insert Pair"), beginInsertingPair);
  movingCommand(phrase("Insert Move"), beginInsertingMove);
}

export function editMenu(): void {
  runMenu(Menu.Edit, phrase("Edit"), listItems);
}
