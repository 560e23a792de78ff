// Going from one game of a file to another.

import { phrase, text } from "../../base/text";
import { current, goTo, root } from "../../game/place";
import { outline } from "../../game/position";
import { isKomiDoubtful } from "../../game/record";
import { forgetRecordedMoves } from "../../game/recording";
import { boardHeight, boardWidth } from "../../go/board";
import { pointAt } from "../../go/point";
import { Certainty } from "../../sgf/detect";
import { certaintyOfCharset } from "../../sgf/game-charset";
import { Id } from "../../sgf/ids";
import { Node } from "../../sgf/node";
import { appendValue } from "../../sgf/strings";
import { rootOf } from "../../sgf/tree";
import { keepActivity } from "../../storage/places";
import { describeDefect } from "../../storage/refusals";
import { say } from "../../view/messages";
import { viewing } from "../../view/scene";
import { showNewGame } from "../../view/screen";
import { centreOn } from "../../view/viewport";
import { takeUpActivity } from "../shell/activity";
import { answer, newAnswer } from "../shell/prompts";
import { followMove } from "../shell/stepping";

/** Starts afresh on the current node, with the activity that came with the place. */
export function showGame(): void {
  viewing.cursor = pointAt(boardWidth >> 1, boardHeight >> 1);
  if (viewing.isTurnedByBook) viewing.orientation = 0;
  viewing.isTurnedByBook = false;
  forgetRecordedMoves();
  showNewGame();
  followMove();
  takeUpActivity();
  centreOn(viewing.cursor);
}

/** On a node of another game of the file, which has no defect. */
export function enterGame(node: Node): void {
  goTo(node);
  keepActivity();
  showGame();
}

export function reportOddities(): void {
  if (isKomiDoubtful(root))
    say(phrase("The file has no komi, but such games have 6.5 or 7.5. Set it under Game Info."));
  if (outline.impliedHandicap)
    say(phrase("The file lacks its %d handicap stones. They are shown on the star points."), outline.impliedHandicap);
  if (certaintyOfCharset(root) == Certainty.Unsure)
    say(phrase("The file's charset is a guess. If text looks wrong, pick another under Files, Charset."));
  if (certaintyOfCharset(root) == Certainty.Unreadable && appendValue(newAnswer(), root, Id.CA, 24))
    say(phrase("Goban cannot read the charset %s, so text may look wrong."), answer.start);
}

/** Goes to a node of any game in the file. */
export function jumpTo(node: Node): bool {
  const game = rootOf(node);
  const defect = game == root ? 0 : describeDefect(game);
  if (game == root) {
    goTo(node);
    followMove();
  } else if (defect) {
    say(text("%s"), defect);
  } else {
    enterGame(node);
    if (certaintyOfCharset(root) != Certainty.Unsure) reportOddities();
  }
  return current == node;
}
