// The list of a zip's files. It goes onto the player with them, and so tells which of them the user has changed since.

import { createHash } from "node:crypto";

export const PLUGIN_FOLDER = ".rockbox/rocks/games";
export const PLUGIN: string = `${PLUGIN_FOLDER}/goban_wasm.rock`;
export const OVERLAY: string = `${PLUGIN_FOLDER}/goban_wasm.ovl`;
export const SHIPPED_FOLDER = ".rockbox/goban_wasm";
export const MANIFEST: string = `${SHIPPED_FOLDER}/installed.txt`;

export interface Manifest {
  model: string;
  release: string;
  /** By the path from the drive's root. */
  digests: Map<string, string>;
}

export function zipName({ model, release }: Pick<Manifest, "model" | "release">): string {
  return `goban-${model}-${release}.zip`;
}

export function digestOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex").slice(0, 16);
}

/** No other path is ever written or removed, whatever a zip or a manifest says. */
export function isOurs(path: string): boolean {
  const isPlain = path.split("/").every((part) => /^[^\\:]+$/.test(part) && !/^\.+$/.test(part));
  return path === PLUGIN || path === OVERLAY || (isPlain && path.startsWith(`${SHIPPED_FOLDER}/`));
}

export function formatManifest({ model, release, digests }: Manifest): string {
  const rows = [...digests].map(([path, digest]) => `${digest} ${path}\n`);
  return `Model: ${model}\nRelease: ${release}\n${rows.join("")}`;
}

export function parseManifest(text: string): Manifest {
  const [model, release] = ["Model", "Release"].map(
    (field) => new RegExp(`^${field}: (.*)`, "m").exec(text)?.[1] ?? "",
  );
  const rows = [...text.matchAll(/^([0-9a-f]{16}) (.*)/gm)].filter(([, , path]) => isOurs(path));
  return { model, release, digests: new Map(rows.map(([, digest, path]) => [path, digest])) };
}
