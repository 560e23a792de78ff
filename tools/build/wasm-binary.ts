// Just enough of the WebAssembly format to take our own module apart.

const enum Section {
  Type = 1,
  Import,
  Function,
  Global = 6,
  Export,
  Start,
  Element,
  Code,
  Data,
}

export interface Signature {
  parameters: number;
  results: number;
}

export interface Segment {
  address: number;
  bytes: number[];
}

export interface Parts {
  types: Signature[];
  importNames: string[];
  /** Of the imports, and then of the bodies. */
  functionTypes: number[];
  bodies: number[][];
  globals: number[];
  handle: number;
  /** -1 if there is none. */
  start: number;
  table: number[];
  data: Segment[];
}

class Cursor {
  private at: number = 0;
  constructor(private readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  number(isSigned: boolean = false): number {
    const byte = this.bytes[this.at++];
    if (byte >= 0x80) return (byte & 0x7f) + 0x80 * this.number(isSigned);
    return isSigned && byte >= 0x40 ? byte - 0x80 : byte;
  }

  take(length: number = this.number()): Uint8Array {
    return this.bytes.subarray(this.at, (this.at += length));
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.number() }, read);
  }

  /** An `i32.const` and an `end`. */
  constant(): number {
    if (this.number() !== 0x41) throw new Error("an initial value is no constant");
    const value = this.number(true);
    this.take(1);
    return value;
  }
}

export function takeApart(binary: Uint8Array): Parts {
  const file = new Cursor(binary.subarray(8));
  const sections = new Map<number, Uint8Array>();
  while (!file.isDone) sections.set(file.number(), file.take());
  const each = <Item>(id: Section, read: (cursor: Cursor) => Item): Item[] => {
    const cursor = new Cursor(sections.get(id) ?? Uint8Array.of(0));
    return cursor.list(() => read(cursor));
  };
  const imports = each(Section.Import, (cursor) => {
    const [, name] = [cursor.take(), cursor.take()];
    const isFunction = cursor.number() === 0;
    // The one other import is a memory with a least size.
    const [type] = isFunction ? [cursor.number()] : [cursor.number(), cursor.number()];
    return isFunction ? [{ name: Buffer.from(name).toString(), type }] : [];
  }).flat();
  const exports = each(Section.Export, (cursor) => ({
    name: Buffer.from(cursor.take()).toString(),
    index: (cursor.take(1), cursor.number()),
  }));
  const elements = each(Section.Element, (cursor) => {
    cursor.number();
    return [...new Array<number>(cursor.constant()).fill(0), ...cursor.list(() => cursor.number())];
  });
  return {
    types: each(Section.Type, (cursor) => {
      cursor.take(1);
      return { parameters: cursor.take().length, results: cursor.take().length };
    }),
    importNames: imports.map(({ name }) => name),
    functionTypes: [...imports.map(({ type }) => type), ...each(Section.Function, (cursor) => cursor.number())],
    bodies: each(Section.Code, (cursor) => [...cursor.take()]),
    globals: each(Section.Global, (cursor) => (cursor.take(2), cursor.constant())),
    handle: exports.find(({ name }) => name === "handle")!.index,
    start: sections.has(Section.Start) ? new Cursor(sections.get(Section.Start)!).number() : -1,
    table: elements[0] ?? [0],
    data: each(Section.Data, (cursor) => (cursor.number(), { address: cursor.constant(), bytes: [...cursor.take()] })),
  };
}
