// What the user is told of a file of Goban's own that does not hold what Goban wrote.

import { Text, phrase } from "../base/text";
import { say } from "../view/messages";
import { nameOf } from "./paths";

export function sayDamaged(path: Text): void {
  say(phrase("%s is damaged. What cannot be read of it is left out."), nameOf(path));
}
