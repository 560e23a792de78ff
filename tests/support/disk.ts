import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { filesUnder, writeCreatingFolders } from "../../tools/paths.js";

export const SCRATCH = "/sgf/gbn_def.sgf";
export const DATA = "/.rockbox/rocks/games";
export const SHIPPED = "/.rockbox/goban_wasm";
export const SETTINGS = `${DATA}/goban_wasm.cfg`;

const base = mkdtempSync(join(tmpdir(), "goban-test-"));
process.on("exit", () => rmSync(base, { recursive: true, force: true }));

export const temporaryFolder = () => mkdtempSync(join(base, "t"));

/** Raw bytes, written as a string of characters below 256. */
export const bytes = (text) => Buffer.from(text, "latin1");

export class Disk {
  folder = temporaryFolder();

  constructor(files = {}) {
    for (const [path, contents] of Object.entries(files)) this.write(path, contents);
  }

  write = (path, contents) => writeCreatingFolders(join(this.folder, path), contents);
  delete = (path) => rmSync(join(this.folder, path));
  has = (path) => existsSync(join(this.folder, path));
  bytes = (path) => readFileSync(join(this.folder, path));
  text = (path) => this.bytes(path).toString();
  paths = (name = /\.\w+$/) => filesUnder(this.folder, name).map((path) => `/${relative(this.folder, path)}`);
  games = () => this.paths(/\.sgf$/);
  contents = () =>
    Object.fromEntries(this.paths(/\.(sgf|cfg|tmp|recent|solved)$/).map((path) => [path, this.bytes(path)]));
  remove = () => rmSync(this.folder, { recursive: true });
}
