// A menu is a function that lists its items. It runs afresh each time the menu shows, so labels can carry values.

import { Fact, fact } from "../../host";
import { Buffer } from "../../base/buffer";
import { Address, byteAt, setByte } from "../../base/bytes";
import { ensure } from "../../base/checks";
import { Text, text } from "../../base/text";
import { makeRoomForEdits } from "../../storage/spill";
import { leaveTool, stopStudying } from "./activity";
import { pickFromList } from "./prompts";
import { saveIfAtRisk } from "./timers";

/** Each menu reopens on the item last chosen from it. */
export const enum Menu {
  Main,
  Context,
  NewGame,
  GameInfo,
  Options,
  Files,
  Edit,
  GoTo,
  View,
  Study,
  /** One that an activity or a tool heads. It opens on its first item, which is the likeliest. */
  Headed,
  Computer,
  Learn,
  Speak,
  Count,
}

const enum Kind {
  Setting,
  SettingWithArgument,
  Command,
  OfActivity,
  Moving,
}

@unmanaged
class Item {
  label: Text;
  action: () => void;
  argument: i16;
  kind: u8;
}

const MOST_ITEMS: i32 = 28;
const ITEM_BYTES: i32 = 12;
const ITEMS: usize = memory.data(MOST_ITEMS * ITEM_BYTES);
const LAST_CHOSEN: Address = <i32>memory.data(Menu.Count);
const LABEL_BYTES: i32 = 1280;
const LABELS: Address = <i32>memory.data(LABEL_BYTES);

/** The newest item's label, to which a value may be appended. */
export const label: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

let itemCount: i32 = 0;
let leaving: i32 = 0;
const ALL_MENUS: i32 = 99;

function itemAt(index: i32): Item {
  ensure(<u32>index < <u32>MOST_ITEMS, text("a menu has more than 28 items"));
  return changetype<Item>(ITEMS + index * ITEM_BYTES);
}

function itemLabel(index: i32): Text {
  return itemAt(index).label;
}

/** An item after which its menu shows again: a setting or a submenu. */
export function setting(name: Text, action: () => void): void {
  const entry = itemAt(itemCount);
  const start = itemCount++ ? min(label.end + 1, LABELS + LABEL_BYTES - 1) : LABELS;
  label.over(start, LABELS + LABEL_BYTES - start).text(name);
  entry.label = start;
  entry.action = action;
  entry.kind = <u8>Kind.Setting;
}

/** An item that leads back to the board. */
export function command(name: Text, action: () => void, kind: Kind = Kind.Command): void {
  setting(name, action);
  itemAt(itemCount - 1).kind = <u8>kind;
}

/** A command that first returns from any tool. */
export function activityCommand(name: Text, action: () => void): void {
  command(name, action, Kind.OfActivity);
}

/** A command that changes the place or the tree, and so first ends whatever hides or counts them. */
export function movingCommand(name: Text, action: () => void): void {
  command(name, action, Kind.Moving);
}

/** One of several settings that share an action. */
export function settingWith(name: Text, action: (argument: i32) => void, argument: i32): void {
  command(name, changetype<() => void>(action), Kind.SettingWithArgument);
  itemAt(itemCount - 1).argument = <i16>argument;
}

/** An action that leaves the menu it is in. */
export function leaveMenu(): void {
  leaving = 1;
}

export function closeMenus(): void {
  leaving = ALL_MENUS;
}

export function runMenu(menu: Menu, title: Text, listItems: () => void): void {
  for (leaving = 0; !leaving && !fact(Fact.Closing);) {
    itemCount = 0;
    listItems();
    const chosen = pickFromList(title, itemCount, byteAt(LAST_CHOSEN + menu), itemLabel);
    if (chosen < 0) return;
    if (menu != Menu.Headed) setByte(LAST_CHOSEN + menu, chosen);
    const item = itemAt(chosen);
    const kind = <Kind>item.kind;

    if (kind == Kind.OfActivity) leaveTool();
    if (kind == Kind.Moving) stopStudying();
    makeRoomForEdits();
    saveIfAtRisk();
    if (kind == Kind.SettingWithArgument) changetype<(argument: i32) => void>(item.action)(item.argument);
    else item.action();
    if (kind >= Kind.Command) closeMenus();
  }
  leaving--;
}
