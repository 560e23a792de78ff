// What the panel and the voice tell of a game.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readFileSync } from "node:fs";
import { inRoot } from "../../tools/paths.js";
import { SHIPPED } from "../support/disk.js";
import { Module } from "../support/module.js";
import { run, shows } from "../support/run.js";
import { at, context, forward, menu } from "../support/script.js";

const WALL = "AB[da:di]AW[ea:ei]";
const heard = (sgf, script) => run(sgf, ["voice on", script]).values("speech").join("\n");

function drawn(sgf, script, screen) {
  const module = new Module({ "/g.sgf": sgf }, "/g.sgf", screen);
  const texts = [];
  module.send(script);
  module.onText = (text) => texts.push(text);
  module.send("repaint");
  return texts;
}

test("Estimate leaves a comment in its place", () =>
  shows(run("(;SZ[9];B[ee]C[Look left.];W[cc])", [forward(), menu("Study", "Estimate"), "dump"]).last, {
    notice: "",
    mode: "Estimate Mode",
  }));

test("a narrow panel that is tall enough shows how the score adds up", () => {
  const screen = { width: 320, height: 240, font: { width: 7, height: 15 } };
  const texts = drawn(`(;SZ[9]KM[6.5]${WALL})`, menu("Study", "Score"), screen).map(({ text }) => text);
  assert.ok(texts.includes("B 27\nW 42.5\nTerritory\n27 : 36\nPrisoners\n0 : 0\nKomi 6.5"), texts.join("|"));
});

test("the panel makes room for a notice's words", () => {
  const game = "(;SZ[9]RU[Capture Go]AB[aa]AW[ba]PL[B])";
  const screen = { width: 138, height: 110, depth: 2, font: { width: 5, height: 9 } };
  const notice = drawn(game, [menu("Study", "Play the Computer", "Start"), at("ee")], screen).find(({ text }) =>
    /computer/.test(text),
  );
  assert.ok(notice.width >= "computer".length * 5);
});

test("a Fox game without komi is doubted", () => {
  const saidOf = (handicap) => run(`(;SZ[19]KM[0]HA[${handicap}]RU[Japanese]AP[GNU Go:3.8]AP[foxwq];B[pd])`, []).said;
  assert.deepEqual([/no komi/.test(saidOf(0)), saidOf(1)], [true, ""]);
});

test("Speak, Position names the marks", () =>
  assert.match(
    heard("(;SZ[9];B[cc];W[dd]TR[gg][cc])", [forward(2), context("Speak", "Position")]),
    /marked, C 7, G 3/,
  ));

test("a result is said in words", () => {
  const words = {
    "W+R": "white by resignation",
    "B+Time": "black on time",
    "B+F": "black by forfeit",
    "W+": "white wins",
  };
  for (const [result, said] of Object.entries(words))
    assert.match(heard(`(;RE[${result}])`, menu("Game Info", "Basic Info")), new RegExp(`${said}\\s*$`, "m"));
});

test("the user's name and a result are shown in the language, and kept in English", () => {
  const script = [
    menu("Study", "Score"),
    "language ja",
    "do menu",
    "choose 研究",
    "do select",
    "do context",
    "do select",
    "dump",
  ];
  const { said, last } = run(`(;SZ[9]PB[You]KM[3.5]${WALL})`, script);
  assert.match(said, /白\+12\.5/);
  shows(last.info, { RE: "W+12.5", PB: "You" });
  assert.match(
    run("(;PB[You]RE[W+R])", ["language de", "do menu", "choose Partiedaten", "do select"]).texts[0],
    /: Du\n.*: W\+R/s,
  );
});

test("Start is a verb where it begins a game", () =>
  assert.ok(run(null, ["language ru", "do menu", "do select"]).menus.at(-1).items.includes("Начать")));

test("a lesson's long text is translated on a panel that holds only its start", () => {
  const names = ["languages/de.lang", "lessons/32 Star-point joseki.sgf"];
  const files = Object.fromEntries(
    names.map((name) => [`${SHIPPED}/${name}`, readFileSync(inRoot("build/shipped", name))]),
  );
  const module = new Module(files, `${SHIPPED}/${names[1]}`, { width: 96, height: 96, depth: 1, language: "de_DE" });
  const texts = [];
  module.send(menu("Studieren", "Probleme lösen"));
  module.onText = ({ text }) => texts.push(text);
  module.send("repaint");
  assert.match(texts.at(-1), /^Ein Joseki/);
});
