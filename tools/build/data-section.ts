// AssemblyScript gives every static object a data segment of its own, and wasm3 spends memory and time on each.

import { Cursor, leb, withSections } from "./wasm-binary.js";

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
  return withSections(binary, (id, body) =>
    id === DATA_SECTION ? mergeSegments(body) : id === DATA_COUNT_SECTION ? undefined : body,
  );
}
