import { byteAt } from "../base/bytes";
import { ensure } from "../base/checks";
import { Shared, borrow, borrowerOf, giveBack } from "../base/loans";
import { Text, phrase, text } from "../base/text";
import { current, revision, root } from "../game/place";
import { position } from "../game/position";
import { Colour, stoneAt } from "../go/board";
import { BAD_POINT, MAX_SIZE, pointAt } from "../go/point";
import { Action, Event, Reply, eventText } from "../host";
import { doc } from "../sgf/document";
import { NO_NODE, Node } from "../sgf/node";
import { hasComment } from "../sgf/summary";
import { tilePool } from "../sgf/workspace";
import { isHomeless } from "../storage/home";
import { Opening, removeRunningFiles } from "../storage/loading";
import { PATH_BYTES } from "../storage/paths";
import { migrateRecent } from "../storage/recent";
import { Setting, loadSettings, settingOf } from "../storage/settings";
import { makeRoomForEdits } from "../storage/spill";
import { mention, silence } from "../view/messages";
import { scene, viewing } from "../view/scene";
import { loseScreen, needsWholePaint, paint } from "../view/screen";
import { interruptSpeech } from "../view/speech";
import { beginKeptActivity } from "./activities/kept";
import { useToday } from "./activities/today";
import { chooseLanguage, placeMemory } from "./commands/language";
import { openLastGame, openOrResume, wantedPath } from "./commands/opening";
import { noteEventEnded, recover } from "./commands/recovery";
import { hasQuit, keepEverything } from "./commands/saving";
import { showComment } from "./commands/text-edits";
import { act, forgetTap, hold, touch } from "./input";
import { welcomeOnce } from "./menus/welcome";
import { leaveTool, useActivities } from "./shell/activity";
import { dropStaleNotice } from "./shell/notices";
import { handleInPocket } from "./shell/pocket";
import { listLabel, speakItem } from "./shell/prompts";
import { isAutoplaying, nextWait, noteDetour, noteInput, noteShown, runTimers, saveIfDue } from "./shell/timers";

let announced: Node = NO_NODE;
let paintedRevision: i32 = 0;

function start(path: Text): void {
  loadSettings();
  chooseLanguage();
  placeMemory();
  borrow(Shared.Tiles, text("the old recent list has the tiles"));
  migrateRecent(tilePool);
  giveBack(Shared.Tiles);

  useActivities(beginKeptActivity);
  useToday();
  if (!byteAt(path) || !openOrResume(path, Opening.AsPicked)) openLastGame();
  welcomeOnce(isHomeless() && !root.firstChild);
}

/** Says what there is to say about a node once the user has come to rest on it. */
function announceNode(): void {
  announced = current;
  if (position.move == BAD_POINT)
    mention(phrase("Move %d is not a point on the board: no stone placed."), position.moveNumber);
  if (settingOf(Setting.AutoComments) && !isAutoplaying() && !scene.tree && hasComment(current)) showComment();
  if (needsWholePaint()) paint();
}

function paintAndAnnounce(): void {
  const isNewView = needsWholePaint() || paintedRevision != revision;
  if (needsWholePaint()) noteDetour();
  dropStaleNotice();
  paint();
  if (announced != current) announceNode();
  if (isNewView) noteShown();
  paintedRevision = revision;
  noteEventEnded();
}

function placeCursor(x: i32, y: i32): bool {
  const isOnBoard = <u32>x < <u32>MAX_SIZE && <u32>y < <u32>MAX_SIZE && stoneAt(pointAt(x, y)) != Colour.Outside;
  interruptSpeech();
  if (isOnBoard) viewing.cursor = pointAt(x, y);
  return isOnBoard;
}

function handleInput(event: Event, a: i32, b: i32): void {
  interruptSpeech();
  if (event != Event.Start) makeRoomForEdits();
  if (event != Event.Start && event != Event.Open && handleInPocket(event == Event.Action ? a : Action.None)) {
    forgetTap();
  } else if (event == Event.Hold) {
    hold(a, b);
  } else if (event == Event.Action) {
    forgetTap();
    act(a, b);
  } else if (event == Event.Touch || event == Event.Click) {
    touch(a, b, event == Event.Click);
  } else {
    const path = wantedPath();
    eventText(path, PATH_BYTES);
    if (event == Event.Start) start(path);
    else openOrResume(path, Opening.AsPicked);
    announced = NO_NODE;
  }
  noteInput();
}

/** These come while a widget is open. One of them may have been abandoned, which no Recover follows. */
function handleInWidget(event: Event, a: i32): i32 {
  doc.failure = 0;
  if (event == Event.ListLabel) return listLabel(a);
  if (event == Event.ListMoved) return speakItem(a);
  // At the start a widget can be open before any game is.
  if (!root) return 0;
  silence(true);
  if (event == Event.Protect) keepEverything();
  else saveIfDue();
  silence(false);
  return 0;
}

function end(): void {
  leaveTool();
  keepEverything();
}

export function handleEvent(event: Event, a: i32, b: i32): i32 {
  if (event == Event.Paint) paintAndAnnounce();
  else if (event <= Event.Open || event == Event.Hold) handleInput(event, a, b);
  else if (event == Event.Cursor) return <i32>placeCursor(a, b);
  else if (event == Event.Timer) runTimers();
  else if (event == Event.Expose) loseScreen();
  else if (event == Event.Recover) recover();
  else if (event == Event.Quit) end();
  else return handleInWidget(event, a);
  ensure(!borrowerOf(Shared.Scratch), borrowerOf(Shared.Scratch));
  ensure(!borrowerOf(Shared.Memo), borrowerOf(Shared.Memo));
  ensure(!borrowerOf(Shared.Tiles), borrowerOf(Shared.Tiles));

  if (!hasQuit() && event != Event.Quit) return nextWait();
  removeRunningFiles();
  return Reply.Finished;
}
