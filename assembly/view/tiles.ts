// The framebuffer is a pool of tiles, one point each. A tile is drawn once for each look, then only shown.

import { blit } from "../host";
import { Address, alignUp, byteAt, clear, copy, setByte, setWord, wordAt } from "../base/bytes";
import { ensure } from "../base/checks";
import { Shared, borrowerOf } from "../base/loans";
import { Text, text } from "../base/text";
import { Colour } from "../go/board";
import { tilePool, timesTilesLost } from "../sgf/workspace";
import { clearCanvas, showCanvas, useCanvas } from "./canvas";
import { layout, screen } from "./layout";
import { Look } from "./look";
import { Rgb, isDark, palette } from "./palette";
import { scene } from "./scene";
import { drawEmptyPoint, drawFrame, drawLabel, drawMarkup, drawStone, stoneOf } from "./sprites";

const MOST_TILES: i32 = 64;
const LOOKS: Address = <i32>memory.data(MOST_TILES * 4);
const BUCKETS: Address = <i32>memory.data(256);
/** The first two are the plain stones. */
const FIRST_CACHED: i32 = 2;

/** The pool, as it is divided for one size of cell. */
@unmanaged
class Tiles {
  start: Address;
  /** After the cached tiles, and as large as the largest cell: lettering needs more than a small one. */
  scratch: Address;
  bytes: i32;
  count: i32;
  nextVictim: i32;
  stonesDrawn: i32;
  /** What the tiles were drawn for: it changes with the palette, and when their memory has been borrowed. */
  drawnFor: i32;
  smallStoneSize: i32;
}

const tiles: Tiles = changetype<Tiles>(memory.data(offsetof<Tiles>()));

function largestTileBytes(): i32 {
  return max(alignUp(screen.largestCell * screen.largestCell * 2), 1924);
}

export function tilePoolBytes(): i32 {
  return 7 * largestTileBytes();
}

/** Call before painting. */
export function prepareTiles(): void {
  ensure(!borrowerOf(Shared.Tiles), borrowerOf(Shared.Tiles));

  const bytes = alignUp(layout.cell * layout.cell * 2);
  const circumstances = (timesTilesLost() << 2) | ((<i32>scene.swapsColours) << 1) | (<i32>isDark);
  if (bytes == tiles.bytes && circumstances == tiles.drawnFor) return;
  tiles.drawnFor = circumstances;
  tiles.start = tilePool;
  tiles.scratch = tiles.start + 6 * largestTileBytes();
  tiles.smallStoneSize = 0;
  tiles.bytes = bytes;
  tiles.count = min((tiles.scratch - tiles.start) / bytes, MOST_TILES);
  tiles.nextVictim = FIRST_CACHED;
  tiles.stonesDrawn = 0;
  clear(LOOKS, MOST_TILES * 4);
}

function tileAt(index: i32): Address {
  ensure(<u32>index < <u32>tiles.count, text("there is no such tile"));
  ensure(tiles.start == tilePool, text("the tiles have moved since they were prepared"));
  return tiles.start + index * tiles.bytes;
}

/** Starts a blank canvas no larger than the largest tile. */
export function beginScratch(width: i32, height: i32, background: Rgb): void {
  ensure(width * height * 2 <= largestTileBytes(), text("a canvas is larger than a tile"));
  useCanvas(tiles.scratch, width, height);
  clearCanvas(background);
}

const LARGEST_SMALL_STONE: i32 = 13;
const SMALL_STONE_BYTES: i32 = (LARGEST_SMALL_STONE * LARGEST_SMALL_STONE * 2 + 3) & ~3;
const SMALL_STONES: Address = <i32>memory.data(2 * SMALL_STONE_BYTES);

/** On the panel's paper, in the middle of a square. */
export function showSmallStone(colour: Colour, x: i32, y: i32, room: i32): void {
  const size = min(room, LARGEST_SMALL_STONE);
  for (let side = 0; side < 2 && size != tiles.smallStoneSize; side++) {
    useCanvas(SMALL_STONES + side * SMALL_STONE_BYTES, size, size);
    drawStone(Colour.Black + side, palette.paper);
  }
  tiles.smallStoneSize = size;
  const inset = (room - size) >> 1;
  blit(SMALL_STONES + (colour - Colour.Black) * SMALL_STONE_BYTES, x + inset, y + inset, size, size);
}

function drawTile(at: Address, look: i32, label: Text): void {
  if (scene.swapsColours && look & Look.Stone) look ^= Look.Stone;
  const stone = stoneOf(look);
  if (stone != Colour.Empty && !(tiles.stonesDrawn & stone)) {
    tiles.stonesDrawn |= stone;
    useCanvas(tileAt(stone - Colour.Black), layout.cell, layout.cell);
    drawStone(stone, palette.wood);
  }
  useCanvas(at, layout.cell, layout.cell);
  if (stone) copy(at, tileAt(stone - Colour.Black), tiles.bytes);
  else drawEmptyPoint(label ? 0 : look);
  if (!label || look & Look.Dim) drawMarkup(label ? Look.Dim : look);
  if (label) drawLabel(label, look);
  if (look & (Look.Cuts | Look.Cursor)) drawFrame(look);
}

/** Never 0, which marks a free tile. */
const IN_USE: i32 = 1 << 30;

function findTile(key: i32): i32 {
  for (let index = FIRST_CACHED; index < tiles.count; index++) if (wordAt(LOOKS + (index << 2)) == key) return index;
  const index = tiles.nextVictim;
  if (++tiles.nextVictim == tiles.count) tiles.nextVictim = FIRST_CACHED;
  setWord(LOOKS + (index << 2), key);
  drawTile(tileAt(index), key, 0);
  return index;
}

export function drawTileAhead(look: i32): void {
  findTile(look | IN_USE);
}

export function showTile(look: i32, x: i32, y: i32): void {
  // A stone hides the lines, so one tile serves it anywhere.
  const key = (look & Look.Stone ? look & ~(Look.Lines | Look.Star) : look) | IN_USE;
  const bucket = BUCKETS + ((key * <i32>0x9e3779b1) >>> 24);
  let index = byteAt(bucket);
  if (wordAt(LOOKS + (index << 2)) != key) setByte(bucket, (index = findTile(key)));
  blit(tiles.start + index * tiles.bytes, x, y, layout.cell, layout.cell);
}

/** The label must be one that `sizeToFit` finds room for. */
export function showLabelledTile(look: i32, label: Text, x: i32, y: i32): void {
  drawTile(tiles.scratch, look, label);
  showCanvas(x, y);
}
