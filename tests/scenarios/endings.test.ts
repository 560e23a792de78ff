import assert from "node:assert/strict";
import { test } from "node:test";
import { atFullSpeed, run, shows } from "../support/run.js";
import { context, menu, pointsWith } from "../support/script.js";

const ENDED =
  "df eg dg ef ee de eh fh dh dd fe gg hf hg gf gc fg ce fc fb ec eb dc db cc bd bf cb bc hd gd hc bb ba he ie if id ab ca aa";
const played = (points) =>
  points
    .split(" ")
    .map((point, index) => `;${"BW"[index % 2]}[${point}]`)
    .join("");
const moves = played(ENDED);
const against = (level, user) => [
  menu("Study", "Play the Computer", "Your Colour", user, "Level"),
  `type ${level}`,
  "choose Start",
];

test("by territory it answers a pass with a pass", () => {
  const script = [context("Go To", "End"), against(3, "White"), context("Pass"), "dump"];
  shows(run(`(;SZ[9]KM[37.5]${moves})`, script).last, { mode: "Score Mode", move: 43 });
});

test("it makes a safe move in its own territory, unless that would lose the game", atFullSpeed, () => {
  const game = played(
    "de fd fe ed gf cd dd ge ee dc ce he cc hf ec db bd fb gg cb hc gc hg eg dg bc bb ac " +
      "eb cd fa fc gb ea cc ig if ie ih if gh ad cd bf ae cg dh hb ha ga ba be ab ca ib ia",
  );
  const script = [context("Go To", "End"), against(5, "White"), menu("Study", "Score"), "dump"];
  const [spare, bare] = [17.5, 18.5].map((komi) => run(`(;SZ[9]KM[${komi}]${game})`, script).last);
  assert.deepEqual([spare.status, bare.status], ["B+0.5", "B+0.5"]);
  assert.notDeepEqual(spare.board, bare.board);
});

test("it kills a bulky five before it passes", atFullSpeed, () => {
  const sgf =
    "(;SZ[9]RU[Chinese]KM[67.5]PL[B]AB[ba:bi][ha:hi][gc][cd:gd][ee:ef][ag][cg:gg][ig][eh:ei]AW[ca:cc][dc:fc][fb][ga:gb])";
  shows(run(sgf, [against(5, "White"), "dump"]).last, { cursor: "ea" });
});

test("a gap in a border kills nothing", () => {
  shows(run("(;SZ[9]KM[6.5]AB[da:dh]AW[ea:ei])", [menu("Study", "Score"), "dump"]).last, { dead: [] });
});

test("Estimate counts by the game's rules", () => {
  const inside = "gc gg hc hg he ge"
    .split(" ")
    .map((point) => `;B[];W[${point}]`)
    .join("");
  const { status } = run(`(;SZ[9]KM[0.5]RU[Japanese]AB[da:di]AW[ea:ei]${inside})`, [
    context("Go To", "End"),
    menu("Study", "Estimate"),
    "dump",
  ]).last;
  assert.match(status, /^W\+[2-6]\b/);
});

test("it plays against the largest handicap", () => {
  const script = [menu("New", "Play the Computer", "Board Size", "9", "Handicap", "7", "Start"), "dump"];
  assert.equal(pointsWith(run(null, script).last, "O").length, 1);
});

test("a game that goes on after it has resigned is not resigned again", () => {
  const lost = "(;SZ[9]KM[0.5]RE[B+R]AB[ga:gi][ca:ci]AW[ha:hi];MN[60]B[ee])";
  assert.doesNotMatch(run(lost, [context("Go To", "End"), against(3, "Black")]).said, /resigns/);
  assert.match(run(lost.replace("RE[B+R]", ""), [context("Go To", "End"), against(3, "Black")]).said, /resigns/);
});
