// Why a move was a mistake. The net says which stones change hands, and the reader must then prove it.
import { Address } from "../base/bytes";
import { Text, phrase } from "../base/text";
import { fight } from "../engine/life/cells";
import { Outcome, Reading, readFight } from "../engine/life/reader";
import { beginFight } from "../engine/life/region";
import { SEARCH_BYTES } from "../engine/life/search";
import { WHOLE } from "../engine/net";
import { allowReading, readChain } from "../engine/reading";
import { surveyedOwner, surveyedOwnerOfGroup } from "../engine/survey";
import { Colour, journalTop, nextPoint, opponentOf, rollBack, stoneAt } from "../go/board";
import { chainShortOf, flood, only } from "../go/group";
import { NO_POINT, Point, beside, isPlace, xOf, yOf } from "../go/point";
import { Verdict, judgeMove, koAfter, playStone } from "../go/rules";
import { Status, markGroup, maskStatus, statusAt } from "../go/score";
import { borrowWorkspace, giveBackWorkspace, workspace } from "../sgf/workspace";
import { playAside, returnFromAside } from "./place";
import { position } from "./position";
import { LINE_MOVES, Mistake, Reason } from "./review";
import { glance, surveyChange } from "./thinking";

const CHAINS_TRIED: i32 = 5;
/** As `surveyChange` has them: for a chain, for each of its stones, and for a point of an area. */
const LEAST_STAKE: i32 = (WHOLE * 3) >> 3;
const LEAST_STAKE_A_STONE: i32 = WHOLE >> 3;
const LEAST_CHANGE: i32 = WHOLE >> 2;
/** In ARM instructions. */
const CHASE_EFFORT: i32 = 8000000;
const FIGHT_EFFORT: i32 = 20000000;
const REACH: i32 = 8;
const MOST_ROOM: i32 = 18;

/** A better move that is further away is in another area. */
const SAME_AREA: i32 = 2;

const reading: Reading = changetype<Reading>(memory.data(offsetof<Reading>()));
const PROOF: Address = <i32>memory.data(LINE_MOVES * 2);

/** The reader counts all beyond a fight as the attacker's. That is true only of a group that is shut in. */
function isShutIn(target: Point): bool {
  const camp = flood(target, only(stoneAt(target)) | only(Colour.Empty));
  let room = 0;
  for (let index = 0; index < camp.size; index++) room += <i32>!stoneAt(camp.member(index));
  return room <= MOST_ROOM;
}

/** Caught or Dies, if the chain is lost with that side to play; else None. `reading` gets that side's move, if any. */
function readDoom(target: Point, mover: Colour, ko: Point, reading: Reading): Reason {
  const attacks = mover != stoneAt(target);
  const short = chainShortOf(target, 4);
  const liberty = short ? short.liberty(0) : NO_POINT;
  allowReading(CHASE_EFFORT);
  const move = short ? readChain(target, mover, REACH) : NO_POINT;
  if (short && attacks == (move != NO_POINT)) {
    reading.move = attacks ? move : liberty;
    return Reason.Caught;
  }
  reading.move = reading.resistance = NO_POINT;
  if (!isShutIn(target) || !beginFight(target, workspace) || fight.exits) return Reason.None;
  const outcome = readFight(reading, workspace, mover, ko, FIGHT_EFFORT);
  if (!attacks) reading.move = reading.resistance;
  return outcome == (attacks ? Outcome.Works : Outcome.Fails) ? Reason.Dies : Reason.None;
}

/** What becomes of a chain after a move. PROOF gets the first so many moves of how it is lost. */
function doomAfter(move: Point, target: Point, moves: i32): Reason {
  const start = journalTop;
  const colour = stoneAt(target);
  let mover: Colour = position.toPlay;
  let doom = Reason.None;
  for (let index = 0; ; index++) {
    const ko = isPlace(move) ? koAfter(move, playStone(move, mover)) : NO_POINT;
    mover = opponentOf(mover);
    if (!stoneAt(target) && colour && !index) doom = Reason.Caught;
    if (!stoneAt(target) || (index && index >= moves)) break;
    const fate = readDoom(target, mover, ko, reading);
    if (!index) doom = fate;
    move = reading.move;
    if (!fate || !moves || !isPlace(move) || judgeMove(move, mover, ko, false) != Verdict.Legal) break;
    store<u16>(PROOF + (index << 1), move);
  }
  rollBack(start);
  return doom;
}

/** After a move: a stone of the chain that has most at stake, of those not yet seen. It is then seen. */
function takeChainAtStake(): Point {
  let best = NO_POINT;
  for (let point = nextPoint(NO_POINT), most = LEAST_STAKE; point; point = nextPoint(point)) {
    if (!stoneAt(point) || statusAt(point) || surveyedOwner(point) < LEAST_STAKE_A_STONE) continue;
    const stake = surveyedOwnerOfGroup(flood(point, only(stoneAt(point))));
    if (stake > most) best = point;
    most = max(most, stake);
  }
  if (best) markGroup(flood(best, only(stoneAt(best))), Status.Seen);
  return best;
}

function playOut(move: Point): i32 {
  const start = journalTop;
  if (isPlace(move)) playStone(move, position.toPlay);
  return start;
}

/** The mover's stones must be lost after the one move only, and the other side's after the other only. */
function proveReason(played: Point, better: Point, target: Point): Reason {
  const isOwn = stoneAt(target) != opponentOf(position.toPlay);
  for (let index = 0; index < LINE_MOVES; index++) store<u16>(PROOF + (index << 1), NO_POINT);
  const doom = doomAfter(isOwn ? played : better, target, LINE_MOVES);
  if (!doom || (isOwn && !load<u16>(PROOF)) || doomAfter(isOwn ? better : played, target, 0)) return Reason.None;
  return isOwn ? doom : doom + Reason.CouldCatch - Reason.Caught;
}

/** Stones that have been proved lost, and how. PROOF has the line. */
@unmanaged
class Finding {
  reason: Reason;
  target: Point;
}

const finding: Finding = changetype<Finding>(memory.data(offsetof<Finding>()));

function findLostStones(played: Point, better: Point): Finding {
  borrowWorkspace(SEARCH_BYTES);
  maskStatus(0);
  finding.reason = Reason.None;
  for (let left = CHAINS_TRIED; left && !finding.reason; left--) {
    const start = playOut(played);
    finding.target = takeChainAtStake();
    rollBack(start);
    if (!finding.target) break;
    finding.reason = proveReason(played, better, finding.target);
  }
  giveBackWorkspace();
  return finding;
}

function adopt(mistake: Mistake, played: Point, lost: Finding): void {
  const isOwn = lost.reason < Reason.CouldCatch;
  mistake.reason = <u8>lost.reason;
  mistake.target = <i16>lost.target;
  mistake.setLine(!isOwn, PROOF);
  mistake.clearMarks();
  const start = playOut(played);
  const chain = flood(lost.target, only(stoneAt(lost.target)));
  for (let index = 0; index < chain.size; index++) mistake.mark(chain.member(index));
  rollBack(start);
}

function markArea(mistake: Mistake, played: Point): void {
  for (let point = nextPoint(NO_POINT), most = 0; point; point = nextPoint(point)) {
    let around = surveyedOwner(point);
    if (around >= LEAST_CHANGE) mistake.mark(point);
    for (let side = 0; side < 4; side++)
      if (stoneAt(beside(point, side)) != Colour.Outside) around += surveyedOwner(beside(point, side));
    if (around > most) mistake.target = <i16>point;
    most = max(most, around);
  }
  const better: Point = mistake.better;
  const distance = max(abs(xOf(better) - xOf(played)), abs(yOf(better) - yOf(played)));
  if (!mistake.reason && isPlace(better) && distance > SAME_AREA && mistake.isMarked(better))
    mistake.reason = <u8>Reason.Larger;
  if (mistake.reason == Reason.Larger) mistake.target = <i16>better;
}

/** After `weighMove`, at the same node. Returns false when cancelled. */
export function explainMistake(mistake: Mistake, played: Point): bool {
  for (let side = 0; side < 2; side++) {
    playAside(side ? mistake.better : played);
    for (let index = 0; index < LINE_MOVES; index++) playAside(mistake.moveOfLine(side != 0, index));
    const isComplete = side ? surveyChange() : glance(0);
    returnFromAside();
    if (!isComplete) return false;
  }
  markArea(mistake, played);
  const lost = findLostStones(played, mistake.better);
  if (lost.reason) adopt(mistake, played, lost);
  return true;
}

/** A template for the name of the mistake's target. */
export function reasonOf(mistake: Mistake): Text {
  const reason = <Reason>mistake.reason;
  if (reason == Reason.Caught) return phrase("%s can now be caught.");
  if (reason == Reason.Dies) return phrase("The group at %s dies.");
  if (reason == Reason.CouldCatch) return phrase("You could have caught %s.");
  if (reason == Reason.CouldKill) return phrase("You could have killed the group at %s.");
  if (reason == Reason.OwnTerritory) return phrase("It filled your own territory.");
  return reason == Reason.Larger ? phrase("The area around %s was larger.") : phrase("Points changed hands around %s.");
}
