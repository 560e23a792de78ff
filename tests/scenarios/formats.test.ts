import assert from "node:assert/strict";
import { test } from "node:test";
import { bytes } from "../support/disk.js";
import { gib, ngf, ugf } from "../support/foreign.js";
import { run, runOn, shows } from "../support/run.js";
import { at, forward, menu, pointsWith, save } from "../support/script.js";

const openAs = (file, contents, script = [forward(9), "dump"]) =>
  run(null, script, { file, files: { [file]: contents } });
const GAMES = { "/g.gib": gib(), "/g.ngf": ngf(), "/g.ugf": ugf(), "/g.UGI": ugf() };

for (const [file, contents] of Object.entries(GAMES)) {
  test(`${file} opens with its moves and facts, and Save makes an .sgf beside it`, () => {
    const { last, disk } = openAs(file, contents, [forward(9), "dump", at("jj"), save]);
    shows(last, { move: 3, komi: 6.5, file: "/g.sgf" });
    assert.deepEqual(pointsWith(last, "O"), ["qc", "cf"]);
    assert.deepEqual([last.info.PB, last.info.BR.toLowerCase(), last.info.DT], ["Ann", "3d", "2020-03-04"]);
    assert.equal(disk.text(file), contents);
    shows(runOn(disk, [forward(9), "dump"], { file: "/g.sgf" }).last, { move: 4, info: last.info });
  });
}

test("every kind of result is read", () => {
  const resultOf = (file, contents) => openAs(file, contents).last.info.RE;
  const codes = ["GRLT:0,ZIPSU:25", "GRLT:4", "GRLT:7"].map((result) => resultOf("/g.gib", gib({ result })));
  assert.deepEqual(codes, ["B+2.5", "W+R", "B+T"]);
  const sentences = ["Black wins by 3.5!", "White wins by resign!", "Black loses on time", "White wins by resi!"];
  assert.deepEqual(
    sentences.map((result) => resultOf("/g.ngf", ngf({ result }))),
    ["B+3.5", "W+R", "W+T", "W+R"],
  );
  const winners = ["B,7.5", "W,C", "B,T", "D,0"].map((winner) => resultOf("/g.ugf", ugf({ winner })));
  assert.deepEqual(winners, ["B+7.5", "W+R", "B+T", "0"]);
});

test("three handicap stones stand where the Korean servers put them", () => {
  assert.deepEqual(pointsWith(openAs("/g.gib", gib({ handicap: 3 })).last, "X"), ["dd", "pd", "dp"]);
  assert.deepEqual(pointsWith(openAs("/g.ngf", ngf({ handicap: 3 })).last, "X"), ["dd", "pd", "dp"]);
});

test("names and comments stay text, in their charset", () => {
  assert.equal(openAs("/g.gib", gib()).last.info.PW, "Bo]x");
  assert.equal(openAs("/g.gib", bytes(gib({ black: "\xc0\xcc\xbc\xbc\xb5\xb9 (9\xb4\xdc)" }))).last.info.PB, "이세돌");
  assert.equal(openAs("/g.ugi", ugf(), [forward(), "dump"]).last.comment, "A [good] move");
});

test("an .sgf that is there already is not replaced unasked", () => {
  const files = { "/g.gib": gib(), "/g.sgf": "(;C[another])" };
  const { disk, menus } = run(null, [save, "board"], { files, file: "/g.gib" });
  assert.deepEqual([menus.at(-1).menu, disk.text("/g.sgf")], ["Keep both", "(;C[another])"]);
});

test("a damaged file is named by its format, and a zip as a zip", () => {
  assert.match(openAs("/g.gib", gib().slice(0, 60)).said, /Tygem GIB/);
  assert.match(openAs("/g.ngf", "hello\nworld\n").said, /WBaduk NGF/);
  assert.match(openAs("/g.ugf", ugf().replace("CN,W1,1,0", "?")).said, /Pandanet UGF/);
  for (const file of ["/g.gib", "/g.sgf"]) assert.match(openAs(file, bytes("PK\x03\x04\x14\0\0")).said, /zip archive/);
});

test("the picker lists every kind of game file", () => {
  const names = ["a.gib", "a.mgt", "a.ngf", "a.sgf", "a.sgfs", "a.ugf", "a.ugi"];
  const files = Object.fromEntries([...names, "a.txt"].map((name) => [`/go/${name}`, "(;)"]));
  const { items } = run(null, [menu("Open")], { files, file: "/go/a.sgf" }).menus.at(-1);
  assert.deepEqual(
    items.filter((item) => item.startsWith("a.")),
    names,
  );
});

test("a result's margin is the number that its sentence gives for it", () => {
  const results = ["250수 흑7집승", "Black wins by 16.5 points! >> White(66):Black(89)"];
  assert.deepEqual(
    results.map((result) => openAs("/g.ngf", ngf({ result })).last.info.RE),
    ["B+7", "B+16.5"],
  );
  assert.equal(openAs("/g.gib", gib({ result: "GRLT:6" })).last.info.RE, "W+F");
});

test("spaces at the ends of lines change nothing", () => {
  for (const [file, contents] of Object.entries(GAMES))
    assert.deepEqual(openAs(file, contents.replaceAll("\r\n", "  \r\n")).last, openAs(file, contents).last, file);
});

test("a UGF opens with text after its moves, an unnumbered pass, and its players as members", () => {
  const contents = ugf()
    .replace("YA,B1,2,0", "YA,B1,,0,0")
    .replace("[Figure]", " .Text,0,999,thanks\r\n[Figure]")
    .replace(/Player([BW])/g, "$1Memb1");
  const { move, info } = openAs("/g.ugf", contents).last;
  assert.deepEqual([move, info.PB, info.PW], [3, "Ann", "Bo"]);
});

test("a UGI's review brings its comments and its variations", () => {
  const nodes = ["NODE,1,0,0,0", "NODE,2,2,3,6", "NODE,3,1,0,0", "NODE,4,2,17,3", "NODE,2,2,3,6", "NODE,5,1,10,10"];
  const review = ["[ReviewNode]", ...nodes, "[ReviewComment]", ".Comment,2", "A fine move.", ".Comment,5", "Or here."];
  const { dumps } = openAs("/g.ugi", `${ugf()}${review.join("\r\n")}\r\n`, [
    forward(),
    "dump",
    forward(),
    "do variation",
    "dump",
  ]);
  assert.deepEqual(
    dumps.map(({ comment }) => comment),
    ["A [good] move\nA fine move.", "Or here."],
  );
  assert.deepEqual(pointsWith(dumps[1], "X"), ["jj"]);
});
