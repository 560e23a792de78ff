/** RGB565, whatever the screen. On grey and mono screens only their own shades are used. */
export type Rgb = i32;

export const BLACK: Rgb = 0x0000;
export const WHITE: Rgb = 0xffff;
const DARK_GREY: Rgb = 0x52aa;
const LIGHT_GREY: Rgb = 0xad55;

export const OPAQUE: i32 = 32;

@unmanaged
class Palette {
  wood: u16;
  grid: u16;
  /** The outer lines, star points and the rims of white stones. */
  edge: u16;
  cursor: u16;
  /** Marks and labels on empty points. */
  markup: u16;
  paper: u16;
  ink: u16;
}

const COLOUR: usize = memory.data<u16>([0xe5ad, 0x8b25, 0x3942, 0xe800, 0x0994, 0xf77b, 0x2103]);
const GREY: usize = memory.data<u16>([<u16>LIGHT_GREY, <u16>DARK_GREY, 0, 0, 0, <u16>WHITE, 0]);
const MONO: usize = memory.data<u16>([<u16>WHITE, 0, 0, 0, 0, <u16>WHITE, 0]);

export let palette: Palette = changetype<Palette>(COLOUR);
export let isColour: bool = true;
export let isMono: bool = false;

export function choosePalette(depth: i32): void {
  isColour = depth > 2;
  isMono = depth == 1;
  palette = changetype<Palette>(isColour ? COLOUR : isMono ? MONO : GREY);
}

const SPREAD_MASK: i32 = 0x07e0f81f;

/** Lays `top` over `under` with an alpha of 0 to OPAQUE. */
export function blend(under: Rgb, top: Rgb, alpha: i32): Rgb {
  if (isMono) return alpha * 2 >= OPAQUE ? top : under;
  // With green moved to the upper half, one multiplication serves all three channels.
  const a = (under | (under << 16)) & SPREAD_MASK;
  const b = (top | (top << 16)) & SPREAD_MASK;
  const mixed = ((a * (OPAQUE - alpha) + b * alpha) >>> 5) & SPREAD_MASK;
  if (isColour) return (mixed | (mixed >>> 16)) & 0xffff;
  const level = mixed & 31;
  return level < 5 ? BLACK : level < 16 ? DARK_GREY : level < 26 ? LIGHT_GREY : WHITE;
}
