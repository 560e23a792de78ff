// Wanders through every activity on the checked module, with restarts, power cuts and changes of language.

import assert from "node:assert/strict";
import { bindingsOf, readTargets } from "../../tools/keymaps.js";
import { inRoot } from "../../tools/paths.js";
import { Random } from "../../tools/random.js";
import { Disk } from "./disk.js";
import { Module } from "./module.js";
import { Session } from "./session.js";
import { assertSabakiAgrees, ourTree } from "./tree.js";

const TARGETS = readTargets();
const SIZES = ["1", "2", "1:19", "19:5", "52", "5", "7", "7", "9", "9"];
const LANGUAGES = ["en", "de", "ja", "ko", "ru", "zh"];
/** Menus that lead into an activity or a tool. Null stands for any item. */
const WAYS_IN = [
  ["Learn", "Lessons", null],
  ["Learn", "Problems", null],
  ["Learn", "Today"],
  ["Study", "Play the Computer", "Start"],
  ...["Review", "Problem Mode", "Guess Mode", "Joseki Mode", "Estimate", "Score", "Hint", "Look Up"].map((item) => [
    "Study",
    item,
  ]),
  ["View", "Tree View"],
  ["Edit", null],
  ["Files", "Recent Files", null],
  [null, null, null],
];

export function randomPress(random, target) {
  if (target.hasTouchscreen && !random.below(4))
    return `touch ${random.below(target.width)} ${random.below(target.height)}`;
  const bindings = bindingsOf(target);
  const { button, modifier, isLong } = random.below(5)
    ? random.pick(bindings)
    : bindings.find(({ action }) => action === "select");
  return `${isLong || !random.below(20) ? "hold" : "press"} ${modifier ? `${modifier}+` : ""}${button}`;
}

class Walk {
  modes = new Set();
  presses = 0;

  constructor(seed) {
    this.random = new Random(seed);
    this.target = this.random.pick(TARGETS);
    const size = SIZES[seed % SIZES.length];
    const moves = Number(size) > 4 ? "AB[ab];B[cc]C[note];W[dd](;B[aa];W[cd]C[RIGHT])(;B[dc])" : ";B[aa];W[]";
    this.disk = new Disk({ "/sgf/start.sgf": `(;GM[1]FF[4]CA[UTF-8]SZ[${size}]${moves})` });
    this.start("/sgf/start.sgf");
  }

  start(file) {
    this.player = new Session(this.disk, file, { target: this.target.name, program: inRoot("build/goban-checked") });
  }

  /** Once the program has ended, by Quit or a power cut, nothing is sent until the next start. */
  send(...script) {
    if (this.player.hasEnded) return { menus: [], said: "" };
    const reply = this.player.send(script);
    assert.doesNotMatch(reply.said, /trap|Internal error|damaged/);
    if (reply.last) this.modes.add(reply.last.mode);
    return reply;
  }

  toBoard() {
    if (/locked/.test(this.send("board", "language en", "board", "idle 4", "do up").said)) this.send("do lock");
  }

  enter() {
    this.toBoard();
    let { menus } = this.send("board", "do menu");
    for (const wanted of this.random.pick(WAYS_IN)) {
      const items = menus.at(-1)?.items.filter((item) => item && item.startsWith(wanted ?? "")) ?? [];
      if (!items.length) break;
      ({ menus } = this.send(`choose ${this.random.pick(items)}`));
    }
    this.send("board", "dump");
  }

  press() {
    this.send(Array.from({ length: 12 }, () => randomPress(this.random, this.target)));
    this.presses += 12;
  }

  restart(ending) {
    this.send(ending);
    if (!this.player.hasEnded) this.player.end();
    this.start();
  }

  step() {
    const { random } = this;
    if (this.player.hasEnded) this.start();
    this.enter();
    if (!random.below(4)) this.send(`language ${random.pick(LANGUAGES)}`, `voice ${random.pick(["on", "off"])}`);
    if (!random.below(6)) this.send(`fault cut ${1 + random.below(30)}`);
    this.press();
    if (!random.below(5)) this.restart(random.pick(["usb", "poweroff", "powercut"]));
  }

  /** Every game on the disk, the first among them, is still whole. */
  finish() {
    if (!this.player.hasEnded) this.player.end();
    assert.ok(this.disk.has("/sgf/start.sgf"));
    for (const path of this.disk.games())
      assertSabakiAgrees(this.disk.text(path), ourTree(new Module({ "/g.sgf": this.disk.bytes(path) }, "/g.sgf")));
    this.disk.remove();
  }
}

/** Returns the modes that it saw, and how many buttons it pressed. */
export function walk(seed, steps) {
  const own = new Walk(seed);
  try {
    while (steps--) own.step();
    own.finish();
  } catch (error) {
    throw new Error(`seed ${seed}, on ${own.target.name}`, { cause: error });
  }
  return own;
}
