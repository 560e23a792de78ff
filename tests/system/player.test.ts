// Whole sessions through host/rockbox, for each kind of model in each release.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { bindingsOf, readTargets } from "../../tools/keymaps.js";
import { inRoot } from "../../tools/paths.js";
import { textsOf, wordsOf } from "../../tools/voice/words.js";
import { SCRATCH } from "../support/disk.js";
import { MODELS, Player, kindOf } from "../support/player.js";
import { IS_LONG } from "../support/size.js";

const SAMPLE = [
  "ipodmini2g 4.0",
  "ipod6g master",
  "sansaclipplus 4.0",
  "shanlingq1 master",
  "aigoerosq 4.0",
  "ipodvideo master",
];
const EMPTY = "(;SZ[9])";
const PLAYED = "(;SZ[9];B[ee])";
const moves = (count) =>
  Array.from(
    { length: count },
    (_, at) => `;${"BW"[at % 2]}[${"acegikmoqs"[at % 10]}${"abcdefghijklmnopqrs"[(at / 10) | 0]}]`,
  );
const GAME = `(;SZ[19]${moves(150).join("")})`;
const HUGE_NODE = `(;SZ[9]C[${"x".repeat(120_000)}])`;
const DARK = "wait 1600";

const isOverlay = ({ pluginKib }) => pluginKib <= 128;
const choose = (...labels) => labels.flatMap((label) => [`answer ${label}`, "wait 5"]);
const tap = (x, y, ticks = 5) => [`finger ${x} ${y}`, `wait ${ticks}`, "finger -1 0", "wait 5"];
const placeOf = ({ files }) => Number(/^0 (\d+)/.exec(files["/.rockbox/rocks/games/goban_wasm.recent"])[1]);

function assertWhole({ looks }) {
  assert.ok(looks.length);
  for (const { drawn, shown } of looks) assert.equal(shown, drawn, "the screen does not show what was drawn");
}

const has = ({ features }, feature) => features.includes(feature);
/** A session for only some of the models. */
const only = (applies, session) => Object.assign(session, { applies });

const SESSIONS = {
  "the board is whole after the screen has slept"(player) {
    const session = player.run(EMPTY, [
      "wait 5",
      DARK,
      player.press("select"),
      "look",
      DARK,
      "light",
      "wait 5",
      "look",
    ]);
    assertWhole(session);
    assert.equal(session.looks[1].timesDark, 2);
  },

  "what was drawn in the dark shows on waking"(player) {
    const commented = `(;SZ[9]C[${"Some words to read. ".repeat(150)}])`;
    assertWhole(player.run(commented, [DARK, "wait 3000", "light", "wait 5", "look"]));
  },

  "a menu is whole after the screen has slept"(player) {
    assertWhole(player.run(EMPTY, [player.press("menu"), DARK, "light", "wait 5", "look"]));
  },

  "the board has its colour"(player, model) {
    const wood = model.depth > 16 ? 0xe7b66b : model.isSwapped ? 0xade5 : 0xe5ad;
    const expected = model.depth > 2 ? wood : model.depth === 2 ? 2 : Number(has(model, "negative"));
    assert.equal(player.run(EMPTY, ["wait 5", "look"]).looks[0].corner, expected);
  },

  "Autoplay and a long think keep the light on": only(
    (model) => has(model, "light"),
    (player) => {
      const autoplay = [player.press("menu"), choose("Go To", "Autoplay", "1 s"), "wait 4000", "look"];
      const session = player.run(GAME, autoplay);
      assert.deepEqual([session.looks[0].timesDark, placeOf(session)], [0, 40]);
      const thinking = [player.press("menu"), choose("Study"), "slow", choose("Score"), "look"];
      assert.equal(player.run(PLAYED, thinking).looks[0].timesDark, 0);
    },
  ),

  "USB and power-off keep the game, on the board, in a list and in the keyboard"(player) {
    const menu = player.press("menu");
    for (const end of ["usb", "poweroff"]) {
      for (const screen of [[], menu, [menu, choose("Save As")]]) {
        const session = player.run(EMPTY, [player.press("select"), screen, end]);
        assert.equal(session.files[SCRATCH], PLAYED);
        // Rockbox's keyboard does not say that it met USB.
        if (screen.length !== 2) assert.equal(session.end, end);
      }
    }
  },

  "Save writes the file, and Quit gives everything back"(player) {
    const menu = player.press("menu");
    const { files, end } = player.run(EMPTY, [player.press("select"), menu, choose("Save"), menu, choose("Quit")]);
    assert.deepEqual([files["/game.sgf"], end], [PLAYED, "quit"]);
  },

  "it is silent without a voice file, and with one uses its clips, then ours, and then spells"(player, model) {
    const menu = player.press("menu");
    const script = ["wait 100", player.press("select"), menu, choose("Save As"), "wait 5"];
    assert.deepEqual(player.run(EMPTY, script).all("clip"), []);
    const files = ["langs/english.voice", "goban_wasm/voice/en/play.talk"].map(
      (path) => `file /.rockbox/${path}\tclip`,
    );
    const clips = player.run(EMPTY, script, files).all("clip").join();
    // An overlay lies in the audio buffer, from which the voice would load its clips.
    if (isOverlay(model)) assert.equal(clips, "");
    else assert.match(clips, /^-,play.talk,.*,-,black,spelt e,5,-,Main Menu,spelt new,.*-,Save As/);
  },

  "a long comment is spoken whole, and never overfills the voice's queue"(player, model) {
    const files = ["langs/english.voice", "goban_wasm/voice/en/ko.talk"].map((path) => `file /.rockbox/${path}\tclip`);
    const clips = player.run(`(;SZ[9]C[${"ko ".repeat(70)}])`, "wait 4000", files).all("clip");
    assert.equal(clips.filter((clip) => clip === "ko.talk").length, isOverlay(model) ? 0 : 70);
  },

  "a long message without spaces is shown whole"(player, { width }) {
    const name = "碁".repeat(14);
    const session = player.run(EMPTY, [player.press("menu"), choose("Save As", `/${name}`), "wait 300"]);
    for (const line of session.all("message").flatMap((text) => text.split("\n")))
      assert.ok(6 * Buffer.byteLength(line) < width, line);
    assert.ok(session.all("message").join("").replaceAll("\n", "").includes(name));
  },

  "a long text scrolls both ways"(player) {
    // More lines than the tallest screen has.
    const long = `(;SZ[9]C[${Array.from({ length: 1100 }, (_, index) => `Word ${index}`).join(" ")}])`;
    const open = [player.press("menu"), choose("View", "Read Comment"), "look"];
    const { looks } = player.run(long, [open, "action next", "wait 5", "look", "action previous", "wait 5", "look"]);
    assert.notEqual(looks[1].shown, looks[0].shown);
    assert.equal(looks[2].shown, looks[0].shown);
  },

  "Playback Control works the music": only(
    (model) => !isOverlay(model),
    (player) => {
      const items = choose("Playback Control", "Next", "Pause", "Pause", "Previous", "Stop", "Volume", "done");
      const session = player.run(EMPTY, [player.press("menu"), items]);
      assert.deepEqual(session.all("music"), ["next", "paused", "resumed", "previous", "stopped"]);
      assert.deepEqual(session.all("option"), ["Volume"]);
    },
  ),

  "two presses change the volume"(player) {
    const presses = player.binding("louder") ? ["louder"] : ["volume", "up"];
    const { looks } = player.run(EMPTY, ["look", presses.map((action) => player.press(action)), "look"]);
    assert.equal(looks[1].volume - looks[0].volume, 1);
  },

  "locked keys play no stone": only(
    (model) => !has(model, "hold"),
    (player, { hasTouchscreen }) => {
      const pocket = [player.press("select"), player.press("menu"), hasTouchscreen ? [tap(20, 20), tap(20, 20)] : []];
      const session = player.run(EMPTY, [player.press("lock"), pocket, player.press("lock"), player.press("select")]);
      assert.deepEqual([session.files[SCRATCH], session.all("list")], [PLAYED, []]);
    },
  ),

  "a wheel that spins fast takes longer steps, and one that is turned slowly never does": only(
    (model) => bindingsOf(model).find(({ action }) => action === "forward")?.button === "SCROLL_FWD",
    (player) => {
      const turn = (ticks) => Array(30).fill([`click ${player.mask("SCROLL_FWD")} 1`, `wait ${ticks}`]);
      assert.equal(placeOf(player.run(GAME, turn(12))), 30);
      assert.ok(placeOf(player.run(GAME, turn(2))) > 90);
    },
  ),

  "no tap passes between the board and a menu, and a held arrow repeats": only(
    ({ hasTouchscreen }) => hasTouchscreen,
    (player, { width, height }) => {
      const openMenu = tap(width - 8, height - 8, 20);
      const leave = tap(width >> 3, height >> 1, 20);
      const session = player.run(EMPTY, [openMenu, leave, player.press("select")], "grid");
      assert.deepEqual(
        [session.all("list"), session.all("stray"), session.files[SCRATCH]],
        [["Main Menu"], [], PLAYED],
      );
      const held = [0.3, 0.78].map((across) => tap(Math.round(across * width), height - 8, 100));
      assert.ok(placeOf(player.run(GAME, held[Number(width > height)])) > 5);
    },
  ),

  "while it has the audio buffer, a charger and the remote's Play do no harm": only(
    ({ pluginKib }) => pluginKib === 512,
    (player, { features }) => {
      const remote = features.includes("media") ? "remote" : [];
      const script = ["wait 600", "charger", "wait 9", remote, player.press("up"), "unplug", remote, "wait 9"];
      const inKeyboard = [player.press("menu"), choose("Save As"), remote, "wait 9", "cancel", "wait 9", choose("")];
      const session = player.run(HUGE_NODE, [script, inKeyboard, player.press("select"), "usb"]);
      assert.deepEqual([session.all("music"), session.end], [["stopped"], "usb"]);
      assert.equal(session.files[SCRATCH], `${HUGE_NODE.slice(0, -1)};B[ed])`);
    },
  ),
};

test("every model has buttons for the volume, and for a lock unless it has a hold switch", () => {
  for (const target of readTargets().filter(({ keypad }) => !/^(-|RECORDER_PAD|ONDIO_PAD)$/.test(keypad))) {
    const binds = (wanted) => bindingsOf(target).some(({ action }) => action === wanted);
    assert.ok(binds("volume") || (binds("louder") && binds("quieter")), target.name);
    for (const model of MODELS.filter(({ name }) => name === target.name))
      assert.ok(binds("lock") || has(model, "hold"), target.name);
  }
});

test("every word of every language has a clip of the name that the player asks for", () => {
  const player = new Player(MODELS.find(({ name }) => name === "ipodvideo"));
  for (const language of ["en", ...readdirSync(inRoot("data/languages")).map((name) => name.slice(0, 2))]) {
    const lines = textsOf(language).map((text) => `say ${text.replace(/%(\d\$)?[a-z]|\s/g, " ")}`);
    const asked = new Set(player.run(EMPTY, [], lines).all("asked"));
    const clips = new Set(wordsOf(language));
    assert.deepEqual(
      [...asked].filter((word) => !clips.has(word)),
      [],
    );
    assert.ok(asked.size > 300);
  }
});

const kinds = new Set();
for (const model of MODELS) {
  const isNewKind = !kinds.has(kindOf(model));
  kinds.add(kindOf(model));
  if (!SAMPLE.includes(`${model.name} ${model.release}`) && !(IS_LONG && isNewKind)) continue;
  test(`${model.name} on Rockbox ${model.release}`, async (context) => {
    const player = new Player(model);
    for (const [claim, session] of Object.entries(SESSIONS))
      if (session.applies?.(model) ?? true) await context.test(claim, () => session(player, model));
  });
}
