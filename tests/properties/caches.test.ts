import assert from "node:assert/strict";
import { test } from "node:test";
import { readEnums } from "../../tools/abi.js";
import { bytes } from "../support/disk.js";
import { randomEdit } from "../support/edits.js";
import { LEAST_MEMORY, Module } from "../support/module.js";
import { Random } from "../../tools/random.js";
import { GAME } from "../support/run.js";
import { at, back, comment, context, forward, menu, pointName, redo, save, undo } from "../support/script.js";

const { FileError } = readEnums();

function randomTree(random, depth, remark) {
  let sgf = "";
  for (let left = 1 + random.below(5); left > 0; left--) {
    sgf += `;${"BW"[random.below(2)]}[${pointName(random.below(9), random.below(9))}]`;
    if (!random.below(3)) sgf += `C[${random.pick(["x\\]", "(;", remark]).repeat(1 + random.below(30))}]\n`;
  }
  for (let left = depth ? random.below(5) : 0; left > 0; left--) sgf += `(${randomTree(random, depth - 1, remark)})`;
  return sgf;
}

function randomFile(random) {
  const [label, remark] = random.pick([
    ["UTF-8", "\xc3\xa9 needle"],
    ["Shift_JIS", "\x83\x5c\x83\x5d"],
  ]);
  const game = () => `(;SZ[9]CA[${label}](${randomTree(random, 4, remark)})(${randomTree(random, 3, remark)}))\n`;
  return bytes(Array.from({ length: 1 + random.below(3) }, game).join(""));
}

function randomStep(random) {
  return random.pick([
    () => randomEdit(random, { width: 9, height: 9 }),
    () => randomEdit(random, { width: 9, height: 9 }),
    () => forward(1 + random.below(9)),
    () => forward(1 + random.below(9)),
    () => back(1 + random.below(6)),
    () => "do variation",
    () => context("Go To", random.pick(["End", "Start"])),
    () => menu("Files", random.pick(["Next Game", "Previous Game"])),
    () => random.pick([undo, undo, redo]),
    () => random.pick([save, "idle 420"]),
  ])();
}

const withoutMemory = ({ memoryUsed: _, ...dump }) => dump;

test("tiny caches give the same dumps and bytes as large ones", () => {
  for (let seed = 1; seed <= 30; seed++) {
    const random = new Random(seed);
    const file = randomFile(random);
    const players = [false, true].map((tiny) => new Module({ [GAME]: file }, GAME, { tiny }));
    const reads = [0, 0];
    players.forEach((player, index) => (player.onFileCall = (name) => void (reads[index] += name === "fileRead")));
    for (let step = 0; step < 120; step++) {
      const script = [step < 119 ? randomStep(random) : save, "board", "dump"];
      const [large, tiny] = players.map((player) => withoutMemory(player.send(script).last));
      assert.deepEqual(tiny, large, `seed ${seed}, step ${step}`);
      assert.ok(players[0].files.get(GAME).equals(players[1].files.get(GAME)), `seed ${seed}, step ${step}`);
    }
    assert.ok(reads[1] > reads[0], "the tiny caches missed");
  }
});

const LONG = `(;SZ[9]${Array.from({ length: 40 }, (_, node) => `;C[${`${node} `.repeat(20)}]`).join("")})`;
const gamesOf = ({ files }) => [...files].filter(([path]) => path.endsWith(".sgf")).map(([, file]) => file.toString());

test("whichever file call fails, reads included, the edits and the file's text are kept", () => {
  const work = [
    forward(30),
    comment("mine"),
    back(25),
    save,
    forward(35),
    "idle 420",
    menu("Files", "Game List"),
    "board",
  ];
  for (let call = 1, hasStruck = true; hasStruck; call++) {
    const player = new Module({ [GAME]: LONG }, GAME, { tiny: true });
    player.send(at("aa"), back());
    player.send(context("Edit", "Undo"), forward(2), comment("first"));
    let count = 0;
    player.onFileCall = () => (++count === call ? FileError.Failed : 0);
    // A failed read ends its command, and with it the menus that the next ones were meant for.
    for (const step of work) player.sendLeniently(step);
    hasStruck = count >= call;
    player.onFileCall = () => 0;
    player.send();
    assert.doesNotMatch(player.send(save).said, /Could not|Internal/, `call ${call}`);
    const text = player.files.get(GAME).toString();
    assert.ok(text.includes("C[first]"), `call ${call}`);
    assert.ok(text.split(";").length === 42 && text.match(/C\[(\d+ ){20}\]/g).length >= 38, `call ${call}`);
  }
});

for (const [name, spoil] of Object.entries({
  vanishes: (files) => files.delete(GAME),
  grows: (files) => files.set(GAME, Buffer.from(`(;C[theirs])${LONG}`)),
  "changes in place": (files) => files.set(GAME, Buffer.from(LONG.replaceAll("3", "4"))),
})) {
  test(`when the open file ${name}, the user is told and the edits are kept`, () => {
    const player = new Module({ [GAME]: LONG }, GAME, { tiny: true });
    player.send(forward(3), comment("mine"));
    spoil(player.files);
    const theirs = player.files.get(GAME);
    const { said } = player.send(forward(30), "usb");
    assert.match(said, /lost or changed|Cannot read/);
    assert.ok(gamesOf(player).some((text) => text.includes("C[mine]")));
    assert.equal(player.files.get(GAME), theirs);
  });
}

test("a file of 32 KiB is never read again after it opens", () => {
  const file = `(;SZ[9]${`;C[${"x".repeat(28)}]`.repeat(1023)})`;
  const player = new Module({ [GAME]: file }, GAME, { memoryBytes: LEAST_MEMORY });
  player.onFileCall = (name) => assert.fail(name);
  assert.equal(player.send(context("Go To", "End"), back(500), at("aa"), undo, forward(999), "dump").last.markers, "C");
});
