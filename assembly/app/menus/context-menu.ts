// The Context Menu, and the one that stands in for it under an activity or a tool with commands of its own.
import { phrase } from "../../base/text";
import { childCount, indexOf } from "../../sgf/tree";
import { current } from "../../game/place";
import { scene } from "../../view/scene";
import { activity, returnToPlay } from "../shell/activity";
import { Menu, command, label, leaveMenu, movingCommand, runMenu, setting } from "../shell/menu";
import { doNothing, mode } from "../shell/mode";
import { hasSiblings, nextVariation } from "../shell/stepping";
import { editComment } from "../commands/text-edits";
import { beginForcePlaying } from "../tools/force-play";
import { beginCircles, beginCrosses, beginLabels, beginSquares, beginTriangles } from "../tools/markup";
import { beginAddingBlack, beginAddingWhite, beginErasing } from "../tools/setup";
import { pass } from "../activities/editing";
import { editMenu } from "./edit-menu";
import { goToMenu } from "./goto-menu";
import { listSpeech } from "./speak-menu";

function listTools(): void {
  command(phrase("Play Mode"), returnToPlay);
  command(phrase("Add Black Mode"), beginAddingBlack);
  command(phrase("Add White Mode"), beginAddingWhite);
  command(phrase("Erase Stone Mode"), beginErasing);
  movingCommand(phrase("Pass"), pass);
  movingCommand(phrase("Next Variation"), nextVariation);
  if (hasSiblings()) label.format(phrase(" (%d of %d)"), indexOf(current) + 1, childCount(current.parent));
  command(phrase("Force Play Mode"), beginForcePlaying);
  command(phrase("Mark Mode"), beginCrosses);
  command(phrase("Circle Mode"), beginCircles);
  command(phrase("Square Mode"), beginSquares);
  command(phrase("Triangle Mode"), beginTriangles);
  command(phrase("Label Mode"), beginLabels);
  command(phrase("Add/Edit Comment"), editComment);
  setting(phrase("Edit"), editMenu);
  setting(phrase("Go To"), goToMenu);
  setting(phrase("Done"), leaveMenu);
  listSpeech();
}

/** Those of the tool, or else of the activity. */
export function listOwnItems(): void {
  const listItems = mode.listItems;
  if (listItems) listItems();
  else activity.listItems();
}

export function hasOwnItems(): bool {
  return mode.listItems != null || activity.listItems != doNothing;
}

function toolsMenu(): void {
  runMenu(Menu.Context, phrase("Context Menu"), listTools);
}

function listModeItems(): void {
  listOwnItems();
  command(phrase("Play Mode"), returnToPlay);
  setting(phrase("Tools"), toolsMenu);
  setting(phrase("Done"), leaveMenu);
  listSpeech();
}

function listHeadedTools(): void {
  listOwnItems();
  listTools();
}

export function contextMenu(): void {
  if (mode.listItems || activity.hasOwnMenu) runMenu(Menu.Headed, scene.modeName, listModeItems);
  else runMenu(hasOwnItems() ? Menu.Headed : Menu.Context, phrase("Context Menu"), listHeadedTools);
}
