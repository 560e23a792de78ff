// The same module under V8, on a disk in memory. `send` takes the part of the script language that needs no pad.

import { readFileSync } from "node:fs";
import { instantiateSync } from "@assemblyscript/loader";
import { readEnums } from "../../tools/abi.js";
import { inRoot } from "../../tools/paths.js";
import { LETTERS, sortEvents } from "./script.js";

const { Action, Event, FileError, FileMode, ListReply, ListStyle } = readEnums();
const binary = readFileSync(inRoot("build/goban.wasm"));
let compiled = new WebAssembly.Module(binary);
const PAGES =
  "windows-1252 gbk euc-kr shift_jis big5 windows-1251 windows-1250 iso-8859-2 iso-8859-7 iso-8859-9 iso-8859-8 windows-874";
const decoders = PAGES.split(" ").map((name) => new TextDecoder(name));

/** From now on an unaligned access throws, as it would fault on a player. */
export async function checkAlignment() {
  const { default: binaryen } = await import("assemblyscript/binaryen");
  const checked = binaryen.readBinary(binary);
  checked.setFeatures(binaryen.Features.BulkMemory | binaryen.Features.SignExt);
  checked.addFunction("heapEnd", binaryen.none, binaryen.i32, [], checked.i32.const(HEAP_END_AT));
  checked.addFunctionExport("heapEnd", "emscripten_get_sbrk_ptr");
  checked.runPasses(["safe-heap", "remove-unused-module-elements", "inlining-optimizing"]);
  compiled = new WebAssembly.Module(checked.emitBinary());
}

// Binaryen's checks also test bounds, against a word in memory that the module leaves unused. V8 does that already.
const HEAP_END_AT = 8;
const CHECK_IMPORTS = {
  segfault: () => {},
  alignfault: () => {
    throw new Error("unaligned access");
  },
};

export class Module {
  private memory = new WebAssembly.Memory({ initial: 16 });
  private heap = Buffer.from(this.memory.buffer);
  private commands = [];
  private events = [];
  private reported = [];

  constructor(files, file = "", { width = 176, height = 220, depth = 16, memoryBytes = 1 << 20 } = {}) {
    this.files = new Map(Object.entries(files).map(([path, contents]) => [path, Buffer.from(contents)]));
    this.facts = [width, height, depth, 9, 0, memoryBytes, 1 << 20, 0, 0, 0];
    this.typed = file;
    this.heap.writeUInt32LE(this.heap.length, HEAP_END_AT);
    const host = { ...this.systemImports(), ...this.widgetImports(), ...this.fileImports() };
    this.handle = instantiateSync(compiled, { env: { memory: this.memory, ...CHECK_IMPORTS }, host }).exports.handle;
    this.handle(Event.Start, 0, 0);
    this.opening = this.send();
  }

  onGrow = () => 0;
  recover = () => this.handle(Event.Recover, 0, 0);

  private text = (at) => this.heap.toString("utf8", at, this.heap.indexOf(0, at));
  private put = (text, at, capacity) => void (this.heap[at + this.heap.write(text, at, capacity - 1)] = 0);

  private systemImports() {
    const onScreen = (x, y, width, height) => {
      if (x < 0 || y < 0 || width < 0 || height < 0 || x + width > this.facts[0] || y + height > this.facts[1])
        throw new Error("off the screen");
    };
    return {
      fact: (which) => this.facts[which],
      eventText: (at, capacity) => this.put(this.typed, at, capacity),
      growMemory: () => this.onGrow(),
      keepAwake: () => {},
      progress: () => 0,
      report: (at, length) => void this.reported.push(Buffer.from(this.heap.subarray(at, at + length))),
      decode: (page, lead, trail, at) => {
        const character = decoders[page].decode(Uint8Array.from(trail ? [lead, trail] : [lead]));
        return this.heap.write(character.length === 1 && character > "\x7f" ? character : "\ufffd", at);
      },
      blit: (_pixels, ...box) => onScreen(...box),
      fill: (_colour, ...box) => onScreen(...box),
      textWidth: (at) => this.text(at).length * 6,
      drawText: (at) => this.heap.indexOf(0, at) - at,
    };
  }

  /** The open widget's answer: [verb, the rest]. */
  private answer() {
    if (!this.commands.length || this.commands[0] === "board") return ["cancel", ""];
    return /^(\w+) ?(.*)$/s.exec(this.commands.shift()).slice(1);
  }

  private showList(title, count, style) {
    const [verb, rest] = this.answer();
    this.typed = rest;
    if (verb === "type" && style !== ListStyle.Menu) return ListReply.Typed;
    if (verb === "cancel") return ListReply.Cancelled;
    const items = Array.from({ length: count }, (_, index) => this.text(this.handle(Event.ListLabel, index, 0)));
    const index = items.includes(rest) ? items.indexOf(rest) : items.findIndex((item) => item.startsWith(rest));
    if (verb !== "choose" || index < 0) throw new Error(`"${verb} ${rest}" does not fit the list ${title}`);
    return index;
  }

  private widgetImports() {
    const typeInto = (at, capacity) => {
      const [verb, rest] = this.answer();
      if (verb === "type") this.put(rest, at, capacity);
      return Number(verb === "type");
    };
    return {
      showList: (title, count, _selected, style) => this.showList(this.text(title), count, style),
      editText: (_title, at, capacity) => typeInto(at, capacity),
      pickFile: typeInto,
      viewText: (_title, at) => void this.events.push({ text: this.text(at) }),
      showMessage: (at) => void this.events.push({ message: this.text(at) }),
      playbackControl: () => {},
    };
  }

  private fileImports() {
    let path, offset;
    return {
      fileOpen: (at, mode) => {
        [path, offset] = [this.text(at), 0];
        if (mode === FileMode.Write || (mode === FileMode.Append && !this.files.has(path)))
          this.files.set(path, Buffer.alloc(0));
        return this.files.get(path)?.length ?? FileError.Missing;
      },
      fileRead: (at, length) => {
        const count = this.files.get(path).copy(this.heap, at, offset, offset + length);
        offset += count;
        return count;
      },
      fileWrite: (at, length) =>
        void this.files.set(path, Buffer.concat([this.files.get(path), this.heap.subarray(at, at + length)])),
      fileClose: () => 0,
      fileRename: (from, to) => {
        this.files.set(this.text(to), this.files.get(this.text(from)));
        this.files.delete(this.text(from));
      },
      fileRemove: (at) => void this.files.delete(this.text(at)),
      folderEntry: () => 0,
    };
  }

  private perform(command) {
    const [verb, word, times = 1] = command.split(" ");
    if (verb === "do") {
      for (let left = Number(times); left > 0; left--)
        this.handle(Event.Action, Action[word[0].toUpperCase() + word.slice(1)], 0);
    } else if (verb === "cursor") {
      this.handle(Event.Cursor, LETTERS.indexOf(word[0]), LETTERS.indexOf(word[1]));
    } else if (verb === "dump") {
      this.handle(Event.Dump, 0, 0);
      this.events.push(
        JSON.parse(new TextDecoder("utf8", { fatal: true }).decode(Buffer.concat(this.reported.splice(0)))),
      );
    } else if (verb !== "board") {
      throw new Error(`"${command}" does not fit the board`);
    }
  }

  send(...script) {
    for (this.commands = ["board", ...script.flat(Infinity)]; this.commands.length; this.handle(Event.Paint, 0, 0))
      this.perform(this.commands.shift());
    return sortEvents(this.events.splice(0));
  }
}
