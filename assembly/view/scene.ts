import { ensure } from "../base/checks";
import { Text, phrase, text } from "../base/text";
import { Mistake } from "../game/review";
import { Colour, opponentOf } from "../go/board";
import { Point } from "../go/point";

/** Bits that turn the board on the screen. The swap comes first. */
export const enum Orientation {
  SwapAxes = 1,
  MirrorColumns = 2,
  MirrorRows = 4,
}

// What the app wants shown beyond the game itself, in a record for each lifetime.

/** The user's settings. */
@unmanaged
class Preferences {
  coordinates: i32;
  /** How many of the last moves carry their number. */
  moveNumbers: i32;
  childVariations: i32;
}

/** How the user looks at the open game. */
@unmanaged
class Viewing {
  cursor: Point;
  orientation: i32;
  /** The orientation is not the user's choice, so it ends with the game. */
  isTurnedByBook: bool;
  /** Left and Right step through the game. */
  stepping: bool;
  /** The cursor is where the pointer is. */
  ghost: bool;
  /** The game has had a comment, so the panel keeps room for one. */
  needsNote: bool;
}

/** What one mode shows. The next begins with zeros. */
@unmanaged
export class Scene {
  /** Pixels a point, or 0 for the default. */
  zoom: i32;
  /** Hides whatever would give the next move away. */
  noSpoilers: bool;
  territory: bool;
  tree: bool;
  /** The status is a result, so it is nobody's turn. */
  isOver: bool;
  /** Select plays a move, and no other mode is on. */
  isPlain: bool;
  /** Select plays a move, so a pointer shows the stone. */
  playsStones: bool;
  /** Black is shown as White, and White as Black. */
  swapsColours: bool;
  /** The panel has the graph of a review. */
  graph: bool;
  /** Which problem of how many, shown in place of the move's number; 0 of them for that. */
  exercise: i32;
  exercises: i32;
  solved: i32;
  /** The mode's label in menus, less " Mode". */
  modeName: Text;
  /** The tool's name, or a running score. */
  status: Text;
}

/** What is said of one position. */
@unmanaged
export class Remarks {
  /** Shown in the comment's place, or 0. */
  notice: Text;
  briefNotice: Text;
  /** The notice only names the move that has just been spoken. */
  isSpoken: bool;
  /** Its stones or its area are marked; or null. */
  mistake: Mistake;
  /** How many of `suggestion` are numbered on the board. */
  suggestions: i32;
}

export const preferences: Preferences = changetype<Preferences>(memory.data(offsetof<Preferences>()));
export const viewing: Viewing = changetype<Viewing>(memory.data(offsetof<Viewing>()));
export const scene: Scene = changetype<Scene>(memory.data(offsetof<Scene>()));
export const remarks: Remarks = changetype<Remarks>(memory.data(offsetof<Remarks>()));

export const MOST_SUGGESTIONS: i32 = 9;
const SUGGESTIONS: usize = memory.data(MOST_SUGGESTIONS * 2);

export function suggestion(index: i32): Point {
  return load<u16>(index << 1, SUGGESTIONS);
}

export function addSuggestion(point: Point): void {
  ensure(remarks.suggestions < MOST_SUGGESTIONS, text("too many suggestions"));
  store<u16>(remarks.suggestions++ << 1, point, SUGGESTIONS);
}

export function shownColour(colour: Colour): Colour {
  return scene.swapsColours ? opponentOf(colour) : colour;
}

export function colourName(colour: Colour): Text {
  return shownColour(colour) == Colour.Black ? phrase("Black") : phrase("White");
}
