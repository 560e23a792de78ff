// Drawing into one small rectangle of the framebuffer. Nothing here clips: callers stay inside it.

import { blit } from "../host";
import { Address, clamp, copy } from "../base/bytes";
import { ensure } from "../base/checks";
import { text } from "../base/text";
import { OPAQUE, Rgb, blend } from "./palette";

/** The rectangle that is being drawn. */
@unmanaged
class Canvas {
  pixels: Address;
  width: i32;
  height: i32;
}

export const canvas: Canvas = changetype<Canvas>(memory.data(offsetof<Canvas>()));

export function useCanvas(at: Address, width: i32, height: i32): void {
  canvas.pixels = at;
  canvas.width = width;
  canvas.height = height;
}

export function showCanvas(x: i32, y: i32): void {
  blit(canvas.pixels, x, y, canvas.width, canvas.height);
}

function pixelAt(x: i32, y: i32): Address {
  ensure(<u32>x <= <u32>canvas.width && <u32>y <= <u32>canvas.height, text("a pixel is off the canvas"));
  return canvas.pixels + ((y * canvas.width + x) << 1);
}

export function getPixel(x: i32, y: i32): Rgb {
  return load<u16>(pixelAt(x, y));
}

export function setPixel(x: i32, y: i32, colour: Rgb): void {
  store<u16>(pixelAt(x, y), colour);
}

/** Doubles what is already filled, since a copy costs far less than a loop. */
export function clearCanvas(colour: Rgb): void {
  const size = canvas.width * canvas.height * 2;
  store<u32>(canvas.pixels, colour * 0x10001);
  for (let filled = 4; filled < size; filled <<= 1)
    copy(canvas.pixels + filled, canvas.pixels, min(filled, size - filled));
}

export function box(x: i32, y: i32, width: i32, height: i32, colour: Rgb): void {
  const rowBytes = canvas.width << 1;
  for (let row = pixelAt(x, y); height > 0; height--, row += rowBytes) {
    for (let at = row + (width << 1); at > row;) store<u16>((at -= 2), colour);
  }
}

/** Draws rows of up to five pixels, one byte each with the lowest bit leftmost, enlarged `size` times. */
export function stamp(rows: Address, count: i32, x: i32, y: i32, size: i32, colour: Rgb): void {
  const rowBytes = canvas.width << 1;
  for (let at = pixelAt(x, y); count > 0; count--, at += rowBytes, y += size) {
    let bits: i32 = load<u8>(rows++);
    if (size > 1) {
      for (let left = x; bits; bits >>= 1, left += size) if (bits & 1) box(left, y, size, size, colour);
      continue;
    }
    if (bits & 1) store<u16>(at, colour);
    if (bits & 2) store<u16>(at, colour, 2);
    if (bits & 4) store<u16>(at, colour, 4);
    if (bits & 8) store<u16>(at, colour, 6);
    if (bits & 16) store<u16>(at, colour, 8);
  }
}

// The rest draws about the centre of a square canvas of odd size.

export function square(radius: i32, colour: Rgb): void {
  const corner = (canvas.width >> 1) - radius;
  box(corner, corner, radius * 2 + 1, radius * 2 + 1, colour);
}

/** Sets a pixel and its three images, turned by quarters. */
export function setAround(dx: i32, dy: i32, colour: Rgb): void {
  const centre = canvas.width >> 1;
  setPixel(centre + dx, centre + dy, colour);
  setPixel(centre - dy, centre + dx, colour);
  setPixel(centre - dx, centre - dy, colour);
  setPixel(centre + dy, centre - dx, colour);
}

/** How much of a pixel lies inside a circle, from its squared distance to the centre. */
function coverage(diameter: i32, distance2: i32): i32 {
  return clamp(((diameter * diameter - 4 * distance2) * 8) / diameter + 13, 0, OPAQUE);
}

/** An anti-aliased disc, or a ring when `hole` is not 0. `gloss` lights it from the upper left. */
export function disc(diameter: i32, hole: i32, colour: Rgb, gloss: Rgb): void {
  const centre = canvas.width >> 1;
  const reach = min(diameter >> 1, centre);
  const light = diameter / 5;
  for (let y = -reach; y <= reach; y++) {
    for (let x = -reach; x <= reach; x++) {
      const distance2 = x * x + y * y;
      const alpha = coverage(diameter, distance2) - (hole ? coverage(hole, distance2) : 0);
      if (alpha <= 0) continue;
      let shade = colour;
      if (gloss != colour) {
        const fromLight2 = (x + light) * (x + light) + (y + light) * (y + light);
        shade = blend(gloss, colour, min((fromLight2 * 112) / (diameter * diameter), OPAQUE));
      }
      const at = pixelAt(centre + x, centre + y);
      store<u16>(at, alpha == OPAQUE ? shade : blend(load<u16>(at), shade, alpha));
    }
  }
}
