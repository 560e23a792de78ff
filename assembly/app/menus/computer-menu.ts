// The computer's side and level.
import { line, newLine } from "../../base/buffer";
import { isTranslating } from "../../base/language";
import { Text, phrase, text } from "../../base/text";
import { TOP_LEVEL } from "../../engine/player";
import { position } from "../../game/position";
import { Colour, boardWidth, opponentOf } from "../../go/board";
import { Setting, changeSetting, settingOf } from "../../storage/settings";
import { colourName } from "../../view/scene";
import { playComputerFromHere } from "../activities/computer";
import { appendLevel, appendRecord, appendThinkingTime } from "../commands/ladder";
import { checkServed } from "../commands/suggestions";
import { terms } from "../commands/terms";
import { Menu, label, movingCommand, runMenu, setting } from "../shell/menu";
import { pickEntry, pickNamedNumber, rangeOf } from "../shell/prompts";

/** Other languages have one word for the verb, and another for the start of a game. */
export function startLabel(): Text {
  return isTranslating() ? phrase("Start the game") : phrase("Start");
}

function chooseSide(): void {
  const index = pickEntry(phrase("Your Colour"), phrase("Black|White"), 2, terms.userSide - Colour.Black);
  if (index >= 0) terms.userSide = Colour.Black + index;
}

function levelAt(index: i32): i32 {
  return index + 1;
}

function levelLabel(index: i32): Text {
  appendLevel(newLine(), levelAt(index));
  appendThinkingTime(line, levelAt(index), terms.size);
  appendRecord(line, levelAt(index));
  return line.start;
}

function chooseLevel(): void {
  const range = rangeOf(1, TOP_LEVEL, 1, text("%d"));
  changeSetting(
    Setting.ComputerLevel,
    pickNamedNumber(phrase("Level"), range, TOP_LEVEL, terms.level - 1, levelLabel, levelAt),
  );
}

export function listOpponent(): void {
  terms.level = max(settingOf(Setting.ComputerLevel), 1);
  setting(phrase("Your Colour: "), chooseSide);
  label.text(colourName(terms.userSide));
  setting(phrase("Level: "), chooseLevel);
  appendLevel(label, terms.level);
}

function playFromHere(): void {
  playComputerFromHere(opponentOf(terms.userSide), terms.level);
}

function listItems(): void {
  listOpponent();
  movingCommand(startLabel(), playFromHere);
}

export function computerFromHereMenu(): void {
  if (!checkServed()) return;
  terms.size = boardWidth;
  terms.userSide = position.toPlay;
  runMenu(Menu.Computer, phrase("Play the Computer"), listItems);
}
