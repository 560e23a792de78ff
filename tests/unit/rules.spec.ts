import { Colour, journalTop, rollBack, setStone } from "../../assembly/go/board";
import { NO_POINT, pointAt } from "../../assembly/go/point";
import { Verdict, judgeMove, koAfter, playStone } from "../../assembly/go/rules";
import { drawBoard, setBoard } from "./boards";

function verdictForBlack(drawing: string, suicideAllowed: bool = false): i32 {
  return judgeMove(setBoard(drawing), Colour.Black, NO_POINT, suicideAllowed);
}

function koAfterBlackPlays(drawing: string): i32 {
  const move = setBoard(drawing);
  return koAfter(move, playStone(move, Colour.Black));
}

describe("playing a stone", () => {
  it("takes every chain that it leaves without liberties", () => {
    expect(playStone(setBoard("O*OX XOOX .XX."), Colour.Black)).toBe(4);
    expect(drawBoard()).toBe(".X.X X..X .XX.");
  });

  it("takes before it could die itself", () => {
    expect(playStone(setBoard("*OX OX. ..."), Colour.Black)).toBe(1);
    expect(drawBoard()).toBe("X.X OX. ...");
  });

  it("removes its own chain after a forced suicide", () => {
    expect(playStone(setBoard("X*O OO. ..."), Colour.Black)).toBe(-2);
    expect(drawBoard()).toBe("..O OO. ...");
  });

  it("starts a ko only as a lone stone in atari that took one", () => {
    expect(koAfterBlackPlays(".XO. XO*O .XO.")).toBe(pointAt(1, 1));
    expect(koAfterBlackPlays(".XOO XO*X .XOO")).toBe(NO_POINT);
    expect(koAfterBlackPlays(".XO. XO*. .XO.")).toBe(NO_POINT);
  });
});

describe("judging a move", () => {
  it("allows a move with a liberty, a living neighbour or a capture", () => {
    expect(verdictForBlack("*. O.")).toBe(Verdict.Legal);
    expect(verdictForBlack("*X. OO.")).toBe(Verdict.Legal);
    expect(verdictForBlack("*OX OX. ...")).toBe(Verdict.Legal);
  });

  it("allows suicide only by the rules, and never of one stone", () => {
    expect(verdictForBlack("X*O OO. ...")).toBe(Verdict.Suicide);
    expect(verdictForBlack("X*O OO. ...", true)).toBe(Verdict.Legal);
    expect(verdictForBlack("*O O.", true)).toBe(Verdict.Suicide);
    expect(verdictForBlack("*", true)).toBe(Verdict.Suicide);
  });
});

describe("the journal", () => {
  it("takes a capture back", () => {
    const point = setBoard("O*OX XOOX .XX.");
    const before = journalTop;
    playStone(point, Colour.Black);
    expect(rollBack(before)).toBe(true);
    expect(drawBoard()).toBe("O.OX XOOX .XX.");
  });

  it("refuses to go back farther than it remembers", () => {
    const point = setBoard("*.");
    for (let change = 0; change < 2000; change++) setStone(point, Colour.White);
    expect(rollBack(1)).toBe(false);
    expect(drawBoard()).toBe("O.");
  });
});
