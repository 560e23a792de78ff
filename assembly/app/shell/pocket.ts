// For a player in a pocket: the key lock, and the volume without a menu.

import { Action, Fact, changeVolume, fact } from "../../host";
import { phrase } from "../../base/text";
import { mention } from "../../view/messages";
import { buttonFor } from "./buttons";

const VOLUME_MILLISECONDS: i32 = 3000;

let hasLock: bool = false;
let steersVolume: bool = false;
let volumeShownAt: i32 = 0;

export function areKeysLocked(): bool {
  return hasLock;
}

function showVolume(steps: i32): void {
  volumeShownAt = fact(Fact.Milliseconds);
  mention(phrase("Volume %d%"), changeVolume(steps));
}

/** 1 or -1 for an action that changes the volume just now, and else 0. */
function volumeStep(action: Action): i32 {
  if (action == Action.Louder || action == Action.Quieter) return action == Action.Louder ? 1 : -1;
  if (!steersVolume || fact(Fact.Milliseconds) - volumeShownAt > VOLUME_MILLISECONDS) return 0;
  if (action == Action.Up || action == Action.Right || action == Action.Forward) return 1;
  return action == Action.Down || action == Action.Left || action == Action.Back ? -1 : 0;
}

/** Returns whether that was all the action is to do. A tap is Action.None. */
export function handleInPocket(action: Action): bool {
  return (action >= Action.Volume || hasLock || steersVolume) && lockOrSetVolume(action);
}

function lockOrSetVolume(action: Action): bool {
  const steps = volumeStep(action);
  steersVolume = action == Action.Volume || (steersVolume && steps != 0);
  if (action == Action.Lock) hasLock = !hasLock;
  if (steps || steersVolume) showVolume(steps);
  else if (hasLock) mention(phrase("Keys locked. %s unlocks."), buttonFor(Action.Lock));
  else if (action == Action.Lock) mention(phrase("Keys unlocked."));
  else return false;
  return true;
}
