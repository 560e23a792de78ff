// GTP 2, for goban-gtp. The game is an ordinary document in memory, and the moves are those of a player.

import { Reply, eventText, report } from "../../host";
import { Buffer, formatLine, newPage, page } from "../../base/buffer";
import { byteAt, clamp, setByte } from "../../base/bytes";
import { Char, isDigit, toLower } from "../../base/chars";
import {
  NOT_A_NUMBER,
  Text,
  afterPrefix,
  compareText,
  entryAt,
  findChar,
  numberEnd,
  parseNumber,
  skipSpace,
  text,
  textEnd,
} from "../../base/text";
import { Colour, nextPoint, stoneAt } from "../../go/board";
import { handicapPoint, mostHandicap } from "../../go/handicap";
import { NO_POINT, PASS, Point, isPlace, pointAt, xOf } from "../../go/point";
import { Verdict } from "../../go/rules";
import { Status, statusAt } from "../../go/score";
import { Id } from "../../sgf/ids";
import { workspaceEnd } from "../../sgf/workspace";
import { servesSize } from "../../engine/net";
import { RESIGN } from "../../engine/player";
import { addMove, setProperty, setUpStone } from "../../game/edits";
import { back, childPlayingAs, current, enter, judge, root } from "../../game/place";
import { appendResult, countLead, findDeadStones } from "../../game/result";
import { computerMove } from "../../game/thinking";
import { appendPointName } from "../../view/coordinates";
import { loadUnkept } from "../../storage/loading";
import { placeMemory } from "../events";
import { newAnswer } from "../prompts";

const COMMAND_BYTES: i32 = 1900;
const REPLY_BYTES: i32 = 1500;
const reply: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

let size: i32 = 19;
let komi: i32 = 750;
let hasStarted: bool = false;
/** The rest of the command. */
let words: Text = 0;

function commands(): Text {
  return text(
    "protocol_version|name|version|known_command|list_commands|quit|boardsize|clear_board|komi|play|genmove|reg_genmove|undo|showboard|fixed_handicap|place_free_handicap|set_free_handicap|final_score|final_status_list|time_settings|time_left",
  );
}

const enum Command {
  ProtocolVersion,
  Name,
  Version,
  KnownCommand,
  ListCommands,
  Quit,
  BoardSize,
  ClearBoard,
  Komi,
  Play,
  GenMove,
  RegGenMove,
  Undo,
  ShowBoard,
  FixedHandicap,
  PlaceFreeHandicap,
  SetFreeHandicap,
  FinalScore,
  FinalStatusList,
  TimeSettings,
  TimeLeft,
  Count,
}

/** Ends the word with a NUL. Empty after the last. */
function nextWord(): Text {
  const word = skipSpace(words);
  for (words = word; byteAt(words) > Char.Space;) words++;
  if (byteAt(words)) setByte(words++, 0);
  return word;
}

function indexIn(list: Text, count: i32, word: Text): i32 {
  while (count--) if (byteAt(word) && afterPrefix(word, entryAt(list, count)) == textEnd(word)) break;
  return count;
}

function nextNumber(decimals: i32): i32 {
  const value = parseNumber(nextWord(), decimals);
  while (decimals && isDigit(byteAt(numberEnd))) parseNumber(numberEnd, 0);
  return byteAt(numberEnd) ? NOT_A_NUMBER : value;
}

/** Empty for a word that is no colour. */
function nextColour(): Colour {
  return (indexIn(text("b|black|w|white"), 4, nextWord()) >> 1) + 1;
}

/** NO_POINT for a word that is no vertex of this board. */
function nextVertex(): Point {
  const word = nextWord();
  if (!compareText(word, text("pass"))) return PASS;
  const letter = toLower(byteAt(word)) - Char.LowerA;
  const x = letter - <i32>(letter > 8);
  const y = byteAt(word) ? size - parseNumber(word + 1, 0) : -1;
  return letter != 8 && <u32>x < <u32>size && <u32>y < <u32>size && !byteAt(numberEnd) ? pointAt(x, y) : NO_POINT;
}

function setKomi(): void {
  setProperty(root, Id.KM, formatLine(text("%k"), komi));
}

function newBoard(): void {
  loadUnkept(formatLine(text("(;SZ[%d]KM[%k]RU[Area])"), size, komi));
}

// Each of these writes its answer to `reply`, and returns 0 or an error.

function play(colour: Colour, move: Point): Text {
  if (!colour || !move) return text("syntax error");
  if (move != PASS && judge(move, colour) != Verdict.Legal) return text("illegal move");
  const child = childPlayingAs(move, colour);
  if (child) enter(child);
  return child || addMove(move, colour) ? 0 : text("out of memory");
}

function generate(level: i32, seed: i32, plays: bool): Text {
  const colour = nextColour();
  if (!colour) return text("syntax error");
  const move = computerMove(colour, level, seed, true);
  if (isPlace(move)) appendPointName(reply, move);
  else reply.text(move == PASS ? text("pass") : text("resign"));
  return plays && move != RESIGN ? play(colour, move) : 0;
}

function isBoardEmpty(): bool {
  let point = nextPoint(NO_POINT);
  while (point && !stoneAt(point)) point = nextPoint(point);
  return !point && current == root;
}

function appendVertex(point: Point, separator: i32): void {
  if (reply.length) reply.byte(separator);
  appendPointName(reply, point);
}

function placeHandicap(isFree: bool): Text {
  let stones = nextNumber(0);
  if (!isBoardEmpty()) return text("board not empty");
  if (isFree) stones = min(stones, mostHandicap(size));
  if (stones < 2 || stones > mostHandicap(size)) return text("invalid number of stones");
  for (let index = 0; index < stones; index++) {
    setUpStone(handicapPoint(size, stones, index), Colour.Black);
    appendVertex(handicapPoint(size, stones, index), Char.Space);
  }
  return 0;
}

function setHandicap(): Text {
  if (!isBoardEmpty()) return text("board not empty");
  while (byteAt(skipSpace(words))) {
    const point = nextVertex();
    if (isPlace(point) && !stoneAt(point) && setUpStone(point, Colour.Black)) continue;
    newBoard();
    return text("bad vertex list");
  }
  return 0;
}

function listStatus(): Text {
  const wanted = indexIn(text("alive|dead|seki"), 3, nextWord());
  if (wanted < 0) return text("syntax error");
  findDeadStones();
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    if (stoneAt(point) && <i32>((statusAt(point) & Status.Dead) != 0) == wanted) appendVertex(point, Char.Space);
  return 0;
}

function showBoard(): void {
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point))
    reply.format(xOf(point) ? text(" %c") : text("\n%c"), byteAt(text(".XO") + stoneAt(point)));
}

function setNumber(command: Command): Text {
  const value = nextNumber(command == Command.Komi ? 2 : 0);
  if (value == NOT_A_NUMBER) return text("syntax error");
  if (command == Command.Komi) {
    komi = clamp(value, -14950, 14950);
    setKomi();
  } else {
    if (!servesSize(value)) return text("unacceptable size");
    size = value;
    newBoard();
  }
  return 0;
}

function perform(command: Command, level: i32, seed: i32): Text {
  switch (command) {
    case Command.ProtocolVersion:
    case Command.Name:
    case Command.Version:
      reply.entry(text("2|Goban|2"), command);
      return 0;
    case Command.KnownCommand:
      reply.text(indexIn(commands(), Command.Count, nextWord()) < 0 ? text("false") : text("true"));
      return 0;
    case Command.ListCommands:
      for (let at = commands(); byteAt(at); at++) reply.byte(byteAt(at) == Char.Bar ? Char.Newline : byteAt(at));
      return 0;
    case Command.BoardSize:
    case Command.Komi:
      return setNumber(command);
    case Command.ClearBoard:
      newBoard();
      return 0;
    case Command.Play:
      return play(nextColour(), nextVertex());
    case Command.GenMove:
    case Command.RegGenMove:
      return generate(level, seed, command == Command.GenMove);
    case Command.Undo:
      return back() ? 0 : text("cannot undo");
    case Command.ShowBoard:
      showBoard();
      return 0;
    case Command.FixedHandicap:
    case Command.PlaceFreeHandicap:
      return placeHandicap(command == Command.PlaceFreeHandicap);
    case Command.SetFreeHandicap:
      return setHandicap();
    case Command.FinalScore:
      findDeadStones();
      appendResult(reply, countLead());
      return 0;
    case Command.FinalStatusList:
      return listStatus();
    default:
      return command < 0 ? text("unknown command") : 0;
  }
}

/** Returns Finished after `quit`, and else a positive number. */
export function handleGtp(level: i32, seed: i32): i32 {
  if (!hasStarted) {
    placeMemory();
    newBoard();
    hasStarted = true;
  }
  eventText((words = newAnswer().start), COMMAND_BYTES);
  setByte(findChar(words, Char.Hash), 0);
  let name = nextWord();
  if (!byteAt(name)) return 1;
  const id = isDigit(byteAt(name)) ? name : text("");
  if (byteAt(id)) name = nextWord();
  // No answer is begun before the thinking is over, so it can lie in the memory that that borrows.
  reply.over(workspaceEnd - REPLY_BYTES, REPLY_BYTES);
  const command = indexIn(commands(), Command.Count, name);
  const error = perform(command, level, seed);
  reply.cut(reply.end);
  newPage().format(error ? text("?%s %s\n\n") : text("=%s %s\n\n"), id, error ? error : reply.start);
  report(page.start, page.length);
  return command == Command.Quit ? Reply.Finished : 1;
}
