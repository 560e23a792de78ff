// The entry point of the desktop's module: the player's, with what scripts and GTP need.

import { changeLanguage } from "./app/commands/language";
import { dump, reportNet } from "./app/desktop/dump";
import { handleGtp } from "./app/desktop/gtp";
import { describeTitle, hover, identify, isOnComment, takeShortcut } from "./app/desktop/pointer";
import { handleEvent } from "./app/events";
import { noteInput } from "./app/shell/timers";
import { Event, Shortcut } from "./host";
import { Field, fieldOf } from "./view/panel-layout";

export { referenceLayer } from "./engine/reference-layer";

export function handle(event: Event, a: i32, b: i32): i32 {
  if (event == Event.Click && isOnComment(a, b)) return handleRarer(Event.Shortcut, Shortcut.Comment, 0);
  return event < Event.Dump ? handleEvent(event, a, b) : handleRarer(event, a, b);
}

function handleRarer(event: Event, a: i32, b: i32): i32 {
  if (event == Event.Gtp) return handleGtp(a, b);
  if (event == Event.Title) return describeTitle(a);
  if (event == Event.Identify) return identify();
  if (event == Event.CommentPlace) return changetype<i32>(fieldOf(Field.Note));
  if (event == Event.Hover) hover(a, b);
  else if (event == Event.Shortcut) takeShortcut(a);
  else if (event == Event.Dump) dump();
  else if (event == Event.Evaluate) reportNet(a);
  else if (event == Event.Language) changeLanguage();
  else return handleEvent(event, a, b);
  if (event == Event.Shortcut) noteInput();
  return 0;
}
