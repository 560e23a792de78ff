// One case of the mutation fuzzer: load, walk, edit, save, and load again. All of it follows from the seed.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { filesUnder, inRoot } from "../../tools/paths.js";
import { CORPUS } from "./corpus.js";
import { bytes } from "./disk.js";
import { randomEdit } from "./edits.js";
import { gib, ngf, ugf } from "./foreign.js";
import { Module } from "./module.js";
import { Random } from "../../tools/random.js";
import { context, menu, save, undo } from "./script.js";
import { ourTree } from "./tree.js";

const OWN = [
  "(;SZ[5]AB[aa:bb]C[a\\]b](;B[cc]LB[aa:x];W[])(;W[dd]AR[aa:cc]VW[aa:bb]))(;SZ[3:4])",
  "(PB[\x83\x5c]C[\x83\x5d\x95\x5c\x5c]KM[375];B[aa]C[RIGHT];W[bb]TE[1]BL[3])",
  "\xff\xfe(\0;\0C\0[\0\x3d\xd8\x42\xde]\0;\0B\0[\0a\0a\0]\0)\0",
].map(bytes);
const files = [inRoot("tests/fixtures"), CORPUS].filter(existsSync).flatMap((folder) => filesUnder(folder, /\.sgf$/));
const SAMPLES = [
  ...OWN,
  ...OWN,
  ...OWN,
  ...files.map((path) => readFileSync(path)).filter(({ length }) => length < 1200),
];
const TOKENS =
  "( ) ; [ ] \\ : \n \0 \x01 \x83 \xdd \xe5\x9b (; ]] [[ () B[ W[] AB[aa:ZZ] SZ[52] SZ[1] MN[2147483647] KM[99999999999] LB[aa:] L[aa] DD[] PL[W] CA[GBK] CA[UTF-8] HA[9] GM[2]"
    .split(" ")
    .map(bytes);

const FOREIGN = Object.entries({
  gib: gib({ handicap: 3 }),
  ngf: ngf({ handicap: 2 }),
  ugi: `${ugf()}.Fig,1,1,1,1,1,x\r\nAA,B1,1,0`,
});

function mutate(random, file) {
  for (let left = 1 + random.below(6); left > 0; left--) {
    const at = random.below(file.length + 1);
    const other = random.pick(SAMPLES).subarray(random.below(60));
    const inserted = random.pick([
      Buffer.alloc(0),
      Buffer.of(random.below(256)),
      random.pick(TOKENS),
      random.pick(TOKENS),
      other.subarray(0, random.below(30)),
    ]);
    file = Buffer.concat([
      file.subarray(0, at),
      inserted,
      file.subarray(random.below(25) ? at + random.below(4) : file.length),
    ]);
  }
  return file;
}

const play = (tree) => tree.map(({ depth, board, move, captures }) => ({ depth, board, move, captures }));

function fuzzForeign(random) {
  const [suffix, sample] = random.pick(FOREIGN);
  const [path, file] = [`/f.${suffix}`, mutate(random, bytes(sample))];
  const player = new Module({ [path]: file }, path, { tiny: random.below(2) > 0 });
  if (player.send("dump").last.file !== "/f.sgf") return assert.ok(player.opening.messages.length) ?? false;
  const tree = ourTree(player);
  player.send(save);
  assert.deepEqual(player.files.get(path), file, "the original changed");
  assert.deepEqual(play(ourTree(new Module({ "/f.sgf": player.files.get("/f.sgf") }, "/f.sgf"))), play(tree));
  return true;
}

/** Returns whether the file loaded. */
export function fuzzCase(seed) {
  const random = new Random(seed);
  if (!random.below(4)) return fuzzForeign(random);
  const file = mutate(random, random.pick(SAMPLES));
  const screen = random.pick([{}, { width: 128, height: 64, depth: 1 }, { width: 320, height: 240 }]);
  const player = new Module({ "/f.sgf": file }, "/f.sgf", { ...screen, tiny: seed % 4 > 0 });
  const saved = () => (player.send(save), player.files.get("/f.sgf"));
  const opened = player.send("dump").last;
  assert.deepEqual(saved(), file, "the unedited file changed");
  if (opened.file !== "/f.sgf") return assert.ok(player.opening.messages.length, "a refusal says why") ?? false;

  ourTree(player);
  player.send(
    menu("Study", random.pick(["Problem Mode", "Guess Mode"])),
    "do select",
    "board",
    menu("View", "Tree View"),
    "do right",
    "do select",
    context("Play Mode"),
  );
  for (let left = random.below(8); left > 0; left--) player.send(randomEdit(random, player.send("dump").last));
  const reopened = new Module({ "/f.sgf": saved() }, "/f.sgf");
  const { game, games } = player.send("dump").last;
  assert.deepEqual(reopened.send("dump").last.games, games, "the number of games changed");
  if (game === opened.game)
    assert.deepEqual(play(ourTree(reopened)), play(ourTree(player)), "the edited file reads back as another tree");
  for (let left = 8; left > 0; left--) player.send(undo);
  assert.deepEqual(saved(), file, "undoing did not bring the file back");
  return true;
}
