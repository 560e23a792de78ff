// Every screen that the module draws, on every LCD and in every language, in the smallest font and a large one.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readTargets } from "../../tools/keymaps.js";
import { parsePo } from "../../tools/languages/po.js";
import { buildTable } from "../../tools/languages/table.js";
import { inRoot } from "../../tools/paths.js";
import { SHIPPED } from "../support/disk.js";
import { Module, columnsOf } from "../support/module.js";
import { at, back, context, forward, menu } from "../support/script.js";
import { IS_LONG } from "../support/size.js";

const INFO = "PB[Maximiliana Featherstonehaugh]BR[12k]PW[Goban L3]WR[3d]EV[Club night]DT[2026-12-24]RE[W+136.5]KM[6.5]";
const GAME = `(;SZ[7]${INFO}AB[da:dg]AW[ea:eg];MN[118]B[aa](;W[gg]C[A remark];B[ab])(;W[ff]))`;
const TOOLS = ["Add Black", "Add White", "Erase Stone", "Force Play", "Mark", "Circle", "Square", "Triangle", "Label"];
const SCREENS = [
  [],
  forward(),
  forward(2),
  [back(), "do variation"],
  ...TOOLS.map((tool) => context(`${tool} Mode`)),
  menu("Edit", "Move Stone"),
  menu("View", "Tree View"),
  menu("Study", "Score"),
  menu("Study", "Estimate"),
  menu("Study", "Hint"),
  menu("Study", "Review"),
  menu("Edit", "Insert Move"),
  menu("Study", "Play the Computer", "Start the game"),
  context("Resign"),
  [menu("Go To", "Start"), menu("Study", "Guess Mode")],
  menu("Study", "Problem Mode"),
  at("bb"),
  menu("Study", "Joseki Mode"),
];
/** What the panel may show with a digit in it: each of these whole, or not at all. */
const WHOLE = /^(\d+(\/\d+)?|[A-G][1-7]|\p{L}\+(\d+(\.5)?)?|(Goban )?L3( 3d)?|(\D+ )?12k|3d)$/u;

function faultsOf(drawn, font, counts) {
  const lines = drawn.filter(({ text, height }) => text && height === font.height);
  const reach = ({ text, x }) => x + columnsOf(text) * font.width;
  const words = drawn
    .slice(-1)
    .flatMap(({ text, width }) =>
      text.split(/[\s\u3000-\uffff]/).filter((word) => columnsOf(word) * font.width > width),
    );
  return words
    .filter((word) => /\d/.test(word))
    .concat(
      lines.flatMap((box, index) => {
        const isNote = box === drawn.at(-1);
        const isCut = !isNote && reach(box) > box.x + box.width;
        const isPartOfNumber =
          !isNote && /\d/.test(box.text) && !WHOLE.test(box.text) && !counts.includes(box.text.replace(/\d+/g, "%d"));
        const overlaps = lines
          .slice(0, index)
          .some((other) => Math.abs(other.y - box.y) < font.height && other.x < reach(box) && box.x < reach(other));
        return isCut || isPartOfNumber || overlaps ? [box.text] : [];
      }),
    );
}

const lcds = new Map(
  readTargets().map((target) => [`${target.width}x${target.height}${target.hasTouchscreen ? " touch" : ""}`, target]),
);
const catalogues = ["de", "ja", "ko", "ru", "zh"].map((code) => [
  code,
  parsePo(readFileSync(inRoot(`data/languages/${code}.po`), "utf8")),
]);
const FEW_LCDS = ["128x64", "176x220", "320x240"];

for (const [language, catalogue] of [["", undefined], ...catalogues]) {
  const say = (english) => catalogue?.translations.get(english) ?? english.replace(" the game", "");
  const counts = ["%d taken", "%d of %d"].map(say);
  const files = {
    "/g.sgf": GAME,
    ...(catalogue && { [`${SHIPPED}/languages/${language}.lang`]: buildTable(catalogue) }),
  };
  for (const [name, { width, height, depth, hasTouchscreen }] of lcds) {
    if (language && !IS_LONG && !FEW_LCDS.includes(name)) continue;
    test(`no text is cut or overlaps on ${name} in ${language || "en"}`, () => {
      const large = Math.max(12, Math.round(Math.min(width, height) / 11));
      for (const font of [
        { width: 5, height: 8 },
        { width: Math.round(large * 0.6), height: large },
      ]) {
        const player = new Module(files, "/g.sgf", { width, height, depth, font, language, isTouched: hasTouchscreen });
        for (const screen of SCREENS) {
          const drawn = [];
          player.send([screen].flat(2).map((line) => line.replace(/(?<=^choose ).*/, say)));
          player.onText = (box) => drawn.push(box);
          player.send("repaint");
          player.onText = () => {};
          assert.ok(drawn.length > 1);
          assert.deepEqual(faultsOf(drawn, font, counts), [], `${screen} in ${font.height} pixels`);
        }
      }
    });
  }
}
