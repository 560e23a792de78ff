// What the user is asked and told when a game opens.

import { Fact, FileError, ListStyle, fact, pickFile } from "../../host";
import { byteAt } from "../../base/bytes";
import { Text, phrase, text } from "../../base/text";
import { doc } from "../../sgf/document";
import { moveOf } from "../../sgf/summary";
import { isFork } from "../../sgf/tree";
import { isModified } from "../../game/history";
import { root } from "../../game/place";
import { mention, say } from "../../view/messages";
import { loseScreen } from "../../view/screen";
import { homePath, isHomeless, originPath } from "../../storage/home";
import { Opening, giveUpGame, homeFor, loadFile, loadNewGame } from "../../storage/loading";
import { PATH_BYTES, dataPath, isSamePath, isScratch, probe, scratchPath, setPath } from "../../storage/paths";
import { Kept, keepActivity, keptActivity } from "../../storage/places";
import { firstRecent, nextRecent, pathOfRecent } from "../../storage/recent";
import { causeOf } from "../../storage/safe-file";
import { Scratch, scratchState } from "../../storage/scratch";
import { discardWork, findWorkFor } from "../../storage/waiting-work";
import { abandonWork } from "../../storage/work";
import { closeMenus } from "../shell/menu";
import { askYesNo, pickEntry } from "../shell/prompts";
import { reportOddities, showGame } from "./games";
import { newGameText, plainTerms } from "./terms";

const WANTED: Text = <i32>memory.data(PATH_BYTES);

/** Room for a path that outlasts the questions that opening it may ask. */
export function wantedPath(): Text {
  return WANTED;
}

function showOpened(): void {
  showGame();
  if (doc.cutShort) say(phrase("The file is cut short. It is shown as far as it goes."));
  reportOddities();
}

/** Too large for a review, and its first moves are alternatives. */
function looksLikeDictionary(): bool {
  return doc.size > 100000 && doc.games.count == 1 && isFork(root) && moveOf(root.firstChild) != 0 && !isModified();
}

/** Says why not, if not. */
export function openFile(path: Text, how: Opening): bool {
  const isOpen = loadFile(path, how);
  // One stray Select would leave a person with a large copy of a book to decide about.
  const isBook = isOpen && how == Opening.AsPicked && fact(Fact.Welcomes) != 0 && looksLikeDictionary();
  if (isBook && !byteAt(keptActivity())) keepActivity().byte(Kept.Joseki);
  if (isOpen) showOpened();
  return isOpen;
}

export function confirmDiscard(): bool {
  return askYesNo(phrase("Discard the changes?"), 0) == 1;
}

const enum Waiting {
  Resume,
  OpenSaved,
  Discard,
}

/** The same, but first offers the file's unsaved work, if some is waiting. */
export function openOrResume(given: Text, how: Opening): bool {
  const path = setPath(WANTED, given);
  const home = homeFor(path);
  // The open game's own changes are not waiting: opening its file again is the way back to what was saved.
  if (isScratch(path) || isSamePath(home, homePath()) || !findWorkFor(home)) return openFile(path, how);
  const choices = phrase("Resume them|Open the saved file|Discard them");
  const choice = pickEntry(phrase("Unsaved changes"), choices, 3, Waiting.Resume, ListStyle.Offer);
  const discards = choice == Waiting.Discard && confirmDiscard();
  if (fact(Fact.Closing)) return false;
  const work = findWorkFor(home);
  if (work && choice == Waiting.Resume) return openFile(work, Opening.AsLeft);
  const failure = work && discards ? discardWork(work) : 0;
  if (failure) say(phrase("Could not discard the changes: %s."), causeOf(failure));
  return openFile(path, how);
}

export function openNewGame(sgf: Text): bool {
  const isOpen = loadNewGame(sgf);
  if (isOpen) showOpened();
  return isOpen;
}

export function openBlank(): void {
  openNewGame(newGameText(plainTerms(19)).format(text(")\n")));
}

export function openIfPresent(path: Text, how: Opening): bool {
  return probe(path) != FileError.Missing && openFile(path, how);
}

/** The scratch game, else the last game, else a copy of the built-in plugin's, else an empty board. */
export function openLastGame(): void {
  if (probe(scratchPath()) != FileError.Missing) {
    if (!openFile(scratchPath(), Opening.AsLeft)) openBlank();
    return;
  }
  let row = firstRecent();
  if (row && isScratch(pathOfRecent(row))) row = nextRecent(row);
  if (row && openIfPresent(pathOfRecent(row), Opening.AsLeft)) return;
  if (!openIfPresent(dataPath(text("goban/goban_d.sgf")), Opening.AsCopy)) openBlank();
}

/** Goes back to the game as it was last saved. */
export function discardChanges(): void {
  if (!isModified()) return mention(phrase("There are no unsaved changes."));
  if (!confirmDiscard()) return;
  const hasSaved = !isHomeless() || scratchState() == Scratch.Saved;
  const origin = setPath(WANTED, originPath());
  const failure = abandonWork();
  if (failure) return say(phrase("Could not discard the changes: %s."), causeOf(failure));
  giveUpGame();
  if (!hasSaved || !openIfPresent(origin, Opening.AsLeft)) openBlank();
}

/** Puts a file of the user's choice in `wantedPath`. Returns whether they chose one. */
export function pickGameFile(): bool {
  loseScreen();
  return pickFile(setPath(WANTED, originPath()), PATH_BYTES) != 0;
}

export function openPickedFile(): void {
  if (!pickGameFile()) return;
  openOrResume(WANTED, Opening.AsPicked);
  closeMenus();
}
