import { line, newLine } from "../base/buffer";
import { Char } from "../base/chars";
import { NOT_A_NUMBER, text } from "../base/text";
import { boardWidth } from "../go/board";
import { handicapPoint, mostHandicap } from "../go/handicap";
import { MAX_SIZE } from "../go/point";
import { appendPoint } from "../sgf/points";
import { Menu, command, label, runMenu, setting } from "./menu";
import { say } from "./messages";
import { openNewGame } from "./opening";
import { Path, buildPath } from "./paths";
import { HALF_POINT, pickNumber, useRange } from "./prompts";

let size: i32 = 0;
let handicap: i32 = 0;
/** NOT_A_NUMBER until the user picks one. */
let chosenKomi: i32 = 0;

function komi(): i32 {
  return chosenKomi != NOT_A_NUMBER ? chosenKomi : handicap ? 50 : 650;
}

/** In hundredths. */
export function pickKomi(value: i32): i32 {
  useRange(-14950, 14950, HALF_POINT, text("%k"));
  return pickNumber(text("Komi"), value);
}

function limitHandicap(): void {
  if (handicap < 2 || handicap <= mostHandicap(size)) return;
  handicap = mostHandicap(size);
  say(text("A board of size %d has places for %d handicap stones."), size, handicap);
}

function chooseSize(): void {
  useRange(1, MAX_SIZE, 1, text("%d"));
  const value = pickNumber(text("Board Size"), size);
  if (value != NOT_A_NUMBER) size = value;
  limitHandicap();
}

function chooseHandicap(): void {
  useRange(0, 9, 1, text("%d"));
  const value = pickNumber(text("Handicap"), handicap);
  if (value != NOT_A_NUMBER) handicap = value;
  limitHandicap();
}

function chooseKomi(): void {
  const value = pickKomi(komi());
  if (value != NOT_A_NUMBER) chosenKomi = value;
}

function start(): void {
  newLine().format(text("(;GM[1]FF[4]CA[UTF-8]AP[Goban:1]SZ[%d]KM[%k]"), size, komi());
  if (handicap > 1) {
    line.format(text("HA[%d]AB"), handicap);
    for (let index = 0; index < handicap; index++) {
      line.byte(Char.OpenBracket);
      appendPoint(line, handicapPoint(size, handicap, index));
      line.byte(Char.CloseBracket);
    }
  }
  // Messages on the way would overwrite `line`.
  openNewGame(buildPath(Path.Candidate).format(text("%s)\n"), line.start));
}

function listItems(): void {
  setting(text("Board Size: "), chooseSize);
  label.number(size);
  setting(text("Handicap: "), chooseHandicap);
  label.number(handicap);
  setting(text("Komi: "), chooseKomi);
  label.hundredths(komi());
  command(text("Start"), start);
}

export function newGameMenu(): void {
  size = boardWidth;
  handicap = 0;
  chosenKomi = NOT_A_NUMBER;
  runMenu(Menu.NewGame, text("New"), listItems);
}
