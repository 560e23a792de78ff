// The header that Rockbox's loader checks in a plugin.

const MAGIC = "RocK";
const HEADER_BYTES = 28;

export interface Header {
  targetId: number;
  apiVersion: number;
  /** A hosted player has neither. */
  loadAddress: number;
  endAddress: number;
  entryPoint: number;
  /** Where the loader puts the address of the API's table. */
  apiPointer: number;
  apiSize: number;
}

/** A native plugin begins with it, and a shared object has it among its data. */
export function headerOf(plugin: Buffer): Header | undefined {
  const isBigEndian = plugin.indexOf(MAGIC) === 0;
  const at = isBigEndian ? 0 : plugin.indexOf([...MAGIC].reverse().join(""));
  if (at < 0 || at + HEADER_BYTES > plugin.length) return undefined;
  const read = (offset: number, bytes: number): number =>
    isBigEndian ? plugin.readUIntBE(at + offset, bytes) : plugin.readUIntLE(at + offset, bytes);
  const [loadAddress, endAddress, entryPoint, apiPointer, apiSize] = [8, 12, 16, 20, 24].map((offset) =>
    read(offset, 4),
  );
  return { targetId: read(4, 2), apiVersion: read(6, 2), loadAddress, endAddress, entryPoint, apiPointer, apiSize };
}
