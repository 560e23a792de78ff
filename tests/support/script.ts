// Phrases of the script language.

export const menu = (...labels) => ["do menu", ...labels.map((label) => `choose ${label}`)];
export const context = (...labels) => ["do context", ...labels.map((label) => `choose ${label}`)];
export const at = (points) => points.split(" ").flatMap((point) => [`cursor ${point}`, "do select"]);
export const forward = (nodes = 1) => `do forward ${nodes}`;
export const back = (nodes = 1) => `do back ${nodes}`;
export const save = menu("Save");
export const saveAs = (name) => [...menu("Save As"), `type ${name}`];
export const open = (path) => [...menu("Open"), `type ${path}`];
export const undo = context("Edit", "Undo");
export const redo = context("Edit", "Redo");
export const comment = (text) => [...context("Add/Edit Comment"), `type ${text}`];
export const info = (field, text) => [...menu("Game Info", field), `type ${text}`, "board"];
export const option = (label, answer) => [...menu("Options", label), answer, "board"];

export function newGame(size, handicap = 0) {
  return [...menu("New", "Board Size"), `type ${size}`, "choose Handicap", `type ${handicap}`, "choose Start"];
}

export const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
export const pointName = (x, y) => LETTERS[x] + LETTERS[y];
export const stoneAt = (dump, point) => dump.board[LETTERS.indexOf(point[1])][LETTERS.indexOf(point[0])];

/** The points that hold "X", "O" or ".", row by row. */
export function pointsWith(dump, stone) {
  return dump.board.flatMap((row, y) => [...row].flatMap((cell, x) => (cell === stone ? [pointName(x, y)] : [])));
}

/** Sorts a run's JSON Lines by kind. */
export function sortEvents(events) {
  const dumps = events.filter((event) => event.board);
  const values = (key) => events.filter((event) => key in event).map((event) => event[key]);
  const messages = values("message");
  return {
    events,
    dumps,
    last: dumps.at(-1),
    messages,
    said: messages.join("\n"),
    texts: values("text"),
    menus: events.filter((event) => event.menu),
    values,
  };
}

export const parseLines = (output) =>
  output
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
