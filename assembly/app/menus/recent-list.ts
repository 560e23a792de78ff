// Recent Files: the recent list, and then any unsaved work that has dropped off it.
import { SCRATCH_BYTES, page } from "../../base/buffer";
import { byteAt, copy } from "../../base/bytes";
import { isContinuation } from "../../base/chars";
import { Shared, giveBack } from "../../base/loans";
import { Text, phrase, text, textEnd } from "../../base/text";
import { root } from "../../game/place";
import { Fact, fact } from "../../host";
import { useCharsetOf } from "../../sgf/game-charset";
import { workspaceEnd } from "../../sgf/workspace";
import { appendGlimpse } from "../../storage/glimpse";
import { Opening } from "../../storage/loading";
import { PATH_BYTES, isOurs, isSamePath, nameOf, probe, setPath } from "../../storage/paths";
import { firstRecent, pathOfRecent } from "../../storage/recent";
import { Kind, asRecord, listedWork, readRecord } from "../../storage/work-record";
import { mention } from "../../view/messages";
import { openOrResume, wantedPath } from "../commands/opening";
import { pickFromList } from "../shell/prompts";
import { beginRows, nextText, rowLabel, rowPath, rows } from "./file-rows";

const LONGEST_NAME: i32 = 60;
const LONGEST_ROW: i32 = PATH_BYTES + 200;

/** Our own files have no telling names, so their players and date stand for them. */
function appendLabel(path: Text): void {
  const start = rows.end;
  if (isOurs(path)) appendGlimpse(rows, path);
  const isGlimpsed = rows.end > start;
  const record = asRecord(readRecord(path));
  const file = record ? record.home : path;
  let name = fact(Fact.RealFiles) && !isOurs(file) ? max(file, textEnd(file) - LONGEST_NAME) : nameOf(file);
  if (isGlimpsed) rows.text(text(" ("));
  while (isContinuation(byteAt(name))) name++;
  rows.bytes(name, min(textEnd(name), name + LONGEST_NAME));
  if (record) rows.text(phrase(", unsaved"));
  if (isGlimpsed) rows.text(text(")"));
  rows.byte(0);
}

/** Returns whether it was added. */
function addRow(given: Text): bool {
  for (let at = rows.start; at < rows.end; at = nextText(nextText(at))) if (isSamePath(at, given)) return false;
  const path = setPath(wantedPath(), given);
  const record = asRecord(readRecord(path));
  if (!byteAt(path) || rows.room < LONGEST_ROW || probe(path) < 0 || (record && record.kind == Kind.Blank))
    return false;
  rows.format(text("%s%c"), path, 0);
  appendLabel(path);
  return true;
}

function listRows(): i32 {
  let count = 0;
  // The list is moved out of `page`, which each row's label needs.
  const listed = workspaceEnd - SCRATCH_BYTES;
  beginRows(listed);
  const listedEnd = firstRecent() ? listed + page.length : listed;
  copy(listed, page.start, page.length);

  for (let row = listed; row < listedEnd; row = nextText(row)) count += <i32>addRow(pathOfRecent(row));
  for (let index = 0, work = listedWork(0); work; work = listedWork(++index)) count += <i32>addRow(work);
  useCharsetOf(root);
  return count;
}

export function openRecent(): void {
  const count = listRows();
  const chosen = count ? pickFromList(phrase("Recent Files"), count, 0, rowLabel) : -1;
  if (chosen >= 0) setPath(wantedPath(), rowPath(chosen));
  giveBack(Shared.Tiles);
  if (!count) mention(phrase("No recent files yet."));
  if (chosen >= 0) openOrResume(wantedPath(), Opening.AsLeft);
}
