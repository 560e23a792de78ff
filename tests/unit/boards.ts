import { Colour, boardHeight, boardWidth, clearBoard, setStone, stoneAt } from "../../assembly/go/board";
import { Point, pointAt } from "../../assembly/go/point";
import { Status, statusAt } from "../../assembly/go/score";

/** Rows are separated by spaces. Returns the point drawn as "*", which is left empty. */
export function setBoard(drawing: string): Point {
  const rows = drawing.split(" ");
  let marked = 0;
  clearBoard(rows[0].length, rows.length);
  for (let y = 0; y < boardHeight; y++) {
    for (let x = 0; x < boardWidth; x++) {
      if (rows[y].charAt(x) == "*") marked = pointAt(x, y);
      else setStone(pointAt(x, y), <Colour>".XO".indexOf(rows[y].charAt(x)));
    }
  }
  return marked;
}

/** With `counted`, dead stones are small letters, and territory is + for Black and - for White. */
export function drawBoard(counted: bool = false): string {
  let drawing = "";
  for (let y = 0; y < boardHeight; y++) {
    for (let x = 0; x < boardWidth; x++) {
      const stone = stoneAt(pointAt(x, y));
      const status = counted ? statusAt(pointAt(x, y)) : 0;
      drawing += stone ? (status & Status.Dead ? ".xo" : ".XO").charAt(stone) : ".+-".charAt(status & Status.Owner);
    }
    drawing += " ";
  }
  return drawing.trimEnd();
}
