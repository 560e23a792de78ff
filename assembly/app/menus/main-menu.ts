import { Fact, fact, playbackControl } from "../../host";
import { phrase } from "../../base/text";
import { say } from "../../view/messages";
import { Menu, activityCommand, command, runMenu, setting } from "../shell/menu";
import { showHelp } from "../commands/help";
import { openPickedFile } from "../commands/opening";
import { quit, save, saveUnderName } from "../commands/saving";
import { showHint } from "../commands/suggestions";
import { beginEstimate } from "../tools/estimate";
import { beginScoring } from "../tools/score";
import { beginGuessing } from "../activities/guess";
import { beginBrowsing, lookUpCorner } from "../activities/joseki";
import { beginProblem } from "../activities/problem";
import { beginReview } from "../activities/review";
import { computerFromHereMenu } from "./computer-menu";
import { contextMenu, hasOwnItems, listOwnItems } from "./context-menu";
import { editMenu } from "./edit-menu";
import { filesMenu } from "./files-menu";
import { goToMenu } from "./goto-menu";
import { infoMenu } from "./info-menu";
import { learnMenu } from "./learn-menu";
import { newGameMenu } from "./new-game";
import { optionsMenu } from "./options-menu";
import { openRecent } from "./recent-list";
import { chooseZoom, viewMenu } from "./view-menu";

function controlPlayback(): void {
  if (fact(Fact.HoldsAudioBuffer))
    say(phrase("The music cannot play: Goban has its memory. Quit Goban to give it back."));
  else playbackControl();
}

function listStudyItems(): void {
  command(phrase("Score"), beginScoring);
  activityCommand(phrase("Problem Mode"), beginProblem);
  activityCommand(phrase("Guess Mode"), beginGuessing);
  command(phrase("Hint"), showHint);
  command(phrase("Estimate"), beginEstimate);
  setting(phrase("Play the Computer"), computerFromHereMenu);
  command(phrase("Joseki Mode"), beginBrowsing);
  command(phrase("Look Up Corner"), lookUpCorner);
  activityCommand(phrase("Review"), beginReview);
}

function studyMenu(): void {
  runMenu(Menu.Study, phrase("Study"), listStudyItems);
}

/** The manual's items come first. Lists wrap around, so the last ones are as near as the first. */
function listItems(): void {
  listOwnItems();
  setting(phrase("New"), newGameMenu);
  command(phrase("Save"), save);
  command(phrase("Save As"), saveUnderName);
  setting(phrase("Game Info"), infoMenu);
  setting(phrase("Playback Control"), controlPlayback);
  command(phrase("Zoom Level"), chooseZoom);
  setting(phrase("Options"), optionsMenu);
  setting(phrase("Context Menu"), contextMenu);
  setting(phrase("Open"), openPickedFile);
  setting(phrase("Study"), studyMenu);
  setting(phrase("Learn"), learnMenu);
  setting(phrase("Go To"), goToMenu);
  setting(phrase("View"), viewMenu);
  setting(phrase("Edit"), editMenu);
  setting(phrase("Files"), filesMenu);
  command(phrase("Help"), showHelp);
  command(phrase("Recent Files"), openRecent);
  command(phrase("Quit"), quit);
}

export function mainMenu(): void {
  runMenu(hasOwnItems() ? Menu.Headed : Menu.Main, phrase("Main Menu"), listItems);
}
