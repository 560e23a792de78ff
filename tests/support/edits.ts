import { at, back, comment, context, forward, info, pointName } from "./script.js";

const TEXTS = [
  "plain",
  "a]b\\c[d",
  "end\\",
  "(;B[aa])",
  "é];W[bb]",
  "黑先 ソ",
  "%s %n",
  "two\nlines",
  "",
  "x".repeat(700),
];
const TOOLS = ["Add Black", "Add White", "Erase Stone", "Force Play", "Mark", "Circle", "Square", "Triangle", "Label"];

/** A script for one step about the tree and at most one edit, of any kind. */
export function randomEdit(random, { width, height }, texts = TEXTS) {
  const point = () => at(pointName(random.below(Math.min(width, 6)), random.below(Math.min(height, 6))));
  const step = random.pick([[], [], [forward(random.below(4))], [back(random.below(3))], ["do variation"]]);
  const edit = random.pick([
    point,
    point,
    point,
    () => [context(random.pick(TOOLS)), point()],
    () => [context(random.pick(TOOLS)), point()],
    () => comment(random.pick(texts)),
    () => info(random.pick(["Black Player", "Event", "Result"]), random.pick(texts)),
    () => info("Komi", random.below(9)),
    () => context("Pass"),
    () => context("Edit", random.pick(["Delete Node", "Make Main Line"])),
    () => [context("Edit", "Move Stone"), point()],
    () => ["do menu", "choose Study", "choose Score", context("Accept")],
  ]);
  return [step, edit(), "board", context("Play Mode")];
}
