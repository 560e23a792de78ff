// AssemblyScript's own strings are UTF-16 with a header each, which the players have no room for.
// This rewrites every `text("…")` and `phrase("…")` to an address in one pool of NUL-terminated UTF-8. The phrases come
// first, so an address tells whether its text is to be translated.

const CALL = /(?<![.\w])(text|phrase)\(\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'),?\s*\)/g;

function literalValue(literal: string): string {
  return literal.slice(1, -1).replace(/\\(.)/g, (_, escaped: string) => ({ n: "\n", t: "\t" })[escaped] ?? escaped);
}

/** The values that a source passes to `text`, or to `phrase`. */
export function literalsIn(source: string, kind: string): string[] {
  return [...source.matchAll(CALL)].flatMap(([, called, literal]) => (called === kind ? [literalValue(literal)] : []));
}

export class TextPool {
  private bytes: Buffer = Buffer.alloc(0);
  private phraseBytes: number = 0;

  /** Longest first, so that a text that ends another shares its bytes. */
  constructor(sources: string[]) {
    for (const kind of ["phrase", "text"]) {
      this.phraseBytes = this.bytes.length;
      for (const value of sources.flatMap((source) => literalsIn(source, kind)).sort((a, b) => b.length - a.length))
        if (this.offsetOf(kind, value) < 0) this.bytes = Buffer.concat([this.bytes, Buffer.from(`${value}\0`)]);
    }
  }

  private offsetOf(kind: string, value: string): number {
    return this.bytes.indexOf(`${value}\0`, kind === "text" ? this.phraseBytes : 0);
  }

  /** Keeps line numbers as they are. */
  rewrite(source: string): string {
    return source.replace(CALL, (call: string, kind: string, literal: string) => {
      const lineBreaks = call.replace(/[^\n]/g, "");
      return `(TEXT_POOL + ${this.offsetOf(kind, literalValue(literal))}${lineBreaks})`;
    });
  }

  declaration(): string {
    const pool = `@global @lazy const TEXT_POOL: i32 = <i32>memory.data<u8>([${this.bytes.join(",")}]);`;
    return `${pool}\n@global @lazy const PHRASE_BYTES: i32 = ${this.phraseBytes};\n`;
  }
}
