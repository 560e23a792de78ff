// What the user is asked and told when a game opens.

import { Fact, FileError, ListStyle, fact } from "../host";
import { Text, text } from "../base/text";
import { doc } from "../sgf/document";
import { say } from "../view/messages";
import { scene } from "../view/scene";
import { centreOn } from "../view/viewport";
import { Opening, homeFor, loadCandidate, loadNewGame } from "../storage/loading";
import { Path, dataPath, isSamePath, isScratch, pathOf, probe, scratchPath, setPath } from "../storage/paths";
import { dropRecent, findRecent, findWorkFor, readRecent, recent, recentCount } from "../storage/recent";
import { sparring } from "../storage/work";
import { reportOddities, showGame } from "./games";
import { newGameText } from "./menus/new-game";
import { resumePlaying } from "./modes/computer";
import { pickEntry } from "./prompts";

function showOpened(): void {
  const kept = sparring;
  showGame();
  if (kept) resumePlaying(kept);
  centreOn(scene.cursor);
  if (doc.cutShort) say(text("The file is cut short. It is shown as far as it goes."));
  reportOddities();
}

/** Opens Path.Candidate. Says why not, if not. */
export function openCandidate(how: Opening): bool {
  const isOpen = loadCandidate(how);
  if (isOpen) showOpened();
  return isOpen;
}

/** The same, but first offers the file's unsaved work, if some is waiting. */
export function openOrResume(how: Opening): bool {
  const path = pathOf(Path.Candidate);
  // The open game's own changes are not waiting: opening its file again is the way back to what was saved.
  const home = homeFor(path);
  if (!isScratch(path) && !isSamePath(home, pathOf(Path.Home)) && findWorkFor(home) >= 0) {
    const choice = pickEntry(text("Unsaved changes"), text("Resume them|Open the saved file"), 2, 0, ListStyle.Offer);
    if (fact(Fact.Closing)) return false;
    if (choice == 0 && findWorkFor(home) >= 0) {
      setPath(Path.Candidate, recent.path);
      how = Opening.AsLeft;
    }
  }
  return openCandidate(how);
}

export function openNewGame(sgf: Text): bool {
  const isOpen = loadNewGame(sgf);
  if (isOpen) showOpened();
  return isOpen;
}

export function openBlank(): void {
  openNewGame(newGameText(19, 650, 0).format(text(")\n")));
}

function openIfPresent(path: Text, how: Opening): bool {
  return probe(setPath(Path.Candidate, path)) != FileError.Missing && openCandidate(how);
}

/** The scratch game, else the last game, else a copy of the built-in plugin's, else an empty board. */
export function openLastGame(): void {
  if (probe(scratchPath()) != FileError.Missing) {
    setPath(Path.Candidate, scratchPath());
    if (!openCandidate(Opening.AsLeft)) openBlank();
    return;
  }
  dropRecent(findRecent(scratchPath()));
  if (recentCount) {
    readRecent(0);
    if (openIfPresent(recent.path, Opening.AsLeft)) return;
  }
  if (!openIfPresent(dataPath(text("goban/goban_d.sgf")), Opening.AsCopy)) openBlank();
}
