// Typing is slow, so a field first offers its usual values, or the names typed before.

import { ListReply, ListStyle } from "../../host";
import { line, newLine } from "../../base/buffer";
import { Char } from "../../base/chars";
import { Text, entryAt, findChar, phrase, text } from "../../base/text";
import { Id } from "../../sgf/ids";
import { root } from "../../game/place";
import { infoNode } from "../../game/record";
import { NameKind, nthName, rememberName } from "../../storage/names";
import { answer, newAnswer, pickFromList } from "../shell/prompts";
import { rulesNames } from "../commands/terms";
import { editProperty, storeAnswer } from "../commands/text-edits";

let kind: NameKind = 0;
let usual: Text = 0;
const USUAL_VALUES: i32 = 5;

function kindOf(id: Id): NameKind {
  if (id == Id.PB || id == Id.PW) return NameKind.Player;
  if (id == Id.BT || id == Id.WT) return NameKind.Team;
  return id == Id.EV ? NameKind.Event : id == Id.PC ? NameKind.Place : 0;
}

function nameLabel(index: i32): Text {
  if (!index) return phrase("Type...");
  const name = usual ? entryAt(usual, index - 1) : nthName(kind, index - 1);
  newLine().bytes(name, findChar(name, usual ? Char.Bar : Char.Newline));
  return line.start;
}

/** As `editProperty`, for any text field of the game's info. */
export function editName(title: Text, id: Id): bool {
  kind = kindOf(id);
  usual = id == Id.RE ? text("B+R|W+R|B+T|W+T|Draw") : id == Id.RU ? rulesNames() : 0;
  let count = usual ? USUAL_VALUES : 0;
  while (kind && nthName(kind, count)) count++;
  const chosen = count ? pickFromList(title, count + 1, 0, nameLabel, ListStyle.Offer) : 0;
  if (chosen == ListReply.Cancelled) return false;
  if (chosen > 0) newAnswer().text(nameLabel(chosen));
  const isChanged =
    chosen > 0 ? storeAnswer(infoNode(root, id), id, false) : editProperty(title, infoNode(root, id), id);
  if (isChanged && kind) rememberName(kind, answer.start);
  return isChanged;
}
