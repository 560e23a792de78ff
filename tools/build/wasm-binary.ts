// Just enough of the WebAssembly format to rewrite a section.

/** Serves for signed values too, since none is negative: the last byte's sign bit is kept clear. */
export function leb(value: number): number[] {
  return value < 0x40 ? [value] : [(value & 0x7f) | 0x80, ...leb(value >>> 7)];
}

export class Cursor {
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

/** A section for which `rewrite` returns nothing is left out. */
export function withSections(
  binary: Uint8Array,
  rewrite: (id: number, body: Uint8Array) => ArrayLike<number> | undefined,
): Uint8Array {
  const cursor = new Cursor(binary);
  const parts: Uint8Array[] = [cursor.take(8)];
  while (!cursor.isDone) {
    const id = cursor.number();
    const body = rewrite(id, cursor.take(cursor.number()));
    if (body) parts.push(Uint8Array.from([id, ...leb(body.length)]), Uint8Array.from(body));
  }
  return Buffer.concat(parts);
}
