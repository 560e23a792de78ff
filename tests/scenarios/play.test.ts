import assert from "node:assert/strict";
import { test } from "node:test";
import { run, shows } from "../support/run.js";
import { at, back, context, forward, menu, pointsWith, save, saveAs, stoneAt } from "../support/script.js";

const EMPTY = "(;SZ[9])";
const KO = "(;SZ[9]AB[ba][ab][bc]AW[ca][bb][db][cc])";
const FORK = "(;SZ[9];B[ee](;W[cc];B[gg])(;W[gc]C[second])(;AB[aa]))";

test("an empty disk starts on an empty 19x19 board", () => {
  shows(run(null, ["dump"]).last, {
    width: 19,
    height: 19,
    toPlay: "B",
    move: 0,
    markers: "",
    cursor: "jj",
    mode: "Play Mode",
    game: 1,
    games: 1,
    modified: false,
  });
});

test("a capture is counted for the side that took it", () => {
  const { last, saved } = run(EMPTY, [at("ba aa ab"), "dump", save]);
  shows(last, { toPlay: "W", move: 3, captures: { B: 1, W: 0 }, modified: true });
  assert.equal(stoneAt(last, "aa"), ".");
  assert.equal(saved(), "(;SZ[9];B[ba];W[aa];B[ab])");
});

test("a refused move says why", () => {
  assert.match(run(KO, [at("cb bb")]).said, /\bko\b/);
  assert.match(run(KO, [at("ba")]).said, /occupied/);
  const { said, last } = run("(;SZ[9]AW[ba][ab])", [at("aa"), "dump"]);
  assert.match(said, /suicide/);
  shows(last, { move: 0, modified: false });
});

test("a ko may be retaken after a move elsewhere", () => {
  shows(run(KO, [at("cb hh gg bb"), "dump"]).last, { move: 4, captures: { B: 1, W: 1 } });
});

for (const rules of ["NZ", "GOE", "Japanese"]) {
  test(`suicide under ${rules} rules`, () => {
    const several = run(`(;SZ[9]RU[${rules}]AB[aa]AW[ab][bb][ca])`, [at("ba"), "dump"]).last;
    shows(several, rules === "Japanese" ? { move: 0 } : { move: 1, captures: { B: 0, W: 2 } });
    shows(run(`(;SZ[9]RU[${rules}]AW[ba][ab])`, [at("aa"), "dump"]).last, { move: 0 });
  });
}

test("Force Play retakes a ko, commits suicide and plays on a stone", () => {
  const { saved, messages } = run(KO, [context("Force Play Mode"), at("cb bb ba aa"), save]);
  assert.equal(saved(), `${KO.slice(0, -1)};B[cb];W[bb];B[ba];W[aa])`);
  assert.deepEqual(messages, ["Saved /game.sgf"]);
  shows(run("(;SZ[9]AW[ba][ab])", [context("Force Play Mode"), at("aa"), "dump"]).last, {
    move: 1,
    captures: { B: 0, W: 1 },
  });
});

test("Play Mode follows a variation, even an illegal move", () => {
  shows(run(FORK, [at("ee gc"), "dump"]).last, { comment: "second", modified: false });
  shows(run("(;SZ[9];B[ee];W[ee])", [at("ee ee"), "dump"]).last, { move: 2, modified: false });
});

test("the markers show a comment, a next node and siblings", () => {
  const { dumps } = run(FORK, ["dump", forward(2), "dump", "do variation", "dump", "do variation", "dump"]);
  assert.deepEqual(
    dumps.map(({ markers }) => markers),
    ["+", "+*", "C*", "*"],
  );
});

test("Next Variation goes round, says where it is, and reaches setup nodes", () => {
  const next = context("Next Variation");
  const { dumps, messages, menus } = run(FORK, [forward(2), next, next, "dump", next, "dump"]);
  assert.deepEqual(messages, ["Variation 2 of 3", "Variation 3 of 3", "Variation 1 of 3"]);
  assert.ok(menus[1].items.includes("Next Variation (2 of 3)"));
  assert.deepEqual(
    dumps.map((dump) => stoneAt(dump, "aa") + stoneAt(dump, "cc")),
    ["X.", ".O"],
  );
});

test("a fork remembers the branch last taken", () => {
  shows(run(FORK, [forward(2), "do variation", back(2), forward(2), "dump"]).last, { comment: "second" });
});

test("going back restores captures and the turn, however far", () => {
  const fight = ";B[cb];W[hh];B[gg];W[bb];AE[hh][gg]".repeat(120);
  const { dumps } = run(KO.slice(0, -1) + fight + ")", [forward(3), "dump", forward(597), "dump", back(597), "dump"]);
  shows(dumps[1], { move: 480, captures: { B: 120, W: 120 } });
  assert.deepEqual({ ...dumps[2], memoryUsed: 0 }, { ...dumps[0], memoryUsed: 0 });
});

test("Pass plays a move and keeps the mode", () => {
  const { last, saved } = run(EMPTY, [context("Circle Mode"), context("Pass"), "dump", save]);
  shows(last, { move: 1, toPlay: "W", mode: "Circle Mode", note: "Pass" });
  assert.equal(saved(), "(;SZ[9];B[])");
});

test("the cursor wraps at every edge", () => {
  const { dumps } = run("(;SZ[5:3])", ["cursor aa", "do left", "dump", "do up", "dump", "do right", "do down", "dump"]);
  assert.deepEqual(
    dumps.map(({ cursor }) => cursor),
    ["ea", "ec", "aa"],
  );
});

for (const target of ["sansae200", "sansaclipplus"]) {
  test(`boards from 1x1 to 52x52 on ${target}`, () => {
    assert.match(run("(;SZ[1])", [at("aa"), "dump"], { target }).said, /suicide/);
    const { last, saved } = run("(;SZ[52])", [at("ZZ tt"), "dump", save], { target });
    assert.deepEqual([pointsWith(last, "X"), pointsWith(last, "O")], [["ZZ"], ["tt"]]);
    assert.equal(saved(), "(;SZ[52];B[ZZ];W[tt])");
    shows(run("(;SZ[52:2];B[Zb])", [forward(), "dump"], { target }).last, { width: 52, height: 2, cursor: "Zb" });
  });
}

test("Save As with no edit gives the same bytes", () => {
  const sgf = "note\r\n( ;FF[4] SZ [9]\r\nXX[a\\]b]\t(;B[aa] )\r\n\r\n( ;B[bb]) ) tail";
  assert.equal(run(sgf, [saveAs("copy")]).disk.text("/sgf/copy.sgf"), sgf);
});

test("a move changes the file only by itself and the parentheses it needs", () => {
  const sgf = "(;SZ[9]\n;B[ee]\n;W[cc]C[x]\n;B[gg]\n)\n";
  assert.equal(run(sgf, [forward(3), at("aa"), save]).saved(), "(;SZ[9]\n;B[ee]\n;W[cc]C[x]\n;B[gg]\n;W[aa])\n");
  assert.equal(run(sgf, [forward(1), at("aa"), save]).saved(), "(;SZ[9]\n;B[ee]\n(;W[cc]C[x]\n;B[gg]\n)(;W[aa]))\n");
  assert.equal(
    run("(;SZ[9](;B[ee](;W[cc])))", [forward(), at("aa"), save]).saved(),
    "(;SZ[9](;B[ee](;W[cc])(;W[aa])))",
  );
});

test("the menus have the manual's items, in its order", () => {
  const { menus } = run(EMPTY, [
    menu("Game Info", "Done", "Options", "Done", "Context Menu", "Done"),
    "cancel",
    "dump",
  ]);
  const items = (title) => menus.find((shown) => shown.menu === title).items.join("|");
  assert.match(
    items("Main Menu"),
    /^New\|Save\|Save As\|Game Info\|Playback Control\|Zoom Level\|Options\|Context Menu\|Open\|.*\|Quit$/,
  );
  assert.equal(
    items("Game Info"),
    "Basic Info|Time Limit|Overtime|Result|Handicap|Komi|Ruleset|Black Player|Black Rank|Black Team|White Player|White Rank|White Team|Date|Event|Place|Round|Done",
  );
  assert.equal(
    items("Options"),
    "Show Child Variations? Yes|Disable Idle Poweroff? No|Idle Autosave Time: 7 min|Automatically Show Comments? No|Fast Recording: No|Dark Board: No|Warn of Mistakes: No|Turn Problems: No|Language: Automatic|Done",
  );
  assert.equal(
    items("Context Menu"),
    "Play Mode|Add Black Mode|Add White Mode|Erase Stone Mode|Pass|Next Variation|Force Play Mode|Mark Mode|Circle Mode|Square Mode|Triangle Mode|Label Mode|Add/Edit Comment|Edit|Go To|Done",
  );
});
