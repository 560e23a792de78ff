// The state as one JSON object, for scripts.

import { Buffer, formatLine, line, newLine, newPage, page } from "../../base/buffer";
import { byteAt } from "../../base/bytes";
import { Char } from "../../base/chars";
import { pauseTranslation } from "../../base/language";
import { Text, text, textEnd } from "../../base/text";
import { servesBoard } from "../../engine/net";
import { markIds } from "../../game/edits";
import { isModified } from "../../game/history";
import { lastMoveNumber } from "../../game/jumps";
import { current, root } from "../../game/place";
import { position } from "../../game/position";
import { infoNode, komiOf } from "../../game/record";
import { Mistake, Reason, mistakeAt, review } from "../../game/review";
import { digestOfNet } from "../../game/thinking";
import { boardHeight, boardWidth, letterOf, nextPoint, stoneAt } from "../../go/board";
import { NO_POINT, Point, pointAt } from "../../go/point";
import { Status, statusAt } from "../../go/score";
import { report } from "../../host";
import { doc } from "../../sgf/document";
import { idAt } from "../../sgf/ids";
import { appendPoint, firstOfList, nextOfList } from "../../sgf/points";
import { find, reader } from "../../sgf/reader";
import { appendValue, readComment } from "../../sgf/strings";
import { indexOf } from "../../sgf/tree";
import { homePath } from "../../storage/home";
import { Kept, keptActivity } from "../../storage/places";
import { appendAnnotations } from "../../view/annotations";
import { markOf, openLabels, readLabel } from "../../view/decor";
import { layout } from "../../view/layout";
import { appendShownComment } from "../../view/note";
import { appendMarkers } from "../../view/panel";
import { scene, viewing } from "../../view/scene";
import { INFO_FIELDS, infoIds } from "../menus/info-menu";
import { noticeInEnglish, statusInEnglish } from "../shell/notices";
import { newAnswer } from "../shell/prompts";

let needsComma: bool = false;

function send(out: Buffer): void {
  report(out.start, out.length);
}

function emit(template: Text, a: i32 = 0, b: i32 = 0): void {
  const out = newAnswer();
  out.format(template, a, b);
  send(out);
  needsComma = false;
}

function emitEscaped(from: Text): void {
  const out = newAnswer();
  for (const end = textEnd(from); from < end; from++) {
    const char = byteAt(from);
    if (char == Char.Quote || char == Char.Backslash || char == Char.Newline) out.byte(Char.Backslash);
    out.byte(char == Char.Newline ? 0x6e : max(char, Char.Space));
    if (out.room > 2) continue;
    send(out);
    out.cut(out.start);
  }
  send(out);
}

function emitString(value: Text): void {
  emit(needsComma ? text(',"') : text('"'));
  emitEscaped(value);
  emit(text('"'));
  needsComma = true;
}

/** Takes the key from `page` and the value from `line`. */
function emitMember(): void {
  emitString(page.start);
  emit(text(":"));
  emitString(line.start);
}

function emitPointMember(point: Point): void {
  appendPoint(newPage(), point);
  emitMember();
}

function emitLine(key: Text): void {
  emit(text(',"%s":'), key);
  emitString(line.start);
}

function emitBoard(): void {
  emit(text('{"width":%d,"height":%d,"board":['), boardWidth, boardHeight);
  for (let y = 0; y < boardHeight; y++) {
    newLine();
    for (let x = 0; x < boardWidth; x++) line.byte(byteAt(text(".XO") + stoneAt(pointAt(x, y))));
    emitString(line.start);
  }
  emit(text('],"toPlay":"%c","move":%d'), byteAt(text(".BW") + position.toPlay), position.moveNumber);
  emit(text(',"captures":{"B":%d,"W":%d},"comment":"'), position.takenByBlack, position.takenByWhite);
  let more = appendShownComment(newPage());
  for (emitEscaped(page.start); more; emitEscaped(page.start)) more = readComment(newPage());
}

function emitMarkup(): void {
  emit(text('","marks":{'));
  for (reader.open(current); reader.next();) {
    if (!markOf(reader.id)) continue;
    newLine().entry(markIds(), markOf(reader.id) - 1);
    for (let point = firstOfList(reader); point; point = nextOfList(reader, point)) emitPointMember(point);
  }
  emit(text('},"labels":{'));
  for (openLabels(current); reader.next();) {
    const point = readLabel(reader);
    if (point) emitPointMember(point);
  }
  emit(text('},"dead":['));
  for (let point = nextPoint(NO_POINT); point && scene.territory; point = nextPoint(point)) {
    appendPoint(newLine(), point);
    if (statusAt(point) & Status.Dead) emitString(line.start);
  }
}

function emitInfo(ids: Text, count: i32): void {
  for (let field = 0; field < count; field++) {
    const id = idAt(ids, field);
    if (!find(infoNode(root, id), id)) continue;
    newLine().entry(ids, field);
    emitString(line.start);
    emit(text(":"));
    appendValue(newPage(), infoNode(root, id), id, page.room);
    emitString(page.start);
  }
}

function emitPoint(point: Point): void {
  appendPoint(newLine(), point);
  emitString(line.start);
}

function emitMistake(mistake: Mistake): void {
  emit(text('{"move":%d,"colour":"%c","better":'), mistake.moveNumber, letterOf(mistake.colour));
  emitPoint(mistake.better);
  newLine().entry(text("|own-territory|larger|caught|dies|could-catch|could-kill"), mistake.reason);
  emit(text(',"loss":%k,"reason":"%s"'), mistake.loss, line.start);
  for (let list = 0; list < 2; list++) {
    emit(list ? text('],"area":[') : text(',"stones":['));
    const isListed = <Reason>mistake.reason >= Reason.Caught == !list && servesBoard();
    for (let point = nextPoint(NO_POINT); point && isListed; point = nextPoint(point))
      if (mistake.isMarked(point)) emitPoint(point);
  }
  for (let list = 0; list < 2; list++) {
    emit(list ? text('],"betterLine":[') : text('],"line":['));
    for (let index = 0; mistake.moveOfLine(list != 0, index); index++) emitPoint(mistake.moveOfLine(list != 0, index));
  }
  emit(text("]}"));
}

function emitMistakes(): void {
  emit(text(',"mistakes":['));
  for (let index = 0; index < review.mistakes; index++) {
    if (index) emit(text(","));
    emitMistake(mistakeAt(index));
  }
  emit(text("]"));
}

export function dump(): void {
  pauseTranslation(true);
  emitBoard();
  emitMarkup();
  emit(text('],"info":{'));
  emitInfo(infoIds(), INFO_FIELDS);
  emitInfo(text("GN"), 1);
  emit(text('},"game":%d,"games":%d'), indexOf(root) + 1, doc.games.count);
  emit(text(',"komi":%k,"zoom":%d'), komiOf(root), layout.cell);
  emit(text(',"memoryUsed":%d'), doc.cacheEnd);
  appendMarkers(newLine());
  emitLine(text("markers"));
  appendPoint(newLine(), viewing.cursor);
  emitLine(text("cursor"));
  formatLine(text("%s Mode"), scene.modeName);
  emitLine(text("mode"));
  appendAnnotations(newLine());
  emitLine(text("note"));
  newLine().text(statusInEnglish());
  emitLine(text("status"));
  newLine().text(homePath());
  emitLine(text("file"));
  newLine().text(noticeInEnglish());
  emitLine(text("notice"));
  emit(text(',"lastMove":%d'), lastMoveNumber());
  if (byteAt(keptActivity()) == Kept.Review) emitMistakes();
  pauseTranslation(false);
  emit(text(',"modified":%s}\n'), isModified() ? text("true") : text("false"));
}

export function reportNet(symmetry: i32): void {
  emit(text('{"net":%d}\n'), servesBoard() ? digestOfNet(symmetry) : 0);
}
