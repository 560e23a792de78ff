// Compiles and links the plugin for one model and release, from our files alone.

import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { budget } from "../budget.js";
import { readNotes } from "../build/module-notes.js";
import { inRoot } from "../paths.js";
import { checksHeader, numbersHeader } from "../players/headers.js";
import { type Build, isOverlay, numberOf } from "../players/table.js";
import { exportSources } from "../rockbox/sources.js";
import { FAMILIES, type Family } from "./families.js";
import { headerOf } from "./header.js";

/** The audio buffer's allocator keeps its table at the very end. */
const ALLOCATOR_TABLE_BYTES = 1024;
/** The major version whose warnings we have seen. */
const KNOWN_GCC = "12";

const hostFlags = /^GOBAN_WASM_CFLAGS := (.*)/m.exec(readFileSync(inRoot("host/flags.mk"), "utf8"))![1].split(" ");
const COMMON =
  "-std=gnu11 -Wall -Wextra -nostdlib -fomit-frame-pointer -fno-asynchronous-unwind-tables -U_FORTIFY_SOURCE";

/** By their names in the games folder. */
export type PluginFiles = Map<string, Buffer>;

export class Linker {
  private readonly sources: string;
  private readonly cores: Map<Family, Promise<string[]>> = new Map();
  private readonly strictness: Map<Family, Promise<string[]>> = new Map();

  /** What it compiles stays in `work`, with the symbols. */
  constructor(private readonly work: string) {
    this.sources = join(work, "source");
    rmSync(work, { recursive: true, force: true });
    exportSources(this.sources);
    cpSync(inRoot("host/standalone"), join(this.sources, "standalone"), { recursive: true });
  }

  private async run(family: Family, tool: string, args: string[]): Promise<string> {
    return (await promisify(execFile)(family.prefix + tool, args, { cwd: this.sources })).stdout;
  }

  private async gcc(family: Family, args: string[]): Promise<void> {
    if (!this.strictness.has(family)) {
      const version = this.run(family, "gcc", ["-dumpversion"]);
      this.strictness.set(
        family,
        version.then((text) => (text.split(/\D/)[0] === KNOWN_GCC ? ["-Werror"] : [])),
      );
    }
    const strict = await this.strictness.get(family)!;
    await this.run(family, "gcc", [...COMMON.split(" "), ...strict, ...family.flags, ...hostFlags, ...args]);
  }

  private cFilesIn(folder: string): string[] {
    return readdirSync(join(this.sources, folder)).flatMap((name) => (name.endsWith(".c") ? join(folder, name) : []));
  }

  /** wasm3, the host and the module are the same for a whole family. */
  private core(name: string): Promise<string[]> {
    const object = join(this.work, `${name}.o`);
    const family = FAMILIES[name];
    if (!this.cores.has(family))
      this.cores.set(
        family,
        this.gcc(family, ["-r", ...this.cFilesIn("."), "-o", object]).then(() => [object]),
      );
    return this.cores.get(family)!;
  }

  /** All in one unit, which takes a third of the time and lets the compiler drop what the model does not use. */
  private async compile(build: Build, name: string, files: string[]): Promise<string> {
    const folder = this.folderOf(build);
    writeFileSync(join(folder, `${name}.c`), files.map((file) => `#include "${file}"\n`).join(""));
    const includes = [folder, "standalone", "standalone/libc"].map((path) => `-I${path}`);
    const flags = ["-ffreestanding", "-iquote.", ...includes, name === "screen" ? "-O2" : "-Os"];
    await this.gcc(familyOf(build), [...flags, "-c", join(folder, `${name}.c`), "-o", join(folder, `${name}.o`)]);
    return join(folder, `${name}.o`);
  }

  private async link(build: Build, name: string, objects: string[], address: number): Promise<Buffer> {
    const family = familyOf(build);
    const path = join(this.folderOf(build), name);
    // The players' loaders are older than the GNU hash.
    const placing = family.isHosted
      ? ["-shared", "-Wl,--hash-style=sysv,-z,noexecstack,-z,max-page-size=4096"]
      : ["-static", `-Wl,--defsym=plugin_start_addr=${address},--no-warn-rwx-segments`, "-Tstandalone/plugin.ld"];
    const options = [...placing, "-Wl,--gc-sections,--build-id=none", ...objects, ...family.libraries];
    await this.gcc(family, [...options, "-o", `${path}.elf`]);
    await this.run(family, "objcopy", [...(family.isHosted ? ["-S"] : ["-O", "binary"]), `${path}.elf`, path]);
    return readFileSync(path);
  }

  folderOf({ model, release }: Build): string {
    return join(this.work, `${model}-${release}`);
  }

  async plugin(build: Build): Promise<PluginFiles> {
    mkdirSync(this.folderOf(build), { recursive: true });
    writeFileSync(join(this.folderOf(build), "numbers.h"), numbersHeader(build));
    writeFileSync(join(this.folderOf(build), "checks.h"), checksHeader(build));
    const platform = this.cFilesIn("rockbox").filter((file) => !/(loader|screen|check)\.c$/.test(file));
    const objects = [
      await this.compile(build, "platform", ["standalone/start.c", ...platform]),
      await this.compile(build, "screen", ["rockbox/screen.c"]),
      ...(await this.core(build.numbers.get("family")!)),
    ];
    const address = numberOf(build, "LOAD_ADDRESS");
    const whole = await this.link(build, "goban_wasm.rock", objects, address);
    if (!isOverlay(build)) return new Map([["goban_wasm.rock", checked(build, whole)]]);
    const start = (numberOf(build, "OVERLAY_END") - ALLOCATOR_TABLE_BYTES - extentOf(whole)) & ~15;
    const loader = await this.compile(build, "loader", ["standalone/start.c", "rockbox/loader.c"]);
    return new Map([
      ["goban_wasm.ovl", await this.link(build, "goban_wasm.ovl", objects, start)],
      ["goban_wasm.rock", await this.link(build, "goban_wasm.rock", [loader], address)],
    ]);
  }
}

function familyOf({ numbers }: Build): Family {
  return FAMILIES[numbers.get("family")!];
}

/** What a native plugin takes of its buffer, with its zeros. */
export function extentOf(plugin: Buffer): number {
  const { loadAddress, endAddress } = headerOf(plugin)!;
  return endAddress - loadAddress;
}

/** With the globals and the header before it, which are less than 1 KiB. */
export function linearBytesNeeded(): number {
  return readNotes(inRoot("build/player/goban.wasm")).staticBytes + budget.WORKING_MEMORY + 1024;
}

/** What a plugin buffer must hold beside the plugin. */
export function bytesBesidePlugin(build: Build): number {
  return linearBytesNeeded() + (numberOf(build, "PLUGIN_BUFFER_SIZE") >= 1 << 20 ? budget.MORE_CODE : 0);
}

function checked(build: Build, plugin: Buffer): Buffer {
  const lacking = extentOf(plugin) + bytesBesidePlugin(build) - numberOf(build, "PLUGIN_BUFFER_SIZE");
  if (lacking > 0) throw new Error(`${build.model} is ${lacking} bytes short of room for the module's memory`);
  return plugin;
}
