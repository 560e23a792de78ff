// Where a move can still change the count by territory, once the other side has passed. A stone inside a closed border
// costs a point, and filling a dame only makes the other side pass again.
import { SCRATCH } from "../base/buffer";
import {
  Colour,
  boardHeight,
  boardWidth,
  copyStonesFrom,
  copyStonesTo,
  nextPoint,
  opponentOf,
  stoneAt,
} from "../go/board";
import { flood, member, memberCount, only } from "../go/group";
import { NO_POINT, Point } from "../go/point";
import {
  Status,
  liftDeadStones,
  markGroup,
  maskStatus,
  soleBorder,
  statusAt,
  stonesOf,
  tallyBoard,
  territoryOf,
} from "../go/score";
import { assignTerritory } from "../go/territory";
import { addEffort } from "./effort";
import { FIRMLY, surveyedOwner, surveyedOwnerOfGroup } from "./survey";

/** A larger area between the two sides is unplayed board, whoever may get it. */
const LARGEST_DAME: i32 = 5;
const EFFORT_A_POINT: i32 = 8000;

function markStonesGivenUp(toPlay: Colour): void {
  maskStatus(0);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (!stoneAt(point) || statusAt(point)) continue;
    flood(point, only(stoneAt(point)));
    const held = surveyedOwnerOfGroup();
    markGroup(Status.Seen | ((stoneAt(point) == toPlay ? held : -held) < 0 ? Status.Dead : 0));
  }
  maskStatus(Status.Dead);
}

/** Of the last flood: whether it holds territory that a gap leaves to nobody. */
function holdsTerritory(): bool {
  let owned = 0;
  for (let index = 0; index < memberCount(); index++) owned += <i32>(abs(surveyedOwner(member(index))) >= FIRMLY);
  return owned > 1 || memberCount() > LARGEST_DAME;
}

/** After a survey for the side to play: its lead in territory and dead stones, were the game to end now. */
export function leadOnBoard(toPlay: Colour): i32 {
  markStonesGivenUp(toPlay);
  assignTerritory(false);
  tallyBoard(false);
  return territoryOf(toPlay) + stonesOf(toPlay) - territoryOf(opponentOf(toPlay)) - stonesOf(opponentOf(toPlay));
}

/** After such a survey. Returns how many points they have. */
export function findOpenAreas(toPlay: Colour): i32 {
  let points = 0;
  addEffort(boardWidth * boardHeight * EFFORT_A_POINT);
  copyStonesTo(SCRATCH);
  markStonesGivenUp(toPlay);
  liftDeadStones();
  maskStatus(0);
  for (let point = nextPoint(NO_POINT); point; point = nextPoint(point)) {
    if (stoneAt(point) || statusAt(point)) continue;
    flood(point, only(Colour.Empty));
    const isClosed = soleBorder() != Colour.Empty && memberCount() * 2 < boardWidth * boardHeight;
    const isOpen = !isClosed && holdsTerritory();
    markGroup(Status.Seen | (isOpen ? Status.Open : 0));
    if (isOpen) points += memberCount();
  }
  copyStonesFrom(SCRATCH);
  return points;
}

export function isInOpenArea(point: Point): bool {
  return (statusAt(point) & Status.Open) != 0;
}
