// The words and properties by which problem files mark a line as right or wrong.

import { line, newLine } from "../base/buffer";
import { Address, byteAt } from "../base/bytes";
import { Char, isDigit, isLetter } from "../base/chars";
import { Text, afterPrefix, contains, entryAt, entryEnd, matchEntry, skipSpace, text } from "../base/text";
import { Colour } from "../go/board";
import { Id } from "../sgf/ids";
import { Node } from "../sgf/node";
import { find, found } from "../sgf/reader";
import { appendFound } from "../sgf/strings";
import { moveOf, moverOf } from "../sgf/summary";

export const enum Grade {
  Open,
  Right,
  Wrong,
  /** Right so far: it praises one move of a line that is still to be played out. */
  Praised,
}

/** goproblems.com puts these anywhere in a comment, in capitals. */
export function keywords(): Text {
  return text("RIGHT|WRONG|CHOICE|FORCE|NOTTHIS");
}

export function hasKeyword(node: Node, word: Text): bool {
  return find(node, Id.C) && contains(found.start, found.end, word);
}

/** Where a word of the list first stands whole in `line`, or 0. */
function findWord(list: Text): Address {
  for (let at = line.start; at < line.end; at++) {
    if (at > line.start && isLetter(byteAt(at - 1)) && isLetter(byteAt(at))) continue;
    const end = wordEnd(at, list);
    if (end) return at;
  }
  return 0;
}

function wordEnd(at: Address, list: Text): Address {
  const index = matchEntry(at, list);
  const end = index < 0 ? 0 : afterPrefix(at, entryAt(list, index));
  return end && !(isLetter(byteAt(end - 1)) && isLetter(byteAt(end))) ? end : 0;
}

/** "Right" and "wrong" are everyday words, so they count only as a sentence's whole first clause. */
function opensWith(list: Text): bool {
  const end = wordEnd(skipSpace(line.start), list);
  return end != 0 && !isLetter(byteAt(skipSpace(end))) && byteAt(end) != Char.Minus;
}

function gradeOfWords(): Grade {
  // A negation holds the word that it negates, so the wrong ones come first.
  const wrong = findWord(
    text(
      "not correct|not right|not the solution|incorrect|failure|falsch|incorrecto|失败|失敗|错误|錯誤|不正解|不正确|不正確|失題|실패|오답|неверно|Неверно|неправильно|Неправильно|Ошибка",
    ),
  );
  const right = findWord(
    text("correct|richtig|correcto|正解|正确|正確|成功|정해|정답|성공|верно|Верно|правильно|Правильно"),
  );
  if (byteAt(line.start) == Char.Plus && !isDigit(byteAt(line.start + 1))) return Grade.Right;
  if (wordEnd(skipSpace(line.start), text("wrong")) || opensWith(text("fail|failed|no|faux"))) return Grade.Wrong;
  if (opensWith(text("right|also right|solution|solved|success|well done|juste"))) return Grade.Right;
  if (wrong && (!right || wrong <= right)) return Grade.Wrong;
  // "The correct move is at A" is said of a wrong one.
  const isOfAnother =
    right > line.start + 3 && afterPrefix(right - 4, text("the ")) && isLetter(byteAt(skipSpace(right + 7)));
  return right && !isOfAnother ? Grade.Right : Grade.Open;
}

function gradeOfProperty(node: Node, id: Id): Grade {
  return find(node, id) && appendFound(newLine(), 160) ? gradeOfWords() : Grade.Open;
}

/** In some files G is the goal, KILL or LIVE, and S how a line ends, DEAD or ALIVE. */
function gradeOfEnding(node: Node): Grade {
  const ending = find(node, Id.S) ? matchEntry(found.start, text("dead|alive")) : -1;
  if (ending < 0) return Grade.Open;
  while (!node.isRoot && !find(node, Id.G)) node = node.parent;
  const goal = find(node, Id.G) ? matchEntry(found.start, text("kill|live")) : -1;
  return goal < 0 ? Grade.Open : goal == ending ? Grade.Right : Grade.Wrong;
}

/** What a node itself says. Marks on the other side's moves say nothing about the solver. */
export function gradeOf(node: Node, solver: Colour): Grade {
  if (hasKeyword(node, text("RIGHT"))) return Grade.Right;
  if (hasKeyword(node, text("WRONG"))) return Grade.Wrong;
  const ended = gradeOfEnding(node);
  const commented = ended ? ended : gradeOfProperty(node, Id.C);
  if (commented) return commented;
  // A name labels the whole variation that starts here.
  const named = gradeOfProperty(node, Id.N);
  if (named) return named == Grade.Right ? Grade.Praised : named;
  if (find(node, solver == Colour.Black ? Id.GB : Id.GW)) return Grade.Praised;
  if (find(node, solver == Colour.Black ? Id.GW : Id.GB)) return Grade.Wrong;
  if (!moveOf(node) || moverOf(node) != solver) return Grade.Open;
  if (find(node, Id.WV) || find(node, Id.BM)) return Grade.Wrong;
  return find(node, Id.TE) ? Grade.Praised : Grade.Open;
}

/** Takes goproblems' keywords out of a text, in place. Returns its new end. */
export function hideKeywords(from: Address, end: Address): Address {
  let to = from;
  while (from < end) {
    const length = keywordLength(from);
    if (length) from += length;
    else store<u8>(to++, byteAt(from++));
  }
  return to;
}

function keywordLength(at: Address): i32 {
  if (byteAt(at) > Char.UpperW) return 0;
  let word = keywords();
  while (true) {
    let length = 0;
    while (byteAt(at + length) == byteAt(word + length) && word + length < entryEnd(word)) length++;
    if (word + length == entryEnd(word)) return length;
    if (!byteAt(entryEnd(word))) return 0;
    word = entryEnd(word) + 1;
  }
}
