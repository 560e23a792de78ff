import { Buffer } from "../../base/buffer";
import { Address, byteAt, setByte } from "../../base/bytes";
import { Text, afterPrefix, entryAt, entryEnd, phrase, text } from "../../base/text";
import { Action, FactText, factText } from "../../host";

const NAMES_BYTES: i32 = 256;
const NAMES: Address = <i32>memory.data(NAMES_BYTES);

const HELD_NAME_BYTES: i32 = 48;
const HELD_NAME: Address = <i32>memory.data(HELD_NAME_BYTES);
const heldName: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

/** What this pad's button for an action is called; empty if it has none. Valid until the next call. */
export function buttonFor(action: Action): Text {
  factText(FactText.Buttons, NAMES, NAMES_BYTES);
  const name = entryAt(NAMES, action - Action.Up);
  setByte(entryEnd(name), 0);
  const held = afterPrefix(name, text("hold "));
  return held ? heldName.over(HELD_NAME, HELD_NAME_BYTES).format(phrase("hold %s"), held) : name;
}

export function hasButton(action: Action): bool {
  return byteAt(buttonFor(action)) != 0;
}

export function menuButton(): Text {
  return hasButton(Action.Menu) ? buttonFor(Action.Menu) : phrase("the last button");
}

/** Lists them in an empty buffer. */
export function cursorButtons(out: Buffer): Text {
  for (let action = Action.Up; action <= Action.Right; action++)
    out.format(out.length ? text(", %s") : text("%s"), buttonFor(action));
  return out.start;
}
