// GTP 2, for goban-gtp.

import { Buffer, line, newLine, newPage, page } from "../../base/buffer";
import { byteAt } from "../../base/bytes";
import { Char, isDigit } from "../../base/chars";
import { NOT_A_NUMBER, Text, text } from "../../base/text";
import { EDGES, Edge, edgeOf } from "../../engine/lookahead";
import { WHOLE, servesBoard, servesSize } from "../../engine/net";
import { Clearing, RESIGN } from "../../engine/player";
import { judge, root } from "../../game/place";
import { position } from "../../game/position";
import { Ruleset, countsArea } from "../../game/record";
import { Count, appendResult, countLead, findDeadStones } from "../../game/result";
import { computerMove, searchPosition } from "../../game/thinking";
import { Colour, boardHeight, boardWidth, nextPoint, stoneAt } from "../../go/board";
import { flood, only } from "../../go/group";
import { handicapPoint, mostHandicap } from "../../go/handicap";
import { NO_POINT, PASS, Point, beside, isPlace, xOf, yOf } from "../../go/point";
import { Verdict } from "../../go/rules";
import { Status, markGroup, statusAt } from "../../go/score";
import { assignTerritory } from "../../go/territory";
import { Fact, Reply, eventText, fact, report } from "../../host";
import { workspaceEnd } from "../../sgf/workspace";
import { loadToRead } from "../../storage/loading";
import { appendPointName } from "../../view/coordinates";
import { placeMemory } from "../commands/language";
import { MOST_KOMI } from "../commands/terms";
import { answer, newAnswer } from "../shell/prompts";
import { addHandicapStone, clearGame, game, playMove, replayGame, takeBackMove, takeDocumentAsGame } from "./gtp-game";
import { beginWords, hasMoreWords, indexIn, nextColour, nextNumber, nextVertex, nextWord } from "./gtp-words";

const COMMAND_BYTES: i32 = 1900;
const ANALYSED_POSITIONS: i32 = 90;
const REPLY_BYTES: i32 = 1500;
const reply: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

const count: Count = changetype<Count>(memory.data(offsetof<Count>()));
let hasStarted: bool = false;

function commands(): Text {
  return text(
    "protocol_version|name|version|known_command|list_commands|quit|boardsize|clear_board|komi|play|genmove|reg_genmove|undo|showboard|fixed_handicap|place_free_handicap|set_free_handicap|final_score|final_status_list|time_settings|time_left|loadsgf|kgs-rules|kgs-genmove_cleanup|cputime|lz-analyze",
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
  LoadSgf,
  Rules,
  Cleanup,
  CpuTime,
  Analyze,
  Count,
}

function newBoard(): void {
  clearGame(game().size, game().komi);
}

// Each of these writes its answer to `reply`, and returns 0 or an error.

function play(colour: Colour, move: Point): Text {
  if (!colour || !move) return text("syntax error");
  if (move != PASS && judge(move, colour) != Verdict.Legal) return text("illegal move");
  playMove(move, colour);
  return 0;
}

function generate(level: i32, seed: i32, command: Command): Text {
  const colour = nextColour();
  if (!colour) return text("syntax error");
  const move = computerMove(
    colour,
    level,
    seed,
    command == Command.Cleanup ? Clearing.Always : countsArea(root) ? Clearing.UntilPass : Clearing.Never,
  );
  if (isPlace(move)) appendPointName(reply, move);
  else reply.text(move == PASS ? text("pass") : text("resign"));
  return command != Command.RegGenMove && move != RESIGN ? play(colour, move) : 0;
}

function isBoardEmpty(): bool {
  let point = nextPoint(NO_POINT);
  while (point && !stoneAt(point)) point = nextPoint(point);
  return !point && !game().moves;
}

function appendVertex(point: Point, separator: i32): void {
  if (reply.length) reply.byte(separator);
  appendPointName(reply, point);
}

/** The empty point that is farthest from the stones and, counted closer, from the edge. */
function loneliestPoint(): Point {
  let best = NO_POINT;
  for (let point = nextPoint(NO_POINT), most = 0; point; point = nextPoint(point)) {
    const line = 1 + min(min(xOf(point), yOf(point)), game().size - 1 - max(xOf(point), yOf(point)));
    let distance = line * line;
    for (let stone = nextPoint(NO_POINT); stone; stone = nextPoint(stone)) {
      const across = xOf(stone) - xOf(point);
      const down = yOf(stone) - yOf(point);
      if (stoneAt(stone)) distance = min(distance, across * across + down * down);
    }
    if (distance > most) best = point;
    most = max(most, distance);
  }
  return best;
}

function placeHandicap(isFree: bool): Text {
  const size = game().size;
  const stones = nextNumber(0);
  if (!isBoardEmpty()) return text("board not empty");
  const fixed = min(stones, mostHandicap(size));
  if (stones < 2 || stones > (isFree ? (size * size) >> 2 : fixed)) return text("invalid number of stones");
  for (let index = 0; index < stones; index++) {
    const point = index < fixed ? handicapPoint(size, fixed, index) : loneliestPoint();
    addHandicapStone(point);
    appendVertex(point, Char.Space);
  }
  return 0;
}

function refuseHandicap(): Text {
  newBoard();
  return text("bad vertex list");
}

function setHandicap(): Text {
  if (!isBoardEmpty()) return text("board not empty");
  while (hasMoreWords()) {
    const point = nextVertex();
    if (!isPlace(point) || stoneAt(point)) return refuseHandicap();
    addHandicapStone(point);
  }
  return game().handicap < 2 ? refuseHandicap() : 0;
}

function markSekis(): void {
  assignTerritory(false);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    for (let side = 0; side < 4 && !stoneAt(point) && statusAt(point) & Status.Safe; side++) {
      const next = beside(point, side);
      if (!stoneAt(next) || stoneAt(next) == Colour.Outside) continue;
      const group = flood(next, only(stoneAt(next)));
      markGroup(group, Status.Safe);
    }
  }
}

function listStatus(): Text {
  const wanted = indexIn(text("alive|dead|seki"), 3, nextWord());
  if (wanted < 0) return text("syntax error");
  findDeadStones(count);
  markSekis();
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    const status = statusAt(point) & Status.Dead ? 1 : statusAt(point) & Status.Safe ? 2 : 0;
    if (stoneAt(point) && status == wanted) appendVertex(point, Char.Space);
  }
  return 0;
}

function showBoard(): void {
  const size = game().size;
  reply.text(text("\n  "));
  for (let x = 0; x < size; x++) reply.format(text(" %c"), byteAt(text("ABCDEFGHJKLMNOPQRST") + x));
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (!xOf(point)) reply.format(size - yOf(point) < 10 ? text("\n %d") : text("\n%d"), size - yOf(point));
    reply.format(text(" %c"), byteAt(text(".XO") + stoneAt(point)));
  }
}

function setRules(): Text {
  const rules = indexIn(text("japanese|chinese|aga|new_zealand"), 4, nextWord());
  if (rules < 0) return text("unknown rules");
  game().rules = rules;
  replayGame();
  return 0;
}

function loadSgf(): Text {
  const path = nextWord();
  const before = hasMoreWords() ? nextNumber(0) : i32.MAX_VALUE;
  if (before < 1) return text("syntax error");
  const isTaken = loadToRead(path) && servesBoard() && boardWidth == boardHeight;
  if (isTaken) takeDocumentAsGame(before - 1);
  const toPlay = position.toPlay;
  replayGame();
  if (!isTaken) return text("cannot load file");
  reply.text(toPlay == Colour.Black ? text("black") : text("white"));
  return 0;
}

function mostVisited(fork: i32): Edge {
  let edge = edgeOf(fork, 0);
  for (let index = 1; index < EDGES; index++) if (edgeOf(fork, index).visits > edge.visits) edge = edgeOf(fork, index);
  return edge;
}

/** One report, in Leela Zero's form, of a search of a fixed length. */
function analyse(): Text {
  let asked = Colour.Empty;
  while (hasMoreWords()) {
    const word = indexIn(text("b|black|w|white|allow|avoid"), 6, nextWord());
    if (word >= 4) return text("limits on the moves are not supported");
    if (word >= 0) asked = (word >> 1) + 1;
  }
  const toPlay = position.toPlay;
  if (asked) position.toPlay = <u8>asked;
  searchPosition(ANALYSED_POSITIONS);
  position.toPlay = toPlay;
  for (let order = 0; order < EDGES; order++) {
    const edge = mostVisited(0);
    if (!edge.visits) break;
    appendPointName(newLine(), edge.move);
    reply.format(order ? text(" info move %s visits %d") : text("\ninfo move %s visits %d"), line.start, edge.visits);
    reply.format(text(" winrate %d order %d pv"), 5000 + (edge.sum * 2 * 4999) / (WHOLE * edge.visits), order);
    for (let next = edge; next.visits; next = mostVisited(next.fork)) appendVertex(next.move, Char.Space);
    edge.visits = 0;
  }
  return 0;
}

function setNumber(command: Command): Text {
  const value = nextNumber(command == Command.Komi ? 2 : 0);
  if (value == NOT_A_NUMBER) return text("syntax error");
  if (command == Command.Komi) {
    if (abs(value) > MOST_KOMI) return text("unacceptable komi");
    game().komi = value;
    replayGame();
  } else {
    if (!servesSize(value) || (hasMoreWords() && nextNumber(0) != value)) return text("unacceptable size");
    clearGame(value, game().komi);
  }
  return 0;
}

function perform(command: Command, level: i32, seed: i32): Text {
  switch (command) {
    case Command.ProtocolVersion:
    case Command.Name:
    case Command.Version:
      reply.entry(text("2|Goban|2.15"), command);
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
    case Command.Cleanup:
      return generate(level, seed, command);
    case Command.LoadSgf:
      return loadSgf();
    case Command.Rules:
      return setRules();
    case Command.CpuTime:
      reply.hundredths(fact(Fact.CpuMilliseconds) / 10);
      return 0;
    case Command.Analyze:
      return analyse();
    case Command.Undo:
      return takeBackMove() ? 0 : text("cannot undo");
    case Command.ShowBoard:
      showBoard();
      return 0;
    case Command.FixedHandicap:
    case Command.PlaceFreeHandicap:
      return placeHandicap(command == Command.PlaceFreeHandicap);
    case Command.SetFreeHandicap:
      return setHandicap();
    case Command.FinalScore:
      findDeadStones(count);
      appendResult(reply, countLead(count));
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
    game().rules = Ruleset.Chinese;
    clearGame(19, 750);
    hasStarted = true;
  }
  eventText(newAnswer().start, COMMAND_BYTES);
  beginWords(answer.start);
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
