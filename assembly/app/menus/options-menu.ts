import { Text, phrase, text } from "../../base/text";
import { Setting, changeSetting, mostOf, settingOf } from "../../storage/settings";
import { Menu, label, leaveMenu, runMenu, setting, settingWith } from "../shell/menu";
import { updateScene } from "../shell/mode";
import { askYesNo, pickNumber, rangeOf } from "../shell/prompts";
import { listLanguage } from "./language-menu";

function settingName(which: Setting): Text {
  if (which == Setting.ChildVariations) return phrase("Show Child Variations?");
  if (which == Setting.StayAwake) return phrase("Disable Idle Poweroff?");
  if (which == Setting.AutosaveMinutes) return phrase("Idle Autosave Time");
  if (which == Setting.AutoComments) return phrase("Automatically Show Comments?");
  if (which == Setting.FastRecording) return phrase("Fast Recording");
  if (which == Setting.DarkBoard) return phrase("Dark Board");
  if (which == Setting.WarnsOfMistakes) return phrase("Warn of Mistakes");
  if (which == Setting.TurnsProblems) return phrase("Turn Problems");
  return which == Setting.Coordinates ? phrase("Coordinates") : phrase("Move Numbers");
}

function templateOf(which: Setting): Text {
  return which == Setting.AutosaveMinutes ? phrase("%d min") : phrase("Last %d");
}

function changeOption(which: Setting): void {
  const range = rangeOf(0, mostOf(which), 1, templateOf(which), phrase("Off"));
  changeSetting(
    which,
    mostOf(which) == 1
      ? askYesNo(settingName(which), settingOf(which))
      : pickNumber(settingName(which), range, settingOf(which)),
  );
  updateScene();
}

/** A menu item for a setting, with its value. */
export function option(which: Setting): void {
  const value = settingOf(which);
  settingWith(settingName(which), changeOption, which);
  label.text(which <= Setting.StayAwake ? text(" ") : text(": "));
  if (mostOf(which) == 1) label.entry(phrase("No|Yes"), value);
  else label.format(value ? templateOf(which) : phrase("Off"), value);
}

function listItems(): void {
  option(Setting.ChildVariations);
  option(Setting.StayAwake);
  option(Setting.AutosaveMinutes);
  option(Setting.AutoComments);
  option(Setting.FastRecording);
  option(Setting.DarkBoard);
  option(Setting.WarnsOfMistakes);
  option(Setting.TurnsProblems);
  listLanguage();
  setting(phrase("Done"), leaveMenu);
}

export function optionsMenu(): void {
  runMenu(Menu.Options, phrase("Options"), listItems);
}
