import { Buffer, newLine } from "../../assembly/base/buffer";
import { findBracket, findBracketOrNonAscii } from "../../assembly/base/search";
import { text } from "../../assembly/base/text";
import { Trouble, doc } from "../../assembly/sgf/document";
import { Id } from "../../assembly/sgf/ids";
import { Newcomer, adoptNewcomer, checkNewcomer, returnToOpenDocument } from "../../assembly/sgf/loader";
import { COLLECTION, Node } from "../../assembly/sgf/node";
import { appendValue } from "../../assembly/sgf/strings";
import { placeWorkspace } from "../../assembly/sgf/workspace";

/** What as-pect.config.js gives as the size of memory, far past what the tests allocate. */
const MEMORY_END = 1 << 24;
const ARENA = MEMORY_END - 100000;

function copyText(sgf: i32, out: Buffer): i32 {
  out.text(sgf);
  return 0;
}

function load(sgf: string): i32 {
  if (memory.size() << 16 < MEMORY_END) memory.grow((MEMORY_END >> 16) - memory.size());
  placeWorkspace(ARENA, 0, 0);
  const newcomer = changetype<Newcomer>(memory.data(offsetof<Newcomer>()));
  newcomer.path = text(sgf);
  newcomer.convert = copyText;
  const failure = checkNewcomer(newcomer);
  returnToOpenDocument();
  if (!failure) adoptNewcomer(0, 0);
  return failure;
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
  expect(load(sgf)).toBe(0);
  return shapeOf(COLLECTION);
}

describe("the scanner", () => {
  it("builds sequences, variations and collections", () => {
    expect(shape("(;N[aa];N[bb](;N[c])(;N[dd]\n;N[e]))(;N[f])")).toBe("aa{bb{c.dd{e.}}}f.");
    expect(doc.games.count).toBe(2);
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
    expect(load(`(${";".repeat(400000)})`)).toBe(Trouble.NoRoom);
    expect(load("no game (here)")).toBe(0);
    expect(doc.games.count).toBe(0);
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
