// Real games from beside the corpus: downloads in the servers' own formats, and games that people played to a count.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { corpusFile, withCorpus } from "../support/corpus.js";
import { Module } from "../support/module.js";
import { leadOf } from "../support/result.js";
import { run } from "../support/run.js";
import { context, menu } from "../support/script.js";

const DOWNLOADS = {
  "euc-kr.gib": [49, "55ef46c7ec38", { KM: "6.5", RE: "B+T" }],
  "gb2312.gib": [268, "0a46f2661cdf", { HA: "5", RE: "W+11", PB: "石下之臣" }],
  "even.ngf": [333, "3d618f0c81d7", { KM: "7.5", RE: "B+0.5" }],
  "gb2312.ngf": [211, "133844a42ce2", {}],
  "amateur.ugf": [254, "e285023c2a42", { KM: "-5.5", RE: "B+7.5" }],
};
for (const [name, [moves, position, info]] of Object.entries(DOWNLOADS)) {
  test(`${name} ends on its position`, withCorpus, () => {
    const files = { [`/${name}`]: corpusFile(`../formats/${name}`) };
    const { last, said } = run(null, [context("Go To", "End"), "dump"], { files, file: `/${name}` });
    const hash = createHash("sha1").update(last.board.join("\n")).digest("hex").slice(0, 12);
    assert.deepEqual([last.move, hash, last.info], [moves, position, { ...last.info, ...info }]);
    assert.doesNotMatch(`${said}${JSON.stringify(last.info)}`, /music|\ufffd/);
  });
}

test("with nothing toggled, Score gives the result of real games", withCorpus, (report) => {
  const games = corpusFile("../endings/kgs-counted.sgf")
    .toString()
    .trim()
    .split(/(?=\(;)/);
  const errors = games.map((sgf) => {
    const { last } = new Module({ "/g.sgf": sgf }, "/g.sgf").send(
      context("Go To", "End"),
      menu("Study", "Score"),
      "dump",
    );
    return Math.abs(leadOf(last.status) - leadOf(last.info.RE));
  });
  const [exact, farOff] = [errors.filter((error) => !error).length, errors.filter((error) => error > 10).length];
  report.diagnostic(`of ${games.length} games, ${exact} are exact and ${farOff} off by more than 10`);
  assert.ok(exact >= 194 && farOff <= 2, "worse than docs/opponent.md says");
});
