// A mode says what the buttons do on the board. The activity sets one, and a tool puts its own in that one's place for
// a while. Each calls `enterMode` and then fills in where it differs from plain play.
import { clear } from "../../base/bytes";
import { Text, phrase } from "../../base/text";
import { Point } from "../../go/point";
import { Action } from "../../host";
import { Setting, settingOf } from "../../storage/settings";
import { mention } from "../../view/messages";
import { choosePalette } from "../../view/palette";
import { Remarks, Scene, preferences, remarks, scene, viewing } from "../../view/scene";
import { rearrange } from "../../view/screen";
import { stepFrom } from "../../view/viewport";
import { showStatus } from "./notices";
import { stepThroughGame } from "./stepping";

@unmanaged
class Mode {
  select: (point: Point) => void;
  /** Back, Forward or Variation, with how often a held button has repeated. */
  step: (action: Action, repeats: i32) => void;
  /** Up, Down, Left or Right. */
  steer: (action: Action, repeats: i32) => void;
  /** A tool's commands, which head the menus in place of the activity's; or null. */
  listItems: (() => void) | null;
  /** After the Main Menu, which may have changed the game's rules. */
  review: () => void;
  /** Whether it has work to do once the screen is up to date, and that work. */
  isBusy: () => bool;
  work: () => void;
  isTool: bool;
  /** It has chosen the zoom. */
  zooms: bool;
}

export const mode: Mode = changetype<Mode>(memory.data(offsetof<Mode>()));

/** Shows the settings and the mode on the screen. */
export function updateScene(): void {
  if (!mode.zooms) scene.zoom = settingOf(Setting.Zoom);
  preferences.coordinates = settingOf(Setting.Coordinates);
  preferences.moveNumbers = settingOf(Setting.MoveNumbers);
  preferences.childVariations = settingOf(Setting.ChildVariations);
  choosePalette(settingOf(Setting.DarkBoard) != 0);
  rearrange();
}

export function doNothing(): void {}

function isNever(): bool {
  return false;
}

function moveCursor(action: Action, repeats: i32): void {
  const by = action == Action.Up || action == Action.Left ? -1 : 1;
  if (action == Action.Up || action == Action.Down) viewing.cursor = stepFrom(viewing.cursor, 0, by);
  else if (viewing.stepping) mode.step(by < 0 ? Action.Back : Action.Forward, repeats);
  else viewing.cursor = stepFrom(viewing.cursor, by, 0);
}

/** `word` is what the panel shows. */
export function enterMode(name: Text, word: Text, select: (point: Point) => void): void {
  clear(changetype<i32>(scene), offsetof<Scene>());
  scene.modeName = name;
  mode.select = select;
  mode.step = stepThroughGame;
  mode.steer = moveCursor;
  mode.listItems = null;
  mode.review = mode.work = doNothing;
  mode.isBusy = isNever;
  mode.isTool = mode.zooms = false;
  clear(changetype<i32>(remarks), offsetof<Remarks>());
  showStatus(word);
  updateScene();
}

/** For the steps that a mode does not take, since they would give something away. */
export function refuseStep(): void {
  mention(phrase("Choose Play Mode in the Context Menu to move about."));
}
