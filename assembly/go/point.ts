/** A place on a grid with a one-point border. The rows are 64 apart because the players' CPUs cannot divide. */
export type Point = i32;

export const MAX_SIZE: i32 = 52;
export const ROW: i32 = 64;
export const GRID_POINTS: i32 = ROW * (MAX_SIZE + 2);

// These lie on the border, so no stone is ever on them.
export const NO_POINT: Point = 0;
export const PASS: Point = 1;
export const BAD_POINT: Point = 2;
const FIRST_POINT: Point = ROW + 1;

export function pointAt(x: i32, y: i32): Point {
  return (y << 6) + x + FIRST_POINT;
}

export function xOf(point: Point): i32 {
  return (point & (ROW - 1)) - 1;
}

export function yOf(point: Point): i32 {
  return (point >> 6) - 1;
}

export function isPlace(point: Point): bool {
  return point >= FIRST_POINT;
}

const STEPS: usize = memory.data<i8>([-1, 1, -64, 64, -65, -63, 63, 65]);

/** Sides 0 to 3 are the neighbours, 4 to 7 the diagonals. */
export function beside(point: Point, side: i32): Point {
  return point + load<i8>(side, STEPS);
}
