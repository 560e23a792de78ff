// The first start.
import { Fact, fact } from "../../host";
import { phrase } from "../../base/text";
import { Colour } from "../../go/board";
import { hasComment } from "../../sgf/summary";
import { current } from "../../game/place";
import { say } from "../../view/messages";
import { Setting, changeSetting, settingOf } from "../../storage/settings";
import { menuButton } from "../shell/buttons";
import { showNotice } from "../shell/notices";
import { newAnswer, pickEntry } from "../shell/prompts";
import { openPickedFile } from "../commands/opening";
import { plainTerms, terms } from "../commands/terms";
import { startComputerGame } from "../activities/computer";
import { pickLesson } from "./learn-menu";

const enum First {
  Play,
  Record,
  Open,
  Learn,
}

function offerFirstSteps(): void {
  const title = newAnswer().format(phrase("Menu: %s"), menuButton());
  const choice = pickEntry(title, phrase("Play the computer|Record a game|Open a file|Learn to play"), 4, First.Play);
  if (choice == First.Open) openPickedFile();
  if (choice == First.Learn) pickLesson();
  if (choice != First.Play) return;
  plainTerms(9).level = 1;
  terms.userSide = Colour.Black;
  startComputerGame(terms);
}

/** A script starts on the board, and gets only the notice. */
export function welcomeOnce(isBlank: bool): void {
  const isPerson = fact(Fact.Welcomes) != 0;
  if (settingOf(Setting.HelpOffered) || (!isPerson && hasComment(current))) return;
  changeSetting(Setting.HelpOffered, 1);
  if (isPerson && isBlank) offerFirstSteps();
  else if (isPerson) say(phrase("Help is in the menu: %s"), menuButton());
  if (!hasComment(current)) showNotice(phrase("Help is in the menu: %s"), menuButton());
}
