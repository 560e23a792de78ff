import { Buffer } from "../../base/buffer";
import { Address } from "../../base/bytes";
import { NOT_A_NUMBER, Text, phrase, text } from "../../base/text";
import { NO_NODE, Node } from "../../sgf/node";
import { CANCELLED, searchComments } from "../../game/comment-search";
import {
  departure,
  goToEnd,
  goToMove,
  lastMoveNumber,
  nextComment,
  nextFork,
  nextPlayedAt,
  playedAt,
  previousFork,
} from "../../game/jumps";
import { root } from "../../game/place";
import { position } from "../../game/position";
import { mention } from "../../view/messages";
import { viewing } from "../../view/scene";
import { loseScreen } from "../../view/screen";
import { Setting, changeSetting, mostOf, settingOf } from "../../storage/settings";
import { jumpTo } from "../commands/games";
import { Menu, movingCommand, runMenu } from "../shell/menu";
import { HALF_POINT, answer, askText, newAnswer, pickNumber, rangeOf } from "../shell/prompts";
import { followMove } from "../shell/stepping";
import { setAutoplay } from "../shell/timers";
import { listVariations } from "./lists";

function jumpOrMiss(node: Node, miss: Text): void {
  if (node) jumpTo(node);
  else mention(miss);
}

function toMove(): void {
  const range = rangeOf(
    0,
    lastMoveNumber() < 0 ? position.moveNumber + 99999 : max(lastMoveNumber(), 999),
    1,
    text("%d"),
  );
  const number = pickNumber(phrase("Go to Move"), range, position.moveNumber);
  if (number == NOT_A_NUMBER) return;
  goToMove(number);
  followMove();
}

function toStart(): void {
  jumpTo(root);
}

export function toEnd(): void {
  goToEnd();
  followMove();
}

function toNextFork(): void {
  jumpOrMiss(nextFork(), phrase("No later fork."));
}

function toPreviousFork(): void {
  jumpOrMiss(previousFork(), phrase("No earlier fork."));
}

function toNextComment(): void {
  jumpOrMiss(nextComment(), phrase("No later comment."));
}

function toMainLine(): void {
  const branch = departure();
  if (!branch) return mention(phrase("This is the main line."));
  // By way of the main line's next node, so that Forward follows it.
  jumpTo(branch.parent.firstChild);
  jumpTo(branch.parent);
}

function toMoveAtCursor(): void {
  const node = playedAt(viewing.cursor);
  jumpOrMiss(node ? node : nextPlayedAt(viewing.cursor), phrase("No move at the cursor."));
}

const SOUGHT_BYTES: i32 = 64;
const SOUGHT: Address = <i32>memory.data(SOUGHT_BYTES);
const sought: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

function search(): void {
  newAnswer().text(SOUGHT);
  if (!askText(phrase("Search Comments")) || !answer.length) return;
  sought.over(SOUGHT, SOUGHT_BYTES).text(answer.start);
  const node = searchComments(SOUGHT);
  loseScreen();
  if (node == NO_NODE) mention(phrase('No comment has "%s".'), SOUGHT);
  else if (node != CANCELLED) jumpTo(node);
}

function autoplay(): void {
  const range = rangeOf(HALF_POINT, mostOf(Setting.AutoplayHundredths), HALF_POINT, phrase("%k s a move"));
  const pace = pickNumber(phrase("Autoplay"), range, settingOf(Setting.AutoplayHundredths));
  changeSetting(Setting.AutoplayHundredths, pace);
  setAutoplay(pace > 0);
}

function listItems(): void {
  movingCommand(phrase("Go to Move"), toMove);
  movingCommand(phrase("Start"), toStart);
  movingCommand(phrase("End"), toEnd);
  movingCommand(phrase("Next Fork"), toNextFork);
  movingCommand(phrase("Previous Fork"), toPreviousFork);
  movingCommand(phrase("Next Comment"), toNextComment);
  movingCommand(phrase("Main Line"), toMainLine);
  movingCommand(phrase("Move at Cursor"), toMoveAtCursor);
  movingCommand(phrase("Variations"), listVariations);
  movingCommand(phrase("Search Comments"), search);
  movingCommand(phrase("Autoplay"), autoplay);
}

export function goToMenu(): void {
  runMenu(Menu.GoTo, phrase("Go To"), listItems);
}
