// A game's tree, as our reader shows it through the buttons and as @sabaki/sgf parses it.

import assert from "node:assert/strict";
import sabaki from "@sabaki/sgf";
import { context, menu, stoneAt } from "./script.js";

/** Calls `visit(dump, depth)` for each node of the open game, in file order. `player` is a Session or a Module. */
export function walk(player, visit) {
  const nextVariation = () => {
    const { said, last } = player.send("do variation", "dump");
    return [last, Number(/Variation (\d+) of/.exec(said)[1])];
  };
  let dump = player.send("board", context("Play Mode"), context("Go To", "Start"), "dump").last;
  const forks = [];
  while (true) {
    visit(dump, forks.length);
    if (dump.markers.includes("+")) {
      dump = player.send("do forward", "dump").last;
      forks.push(dump.markers.includes("*"));
      for (let index = 0; forks.at(-1) && index !== 1;) [dump, index] = nextVariation();
      continue;
    }
    for (let index = 1; index === 1;) {
      const depth = forks.lastIndexOf(true) + 1;
      if (!depth) return;
      player.send(`do back ${forks.splice(depth).length}`);
      [dump, index] = nextVariation();
      if (index === 1) forks[depth - 1] = false;
    }
  }
}

export function ourTree(player) {
  const nodes = [];
  walk(player, ({ board, toPlay, move, captures, comment, marks, labels, info }, depth) => {
    nodes.push({ depth, board, toPlay, move, captures, comment, marks, labels, info: depth ? undefined : info });
  });
  return nodes;
}

export function eachGame(player, visit) {
  for (let { game, games } = player.send("dump").last; ; game++) {
    visit();
    if (game === games) return;
    player.send(menu("Files", "Next Game"));
  }
}

export function assertSabakiAgrees(sgf, tree) {
  const theirs = [];
  for (const stack = [[sabaki.parse(sgf)[0], 0]]; stack.length;) {
    const [node, depth] = stack.pop();
    theirs.push({ ...node.data, depth });
    stack.push(...node.children.map((child) => [child, depth + 1]).reverse());
  }
  assert.deepEqual(
    theirs.map(({ depth }) => depth),
    tree.map(({ depth }) => depth),
    sgf,
  );
  theirs.forEach((node, index) => {
    const ours = tree[index];
    const points = (id) =>
      (node[id] ?? [])
        .filter(Boolean)
        .flatMap((value) => sabaki.parseCompressedVertices(value).map(sabaki.stringifyVertex));
    const marks = ["MA", "CR", "SQ", "TR", "TB", "TW"].flatMap((id) => points(id).map((point) => [point, id]));
    assert.equal(ours.comment, node.C?.[0] ?? "");
    assert.deepEqual(Object.keys(ours.marks).sort(), [...new Set(marks.map(([point]) => point))].sort());
    assert.deepEqual(ours.labels, Object.fromEntries((node.LB ?? []).map((label) => label.split(":"))));
    for (const [id, stone] of Object.entries({ AB: "X", AW: "O", AE: "." })) {
      for (const point of points(id)) assert.equal(stoneAt(ours, point), stone);
    }
    // A forced suicide leaves its point empty.
    for (const point of points("B")) assert.notEqual(stoneAt(ours, point), "O");
    for (const point of points("W")) assert.notEqual(stoneAt(ours, point), "X");
  });
}
