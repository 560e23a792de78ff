import { guessDeadStones, reviveUntakeable } from "../../assembly/go/life";
import { Colour } from "../../assembly/go/board";
import { Point, pointAt } from "../../assembly/go/point";
import { assignTerritory } from "../../assembly/go/territory";
import { Status, Tally, maskStatus, statusAt, tallyBoard, toggleDead } from "../../assembly/go/score";
import { drawBoard, setBoard } from "./boards";

function lead(drawing: string, byArea: bool): i32 {
  setBoard(drawing);
  guessDeadStones();
  assignTerritory(byArea);
  const tally = tallyBoard(byArea, changetype<Tally>(memory.data(offsetof<Tally>())));
  return tally.pointsOf(Colour.Black) - tally.pointsOf(Colour.White);
}

/** Whether White's chain on a point stays dead once it is marked so. */
function canBeTaken(drawing: string, point: Point): bool {
  setBoard(drawing);
  maskStatus(0);
  toggleDead(point);
  reviveUntakeable(Colour.White);
  expect(drawBoard(false)).toBe(drawing);
  return (statusAt(point) & Status.Dead) != 0;
}

describe("a siege", () => {
  it("takes a bulky five, by filling it with a square", () => {
    expect(canBeTaken("...OX. ..OOX. OOOXX. XXXX.. ......", pointAt(3, 0))).toBe(true);
  });

  it("leaves two eyes, and a seki with an eye each", () => {
    expect(canBeTaken(".O.OX. OOOOX. XXXXX. ......", pointAt(1, 0))).toBe(false);
    expect(canBeTaken(".O.X.XO. OOXXXXO. XXOOOOO. .XO..... .XO.....", pointAt(1, 0))).toBe(false);
  });

  it("leaves a seki around three stones, although it has outside liberties", () => {
    expect(canBeTaken(".XXX.O.X. OOOOOO.X. XXXXXXXX. .........", pointAt(5, 0))).toBe(false);
  });
});

describe("counting", () => {
  it("finds a stone in territory dead, and counts it twice", () => {
    expect(lead("..XO. O.XO. ..XO. ..XO. ..XO.", false)).toBe(6);
    expect(drawBoard(true)).toBe("++XO- o+XO- ++XO- ++XO- ++XO-");
  });

  it("gives dame to nobody", () => {
    expect(lead(".X.O.. .X.O.. .X.O.. .X.O.. .X.O..", true)).toBe(-5);
    expect(drawBoard(true)).toBe("+X.O-- +X.O-- +X.O-- +X.O-- +X.O--");
  });

  it("kills a group with one eye", () => {
    lead(".OX....XO. OOX....XO. XXX....XO. .......XO. .......XO.", false);
    expect(drawBoard(true).slice(0, 14)).toBe("+oX++++XO- ooX");
  });

  it("leaves a seki alive, with its eyes counted only by area", () => {
    const seki = ".X.O.OX.. XXXOOOX.. OOOXXXX.. ..OOOOX.. .....OX..";
    lead(seki, false);
    expect(drawBoard(true).slice(0, 9)).toBe(".X.O.OX++");
    lead(seki, true);
    expect(drawBoard(true).slice(0, 9)).toBe("+X.O-OX++");
  });

  it("kills nothing on an open board", () => {
    expect(lead("..... .X... ...O. .....", false)).toBe(0);
    expect(drawBoard(true)).toBe("..... .X... ...O. .....");
  });
});
