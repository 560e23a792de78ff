import { Colour } from "../../assembly/go/board";
import { NO_POINT, PASS, Point, pointAt } from "../../assembly/go/point";
import { allowReading, readChain } from "../../assembly/engine/reading";
import { drawBoard, setBoard } from "./boards";

function read(drawing: string, target: Point, mover: Colour, reach: i32 = 0, effort: i32 = 50000000): Point {
  setBoard(drawing);
  allowReading(effort);
  const move = readChain(target, mover, reach);
  expect(drawBoard(false)).toBe(drawing);
  return move;
}

describe("reading", () => {
  const ladder = "........ ..X..... .XO..... .X...... ........ ........ ........ ........";

  it("follows a ladder to the edge", () => {
    expect(read(ladder, pointAt(2, 2), Colour.Black)).toBe(pointAt(3, 2));
  });

  it("sees a ladder breaker", () => {
    const broken = "........ ..X..... .XO..... .X...... ........ .....O.. ....O... ........";
    expect(read(broken, pointAt(2, 2), Colour.Black)).toBe(NO_POINT);
  });

  it("calls a chain safe when its effort is spent", () => {
    expect(read(ladder, pointAt(2, 2), Colour.Black, 0, 1)).toBe(NO_POINT);
    expect(read(ladder, pointAt(2, 2), Colour.White, 0, 0)).toBe(PASS);
  });

  it("knows that taking the stone of a snapback saves nothing", () => {
    expect(read("X.X.. OOX.. XX... .....", pointAt(0, 1), Colour.White)).toBe(NO_POINT);
  });

  it("saves a chain by a capture, where running fails", () => {
    expect(read(".OX.. XXO.. XX... .....", pointAt(1, 0), Colour.White)).toBe(pointAt(3, 0));
  });

  it("gives a race of three liberties to whoever moves first, if it reaches that far", () => {
    const race = "X......O XOOOXXXO XXXXOOOO ..XXOO.. ..XXOO..";
    expect(read(race, pointAt(1, 1), Colour.Black, 8)).not.toBe(NO_POINT);
    expect(read(race, pointAt(4, 1), Colour.White, 8)).not.toBe(NO_POINT);
    expect(read(race, pointAt(1, 1), Colour.Black, 0)).toBe(NO_POINT);
  });
});
