import { showMessage } from "../host";
import { formatLine } from "../base/buffer";
import { Text, phrase } from "../base/text";
import { loseScreen } from "./screen";
import { speakText } from "./speech";

let isSilent: bool = false;

/** For work done behind an open widget, which must not be drawn over. */
export function silence(silent: bool): void {
  isSilent = silent;
}

function show(message: Text, isBrief: bool): void {
  loseScreen();
  if (isSilent) return;
  speakText(message);
  showMessage(message, isBrief);
}

/** The template is as for `Buffer.format`. */
export function say(template: Text, a: i32 = 0, b: i32 = 0): void {
  show(formatLine(template, a, b), false);
}

/** A message that goes by itself almost at once. */
export function mention(template: Text, a: i32 = 0, b: i32 = 0): void {
  show(formatLine(template, a, b), true);
}

/** Takes the result of an edit, and passes it on. */
export function checkEdit(done: bool): bool {
  if (!done) say(phrase("Memory is full, so nothing was changed. Save the game and open it again."));
  return done;
}
