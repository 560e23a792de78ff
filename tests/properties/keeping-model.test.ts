// Random use against a plain model of how work is kept. Edits only add stones, each on a point of its own, so a game's
// stones say which version it is. GOBAN_PROGRAM names another build of goban-headless to hold to the same rules.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Disk, SCRATCH, bytes } from "../support/disk.js";
import { Random } from "../../tools/random.js";
import { at, context, menu, newGame, open, pointName, pointsWith, save, saveAs } from "../support/script.js";
import { Session } from "../support/session.js";
import { sized } from "../support/size.js";

const NAME = "PB[\xba\xda\xb7\xbd\xb0\xd7\xc6\xe5]";
const LARGE = "/large.sgf";
const FILES = ["/a.sgf", "/b.sgf", "/sgf/c.sgf", LARGE];
const stonesOfFile = (text) => [...text.matchAll(/;[BW]\[(..)\]/g)].map((match) => match[1]).sort();
const stonesOfDump = (dump) => [...pointsWith(dump, "X"), ...pointsWith(dump, "O")].sort();
const holds = (stones, part) => part.every((point) => stones.includes(point));
const isSame = (a, b) => a.join() === b.join();

class World {
  disk = new Disk({
    "/a.sgf": bytes(`(;CA[GBK]${NAME};B[ss])`),
    "/b.sgf": "(;SZ[19];B[qs])",
    [LARGE]: `(;SZ[19]${`;C[${"x".repeat(4000)}]`.repeat(20)};B[os])`,
  });
  /** What Save last wrote to each file. */
  saved = new Map([
    ["/a.sgf", ["ss"]],
    ["/b.sgf", ["qs"]],
    [LARGE, ["os"]],
  ]);
  /** The same for the scratch file, whose games may move aside. */
  savedToScratch = [];
  /** Versions that some file must hold, with or without later stones. */
  kept = [];
  /** Unsaved games that were left, the latest first. */
  waiting = [];
  game = { home: SCRATCH, stones: [], base: [], durable: [] };
  stonesPlayed = 0;

  constructor(private random) {
    this.start();
  }

  openWindow = (file) => new Session(this.disk, file, { program: process.env.GOBAN_PROGRAM });

  start() {
    this.player = this.openWindow();
  }

  isModified = () => !isSame(this.game.stones, this.game.base);
  dump = () => this.player.send("board", "dump").last;

  keep() {
    this.kept.push((this.game.durable = this.game.stones));
  }

  leave() {
    this.keep();
    if (this.isModified()) this.waiting.unshift(this.game);
  }

  freePoint = () => pointName((this.stonesPlayed % 10) * 2, Math.floor(this.stonesPlayed++ / 10) * 2);

  edit() {
    const point = this.freePoint();
    this.player.send(at(point));
    this.game.stones = [...this.game.stones, point].sort();
  }

  noteSaved(home) {
    this.savedToScratch = this.savedToScratch.filter((stones) => !holds(this.game.stones, stones));
    if (home === SCRATCH) this.savedToScratch.push(this.game.stones);
    else this.saved.set(home, this.game.stones);
    Object.assign(this.game, { home, base: this.game.stones, durable: this.game.stones });
  }

  save() {
    const { home, base } = this.game;
    const asks = this.player.send(save).menus.at(-1).menu === "Keep both";
    assert.equal(asks, FILES.includes(home) && !isSame(this.saved.get(home), base), "whether the file has changed");
    if (asks) this.kept.push(this.saved.get(home));
    if (asks) this.player.send("choose Replace");
    this.noteSaved(home);
  }

  saveAs() {
    const path = this.random.pick(FILES);
    const replaced = this.saved.get(path);
    this.player.send(saveAs(path), replaced ? "choose Yes" : []);
    // The user has agreed to lose it.
    if (replaced) this.kept = this.kept.filter((stones) => !holds(replaced, stones));
    this.noteSaved(path);
  }

  new() {
    this.leave();
    this.player.send(newGame(19));
    this.game = { home: SCRATCH, stones: [], base: [], durable: [] };
  }

  open() {
    const home = this.random.pick(FILES.filter((path) => this.saved.has(path)));
    const work = home !== this.game.home && this.waiting.find((game) => game.home === home);
    const offers = this.player.send(open(home)).menus.at(-1).menu === "Unsaved changes";
    assert.equal(offers, Boolean(work), "whether work is offered");
    const resumes = offers && this.random.below(3);
    this.player.send(offers ? `choose ${resumes ? "Resume" : "Open"}` : [], resumes ? [] : context("Go To", "End"));
    this.leave();
    const stones = this.saved.get(home);
    this.game = resumes ? work : { home, stones, base: stones, durable: stones };
    this.waiting = this.waiting.filter((game) => game !== this.game);
  }

  recent() {
    const list = this.player.send(menu("Files", "Recent Files")).menus.at(-1);
    const label = list.menu === "Recent Files" && this.random.pick(list.items);
    if (!label || label.includes("gbn_def")) return;
    const { said, menus } = this.player.send(`choose ${label}`);
    assert.doesNotMatch(said, /Cannot/, "a dead entry");
    if (menus.length) this.player.send("choose Open");
    this.recogniseOpened();
  }

  /** A numbered file is the same work, however it is reached. */
  asideByName() {
    const asides = this.disk.paths(/gbn_\d+\.sgf$/).filter((path) => path !== this.game.home);
    if (!asides.length) return;
    const path = this.random.pick(asides);
    const stones = stonesOfFile(this.disk.text(path));
    const homes = this.waiting.filter((game) => isSame(game.stones, stones)).map(({ home }) => home);
    if (this.player.send(open(path)).menus.at(-1).menu === "Unsaved changes") this.player.send("choose Open");
    this.recogniseOpened();
    if (homes.length === 1 && FILES.includes(homes[0])) assert.equal(this.game.home, homes[0], "the work's own file");
  }

  recogniseOpened() {
    const dump = this.player.send(context("Go To", "End"), "dump").last;
    const stones = stonesOfDump(dump);
    if (dump.file === this.game.home && isSame(stones, this.game.stones)) return;
    this.leave();
    const work = this.waiting.find((game) => isSame(game.stones, stones) && [SCRATCH, dump.file].includes(game.home));
    assert.ok(!dump.modified || work, "unknown work");
    this.game = dump.modified ? work : { home: dump.file, stones, base: stones, durable: stones };
    this.waiting = this.waiting.filter((game) => game !== this.game);
  }

  charset() {
    if (this.player.send(menu("Files", "Charset")).menus.at(-1).menu !== "Charset") return;
    const picked = this.random.pick(["GBK", "Big5", "EUC-KR"]);
    this.player.send(`choose ${picked}`);
    if (!this.game.stones.includes("ss")) return;
    this.restart();
    const { items } = this.player.send(menu("Files")).menus.at(-1);
    assert.ok(
      items.some((item) => item.startsWith(`Charset: ${picked}`)),
      "the picked charset",
    );
  }

  computer() {
    this.edit();
    this.player.send(menu("Study", "Play the Computer", "Start"));
    this.restart(this.random.pick([[], "usb", ["lowbattery", "poweroff"]]));
    assert.equal(this.dump().mode, "Computer Mode");
    this.player.send(context("Play Mode"));
    this.restart();
  }

  lowBattery() {
    this.edit();
    this.restart(["lowbattery", "poweroff"]);
    assert.equal(this.dump().modified, true);
  }

  fullDisk() {
    const { home, base } = this.game;
    if (!FILES.includes(home) || !isSame(this.saved.get(home), base)) return;
    const { said } = this.player.send(`fault full ${1 + this.random.below(12)}`, save, "board", "fault full 1000000");
    assert.match(said, /Saved|Could not/);
    if (/Saved/.test(said)) this.noteSaved(home);
    this.check();
    this.save();
  }

  /** The large file is away while the program ends. What is rescued of its game is a file of its own. */
  vanish() {
    if (this.game.home !== LARGE) return;
    const { durable, base } = this.game;
    this.edit();
    const contents = this.disk.bytes(LARGE);
    this.disk.delete(LARGE);
    this.restart();
    this.disk.write(LARGE, contents);
    const { file, modified } = this.dump();
    if (modified) return;
    // An earlier autosave has the whole file, so it is kept as well.
    if (!isSame(durable, base)) this.waiting.unshift({ home: LARGE, stones: durable, base, durable });
    Object.assign(this.game, { home: file, base: this.game.stones });
  }

  secondWindow() {
    const isFree = (path) => this.saved.has(path) && ![this.game, ...this.waiting].some(({ home }) => home === path);
    const home = FILES.find(isFree);
    if (!home) return;
    this.edit();
    if (this.random.below(2)) this.idle();
    const [second, point, base] = [this.openWindow(home), this.freePoint(), this.saved.get(home)];
    second.send(context("Go To", "End"), at(point));
    second.end();
    const stones = [...base, point].sort();
    this.kept.push(stones);
    this.waiting.unshift({ home, stones, base, durable: stones });
    this.restart();
  }

  idle() {
    this.player.send("idle 420");
    this.keep();
  }

  restart(how = []) {
    this.player.send(how);
    this.player.end();
    this.keep();
    this.start();
  }

  usb() {
    this.restart("usb");
  }

  powerCut() {
    this.player.send("powercut");
    this.player.end();
    this.start();
    this.player.send(context("Go To", "End"));
    this.game.stones = this.game.durable;
  }

  check() {
    const dump = this.dump();
    assert.deepEqual(stonesOfDump(dump), this.game.stones, "the open game");
    // What was saved to the scratch file moves aside, under a numbered name, before that is used for other work.
    if (this.game.home === SCRATCH && /gbn_\d/.test(dump.file)) this.game.home = dump.file;
    assert.equal(dump.file, this.game.home);
    const texts = this.disk.games().map((path) => this.disk.bytes(path).toString("latin1"));
    const files = texts.map(stonesOfFile);
    for (const [path, stones] of this.saved) assert.deepEqual(stonesOfFile(this.disk.text(path)), stones, path);
    for (const stones of this.savedToScratch)
      assert.ok(!stones.length || files.some((file) => isSame(file, stones)), `the saved ${stones} has changed`);
    for (const stones of this.kept)
      assert.ok(!stones.length || files.some((file) => holds(file, stones)), `${stones} is lost`);
    for (const text of texts) assert.equal(text.includes(NAME), text.includes(";B[ss]"), "the untouched name");
  }
}

const STEPS = [
  ..."edit edit edit edit edit save save saveAs new open open open recent asideByName charset idle".split(" "),
  ..."usb restart powerCut lowBattery fullDisk vanish vanish computer secondWindow".split(" "),
];

test("random edits, saves, openings and restarts keep to the rules", () => {
  for (let seed = 1; seed <= Number(process.env.MODEL_RUNS ?? sized(12, 60)); seed++) {
    const random = new Random(seed);
    const world = new World(random);
    const steps = [];
    try {
      while (steps.length < 50) {
        steps.push(random.pick(STEPS));
        world[steps.at(-1)]();
        world.check();
      }
    } catch (error) {
      assert.fail(`seed ${seed}, after ${steps.join(" ")}: ${error.message}`);
    } finally {
      if (!world.player.hasEnded) world.player.end();
    }
  }
});
