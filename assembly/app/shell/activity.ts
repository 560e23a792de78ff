// An activity is what the user is doing. It lasts across restarts, through the text that it gives `keepActivity`, and
// across tools, which are side trips that return to it.
import { Address, clear } from "../../base/bytes";
import { checked, ensure } from "../../base/checks";
import { Text, text } from "../../base/text";
import { version } from "../../game/history";
import { current, goTo, returnFromAside } from "../../game/place";
import { Point } from "../../go/point";
import { Node } from "../../sgf/node";
import { Kept, keepActivity } from "../../storage/places";
import { scene } from "../../view/scene";
import { enterMode, mode } from "./mode";

@unmanaged
class Activity {
  /** Sets its mode, at its beginning and after a tool. */
  resume: () => void;
  /** Lists the commands that head the menus. */
  listItems: () => void;
  /** After Score's result has been accepted, with Black's lead in hundredths. */
  scored: (lead: i32) => void;
  /** Its commands stand in for the Context Menu. */
  hasOwnMenu: bool;
  /** What follows the current node is a secret, so moving about ends it, and a tool returns to the node. */
  hidesLine: bool;
  /** Only the checked module keeps this. */
  stateOwner: Kept;
}

export const activity: Activity = changetype<Activity>(memory.data(offsetof<Activity>()));

let beginKept: () => void = changetype<() => void>(0);

/** Where the activity was when a tool took over. */
@unmanaged
class SideTrip {
  place: Node;
  version: i32;
}

const sideTrip: SideTrip = changetype<SideTrip>(memory.data(offsetof<SideTrip>()));

const STATE_BYTES: i32 = 32;
const ACTIVITY_STATE: Address = <i32>memory.data(STATE_BYTES);
const TOOL_STATE: Address = <i32>memory.data(STATE_BYTES);

/** An activity that begins gets a record of zeros, in place of the last one's. */
export function claimActivityState(owner: Kept): void {
  clear(ACTIVITY_STATE, STATE_BYTES);
  checked((activity.stateOwner = owner));
}

export function activityState(owner: Kept): Address {
  ensure(activity.stateOwner == owner, text("an activity's record is used after another has begun"));
  return ACTIVITY_STATE;
}

/** The same for a tool, from `enterTool` on. */
export function toolState(): Address {
  ensure(mode.isTool, text("a tool's record is used after it was left"));
  return TOOL_STATE;
}

/** Opening a file and ending an activity lie below the activities, so they reach them through this. */
export function useActivities(beginsKeptActivity: () => void): void {
  beginKept = beginsKeptActivity;
}

/** Begins the one that came with the place, or else editing. */
export function takeUpActivity(): void {
  beginKept();
}

export function endActivity(): void {
  keepActivity();
  beginKept();
}

function resumeAfterScore(_lead: i32): void {
  leaveTool();
}

/** The caller then fills in where it differs from editing. */
export function beginActivity(resume: () => void, listItems: () => void, hasOwnMenu: bool): void {
  returnFromAside();
  activity.resume = resume;
  activity.listItems = listItems;
  activity.scored = resumeAfterScore;
  activity.hasOwnMenu = hasOwnMenu;
  activity.hidesLine = false;
  resume();
}

/** As `enterMode`. */
export function enterTool(name: Text, word: Text, select: (point: Point) => void): void {
  returnFromAside();
  if (!mode.isTool) {
    sideTrip.place = current;
    sideTrip.version = version();
  }
  enterMode(name, word, select);
  mode.isTool = true;
  clear(TOOL_STATE, STATE_BYTES);
  scene.noSpoilers = activity.hidesLine;
}

export function leaveTool(): void {
  if (!mode.isTool) return;
  returnFromAside();
  // After an edit the nodes may have other ids.
  if (activity.hidesLine && current != sideTrip.place && version() == sideTrip.version) goTo(sideTrip.place);
  activity.resume();
}

/** For a tool that Select leaves. */
export function leaveToolAt(_point: Point): void {
  leaveTool();
}

/** Play Mode: the way back from a tool, and the way out of an activity. */
export function returnToPlay(): void {
  if (mode.isTool) leaveTool();
  else endActivity();
}

/** Before the place or the tree is changed from a menu. */
export function stopStudying(): void {
  returnFromAside();
  if (activity.hidesLine) endActivity();
  else if (scene.territory && scene.isOver) leaveTool();
}
