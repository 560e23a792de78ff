// The user's reviewed mistakes, as a book of problems that only grows.
import { newPage, page } from "../base/buffer";
import { Char } from "../base/chars";
import { pauseTranslation } from "../base/language";
import { Text, phrase, text } from "../base/text";
import { back, forward, root } from "../game/place";
import { position } from "../game/position";
import { komiOf } from "../game/record";
import { Mistake, goToDepth, mistakeAt, review } from "../game/review";
import { Colour, boardHash, boardHeight, boardWidth, letterOf, nextPoint, opponentOf, stoneAt } from "../go/board";
import { countStones, only } from "../go/group";
import { NO_POINT, Point, isPlace } from "../go/point";
import { Fact, FileError, fact } from "../host";
import { appendPoint } from "../sgf/points";
import { originPath } from "./home";
import { addToSet, isInSet } from "./identities";
import { dataPath, isSamePath, probe } from "./paths";
import { appendPart, beginReplacing, closeFile, finishReplacing, write } from "./safe-file";

const KEPT_A_GAME: i32 = 3;

/** As `dataPath`. */
export function ownMistakesPath(): Text {
  return dataPath(text("goban_wasm.mistakes.sgf"));
}

function appendMove(move: Point, colour: Colour): void {
  page.format(text(";%c["), letterOf(colour));
  appendPoint(page, move);
  page.byte(Char.CloseBracket);
}

/** Into `page`, from the position before the move. The better move's V is what it gains. */
function writeProblem(mistake: Mistake, played: Point): void {
  const mover: Colour = mistake.colour;
  newPage().format(boardWidth == boardHeight ? text("(;SZ[%d]") : text("(;SZ[%d:%d]"), boardWidth, boardHeight);
  for (let colour = Colour.Black; colour <= Colour.White; colour++) {
    if (countStones(only(colour))) page.format(text("A%c"), letterOf(colour));
    for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
      if (stoneAt(point) != colour) continue;
      page.byte(Char.OpenBracket);
      appendPoint(page, point);
      page.byte(Char.CloseBracket);
    }
  }
  page.format(text("KM[%k]C[%s]("), komiOf(root), phrase("From your own game: find a better move."));
  appendMove(mistake.better, mover);
  page.format(text("V[%k]C[RIGHT])("), mistake.loss);
  appendMove(played, mover);
  if (mistake.moveOfLine(false, 0)) appendMove(mistake.moveOfLine(false, 0), opponentOf(mover));
  page.format(text("C[%sWRONG]))\n"), phrase("That is what you played."));
}

/** At its node. One that is kept already is not kept again, and a failure costs only the practice. */
export function keepMistake(mistake: Mistake): void {
  const played: Point = position.move;
  const identity = boardHash + played;
  const known = text("goban_wasm.mistaken");
  if (
    !isPlace(mistake.better) ||
    fact(Fact.BatteryCritical) ||
    isSamePath(originPath(), ownMistakesPath()) ||
    isInSet(known, identity)
  )
    return;
  const size = probe(ownMistakesPath());
  const temporary = size < 0 && size != FileError.Missing ? size : beginReplacing(ownMistakesPath(), true);
  if (temporary < 0) return;
  let failure = size > 0 ? appendPart(ownMistakesPath(), 0, size) : 0;
  back();
  // The file is in English, and is translated as it is shown.
  pauseTranslation(true);
  writeProblem(mistake, played);
  pauseTranslation(false);
  if (!failure) failure = write(page.start, page.length);
  forward();
  if (!finishReplacing(temporary, ownMistakesPath(), closeFile(failure))) addToSet(known, identity);
}

/** It leaves the place anywhere on the reviewed line. */
export function keepWorstMistakes(side: Colour): void {
  for (let index = 0, left = KEPT_A_GAME; index < review.mistakes && left; index++) {
    if (<Colour>mistakeAt(index).colour != side) continue;
    goToDepth(mistakeAt(index).depth);
    keepMistake(mistakeAt(index));
    left--;
  }
}
