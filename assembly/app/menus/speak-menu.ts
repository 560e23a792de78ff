// What a listener can ask to hear.

import { formatLine, line, newLine } from "../../base/buffer";
import { Char } from "../../base/chars";
import { phrase, text } from "../../base/text";
import { position } from "../../game/position";
import { Colour, boardHeight, boardWidth, nextPoint, stoneAt } from "../../go/board";
import { countStones, flood, only } from "../../go/group";
import { NO_POINT, pointAt, yOf } from "../../go/point";
import { appendLetters, appendPointName } from "../../view/coordinates";
import { decorAt } from "../../view/decor";
import { Look } from "../../view/look";
import { speakMove } from "../../view/narration";
import { colourName, scene, viewing } from "../../view/scene";
import { isSpeaking, speak, speakText, wordFor } from "../../view/speech";
import { Menu, command, runMenu, setting } from "../shell/menu";

/** More would outlast a voice file's queue, and the listener's memory. */
const MOST_NAMED: i32 = 40;
const NAMED_LIBERTIES: i32 = 4;

function speakLastMove(): void {
  speak(phrase("move %d"), position.moveNumber);
  speakMove();
}

function speakGroup(): void {
  const colour = stoneAt(viewing.cursor);
  if (!colour) return speak(wordFor(colour));
  const group = flood(viewing.cursor, only(colour));
  speak(phrase("%s, stones %d"), wordFor(colour), group.size);
  formatLine(phrase("liberties %d"), group.liberties);
  for (let index = 0; index < group.liberties && group.liberties <= NAMED_LIBERTIES; index++) {
    line.text(text(", "));
    appendPointName(line, group.liberty(index));
  }
  speakText(line.start);
}

/** Appends the columns of a row's stones of a colour, and returns how many there are. */
function appendColumns(y: i32, colour: Colour): i32 {
  let count = 0;
  for (let x = 0; x < boardWidth; x++) {
    if (stoneAt(pointAt(x, y)) != colour) continue;
    line.byte(Char.Space);
    appendLetters(line, pointAt(x, y));
    count++;
  }
  return count;
}

function speakRow(): void {
  let stones = 0;
  speak(phrase("row %d"), boardHeight - yOf(viewing.cursor));
  for (let colour = Colour.Black; colour <= Colour.White; colour++) {
    newLine().text(wordFor(colour));
    const count = appendColumns(yOf(viewing.cursor), colour);
    if (count) speakText(line.start);
    stones += count;
  }
  if (!stones) speak(wordFor(Colour.Empty));
}

function speakMarks(): void {
  const end = formatLine(phrase("marked")) + line.length;
  for (
    let point = nextPoint(NO_POINT), left = MOST_NAMED;
    point && left && !scene.territory;
    point = nextPoint(point)
  ) {
    if (!(decorAt(point) & Look.Mark)) continue;
    line.text(text(", "));
    appendPointName(line, point);
    left--;
  }
  if (line.end > end) speakText(line.start);
}

/** "black C D 7, E 5": each row's columns, and then its number. A full board gets only the counts. */
function speakPosition(): void {
  const namesStones = countStones(only(Colour.Black) | only(Colour.White)) <= MOST_NAMED;
  for (let colour = Colour.Black; colour <= Colour.White; colour++) {
    formatLine(phrase("%s, stones %d"), wordFor(colour), countStones(only(colour)));
    for (let y = 0; y < boardHeight && namesStones; y++) {
      const end = line.end;
      line.byte(Char.Comma);
      if (appendColumns(y, colour)) line.format(text(" %d"), boardHeight - y);
      else line.cut(end);
    }
    speakText(line.start);
  }
  speakMarks();
  speak(phrase("%s to play."), colourName(position.toPlay));
}

function listItems(): void {
  command(phrase("Last Move"), speakLastMove);
  command(phrase("Group"), speakGroup);
  command(phrase("Row"), speakRow);
  command(phrase("Position"), speakPosition);
}

function speakMenu(): void {
  runMenu(Menu.Speak, phrase("Speak"), listItems);
}

/** It is last, so one press up from the first item reaches it. */
export function listSpeech(): void {
  if (isSpeaking()) setting(phrase("Speak"), speakMenu);
}
