// Going from one game of a file to another.

import { phrase, text } from "../../base/text";
import { boardHeight, boardWidth } from "../../go/board";
import { pointAt } from "../../go/point";
import { Certainty } from "../../sgf/detect";
import { certaintyOfCharset } from "../../sgf/game-charset";
import { Id } from "../../sgf/ids";
import { Node } from "../../sgf/node";
import { appendValue } from "../../sgf/strings";
import { rootOf } from "../../sgf/tree";
import { current, goTo, root } from "../../game/place";
import { inspectRecord, inspectedImpliedHandicap } from "../../game/record";
import { forgetRecordedMoves } from "../../game/recording";
import { say } from "../../view/messages";
import { scene } from "../../view/scene";
import { showNewGame } from "../../view/screen";
import { centreOn } from "../../view/viewport";
import { keepActivity } from "../../storage/places";
import { describeDefect } from "../../storage/refusals";
import { takeUpActivity } from "../shell/activity";
import { answer, newAnswer } from "../shell/prompts";
import { followMove } from "../shell/stepping";

/** Starts afresh on the current node, with the activity that came with the place. */
export function showGame(): void {
  scene.cursor = pointAt(boardWidth >> 1, boardHeight >> 1);
  if (scene.isTurnedByBook) scene.orientation = 0;
  scene.isTurnedByBook = false;
  forgetRecordedMoves();
  showNewGame();
  followMove();
  takeUpActivity();
  centreOn(scene.cursor);
}

/** On a node of another game of the file, which has no defect. */
export function enterGame(node: Node): void {
  goTo(node);
  keepActivity();
  showGame();
}

export function reportOddities(): void {
  if (inspectedImpliedHandicap())
    say(
      phrase("The file lacks its %d handicap stones. They are shown on the star points."),
      inspectedImpliedHandicap(),
    );
  if (certaintyOfCharset() == Certainty.Unsure)
    say(phrase("The file's charset is a guess. If text looks wrong, pick another under Files, Charset."));
  if (certaintyOfCharset() == Certainty.Unreadable && appendValue(newAnswer(), root, Id.CA, 24))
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
    inspectRecord(root);
    say(text("%s"), defect);
  } else {
    enterGame(node);
    if (certaintyOfCharset() != Certainty.Unsure) reportOddities();
  }
  return current == node;
}
