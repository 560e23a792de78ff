// A catalogue as the file that the module reads. docs/languages.md has the format.

import { placeholdersOf } from "./phrases.js";
import type { Catalogue } from "./po.js";

const HEAD_BYTES = 128;
export const HEAD_FIELDS: string[] = ["X-Selected-By", "X-Name", "X-Name-In-English", "X-Letters", "X-Font"];

/** As `digest` in assembly/base/bytes.ts. */
export function digestOf(words: string): number {
  return Buffer.from(words).reduce((hash, byte) => (Math.imul(hash ^ byte, 16777619) + 1) >>> 0, 0);
}

/** As the import `digestWords`. */
export function digestOfWords(bytes: Buffer): number {
  let hash = 1;
  for (let at = 0; at < bytes.length; at += 4)
    hash = Math.imul(bytes.readInt32LE(at) ^ ((hash << 13) | (hash >>> 19)), 0x9e3779b1);
  return hash;
}

function withMarkers(local: string): string {
  const placeholders = placeholdersOf(local);
  return local.replace(/%(?:\d\$)?[a-z]/g, () => String.fromCharCode(parseInt(placeholders.shift()!)));
}

export function buildTable({ header, translations, ofLessons }: Catalogue): Buffer {
  const entries = [...translations]
    .filter(([english, local]) => local !== english && !ofLessons.has(english))
    .map(([english, local]) => ({ key: digestOf(english), local: withMarkers(local) }))
    .sort((a, b) => a.key - b.key);
  const file = Buffer.alloc(HEAD_BYTES + 4 + 8 * entries.length);
  const head = HEAD_FIELDS.map((field) => `${header[field]}\0`).join("");
  if (Buffer.byteLength(head) > HEAD_BYTES) throw new Error(`the X- fields take more than ${HEAD_BYTES} bytes`);
  file.write(head);
  file.writeUInt32LE(entries.length, HEAD_BYTES);
  let texts = Buffer.alloc(0);
  entries.forEach(({ key, local }, index) => {
    const at = HEAD_BYTES + 4 + 8 * index;
    if (!texts.includes(`${local}\0`)) texts = Buffer.concat([texts, Buffer.from(`${local}\0`)]);
    file.writeUInt32LE(key, at);
    file.writeUInt16LE(8 * entries.length + texts.indexOf(`${local}\0`), at + 4);
    file.writeUInt16LE(digestOf(local) & 0xffff, at + 6);
  });
  const table = Buffer.concat([file, texts, Buffer.alloc((-texts.length & 3) + 4)]);
  table.writeInt32LE(digestOfWords(table.subarray(HEAD_BYTES, -4)), table.length - 4);
  return table;
}
