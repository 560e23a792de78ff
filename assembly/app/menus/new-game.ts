// New, and setting up a game against the computer.
import { formatLine } from "../../base/buffer";
import { NOT_A_NUMBER, Text, nthNumber, phrase, text } from "../../base/text";
import { Ruleset } from "../../game/record";
import { Colour, boardWidth } from "../../go/board";
import { mostHandicap } from "../../go/handicap";
import { MAX_SIZE } from "../../go/point";
import { keepForRestart } from "../../storage/work";
import { say } from "../../view/messages";
import { startComputerGame } from "../activities/computer";
import { recallTerms } from "../commands/ladder";
import { openNewGame } from "../commands/opening";
import { MOST_KOMI, komiOfTerms, newGameText, plainTerms, terms } from "../commands/terms";
import { Menu, command, label, runMenu, setting } from "../shell/menu";
import { HALF_POINT, pickEntry, pickNamedNumber, pickNumber, rangeOf } from "../shell/prompts";
import { listOpponent, startLabel } from "./computer-menu";

/** In hundredths. */
export function pickKomi(value: i32): i32 {
  const range = rangeOf(-MOST_KOMI, MOST_KOMI, HALF_POINT, text("%k"));
  return pickNumber(phrase("Komi"), range, value);
}

let hasChosenTerms: bool = false;

function noteChoice(): void {
  hasChosenTerms = true;
  if (terms.handicap < 2 || terms.handicap <= mostHandicap(terms.size)) return;
  terms.handicap = mostHandicap(terms.size);
  say(phrase("A board of size %d has places for %d handicap stones."), terms.size, terms.handicap);
}

const USUAL_SIZES: i32 = 3;

/** The usual ones come first, and then all. */
function sizeAt(index: i32): i32 {
  return index < USUAL_SIZES ? nthNumber(text("9 13 19"), index) : index - USUAL_SIZES + 1;
}

function sizeLabel(index: i32): Text {
  return formatLine(text("%d"), sizeAt(index));
}

function chooseSize(): void {
  let selected = 0;
  while (sizeAt(selected) != terms.size) selected++;
  const range = rangeOf(1, MAX_SIZE, 1, text("%d"));
  const value = pickNamedNumber(phrase("Board Size"), range, USUAL_SIZES + MAX_SIZE, selected, sizeLabel, sizeAt);
  if (value != NOT_A_NUMBER) terms.size = value;
  noteChoice();
}

function chooseHandicap(): void {
  const range = rangeOf(0, 9, 1, text("%d"));
  const value = pickNumber(phrase("Handicap"), range, terms.handicap);
  if (value != NOT_A_NUMBER) terms.handicap = value;
  noteChoice();
}

function chooseKomi(): void {
  const value = pickKomi(komiOfTerms(terms));
  if (value != NOT_A_NUMBER) terms.komi = value;
  noteChoice();
}

function listTerms(): void {
  setting(phrase("Board Size: "), chooseSize);
  label.number(terms.size);
  setting(phrase("Handicap: "), chooseHandicap);
  label.number(terms.handicap);
  setting(phrase("Komi: "), chooseKomi);
  label.hundredths(komiOfTerms(terms));
}

function start(): void {
  terms.rules = Ruleset.Japanese;
  if (openNewGame(newGameText(terms).format(text(")\n")))) keepForRestart();
}

/** As `rulesNames`, for the user. */
function rulesLabels(): Text {
  return phrase("Japanese|Chinese|AGA|NZ|GOE|Tromp-Taylor|Area|Capture Go");
}

function chooseRules(): void {
  const index = pickEntry(phrase("Rules"), rulesLabels(), Ruleset.Ing, terms.rules);
  if (index >= 0) terms.rules = index;
}

function startAgainstComputer(): void {
  startComputerGame(terms);
}

function listComputerItems(): void {
  listOpponent();
  listTerms();
  command(startLabel(), startAgainstComputer);
  setting(phrase("Rules: "), chooseRules);
  label.entry(rulesLabels(), terms.rules);
}

function computerGameMenu(): void {
  terms.userSide = Colour.Black;
  if (!hasChosenTerms) recallTerms(terms);
  runMenu(Menu.Computer, phrase("Play the Computer"), listComputerItems);
}

function listItems(): void {
  listTerms();
  command(startLabel(), start);
  setting(phrase("Play the Computer"), computerGameMenu);
}

export function newGameMenu(): void {
  plainTerms(boardWidth);
  hasChosenTerms = false;
  runMenu(Menu.NewGame, phrase("New"), listItems);
}
