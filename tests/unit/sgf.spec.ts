import { newLine } from "../../assembly/base/buffer";
import { text } from "../../assembly/base/text";
import { doc } from "../../assembly/sgf/document";
import { Id } from "../../assembly/sgf/ids";
import { loadText } from "../../assembly/sgf/loader";
import { Node } from "../../assembly/sgf/node";
import { Outcome } from "../../assembly/sgf/scanner";
import { findBracket, findBracketOrNonAscii } from "../../assembly/sgf/search";
import { appendValue } from "../../assembly/sgf/strings";

const ARENA_BYTES = 8192;
const ARENA = <i32>memory.data(ARENA_BYTES);

function load(sgf: string): i32 {
  return loadText(text(sgf), ARENA, ARENA + ARENA_BYTES);
}

/** Each node as its N property, with its children in braces. */
function shapeOf(parent: Node): string {
  let shape = "";
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const name = newLine();
    appendValue(name, node, Id.N, 99);
    shape += String.UTF8.decodeUnsafe(name.start, name.length) + (node.firstChild ? `{${shapeOf(node)}}` : ".");
  }
  return shape;
}

function shape(sgf: string): string {
  expect(load(sgf)).toBe(Outcome.Done);
  return shapeOf(doc.collection);
}

describe("the scanner", () => {
  it("builds sequences, variations and collections", () => {
    expect(shape("(;N[aa];N[bb](;N[c])(;N[dd]\n;N[e]))(;N[f])")).toBe("aa{bb{c.dd{e.}}}f.");
    expect(doc.games).toBe(2);
  });

  it("ignores structure inside values", () => {
    expect(shape("(;N[(;)\\]];N[\\\\];N[]x])")).toBe("(;)]{\\{.}}");
  });

  it("makes a node of a parenthesis that has none", () => {
    expect(shape("(;N[a]((;N[b])(;N[c]))())")).toBe("a{{b.c.}.}");
  });

  it("takes a node after variations for one more variation", () => {
    expect(shape("(;N[a](;N[b]);N[c])")).toBe("a{b.c.}");
  });

  it("ends a value that the file does not", () => {
    expect(shape("(;N[a];N[b\\")).toBe("a{b  .}");
    expect(doc.cutShort).toBe(true);
  });

  it("stays inside the arena", () => {
    expect(load(`(${";".repeat(400)})`)).toBe(Outcome.NoRoom);
    expect(load("no game (here)")).toBe(Outcome.NoGame);
  });
});

describe("the word-wise searches", () => {
  it("find the first bracket from every alignment at every distance", () => {
    for (let from = 1; from < 6; from++) {
      for (let distance = 0; distance < 40; distance++) {
        memory.fill(ARENA, 0x5d, 64);
        memory.fill(ARENA + from, 0x5c, distance);
        expect(findBracketOrNonAscii(ARENA + from)).toBe(ARENA + from + distance);
        memory.fill(ARENA + from, 0xe9, distance);
        expect(findBracket(ARENA + from)).toBe(ARENA + from + distance);
        expect(findBracketOrNonAscii(ARENA + from)).toBe(ARENA + from);
      }
    }
  });
});
