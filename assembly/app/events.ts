import { Event, Reply, eventText, fileClose } from "../host";
import { Address, alignUp } from "../base/bytes";
import { text } from "../base/text";
import { Colour, stoneAt } from "../go/board";
import { BAD_POINT, MAX_SIZE, pointAt } from "../go/point";
import { NO_NODE, Node } from "../sgf/node";
import { hasComment } from "../sgf/strings";
import { abandonEdit } from "../game/history";
import { current, revision, root } from "../game/place";
import { position } from "../game/position";
import { measureScreen } from "../view/layout";
import { scene } from "../view/scene";
import { isScreenLost, loseScreen, paint } from "../view/screen";
import { placeTiles } from "../view/tiles";
import { dump } from "./dump";
import { enterGame } from "./games";
import { act, forgetTap, touch } from "./input";
import { hasQuit } from "./main-menu";
import { mention, say, silence } from "./messages";
import { openCandidate, openFirstGame, placeHeap } from "./opening";
import { PATH_BYTES, Path, pathOf } from "./paths";
import { listLabel } from "./prompts";
import { autosave, saveOnQuit } from "./saving";
import { Setting, loadSettings, settingOf } from "./settings";
import { showComment } from "./text-edits";
import { autosaveIfDue, isAutoplaying, nextWait, noteInput, noteShown, runTimers } from "./timers";

let announced: Node = NO_NODE;
let paintedRevision: i32 = 0;

function start(freeMemory: Address): void {
  measureScreen();
  placeHeap(placeTiles(alignUp(freeMemory)));
  loadSettings();
  openFirstGame();
}

/** Says what there is to say about a node once the user has come to rest on it. */
function announceNode(): void {
  announced = current;
  if (position.move == BAD_POINT)
    mention(text("Move %d is not a point on the board: no stone placed."), position.moveNumber);
  if (settingOf(Setting.AutoComments) && !isAutoplaying && !scene.tree && hasComment(current)) showComment();
  if (isScreenLost) paint();
}

function paintAndAnnounce(): void {
  const isNewView = isScreenLost || paintedRevision != revision;
  paint();
  if (announced != current) announceNode();
  if (isNewView) noteShown();
  paintedRevision = revision;
}

function placeCursor(x: i32, y: i32): bool {
  const isOnBoard = <u32>x < <u32>MAX_SIZE && <u32>y < <u32>MAX_SIZE && stoneAt(pointAt(x, y)) != Colour.Outside;
  if (isOnBoard) scene.cursor = pointAt(x, y);
  return isOnBoard;
}

/** After a trap the tree is whole, since an edit is either committed or taken back. */
function recover(): void {
  fileClose();
  silence(false);
  abandonEdit();
  const isSafe = autosave();
  say(isSafe ? text("Internal error. Your game is safe.") : text("Internal error."));
  enterGame(root);
}

function handleInput(event: Event, a: i32, b: i32): void {
  if (event == Event.Action) {
    forgetTap();
    act(a, b);
  } else if (event == Event.Touch || event == Event.Click) {
    touch(a, b, event == Event.Click);
  } else {
    eventText(pathOf(Path.Candidate), PATH_BYTES);
    if (event == Event.Start) start(<i32>__heap_base);
    else openCandidate();
    announced = NO_NODE;
  }
  noteInput();
}

export function handleEvent(event: Event, a: i32, b: i32): i32 {
  if (event == Event.Paint) paintAndAnnounce();
  else if (event <= Event.Open) handleInput(event, a, b);
  else if (event == Event.ListLabel) return listLabel(a);
  else if (event == Event.Cursor) return <i32>placeCursor(a, b);
  else if (event == Event.Timer) runTimers();
  else if (event == Event.Expose) loseScreen();
  else if (event == Event.Dump) dump();
  else if (event == Event.Recover) recover();
  else if (event == Event.Quit) saveOnQuit();
  else {
    silence(true);
    if (event == Event.Protect) autosave();
    else autosaveIfDue();
    silence(false);
  }
  return hasQuit || event == Event.Quit ? Reply.Finished : nextWait();
}
