// The Main Menu, the Context Menu, and the menu that stands in for the latter in a study mode.

import { playbackControl } from "../host";
import { text } from "../base/text";
import { PASS } from "../go/point";
import { childCount, indexOf } from "../sgf/node";
import { current } from "../game/place";
import { editMenu } from "./edit-menu";
import { filesMenu, openPickedFile, save, saveUnderName } from "./files-menu";
import { goToMenu } from "./goto-menu";
import { beginGuessing, listGuessItems } from "./guessing";
import { infoMenu } from "./info-menu";
import { Menu, argument, command, label, leaveMenu, runMenu, setting, withArgument } from "./menu";
import { Mode, appendModeName, isStudying, mode, setMode } from "./mode";
import { hasSiblings, nextVariation } from "./navigation";
import { newGameMenu } from "./new-game";
import { optionsMenu } from "./options-menu";
import { beginProblem, listProblemItems, tryMove } from "./problems";
import { askYesNo } from "./prompts";
import { saveOnQuit } from "./saving";
import { beginScoring, listScoreItems } from "./scoring";
import { editComment } from "./text-edits";
import { pass } from "./tools";
import { chooseZoom, viewMenu } from "./view-menu";

export let hasQuit: bool = false;

function quit(): void {
  hasQuit = saveOnQuit() || askYesNo(text("Quit and lose changes?"), 0) == 1;
}

function controlPlayback(): void {
  playbackControl();
}

function chooseMode(): void {
  setMode(argument);
}

function modeItems(first: Mode, last: Mode): void {
  for (let which = first; which <= last; which++) {
    command(text(""), chooseMode);
    withArgument(which);
    appendModeName(label, which);
  }
}

function listStudyItems(): void {
  command(text("Score"), beginScoring);
  command(text("Problem Mode"), beginProblem);
  command(text("Guess Mode"), beginGuessing);
}

function studyMenu(): void {
  runMenu(Menu.Study, text("Study"), listStudyItems);
}

function listWorkItems(): void {
  setting(text("Edit"), editMenu);
  setting(text("Go To"), goToMenu);
}

function listContextItems(): void {
  modeItems(Mode.Play, Mode.Erase);
  command(text("Pass"), pass);
  command(text("Next Variation"), nextVariation);
  if (hasSiblings()) label.format(text(" (%d of %d)"), indexOf(current) + 1, childCount(current.parent));
  modeItems(Mode.ForcePlay, Mode.Label);
  command(text("Add/Edit Comment"), editComment);
  listWorkItems();
  setting(text("Done"), leaveMenu);
}

function passInProblem(): void {
  tryMove(PASS);
}

function listModeItems(): void {
  if (mode == Mode.Score) listScoreItems();
  if (mode == Mode.Guess) listGuessItems();
  if (mode == Mode.Problem) {
    listProblemItems();
    command(text("Pass"), passInProblem);
  }
  modeItems(Mode.Play, Mode.Play);
  setting(text("Done"), leaveMenu);
}

export function contextMenu(): void {
  if (!isStudying()) runMenu(Menu.Context, text("Context Menu"), listContextItems);
  else if (mode == Mode.Score) runMenu(Menu.Score, text("Score"), listModeItems);
  else runMenu(Menu.Mode, mode == Mode.Guess ? text("Guess") : text("Problem"), listModeItems);
}

function listMainItems(): void {
  // Some pads have no Context Menu button, so the study mode's commands are at hand here too.
  if (mode == Mode.Score) listScoreItems();
  setting(text("New"), newGameMenu);
  command(text("Save"), save);
  command(text("Save As"), saveUnderName);
  setting(text("Game Info"), infoMenu);
  setting(text("Playback Control"), controlPlayback);
  command(text("Zoom Level"), chooseZoom);
  setting(text("Options"), optionsMenu);
  setting(text("Context Menu"), contextMenu);
  setting(text("Open"), openPickedFile);
  setting(text("Files"), filesMenu);
  listWorkItems();
  setting(text("View"), viewMenu);
  setting(text("Study"), studyMenu);
  command(text("Quit"), quit);
}

export function mainMenu(): void {
  runMenu(mode == Mode.Score ? Menu.Score : Menu.Main, text("Main Menu"), listMainItems);
}
