// Draws the parts of one tile on the canvas. This is slow, pixel by pixel, so view/tiles keeps the results.

import { Text, textEnd } from "../base/text";
import { Colour } from "../go/board";
import { box, canvas, clearCanvas, disc, getPixel, setAround, setPixel, square } from "./canvas";
import { drawCentred, sizeToFit } from "./font";
import { CUT_SHIFT, HINT_SHIFT, Look, Mark, STONE_SHIFT } from "./look";
import { BLACK, Rgb, WHITE, blend, isColour, isDark, isMono, palette } from "./palette";

const SLATE: Rgb = 0x0861;
const SLATE_GLOSS: Rgb = 0x52cb;
const SHELL: Rgb = 0xce59;
const SHELL_RIM: Rgb = 0x6b4b;

function dot(diameter: i32, colour: Rgb): void {
  disc(diameter, 0, colour, colour);
}

export function drawStone(colour: Colour, background: Rgb): void {
  const size = canvas.width;
  clearCanvas(background);
  // On the dark board it is the black stones that need a rim.
  if (isDark && (colour == Colour.Black ? !isColour || background != palette.wood : !isColour)) {
    dot(size, colour == Colour.Black ? palette.edge : WHITE);
    if (colour == Colour.Black) dot(size - 2, BLACK);
  } else if (colour == Colour.Black) {
    disc(size, 0, isColour ? SLATE : BLACK, isColour ? SLATE_GLOSS : BLACK);
  } else if (size < 5) {
    dot(size, isMono ? BLACK : WHITE);
    square(0, WHITE);
  } else if (isColour) {
    dot(size, SHELL_RIM);
    disc(size - 1, 0, SHELL, WHITE);
  } else {
    dot(size, isMono || size > 7 ? BLACK : palette.grid);
    dot(size - 2, WHITE);
  }
}

/** The board's outer lines are darker than the rest; on mono screens they are doubled outwards instead. */
function drawArm(dx: i32, dy: i32, outwards: i32): void {
  const centre = canvas.width >> 1;
  const colour = outwards ? palette.edge : palette.grid;
  for (let step = 0; step <= centre; step++) {
    const x = centre + dx * step;
    const y = centre + dy * step;
    setPixel(x, y, colour);
    if (isMono && centre > 1) setPixel(dx ? x : x + outwards, dx ? y + outwards : y, colour);
  }
}

export function drawEmptyPoint(look: i32): void {
  clearCanvas(palette.wood);
  const outwardsX = look & Look.Left ? (look & Look.Right ? 0 : 1) : -1;
  const outwardsY = look & Look.Up ? (look & Look.Down ? 0 : 1) : -1;
  if (look & Look.Left) drawArm(-1, 0, outwardsY);
  if (look & Look.Right) drawArm(1, 0, outwardsY);
  if (look & Look.Up) drawArm(0, -1, outwardsX);
  if (look & Look.Down) drawArm(0, 1, outwardsX);
  if (look & Look.Star && canvas.width > 3) dot(3 + canvas.width / 12 + <i32>isMono, palette.edge);
}

export function stoneOf(look: i32): Colour {
  return (look & Look.Stone) >> STONE_SHIFT;
}

/** For marks and labels. */
function inkOn(look: i32): Rgb {
  return stoneOf(look) == Colour.Black ? WHITE : stoneOf(look) ? BLACK : palette.markup;
}

export function drawLabel(label: Text, look: i32): void {
  drawCentred(label, sizeToFit(textEnd(label) - label, canvas.width), inkOn(look));
}

function drawTriangle(radius: i32, ink: Rgb): void {
  const centre = canvas.width >> 1;
  const base = (radius * 2 + 1) / 3;
  for (let y = -radius; y <= base; y++) {
    const half = ((y + radius) * radius + ((radius + base) >> 1)) / (radius + base);
    box(centre - half, centre + y, half * 2 + 1, 1, ink);
  }
}

/** What stands out from the board, for a rim around black or white. */
function rimColour(): Rgb {
  return isDark && !isColour ? WHITE : BLACK;
}

function drawTerritory(owner: Colour, isEmpty: bool): void {
  // Among the lines, a small hollow square would pass for a white stone.
  if (isEmpty && !isColour && canvas.width < 9) {
    clearCanvas(palette.wood);
    return square(
      isMono ? <i32>(owner == Colour.Black) : 1,
      isMono ? rimColour() : owner == Colour.White ? WHITE : BLACK,
    );
  }
  const radius = canvas.width / 5;
  const ink = owner == Colour.White ? WHITE : BLACK;
  square(radius, isColour ? ink : rimColour());
  square(max(radius - 1, 0), ink);
}

function drawMark(mark: Mark, look: i32): void {
  if (mark >= Mark.BlackTerritory) return drawTerritory(mark - Mark.BlackTerritory + Colour.Black, !stoneOf(look));
  const size = canvas.width;
  const radius = max((size * 2 + 2) / 9, 1);
  const stroke = 1 + size / 20;
  const ink = inkOn(look);
  if (!stoneOf(look)) square(min(radius + 1, size >> 1), palette.wood);
  if (mark == Mark.Circle) disc(radius * 2 + 2, radius * 2 + 1 - stroke * 2, ink, ink);
  else if (mark == Mark.Triangle) drawTriangle(radius + size / 11, ink);
  else if (mark == Mark.Selected) square(size < 9 && stoneOf(look) ? 0 : radius, ink);
  else {
    for (let step = -radius; step <= radius; step++) {
      for (let inset = 0; inset < stroke; inset++) {
        if (mark == Mark.Square) setAround(step, radius - inset, ink);
        else if (step >= 0) setAround(step, step - inset, ink);
      }
    }
  }
}

function fade(): void {
  for (let y = 0; y < canvas.width; y++) {
    for (let x = 0; x < canvas.width; x++) {
      if (isColour) setPixel(x, y, blend(getPixel(x, y), palette.wood, 18));
      else if ((x + y) & 1) setPixel(x, y, palette.wood);
    }
  }
}

export function drawMarkup(look: i32): void {
  const size = canvas.width;
  const mark = look & Look.Mark;
  const isDead = mark >= Mark.BlackTerritory && stoneOf(look) == Colour.White - (mark - Mark.BlackTerritory);
  if (look & Look.Dim || isDead) fade();
  if (look & Look.Hint) {
    const ink = (look & Look.Hint) >> HINT_SHIFT == Colour.White ? WHITE : BLACK;
    dot((size + 3) >> 1, rimColour());
    if (ink != rimColour()) dot(((size + 3) >> 1) - (isColour ? 1 : 2), ink);
  }
  if (mark) drawMark(mark, look);
  else if (look & Look.LastMove) dot(size < 7 ? 1 : (size / 3) | 1, isColour ? palette.cursor : inkOn(look));
}

/** Red corner brackets. Without colour it is a black frame, with a white lining where there is room. */
function drawCursor(): void {
  const size = canvas.width;
  const stroke = size > 10 ? 1 + size / 16 : 1;
  const lining = isColour || size < 9 ? 0 : 1;
  const arm = isColour && size > 5 ? (size + 2) / 3 : size;
  for (let depth = 0; depth < stroke + lining; depth++) {
    const colour = depth < stroke ? palette.cursor : palette.paper;
    const reach = (size >> 1) - depth;
    for (let along = max((size >> 1) + 1 - arm, 0); along <= reach; along++) {
      setAround(along, reach, colour);
      setAround(-along, reach, colour);
    }
  }
}

/** What lies over stone, mark and label alike: the dashes of a cut edge, and the cursor. */
export function drawFrame(look: i32): void {
  const last = canvas.width - 1;
  for (let side = 0; side < 4; side++) {
    if (!((look >> CUT_SHIFT) & (1 << side))) continue;
    const across = side & 1 ? last : 0;
    for (let along = 0; along <= last; along++) {
      const colour = along & 2 ? palette.paper : palette.edge;
      if (side < 2) setPixel(across, along, colour);
      else setPixel(along, across, colour);
    }
  }
  if (look & Look.Cursor) drawCursor();
}
