// The game that GTP plays. Only its root is a document: the moves are a list of fixed size, so that any number of
// commands take the same memory.
import { Buffer, line, newLine, newPage, page } from "../../base/buffer";
import { Address, byteAt, clear, copy, setByte, setWord, wordAt } from "../../base/bytes";
import { Char } from "../../base/chars";
import { text } from "../../base/text";
import { Colour, boardWidth, nextPoint, stoneAt } from "../../go/board";
import { NO_POINT, PASS, Point, isPlace, pointAt } from "../../go/point";
import { Id } from "../../sgf/ids";
import { appendPoint } from "../../sgf/points";
import { find } from "../../sgf/reader";
import { current, forward, goTo, root } from "../../game/place";
import { popPosition, position, pushMove } from "../../game/position";
import { Ruleset, handicapOf, infoNode, komiOf, rulesetOf } from "../../game/record";
import { loadUnkept } from "../../storage/loading";
import { rulesNames } from "../commands/terms";

/** When the list is full, its older half becomes part of the root, and can no longer be undone. */
const MOST_MOVES: i32 = 2048;
const COLOUR_SHIFT: i32 = 16;

/** Followed by the root's stones, a byte for each Point, and then the moves. */
@unmanaged
class Game {
  rules: Ruleset;
  size: i32;
  /** In hundredths. */
  komi: i32;
  handicap: i32;
  moves: i32;
  /** What the moves that became part of the root left behind. */
  movesBefore: i32;
  takenByBlack: u16;
  takenByWhite: u16;
}

const STONES_AT: i32 = offsetof<Game>();
const MOVES_AT: i32 = STONES_AT + 2048;
const GAME_BYTES: i32 = MOVES_AT + MOST_MOVES * 4;

const GAME: Address = <i32>memory.data(GAME_BYTES);

export function game(): Game {
  return changetype<Game>(GAME);
}

function rootStone(point: Point): Address {
  return changetype<i32>(game()) + STONES_AT + point;
}

function listedMove(index: i32): Address {
  return changetype<i32>(game()) + MOVES_AT + (index << 2);
}

function appendRootStones(out: Buffer, colour: Colour): void {
  const start = out.end;
  for (let y = 0, size = game().size; y < size; y++) {
    for (let x = 0; x < size; x++) {
      if (byteAt(rootStone(pointAt(x, y))) != colour) continue;
      if (out.end == start) out.text(colour == Colour.Black ? text("AB") : text("AW"));
      out.byte(Char.OpenBracket);
      appendPoint(out, pointAt(x, y));
      out.byte(Char.CloseBracket);
    }
  }
}

/** After a change to the game's terms or its root. */
export function replayGame(): void {
  const played = game();
  newPage().format(text("(;SZ[%d]KM[%k]"), played.size, played.komi);
  newLine().entry(rulesNames(), played.rules);
  page.format(text("RU[%s]HA[%d]"), line.start, played.handicap);
  appendRootStones(page, Colour.Black);
  appendRootStones(page, Colour.White);
  loadUnkept(page.format(text(")")));
  position.moveNumber = played.movesBefore;
  position.takenByBlack = played.takenByBlack;
  position.takenByWhite = played.takenByWhite;
  for (let index = 0; index < played.moves; index++) {
    const move = wordAt(listedMove(index));
    pushMove(move & ((1 << COLOUR_SHIFT) - 1), move >> COLOUR_SHIFT);
  }
}

function setTerms(size: i32, komi: i32, rules: Ruleset): void {
  clear(changetype<i32>(game()), MOVES_AT);
  game().size = size;
  game().komi = komi;
  game().rules = rules;
}

export function clearGame(size: i32, komi: i32): void {
  setTerms(size, komi, game().rules);
  replayGame();
}

/** Makes the board as it stands the root, with no moves. */
export function takeBoardAsRoot(): void {
  const played = game();
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) setByte(rootStone(point), stoneAt(point));
  played.moves = 0;
  played.movesBefore = position.moveNumber;
  played.takenByBlack = position.takenByBlack;
  played.takenByWhite = position.takenByWhite;
}

/** The moves since the main line's last set-up stones can be undone. A file that names no rules leaves them alone. */
export function takeDocumentAsGame(lastMove: i32): void {
  const played = game();
  setTerms(boardWidth, komiOf(root), find(infoNode(root, Id.RU), Id.RU) ? rulesetOf(root) : played.rules);
  played.handicap = handicapOf(root);
  goTo(root);
  takeBoardAsRoot();
  while (position.moveNumber < lastMove && forward()) {
    const isPlainMove = !find(current, Id.AB) && !find(current, Id.AW) && !find(current, Id.AE);
    if (!isPlainMove || played.moves == MOST_MOVES) takeBoardAsRoot();
    else if (isPlace(position.move) || position.move == PASS)
      setWord(listedMove(played.moves++), position.move | ((<i32>position.mover) << COLOUR_SHIFT));
  }
}

function foldOlderMoves(): void {
  const half = MOST_MOVES >> 1;
  game().moves = half;
  replayGame();
  takeBoardAsRoot();
  copy(listedMove(0), listedMove(half), half << 2);
  game().moves = half;
  replayGame();
}

export function playMove(move: Point, colour: Colour): void {
  if (game().moves == MOST_MOVES) foldOlderMoves();
  setWord(listedMove(game().moves++), move | (colour << COLOUR_SHIFT));
  pushMove(move, colour);
}

export function takeBackMove(): bool {
  if (!game().moves) return false;
  game().moves--;
  if (!popPosition()) replayGame();
  return true;
}

export function addHandicapStone(point: Point): void {
  setByte(rootStone(point), Colour.Black);
  game().handicap++;
  replayGame();
}
