import { Text } from "../base/text";
import { Point } from "../go/point";

/** Bits that turn the board on the screen. The swap comes first. */
export const enum Orientation {
  SwapAxes = 1,
  MirrorColumns = 2,
  MirrorRows = 4,
}

/** What the app wants shown, beyond the game itself. */
@unmanaged
class Scene {
  cursor: Point;
  /** Pixels a point, or 0 for the default. */
  zoom: i32;
  orientation: i32;
  coordinates: i32;
  /** How many of the last moves carry their number. */
  moveNumbers: i32;
  childVariations: i32;
  /** Hides whatever would give the next move away. */
  noSpoilers: bool;
  territory: bool;
  tree: bool;
  /** The status is a result, so it is nobody's turn. */
  isOver: bool;
  /** Left and Right step through the game. */
  stepping: bool;
  /** The tool's name, or a running score. */
  status: Text;
}

export const scene: Scene = changetype<Scene>(memory.data(offsetof<Scene>()));
