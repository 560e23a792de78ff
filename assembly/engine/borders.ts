// Where a move can still change the count by territory, once the other side has passed. A stone inside a closed border
// costs a point, and filling a dame only makes the other side pass again.
import { Colour, beginTrial, boardHeight, boardWidth, endTrial, nextPoint, opponentOf, stoneAt } from "../go/board";
import { Group, flood, only } from "../go/group";
import { NO_POINT, Point } from "../go/point";
import { Status, Tally, liftDeadStones, markGroup, maskStatus, soleBorder, statusAt, tallyBoard } from "../go/score";
import { assignTerritory } from "../go/territory";
import { addEffort } from "./effort";
import { FIRMLY, surveyedOwner, surveyedOwnerOfGroup } from "./survey";

/** A larger area between the two sides is unplayed board, whoever may get it. */
const LARGEST_DAME: i32 = 5;
const EFFORT_A_POINT: i32 = 5000;

const tally: Tally = changetype<Tally>(memory.data(offsetof<Tally>()));

function markStonesGivenUp(toPlay: Colour): void {
  maskStatus(0);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (!stoneAt(point) || statusAt(point)) continue;
    const group = flood(point, only(stoneAt(point)));
    const held = surveyedOwnerOfGroup(group);
    markGroup(group, Status.Seen | ((stoneAt(point) == toPlay ? held : -held) < 0 ? Status.Dead : 0));
  }
  maskStatus(Status.Dead);
}

/** Of a group: whether it holds territory that a gap leaves to nobody. */
function holdsTerritory(group: Group): bool {
  let owned = 0;
  for (let index = 0; index < group.size; index++) owned += <i32>(abs(surveyedOwner(group.member(index))) >= FIRMLY);
  return owned > 1 || group.size > LARGEST_DAME;
}

/** After a survey for the side to play: its lead in territory and dead stones, were the game to end now. */
export function leadOnBoard(toPlay: Colour): i32 {
  markStonesGivenUp(toPlay);
  assignTerritory(false);
  tallyBoard(false, tally);
  return tally.pointsOf(toPlay) - tally.pointsOf(opponentOf(toPlay));
}

/** After such a survey. Returns how many points they have. */
export function findOpenAreas(toPlay: Colour): i32 {
  let points = 0;
  addEffort(boardWidth * boardHeight * EFFORT_A_POINT);
  beginTrial();
  markStonesGivenUp(toPlay);
  liftDeadStones();
  maskStatus(0);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (stoneAt(point) || statusAt(point)) continue;
    const group = flood(point, only(Colour.Empty));
    const isClosed = soleBorder(group) != Colour.Empty && group.size * 2 < boardWidth * boardHeight;
    const isOpen = !isClosed && holdsTerritory(group);
    markGroup(group, Status.Seen | (isOpen ? Status.Open : 0));
    if (isOpen) points += group.size;
  }
  endTrial();
  return points;
}

export function isInOpenArea(point: Point): bool {
  return (statusAt(point) & Status.Open) != 0;
}
