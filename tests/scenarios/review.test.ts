import assert from "node:assert/strict";
import { test } from "node:test";
import { atFullSpeed, run, runOn, shows } from "../support/run.js";
import { at, back, context, menu, option, save, stoneAt, undo } from "../support/script.js";

// Black's fifth move, in the corner, is the one blunder.
const BLUNDER = "(;SZ[7]KM[6.5];B[dd];W[de];B[ce];W[ee];B[aa]C[Hm.];W[cd])";
const review = menu("Study", "Review");

test("Review names the worst move with a better one, and changes nothing", () => {
  const { last } = run(BLUNDER, [review, "dump"]);
  const [worst] = last.mistakes;
  shows(last, { mode: "Review Mode", move: 5, modified: false });
  assert.ok(worst.move === 5 && worst.loss > 5 && /^[b-f]{2}$/.test(worst.better));
  assert.match(last.notice, /^A7 loses [\d.]+\. Better: [B-F]\d\n.* around [A-G]\d/);
});

test("one can step along it, try again, and come back to it after a side trip and a restart", atFullSpeed, () => {
  const { better } = run(BLUNDER, [review, "dump"]).last.mistakes[0];
  const again = [context("Try Again"), at("gg"), "dump", at(better), "dump"];
  const { dumps, disk } = run(BLUNDER, [
    review,
    "frame",
    back(),
    "dump",
    again,
    menu("Study", "Score"),
    back(),
    "dump",
  ]);
  assert.match(dumps[0].status, /^([BW]\+|0)/);
  assert.match(dumps[1].notice, /not much better/);
  assert.match(dumps[2].notice, /gains/);
  shows(dumps[3], { mode: "Review Mode", move: 4, modified: false });
  shows(runOn(disk, ["dump"]).last, { mode: "Review Mode", move: 4, mistakes: dumps[0].mistakes });
});

test("on request it writes comments and variations, once, as one step of undo", atFullSpeed, () => {
  const add = context("Add to Game");
  const { saved } = run(BLUNDER, [review, add, add, save]);
  assert.match(
    saved(),
    /\(;B\[aa\]C\[Hm\.\nGoban's review: this loses about [\d.]+ points\.\];W\[cd\].*\)\s*\(;B\[..\]C\[Goban's review: a better move\.\]\)/s,
  );
  assert.equal(run(BLUNDER, [review, add, context("Stop"), undo, save]).saved(), BLUNDER);
});

test("it can be stopped", () =>
  shows(run(BLUNDER, ["do forward 2", "fault cancel 5", review, "dump"]).last, {
    mode: "Play Mode",
    move: 2,
    mistakes: undefined,
  }));

const NEW_GAME = menu("New", "Play the Computer", "Board Size", "7", "Start");

test("the end of a game offers it, for the user's moves, and Play Again waits", atFullSpeed, () => {
  const script = [
    NEW_GAME,
    at("aa ga gg"),
    context("Resign"),
    context("Review"),
    "dump",
    context("Stop"),
    "do context",
  ];
  const { last, menus } = run(null, script);
  shows(last, { move: last.mistakes.find(({ colour }) => colour === "B").move });
  assert.equal(menus.at(-1).items[0], "Play Again");
});

test("as an option a large mistake can be taken back", atFullSpeed, () => {
  const warned = (answer) => run(null, [option("Warn of Mistakes", "choose Yes"), NEW_GAME, at("aa"), answer, "dump"]);
  assert.match(warned("choose Take").menus.at(-1).menu, /^That loses \d/);
  assert.deepEqual([warned("choose Take").last.move, warned("choose Play on").last.move], [0, 2]);
  assert.ok(!run(null, [NEW_GAME, at("aa")]).menus.some(({ menu }) => /loses/.test(menu)));
  assert.equal(
    run(null, [option("Warn of Mistakes", "choose Yes"), NEW_GAME, at("dd")]).menus.at(-1).menu,
    "Play the Computer",
  );
});

test("a try that is worse than the move played is called worse", atFullSpeed, () => {
  const game = "(;SZ[9]KM[6.5];B[ee];W[ed];B[dd];W[ec];B[fd];W[gg];B[dc];W[cg];B[fc];W[eb];B[gf])";
  const tries = ["aa", "ai", "ia", "ii"].map((corner) => [at(corner), "dump"]);
  const notices = run(game, [review, context("Try Again"), tries]).dumps.map(({ notice }) => notice);
  assert.match(notices.join(), /is worse still/);
  assert.doesNotMatch(notices.join(), /gains/);
});

test("once the line has been cut short, nothing of its review is added or tried", atFullSpeed, () => {
  const cut = [review, back(2), menu("Edit", "Delete Node"), "board"];
  const { messages } = run(BLUNDER, [cut, context("Add to Game"), context("Try Again")]);
  assert.deepEqual(messages.slice(-2), Array(2).fill("This is not the line that was reviewed."));
});

// Seven white stones in the centre are in atari, and both sides play elsewhere.
const ATARI =
  "(;SZ[9]KM[6.5]AB[cb:ce][da][ea][fb:fe][de][cg]AW[db:dd][eb:ee][eg][fg][gf][gc][gd][dg]PL[W];W[aa];B[ia])";

test("a reason about stones is proved, marked, and can be played out along both lines", atFullSpeed, () => {
  const lines = [context("What Follows"), "dump", "do forward 4", "dump", "do select", "dump", "do select", "dump"];
  const { dumps, last } = run(ATARI, [review, context("Mistakes"), "choose White", "dump", lines]);
  const { reason, stones, line, better } = last.mistakes.find(({ colour }) => colour === "W");
  assert.deepEqual([reason, stones], ["caught", ["db", "eb", "dc", "ec", "dd", "ed", "ee"]]);
  assert.match(dumps[0].notice, /^A9 loses .*\n[DE][5-8] can now be caught\.$/);
  assert.equal(stoneAt(dumps[1], line[0]), "X");
  assert.equal(stoneAt(dumps[2], "ee"), ".");
  assert.deepEqual([stoneAt(dumps[3], "aa"), stoneAt(dumps[3], better)], [".", "O"]);
  shows(dumps[4], { move: 1, modified: false, notice: dumps[0].notice });
  shows(
    last.mistakes.find(({ colour }) => colour === "B"),
    { reason: "could-catch", stones: ["db", "eb", "dc", "ec", "dd", "ed", "ee"] },
  );
});

const EDGES = "(;SZ[9]KM[6.5];B[ee];W[cc];B[aa];W[ii];B[ia];W[ai];B[ea];W[ei];B[ae];W[ie];B[ba];W[hi])";

test("Select reaches every large mistake of the chosen side, the worst first", atFullSpeed, () => {
  const { mistakes } = run(EDGES, [review, "dump"]).last;
  assert.ok(mistakes.length >= 8 && mistakes.every(({ loss }, index) => !index || loss <= mistakes[index - 1].loss));
  for (const side of ["Both", "Black", "White"]) {
    const moves = mistakes.filter(({ colour }) => side === "Both" || colour === side[0]).map(({ move }) => move);
    const { dumps } = run(EDGES, [
      review,
      context("Mistakes"),
      `choose ${side}`,
      moves.map(() => ["dump", "do select"]),
    ]);
    assert.deepEqual(
      dumps.map(({ move }) => move),
      moves,
    );
  }
});

test("the better move gains what the mistake lost, and the move itself nothing", atFullSpeed, () => {
  const [{ better, loss }] = run(BLUNDER, [review, "dump"]).last.mistakes;
  const { dumps } = run(BLUNDER, [review, context("Try Again"), at(better), "dump", at("aa"), "dump"]);
  assert.ok(dumps[0].notice.endsWith(` gains ${loss}.`));
  assert.equal(dumps[1].notice, "A7 is not much better.");
});

test("a useless move gains nothing, however large the mistake", atFullSpeed, () => {
  const tries = ["ai", "ii", "ia"].map((corner) => [at(corner), "dump"]);
  const { dumps } = run(ATARI, [review, context("Try Again"), tries]);
  assert.ok(dumps.every(({ notice }) => /not much better|worse/.test(notice)));
});

test("the mistake, its reason, the task and the verdict are spoken", atFullSpeed, () => {
  const heard = run(BLUNDER, ["voice on", review, context("Try Again"), at("gg")])
    .values("speech")
    .join("\n");
  assert.match(heard, /A 7 loses.*around.*Find a better move for Black.*G 1 is /s);
});

test("the warning in a game gives the reason too", atFullSpeed, () => {
  const game = ATARI.replace(";W[aa];B[ia]", "");
  const { said } = run(game, [
    option("Warn of Mistakes", "choose Yes"),
    menu("Study", "Play the Computer", "Start"),
    at("aa"),
    "choose Take",
  ]);
  assert.match(said, /[DE][5-8] can now be caught/);
});

test("it says where a corner left the book", atFullSpeed, () => {
  const { last } = run("(;SZ[19];B[pd];W[qf];B[nc];W[sa])", [
    review,
    "do back 4",
    context("Next Corner"),
    "do back",
    "do forward",
    "dump",
  ]);
  assert.equal(last.move, 4);
  assert.match(last.notice, /The corner leaves the book here\. Usual: [Q-S]1\d/);
});
