import { Buffer, formatLine, line, newLine } from "../../assembly/base/buffer";
import { NOT_A_NUMBER, matchEntry, parseNumber, text } from "../../assembly/base/text";
import { appendCodePoint, sequenceLength } from "../../assembly/base/utf8";

function stringAt(at: i32): string {
  return String.UTF8.decodeUnsafe(at, 1000, true);
}

describe("numbers", () => {
  it("are read in fixed point", () => {
    expect(parseNumber(text(" -6,5]"), 2)).toBe(-650);
    expect(parseNumber(text("2.759"), 2)).toBe(275);
    expect(parseNumber(text("19:13"), 0)).toBe(19);
    expect(parseNumber(text("even"), 0)).toBe(NOT_A_NUMBER);
  });

  it("never overflow", () => {
    expect(parseNumber(text("99999999999999999999"), 0)).toBeGreaterThan(0);
    expect(parseNumber(text("99999999999999999999"), 2)).toBeGreaterThan(0);
  });

  it("are written with only the decimals they need", () => {
    expect(stringAt(formatLine(text("%k %k"), -50, 205))).toBe("-0.5 2.05");
    expect(stringAt(formatLine(text("%k %d"), 700, 0))).toBe("7 0");
  });
});

describe("a buffer", () => {
  it("does not read a user's text as a template", () => {
    expect(stringAt(formatLine(text("<%s>"), text("%s%d")))).toBe("<%s%d>");
  });

  it("drops whole characters when it is full", () => {
    const small = changetype<Buffer>(memory.data(12)).over(<i32>memory.data(6), 6);
    small.text(text("a黑白"));
    expect(stringAt(small.start)).toBe("a黑");
  });
});

describe("UTF-8", () => {
  it("is written at each length", () => {
    appendCodePoint(newLine(), 0xe9);
    appendCodePoint(line, 0x9ed1);
    appendCodePoint(line, 0x1f642);
    expect(stringAt(line.start)).toBe("é黑🙂");
  });

  it("is not overlong or cut", () => {
    expect(sequenceLength(<i32>memory.data<u8>([0xe0, 0x80, 0xaf]))).toBe(0);
    expect(sequenceLength(<i32>memory.data<u8>([0xe5, 0x9b, 0x5d]))).toBe(0);
    expect(sequenceLength(text("黑"))).toBe(3);
  });
});

describe("a list", () => {
  it("is matched by prefix, in any case", () => {
    expect(matchEntry(text("New Zealand]"), text("aga|nz|new zealand"))).toBe(2);
    expect(matchEntry(text("Ing"), text("aga|nz"))).toBe(-1);
  });
});
