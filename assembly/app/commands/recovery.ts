// After a trap, or an event that was abandoned because the game's file failed. The tree is whole either way, since an
// edit is committed or taken back.

import { Fact, ListReply, ListStyle, fact, fileClose } from "../../host";
import { checked } from "../../base/checks";
import { pauseTranslation } from "../../base/language";
import { forgetLoans } from "../../base/loans";
import { phrase } from "../../base/text";
import { doc } from "../../sgf/document";
import { lineLength } from "../../sgf/line";
import { returnToOpenDocument } from "../../sgf/loader";
import { COLLECTION } from "../../sgf/node";
import { useCache } from "../../sgf/source";
import { resetMemo } from "../../sgf/workspace";
import { abandonEdit, isModified } from "../../game/history";
import { currentDepth, goTo, nodeAtDepth, root } from "../../game/place";
import { say, silence } from "../../view/messages";
import { originPath } from "../../storage/home";
import { Opening, giveUpGame } from "../../storage/loading";
import { nameOf, scratchPath, setPath } from "../../storage/paths";
import { firstRecent, pathOfRecent } from "../../storage/recent";
import { causeOf } from "../../storage/safe-file";
import { checkSource } from "../../storage/source-file";
import { autosave, isRescued, needsRescue, rescue } from "../../storage/work";
import { pickEntry } from "../shell/prompts";
import { showGame } from "./games";
import { confirmDiscard, openBlank, openIfPresent, wantedPath } from "./opening";

/** In a row, without an event that ended well. */
let failures: i32 = 0;
const MOST_FAILURES: i32 = 4;

export function noteEventEnded(): void {
  failures = 0;
}

/** Opens what is left of the game: its rescue, its last autosave, or its file as that is now. */
function giveUpLostFile(): void {
  const row = isRescued() ? firstRecent() : 0;
  const path = setPath(wantedPath(), row ? pathOfRecent(row) : isModified() ? scratchPath() : originPath());
  giveUpGame();
  if (failures > MOST_FAILURES || !openIfPresent(path, Opening.AsLeft)) openBlank();
}

const enum Loss {
  TryAgain,
  Keep,
  GiveUp,
}

/** A card may be put back and a disk cleared, so the game stays until its changes are safe or the user gives them up. */
function isFileBack(failure: i32): bool {
  say(phrase("Cannot read %s: %s."), nameOf(originPath()), causeOf(failure));
  const choices = phrase("Try again|Keep my changes without it|Give up my changes");
  for (let unanswered = 0; failures > MOST_FAILURES || checkSource();) {
    if (!isModified()) return false;
    const choice = pickEntry(phrase("The file is lost"), choices, 3, Loss.TryAgain, ListStyle.Offer);
    if (choice == Loss.TryAgain) failures = 0;
    else if (choice == Loss.GiveUp ? confirmDiscard() : !needsRescue() || rescue()) return false;
    if (fact(Fact.Closing) || (choice == ListReply.Ignored && ++unanswered > MOST_FAILURES)) return false;
  }
  return true;
}

export function recover(): void {
  checked(forgetLoans());
  fileClose();
  silence(false);
  pauseTranslation(false);
  returnToOpenDocument();
  resetMemo();
  const failure = doc.failure;
  failures++;
  doc.failure = 0;
  doc.isLenient = false;
  if (doc.path) useCache(doc.cache, doc.cacheEnd);
  abandonEdit();
  if (!failure) say(autosave() ? phrase("Internal error. Your game is safe.") : phrase("Internal error."));
  else if (!isFileBack(failure)) return giveUpLostFile();
  goTo(lineLength ? (failure ? nodeAtDepth(currentDepth()) : root) : COLLECTION.firstChild);
  showGame();
}
