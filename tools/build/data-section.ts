// AssemblyScript gives every static object a data segment of its own, and wasm3 spends memory and time on each.

const DATA_SECTION = 11;
const DATA_COUNT_SECTION = 12;
const I32_CONST = 0x41;
const END = 0x0b;
/** A gap up to this long is cheaper as zeros than as another segment. */
const LONGEST_GAP = 24;

interface Segment {
  address: number;
  bytes: number[];
}

/** Serves for signed values too, since none is negative: the last byte's sign bit is kept clear. */
function leb(value: number): number[] {
  return value < 0x40 ? [value] : [(value & 0x7f) | 0x80, ...leb(value >>> 7)];
}

class Cursor {
  at: number = 0;
  constructor(private readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  number(): number {
    const byte = this.bytes[this.at++];
    return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * this.number();
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.at, (this.at += length));
  }
}

function mergeSegments(section: Uint8Array): number[] {
  const cursor = new Cursor(section);
  const merged: Segment[] = [];
  for (let left = cursor.number(); left > 0; left--) {
    if (cursor.number() !== 0 || cursor.number() !== I32_CONST) throw new Error("a data segment has no fixed address");
    const address = cursor.number();
    cursor.take(1);
    const bytes = [...cursor.take(cursor.number())];
    const last = merged.at(-1);
    const gap = last ? address - last.address - last.bytes.length : -1;
    if (last && gap >= 0 && gap <= LONGEST_GAP) last.bytes.push(...new Array<number>(gap).fill(0), ...bytes);
    else merged.push({ address, bytes });
  }
  return [
    ...leb(merged.length),
    ...merged.flatMap(({ address, bytes }) => [0, I32_CONST, ...leb(address), END, ...leb(bytes.length), ...bytes]),
  ];
}

export function withMergedData(binary: Uint8Array): Uint8Array {
  const cursor = new Cursor(binary);
  const parts: Uint8Array[] = [cursor.take(8)];
  while (!cursor.isDone) {
    const id = cursor.number();
    const section = cursor.take(cursor.number());
    const body = id === DATA_SECTION ? Uint8Array.from(mergeSegments(section)) : section;
    if (id !== DATA_COUNT_SECTION) parts.push(Uint8Array.from([id, ...leb(body.length)]), body);
  }
  return Buffer.concat(parts);
}
