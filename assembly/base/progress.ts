import { progress } from "../host";
import { translated } from "./language";
import { Text } from "./text";

/** As the host's `progress`, with the title in the user's language. */
export function showProgress(title: Text, done: i32, total: i32): bool {
  return progress(translated(title), done, total) != 0;
}
