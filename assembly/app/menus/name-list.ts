// Typing is slow, so a field first offers its usual values, or the names typed before.

import { ListReply, ListStyle } from "../../host";
import { line, newLine } from "../../base/buffer";
import { Char } from "../../base/chars";
import { Text, entryAt, findChar, phrase, text } from "../../base/text";
import { Id } from "../../sgf/ids";
import { root } from "../../game/place";
import { infoNodeToWrite } from "../../game/record";
import { NameKind, nthName, rememberName } from "../../storage/names";
import { rulesNames } from "../commands/terms";
import { editProperty, storeAnswer } from "../commands/text-edits";
import { answer, newAnswer, pickFromList } from "../shell/prompts";

/** What the open list offers: names of a kind, or the usual values. */
@unmanaged
class Offer {
  kind: NameKind;
  usual: Text;
}

const offer: Offer = changetype<Offer>(memory.data(offsetof<Offer>()));

const USUAL_VALUES: i32 = 5;

function kindOf(id: Id): NameKind {
  if (id == Id.PB || id == Id.PW) return NameKind.Player;
  if (id == Id.BT || id == Id.WT) return NameKind.Team;
  return id == Id.EV ? NameKind.Event : id == Id.PC ? NameKind.Place : 0;
}

function nameLabel(index: i32): Text {
  if (!index) return phrase("Type...");
  const name = offer.usual ? entryAt(offer.usual, index - 1) : nthName(offer.kind, index - 1);
  newLine().bytes(name, findChar(name, offer.usual ? Char.Bar : Char.Newline));
  return line.start;
}

/** As `editProperty`, for any text field of the game's info. */
export function editName(title: Text, id: Id): bool {
  offer.kind = kindOf(id);
  offer.usual = id == Id.RE ? text("B+R|W+R|B+T|W+T|Draw") : id == Id.RU ? rulesNames() : 0;
  let count = offer.usual ? USUAL_VALUES : 0;
  while (offer.kind && nthName(offer.kind, count)) count++;
  const chosen = count ? pickFromList(title, count + 1, 0, nameLabel, ListStyle.Offer) : 0;
  if (chosen == ListReply.Cancelled) return false;
  if (chosen > 0) newAnswer().text(nameLabel(chosen));
  const isChanged =
    chosen > 0 ? storeAnswer(infoNodeToWrite(root, id), id, false) : editProperty(title, infoNodeToWrite(root, id), id);
  if (isChanged && offer.kind) rememberName(offer.kind, answer.start);
  return isChanged;
}
