import { Address, byteAt, setByte } from "./bytes";
import { Char, isContinuation, isLower } from "./chars";
import { ensure } from "./checks";
import { translated } from "./language";
import { Shared, borrowerOf } from "./loans";
import { Text, entryAt, entryEnd, text, textEnd } from "./text";

const DIGITS_END: Address = <i32>memory.data(10) + 10;

/** Builds a text in fixed memory. It is always NUL-terminated, and drops what does not fit. */
@unmanaged
export class Buffer {
  start: Text;
  end: Address;
  limit: Address;

  /** `capacity` includes the NUL. */
  over(start: Address, capacity: i32): Buffer {
    this.start = start;
    this.limit = start + capacity - 1;
    return this.cut(start);
  }

  cut(end: Address): Buffer {
    ensure(end >= this.start && end <= this.limit + 1, text("a buffer is cut outside its bounds"));
    this.end = end;
    setByte(end, 0);
    return this;
  }

  get length(): i32 {
    return this.end - this.start;
  }

  get room(): i32 {
    return this.limit - this.end;
  }

  byte(byte: i32): void {
    const end = this.end;
    if (end < this.limit) {
      setByte(end, byte);
      setByte(end + 1, 0);
      this.end = end + 1;
    }
  }

  /** Never cuts a UTF-8 character in two. */
  bytes(from: Address, to: Address): void {
    if (to - from > this.room) {
      to = from + this.room;
      while (to > from && isContinuation(byteAt(to))) to--;
    }
    while (from < to) this.byte(byteAt(from++));
  }

  text(text: Text): void {
    text = translated(text);
    this.bytes(text, textEnd(text));
  }

  entry(list: Text, index: i32): void {
    const entry = translated(entryAt(list, index));
    this.bytes(entry, entryEnd(entry));
  }

  number(value: i32): void {
    if (value < 0) this.byte(Char.Minus);
    value = abs(value);
    let digits = DIGITS_END;
    do {
      const tens = value / 10;
      setByte(--digits, Char.Zero + value - tens * 10);
      value = tens;
    } while (value);
    while (digits < DIGITS_END) this.byte(byteAt(digits++));
  }

  /** 650 is "6.5". */
  hundredths(value: i32): void {
    if (value < 0) this.byte(Char.Minus);
    value = abs(value);
    this.number(value / 100);
    if (value % 100) {
      this.byte(Char.Dot);
      this.number((value / 10) % 10);
    }
    if (value % 10) this.number(value % 10);
  }

  /** 20261219 is "2026-12-19". */
  date(date: i32): void {
    this.format(text("%d-%d"), date / 10000, (date / 1000) % 10);
    this.format(text("%d-%d"), (date / 100) % 10, (date / 10) % 10);
    this.number(date % 10);
  }

  /** The template is ours, never the user's: %s is a text, %d a number, %k hundredths, %c a byte. */
  format(template: Text, a: i32 = 0, b: i32 = 0): Text {
    const local = translated(template);
    if (local != template) return this.formatTranslated(local, template, a, b);
    for (let char = byteAt(template); char; char = byteAt(++template)) {
      if (char != Char.Percent || !isLower(byteAt(template + 1))) {
        this.byte(char);
        continue;
      }
      this.insert(byteAt(++template), a);
      a = b;
    }
    return this.start;
  }

  private insert(kind: i32, value: i32): void {
    if (kind == Char.LowerD) this.number(value);
    else if (kind == Char.LowerK) this.hundredths(value);
    else if (kind == Char.LowerC) this.byte(value);
    else if (kind) this.text(value);
  }

  /** A translation only says where the values go, by the bytes 1 and 2. What they are, the English says. */
  private formatTranslated(local: Text, template: Text, a: i32, b: i32): Text {
    let at = local;
    while (true) {
      while (byteAt(at) > 2) at++;
      this.bytes(local, at);
      if (!byteAt(at)) return this.start;
      this.insert(kindOfValue(template, byteAt(at)), byteAt(at) == 1 ? a : b);
      local = ++at;
    }
  }
}

/** The letter after a template's first or second "%", or 0. */
function kindOfValue(template: Text, number: i32): i32 {
  for (; byteAt(template); template++)
    if (byteAt(template) == Char.Percent && isLower(byteAt(template + 1)) && !--number) return byteAt(template + 1);
  return 0;
}

const LINE_BYTES: i32 = 400;
const LINE: Address = <i32>memory.data(LINE_BYTES);

/** For a message, a label or a value: valid until the next `newLine`. */
export const line: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

export function newLine(): Buffer {
  return line.over(LINE, LINE_BYTES);
}

export function formatLine(template: Text, a: i32 = 0, b: i32 = 0): Text {
  return newLine().format(template, a, b);
}

export const SCRATCH_BYTES: i32 = 4096;

/** Working space, on loan as Shared.Scratch: for a file's chunk, say, or a copy of the board. */
export const SCRATCH: Address = <i32>memory.data(SCRATCH_BYTES);

/** For a long text: valid until the next `newPage`, or the next loan of SCRATCH. */
export const page: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));

export function newPage(): Buffer {
  ensure(!borrowerOf(Shared.Scratch), borrowerOf(Shared.Scratch));
  return page.over(SCRATCH, SCRATCH_BYTES);
}
