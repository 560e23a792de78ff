import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { catalogueFaults, untranslatable } from "../../tools/languages/faults.js";
import { parsePo, updatePo } from "../../tools/languages/po.js";
import { buildTable } from "../../tools/languages/table.js";
import { inRoot } from "../../tools/paths.js";
import { Random } from "../../tools/random.js";
import { SHIPPED } from "../support/disk.js";
import { Module } from "../support/module.js";
import { GAME, atFullSpeed, run, runOn, shows } from "../support/run.js";
import { at, context, forward, menu } from "../support/script.js";

const GERMAN = `${SHIPPED}/languages/de.lang`;
const catalogueOf = (code) => parsePo(readFileSync(inRoot(`data/languages/${code}.po`), "utf8"));
const inGerman = (entries) => buildTable({ ...catalogueOf("de"), translations: new Map(Object.entries(entries)) });
const titleOf = (script, options) => run("(;SZ[9])", [script, "do menu"], options).menus.at(-1).menu;

for (const code of ["de", "ja", "ko", "ru", "zh"]) {
  test(`in ${code} the menus are translated, and the dump and the file are not`, () => {
    const say = (english) => catalogueOf(code).translations.get(english);
    const script = [at("ee"), menu(say("Study"), say("Estimate")), "dump", menu(say("Save"))];
    const { last, menus, saved, said } = run("(;SZ[7])", script, { flags: ["--language", code] });
    assert.deepEqual(
      [menus[0].menu, menus[0].items.filter((item) => /[a-z]/.test(item) && code !== "de")],
      [say("Main Menu"), []],
    );
    assert.match(`${last.mode} ${last.notice}`, /^Estimate Mode (Black leads|White leads|About even)/);
    assert.deepEqual([saved(), said], ["(;SZ[7];B[ee])", say("Saved %s").replace("%s", GAME)]);
  });
}

test("a change of language keeps the game, its place, its changes and its activity", () => {
  const script = [
    forward(),
    at("aa"),
    "do back",
    menu("Study", "Guess Mode"),
    "language ru",
    "dump",
    "language en",
    "dump",
  ];
  for (const dump of run("(;SZ[9];B[ee])", script).dumps)
    shows(dump, { move: 1, lastMove: 2, modified: true, file: GAME, mode: "Guess Mode" });
});

test("the option overrides the platform, and lasts", () => {
  const { disk } = run("(;SZ[9])", menu("Options", "Language", "Deutsch"));
  assert.equal(runOn(disk, "do menu", { flags: ["--language", "ru"] }).menus[0].menu, "Hauptmenü");
  assert.equal(runOn(disk, [menu("Optionen", "Sprache", "Automatisch"), "do menu"]).menus.at(-1).menu, "Main Menu");
});

test("Rockbox's names and locales pick a language", () => {
  const files = Object.fromEntries(
    ["de", "zh"].map((code) => [`${SHIPPED}/languages/${code}.lang`, buildTable(catalogueOf(code))]),
  );
  const saidIn = (language, font) => new Module(files, "", { language, font }).send(at("aa aa")).said;
  const said = ["deutsch", "de_AT.UTF-8", "chinese-simp", "dansk"].map((language) => saidIn(language).slice(0, 3));
  assert.deepEqual(said, ["Ver", "Ver", "不能下", "Ill"]);
  const latin = { width: 6, height: 9, has: (letters) => letters < "\u0100" };
  assert.match(saidIn("zh", latin), /^Illegal/);
  assert.match(
    new Module(files, "", { language: "zh", font: latin }).opening.said,
    /lacks the letters of Chinese. The font 16-GNU-Unifont/,
  );
});

test("an old file leaves in English what it lacks, and a cut or empty one all", () => {
  const old = inGerman({ Save: "Sichern", "A phrase that is gone": "Weg" });
  const { menus } = run("(;SZ[9])", ["language de", "do menu"], { files: { [GERMAN]: old } });
  assert.deepEqual([menus[0].menu, menus[0].items[1]], ["Main Menu", "Sichern"]);
  for (const length of [0, 60, 131, 200])
    assert.equal(
      titleOf("language de", { files: { [GERMAN]: buildTable(catalogueOf("de")).subarray(0, length) } }),
      "Main Menu",
    );
});

test("a damaged file gives each label whole, in one language or the other", atFullSpeed, () => {
  const random = new Random(1);
  const itemsOf = (file) => run("(;SZ[9])", ["language de", "do menu"], { files: { [GERMAN]: file } }).menus[0].items;
  const [german, english] = [buildTable(catalogueOf("de")), inGerman({})].map(itemsOf);
  for (let round = 0; round < 10; round++) {
    const file = buildTable(catalogueOf("de"));
    for (let left = 200; left; left--) file[128 + random.below(file.length - 128)] = random.below(256);
    itemsOf(file).forEach((item, index) => assert.ok([german[index], english[index]].includes(item), item));
  }
});

test("a translation is no format string", () => {
  const file = inGerman({ "Variation %d of %d": "%2$s %n% %1$s", "Nothing to undo.": "Nichts %s" });
  const script = ["language de", forward(), "do variation", context("Edit", "Undo")];
  assert.deepEqual(run("(;SZ[9](;B[aa])(;B[bb])(;B[cc]))", script, { files: { [GERMAN]: file } }).messages, [
    "3 3% 2",
    "Nichts ",
  ]);
});

test("lint finds a text that cannot be translated, and placeholders that differ", () => {
  assert.equal(
    untranslatable('say(text("oops")); label.text(text("Two words")); say(text("%s")); say(phrase("Fine"))', true)
      .length,
    2,
  );
  const faults = (local) =>
    catalogueFaults({ ...catalogueOf("de"), translations: new Map([["%d of %s", local]]) }, ["%d of %s"]).length;
  assert.deepEqual(["%d von %s", "%2$s: %1$d", "%s von %d", "%d", undefined].map(faults), [0, 0, 1, 1, 1]);
});

test("updating a PO file keeps what a translator's tools have put in it", () => {
  const saved = `\uFEFFmsgid ""\r\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\r\n\r\n# Ask the club.\r\n#, fuzzy\r\nmsgid "Pass"\r\nmsgstr "Pas"\r\n"sen"\r\n\r\nmsgid "Gone"\r\nmsgstr "Fort"\r\n`;
  const updated = updatePo(saved, new Map(["Pass", "New"].map((phrase) => [phrase, "a.ts"])));
  assert.match(
    updated,
    /^\uFEFF[^]*# Ask the club.\n#: a.ts\n#, fuzzy\nmsgid "Pass"\nmsgstr "Passen"[^]*#~ msgstr "Fort"/,
  );
  assert.deepEqual(
    [
      ...parsePo(
        updatePo(
          updated,
          new Map([
            ["Pass", ""],
            ["Gone", ""],
          ]),
        ),
      ).translations,
    ],
    [["Gone", "Fort"]],
  );
});

test("after a change to English, which moves the tiles, none is drawn over the game's text", () => {
  const sgf = `(;SZ[9]${`;C[${"x".repeat(200)}]`.repeat(100)})`;
  const script = ["frame", "language en", "frame", "cursor aa", "do select", "frame", "do menu", "choose Save"];
  assert.equal(
    run(sgf, script, { flags: ["--language", "ru"] })
      .saved()
      .replace(/[^x]/g, "").length,
    20_000,
  );
});

test("Japanese and Chinese put no space between a value and a character", () => {
  for (const code of ["ja", "zh"])
    for (const local of catalogueOf(code).translations.values())
      assert.doesNotMatch(local, /[\u3001-\u9fff] %|%(\d\$)?[a-z] [\u3001-\u9fff]/);
});
