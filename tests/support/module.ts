// The same module under V8, on a disk in memory. `send` takes the part of the script language that needs no pad.

import { readFileSync } from "node:fs";
import { instantiateSync } from "@assemblyscript/loader";
import { readEnums } from "../../tools/abi.js";
import { budget } from "../../tools/budget.js";
import { readNotes } from "../../tools/build/module-notes.js";
import { inRoot } from "../../tools/paths.js";
import { DATA, SHIPPED } from "./disk.js";
import { LETTERS, sortEvents } from "./script.js";

const weights = readFileSync(inRoot("assembly/engine/weights.bin"));
const { Action, Event, Fact, FactText, FileError, FileMode, ListReply, ListStyle } = readEnums();
const binary = readFileSync(inRoot("build/checked/goban.wasm"));
let compiled = new WebAssembly.Module(binary);
/** The linear memory of the smallest player. */
export const LEAST_MEMORY = (readNotes(inRoot("build/checked/goban.wasm")).staticBytes + budget.WORKING_MEMORY) & ~1023;
const PAGES =
  "windows-1252 gbk euc-kr shift_jis big5 windows-1251 windows-1250 iso-8859-2 iso-8859-7 iso-8859-9 iso-8859-8 windows-874";
const decoders = PAGES.split(" ").map((name) => new TextDecoder(name));

/** From now on, Modules are made from this binary. */
export function useBinary(other) {
  compiled = new WebAssembly.Module(other);
}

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

/** Asian characters are twice as wide. */
export const columnsOf = (text) => text.replace(/[\u3000-\uffff]/g, "..").length;

class Abandoned extends Error {}
class PowerCut extends Error {}

export class Module {
  private memory = new WebAssembly.Memory({ initial: 16 });
  private heap = Buffer.from(this.memory.buffer);
  private commands = [];
  private events = [];
  private reported = [];

  /** Called before each file call. It may return a FileError, or call `cutPower`. */
  onFileCall = () => 0;
  isOn = true;

  /** `files` may be the Map of an earlier Module, for a restart. With `file` null it is not started, for GTP. */
  constructor(
    files,
    file = "",
    {
      width = 176,
      height = 220,
      depth = 16,
      memoryBytes = 1 << 20,
      tiny = false,
      answers = [],
      dataFolder = DATA,
      font = { width: 6, height: 9 },
      isTouched = false,
      language = "",
    } = {},
  ) {
    this.files =
      files instanceof Map
        ? files
        : new Map(Object.entries(files).map(([path, contents]) => [path, Buffer.from(contents)]));
    this.facts = [width, height, depth, font.height, Number(isTouched), memoryBytes, 1 << 20];
    this.facts[Fact.TinyCaches] = Number(tiny);
    this.font = font;
    this.factTexts = {
      [FactText.DataFolder]: dataFolder,
      [FactText.ShippedFolder]: SHIPPED,
      [FactText.Language]: language,
    };
    this.typed = file;
    this.heap.writeUInt32LE(this.heap.length, HEAP_END_AT);
    const host = { ...this.systemImports(), ...this.widgetImports(), ...this.fileImports() };
    this.exports = instantiateSync(compiled, { env: { memory: this.memory, ...CHECK_IMPORTS }, host }).exports;
    if (file === null) return;
    this.commands = [...answers];
    this.handle(Event.Start, 0, 0);
    this.opening = this.send();
  }

  /** As the host does, it follows an abandoned event with Recover. */
  private handle(event, a = 0, b = 0) {
    while (this.isOn) {
      try {
        return this.exports.handle(event, a, b);
      } catch (error) {
        if (error instanceof PowerCut) this.isOn = false;
        else if (!(error instanceof Abandoned)) throw error;
        else if (event === Event.ListLabel) return 0;
        event = Event.Recover;
      }
    }
  }

  cutPower() {
    throw new PowerCut();
  }

  gtp(command, level = 5, seed = 0) {
    this.typed = command;
    this.handle(Event.Gtp, level, seed);
    return Buffer.concat(this.reported.splice(0)).toString().trim();
  }

  onGrow = () => 0;
  onText = () => {};
  recover = () => this.handle(Event.Recover, 0, 0);

  private text = (at) => this.heap.toString("utf8", at, this.heap.indexOf(0, at));
  private put = (text, at, capacity) => void (this.heap[at + this.heap.write(text, at, capacity - 1)] = 0);

  private systemImports() {
    const onScreen = (x, y, width, height) => {
      if (x < 0 || y < 0 || width < 0 || height < 0 || x + width > this.facts[0] || y + height > this.facts[1])
        throw new Error("off the screen");
    };
    return {
      fact: (which) => this.facts[which] ?? 0,
      factText: (which, at, capacity) => this.put(this.factTexts[which] ?? "|".repeat(15), at, capacity),
      abandon: () => {
        throw new Abandoned();
      },
      complain: (at) => {
        throw new Error(this.text(at));
      },
      readWeights: (offset, at, length) => void weights.copy(this.heap, at, offset, offset + length),
      applyLayer: (...values) => this.exports.referenceLayer(...values),
      digestWords: (hash, at, length) => {
        for (const word of new Int32Array(this.memory.buffer, at, length / 4))
          hash = Math.imul(word ^ ((hash << 13) | (hash >>> 19)), 0x9e3779b1);
        return hash;
      },
      eventText: (at, capacity) => this.put(this.typed, at, capacity),
      growMemory: () => this.onGrow(),
      keepAwake: () => {},
      changeVolume: () => 50,
      utter: () => {},
      hasLetters: (at) => Number(this.font.has?.(this.text(at)) ?? true),
      translateAhead: () => 0,
      progress: () => 0,
      report: (at, length) => void this.reported.push(Buffer.from(this.heap.subarray(at, at + length))),
      decode: (page, lead, trail, at) => {
        const character = decoders[page].decode(Uint8Array.from(trail ? [lead, trail] : [lead]));
        return this.heap.write(character.length === 1 && character > "\x7f" ? character : "\ufffd", at);
      },
      blit: (_pixels, ...box) => onScreen(...box),
      fill: (_colour, ...box) => onScreen(...box),
      textWidth: (at) => columnsOf(this.text(at)) * this.font.width,
      drawText: (at, x, y, width, height) => {
        this.onText({ text: this.text(at), x, y, width, height });
        return this.heap.indexOf(0, at) - at;
      },
    };
  }

  /** The open widget's answer: [verb, the rest]. */
  private answer() {
    if (!this.commands.length || this.commands[0] === "board") return ["cancel", ""];
    return /^(\w+) ?(.*)$/s.exec(this.commands.shift()).slice(1);
  }

  private showList(title, count, style) {
    if (style === ListStyle.Offer) this.events.push({ offer: title });
    this.typed = /^type (.*)/.exec(this.commands[0])?.[1] ?? "";
    if (style === ListStyle.Offer && !/^(choose|cancel)/.test(this.commands[0])) return ListReply.Ignored;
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
    const { files } = this;
    let written;
    const calls = {
      fileOpen: (at, mode) => {
        written = this.text(at);
        if (mode === FileMode.Write || !files.has(written)) files.set(written, Buffer.alloc(0));
        return files.get(written).length;
      },
      fileRead: (path, offset, at, length) => {
        const file = files.get(this.text(path));
        if (file && offset < file.length) file.copy(this.heap, at, offset, offset + length);
        return file?.length ?? FileError.Missing;
      },
      fileWrite: (at, length) =>
        void files.set(written, Buffer.concat([files.get(written), this.heap.subarray(at, at + length)])),
      fileClose: () => 0,
      fileRename: (from, to) => {
        if (!files.has(this.text(from))) return FileError.Missing;
        files.set(this.text(to), files.get(this.text(from)));
        files.delete(this.text(from));
      },
      fileRemove: (at) => (files.delete(this.text(at)) ? 0 : FileError.Missing),
      folderEntry: (path, index, at, capacity) => {
        const folder = `${this.text(path)}/`;
        const name = [...files.keys()].filter((file) => file.startsWith(folder)).sort()[index];
        if (name) this.put(name.slice(folder.length), at, capacity);
        return Number(name !== undefined);
      },
    };
    const watched = ([name, call]) => [name, (...values) => this.onFileCall(name) || call(...values)];
    return Object.fromEntries(Object.entries(calls).map(watched));
  }

  private perform(command) {
    const [verb, word, times = 1] = command.split(" ");
    if (verb === "do") {
      for (let left = Number(times); left > 0; left--)
        this.handle(Event.Action, Action[word[0].toUpperCase() + word.slice(1)], 0);
    } else if (verb === "cursor") {
      this.handle(Event.Cursor, LETTERS.indexOf(word[0]), LETTERS.indexOf(word[1]));
    } else if (verb === "dump") {
      // A dump that was abandoned is asked for again.
      do {
        this.reported = [];
        this.handle(Event.Dump);
      } while (this.reported.at(-1)?.at(-1) !== 10);
      this.events.push(
        JSON.parse(new TextDecoder("utf8", { fatal: true }).decode(Buffer.concat(this.reported.splice(0)))),
      );
    } else if (verb === "evaluate") {
      this.handle(Event.Evaluate, Number(word));
      this.events.push(JSON.parse(Buffer.concat(this.reported.splice(0)).toString()));
    } else if (verb === "idle") {
      this.facts[Fact.Milliseconds] = (this.facts[Fact.Milliseconds] ?? 0) + word * 1000;
      this.handle(Event.Timer);
    } else if (verb === "repaint") {
      this.handle(Event.Expose);
    } else if (verb === "usb") {
      this.facts[Fact.Closing] = 1;
      this.handle(Event.Quit);
      this.isOn = false;
    } else if (verb !== "board") {
      throw new Error(`"${command}" does not fit the board`);
    }
  }

  /** Paints, and lets the computer move. */
  private settle() {
    while (this.handle(Event.Paint) === 0) this.handle(Event.Timer);
  }

  /** Leaves out the commands that do not fit the board. */
  sendLeniently(...script) {
    try {
      this.events = this.send(script).events;
    } catch (error) {
      if (!/does not fit the board/.test(error.message)) throw error;
    }
  }

  send(...script) {
    for (this.commands = ["board", ...script.flat(Infinity)]; this.commands.length && this.isOn; this.settle())
      this.perform(this.commands.shift());
    return sortEvents(this.events.splice(0));
  }
}
