// What a new game is played on and by.
import { Fact, fact } from "../../host";
import { Buffer, line, newLine } from "../../base/buffer";
import { NOT_A_NUMBER, Text, text } from "../../base/text";
import { Colour } from "../../go/board";
import { appendHandicap } from "../../sgf/points";
import { Ruleset } from "../../game/record";
import { answer, newAnswer } from "../shell/prompts";

/** In hundredths. A record with more is read as Fox writes komi. */
export const MOST_KOMI: i32 = 14950;

@unmanaged
export class Terms {
  size: i32;
  handicap: i32;
  /** In hundredths, or NOT_A_NUMBER for the usual one. */
  komi: i32;
  rules: Ruleset;
  /** The rest is for a game against the computer. */
  level: i32;
  userSide: Colour;
}

/** Those of the game that is being set up. */
export const terms: Terms = changetype<Terms>(memory.data(offsetof<Terms>()));

export function plainTerms(size: i32): Terms {
  terms.size = size;
  terms.handicap = 0;
  terms.komi = NOT_A_NUMBER;
  terms.rules = Ruleset.Japanese;
  return terms;
}

export function komiOfTerms(given: Terms): i32 {
  return given.komi != NOT_A_NUMBER ? given.komi : given.handicap ? 50 : given.rules == Ruleset.Japanese ? 650 : 750;
}

/** In the order of Ruleset, as RU has them. */
export function rulesNames(): Text {
  return text("Japanese|Chinese|AGA|NZ|GOE|Tromp-Taylor|Area|Capture Go");
}

/** The root of a new game, left open, in `answer`. A record that names no rules is Japanese. */
export function newGameText(given: Terms): Buffer {
  newAnswer().format(text("(;GM[1]FF[4]CA[UTF-8]AP[Goban:1]SZ[%d]KM[%k]"), given.size, komiOfTerms(given));
  appendHandicap(answer, given.size, given.handicap);
  if (given.rules != Ruleset.Japanese) {
    newLine().entry(rulesNames(), given.rules);
    answer.format(text("RU[%s]"), line.start);
  }
  if (fact(Fact.Date)) {
    newLine().date(fact(Fact.Date));
    answer.format(text("DT[%s]"), line.start);
  }
  return answer;
}
