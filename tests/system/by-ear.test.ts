// A listener who has only the arrows, Select and the two menu buttons, and knows only what was spoken.

import assert from "node:assert/strict";
import { test } from "node:test";
import { BLACK, Board, PASS, WHITE } from "../../tools/problems/board.js";
import { Disk } from "../support/disk.js";
import { Session } from "../support/session.js";

const COLUMNS = "ABCDEFGHJ";

class Listener {
  disk = new Disk();
  private session = new Session(this.disk);

  constructor() {
    this.session.send("voice on");
  }

  press = (action) => this.session.send(`do ${action}`).values("speech");
  end = () => this.session.end();

  /** Goes down each list until it hears the label. Returns what follows the last choice. */
  choose(heard, ...labels) {
    for (const label of labels) {
      for (let left = 60; !label.test(heard.at(-1)); heard = this.press("down"))
        assert.ok(left--, `never heard ${label}`);
      heard = this.press("select");
    }
    return heard;
  }

  playAt(x, y, size) {
    while (!this.press("right")[0].startsWith(`${COLUMNS[x]} `));
    while (!this.press("down")[0].includes(` ${size - y} `));
    return this.press("select");
  }
}

test("a whole game against the computer is played, counted and saved by ear", () => {
  const listener = new Listener();
  let heard = listener.choose(
    listener.press("menu"),
    /^New/,
    /^Play the/,
    /^Board Size/,
    /^9$/,
    /^Level/,
    /^1 /,
    /^Start/,
  );
  let board = new Board(9);
  const moves = [];
  const pointOf = (column, row) => (column ? (9 - row) * 9 + COLUMNS.indexOf(column) : PASS);
  // It builds a wall across the middle, takes what is in atari, and then passes.
  const wanted = () => [
    ...board
      .chains()
      .flatMap(({ stones, liberties }) =>
        liberties.length === 1 && board.stones[stones[0]] === WHITE ? liberties : [],
      ),
    ...[4, 3, 5, 2, 6, 1, 7, 0, 8].flatMap((x) => [36 + x, 27 + x]),
  ];
  while (!heard.some((words) => / by territory/.test(words))) {
    assert.ok(moves.length < 250);
    const move =
      moves.length < 50
        ? wanted().find((at) => at !== board.ko && board.after(at, BLACK)?.chainAt(at).liberties.length > 1)
        : undefined;
    heard =
      move === undefined
        ? listener.choose(listener.press("context"), /^Pass/)
        : listener.playAt(move % 9, Math.floor(move / 9), 9);
    assert.doesNotMatch(heard.join(), /Illegal/);
    for (const [, colour, column, row] of heard.join("\n").matchAll(/^(black|white) (?:([A-J]) (\d)|pass)/gm)) {
      board = board.after(pointOf(column, row), colour === "black" ? BLACK : WHITE);
      moves.push(`;${colour[0].toUpperCase()}[${board.sgfPoint(pointOf(column, row))}]`);
    }
  }
  const [, winner, margin] = /(black|white) by ([\d.]+)/.exec(heard.join());
  assert.match(listener.choose(listener.press("context"), /^Accept/).join(), new RegExp(`You (win|lose) by ${margin}`));
  const path = /Saved (\S+)/.exec(listener.choose(listener.press("menu"), /^Save$/).join(" "))[1];
  listener.end();
  const sgf = listener.disk.text(path);
  assert.ok(moves.length > 20 && sgf.includes(`RE[${winner[0].toUpperCase()}+${margin}]`));
  assert.deepEqual(sgf.match(/;[BW]\[\w*\]/g), moves);
});

test("a problem is solved by ear", () => {
  const listener = new Listener();
  assert.ok(
    listener.choose(listener.press("menu"), /^Learn/, /^Problems/, /^1 /).includes("Capture the marked stones."),
  );
  const board = new Board(7);
  for (const words of listener.choose(listener.press("context"), /^Speak/, /^Position/)) {
    for (const [, columns, row] of words.matchAll(/,((?: [A-G])+) (\d)/g))
      for (const column of columns.match(/\w/g))
        board.stones[(7 - row) * 7 + COLUMNS.indexOf(column)] = words.startsWith("black") ? BLACK : WHITE;
  }
  const [move] = board
    .chains()
    .find(({ stones, liberties }) => board.stones[stones[0]] === WHITE && liberties.length === 1).liberties;
  assert.match(listener.playAt(move % 7, Math.floor(move / 7), 7).join(), /captures \d.*Right!/);
  listener.end();
});
