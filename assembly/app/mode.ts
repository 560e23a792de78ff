// What Select does on the board.

import { Text, text } from "../base/text";
import { Buffer } from "../base/buffer";
import { scene } from "../view/scene";
import { rearrange } from "../view/screen";
import { Setting, settingOf } from "./settings";

export const enum Mode {
  Play,
  AddBlack,
  AddWhite,
  Erase,
  ForcePlay,
  // These four follow `markIds`.
  Mark,
  Circle,
  Square,
  Triangle,
  Label,
  MoveStone,
  Score,
  Problem,
  Guess,
  Tree,
}

export let mode: Mode = Mode.Play;

export function appendModeName(out: Buffer, which: Mode): void {
  out.entry(
    text(
      "Play|Add Black|Add White|Erase Stone|Force Play|Mark|Circle|Square|Triangle|Label|Move Stone|Score|Problem|Guess|Tree",
    ),
    which,
  );
  out.text(text(" Mode"));
}

const STATUS_BYTES: i32 = 12;
const STATUS: Text = <i32>memory.data(STATUS_BYTES);
const status: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

/** The panel's word for the mode, emptied for a mode that has more to say. */
export function newStatus(): Buffer {
  return status.over(STATUS, STATUS_BYTES);
}

/** Shows the settings and the mode on the screen. */
export function updateScene(): void {
  if (mode != Mode.Problem) scene.zoom = settingOf(Setting.Zoom);
  scene.coordinates = settingOf(Setting.Coordinates);
  scene.moveNumbers = settingOf(Setting.MoveNumbers);
  scene.childVariations = settingOf(Setting.ChildVariations);
  rearrange();
}

export function isStudying(): bool {
  return mode == Mode.Score || mode == Mode.Problem || mode == Mode.Guess;
}

/** Before changing the place or the tree, which a study mode must have to itself. */
export function stopStudying(): void {
  if (isStudying()) setMode(Mode.Play);
}

export function setMode(next: Mode): void {
  mode = next;
  scene.isOver = scene.territory = next == Mode.Score;
  scene.tree = next == Mode.Tree;
  scene.noSpoilers = next == Mode.Problem || next == Mode.Guess;
  scene.status = STATUS;
  newStatus().entry(
    text("Play|+Black|+White|Erase|Force|Mark|Circle|Square|Tri|Label|Move|Score|Solve|Guess|Tree"),
    next,
  );
  updateScene();
}
