// Just enough of a firmware to load a shipped plugin as Rockbox does, on an emulated CPU. All that it knows of the API is
// the table in players/. A call that is not listed here does nothing and returns 0.

import assert from "node:assert/strict";
import { headerOf } from "../../tools/dist/header.js";
import { numberOf } from "../../tools/players/table.js";
import { Cpu, TRAPS } from "./cpu.js";

const DATA = 0x10000;
const [API, TICK, ERRNO, SETTINGS, FONT, VIEWPORT, FRAME_RECORD, LABEL, STACK_TOP, FRAME] = [
  0, 0x1000, 0x1004, 0x2000, 0x4000, 0x5000, 0x5100, 0x5200, 0x8000, 0x10000,
].map((offset) => DATA + offset);
const AUDIO_BYTES = 0xc0000;

/** `inputs` are buttons for the board, and labels to choose from a list. `files` changes as the plugin writes. */
export async function runPlugin(build, files: Map<string, Buffer>, path, inputs) {
  const number = (name) => numberOf(build, name);
  const cpu = new Cpu(build.numbers.get("family"));
  const plugin = files.get("/.rockbox/rocks/games/goban_wasm.rock");
  const { loadAddress, endAddress, apiPointer, entryPoint } = headerOf(plugin);
  const bufferEnd = loadAddress + number("PLUGIN_BUFFER_SIZE");
  const audioBuffer = loadAddress - AUDIO_BYTES;
  const opened = [];
  const messages = [];
  let [tick, list] = [0, undefined];

  const put = async (address, value) => void (await cpu.write(address, cpu.words(value)));
  const fail = async (cause) => (await put(ERRNO, number(cause)), -1);
  const exists = (name) => [...files.keys()].some((key) => `${key}/`.startsWith(`${name}/`));
  const copy = async (to, from, size) => (await cpu.write(to, await cpu.read(from, size)), to);
  const find = async (address, letter, method) => {
    const at = (await cpu.text(address))[method](String.fromCharCode(letter));
    return at < 0 ? 0 : address + at;
  };
  const compare = async (a, b, length?) => {
    const [first, second] = [await cpu.text(a), await cpu.text(b)].map((text) => text.slice(0, length).toLowerCase());
    return first.localeCompare(second);
  };
  const nextButton = async (ticks) => {
    await put(TICK, (tick += 1 + Math.min(ticks, 20)));
    assert.ok(tick < 1e5, `the plugin does not go on, after ${messages}`);
    return ticks && typeof inputs[0] === "number" ? inputs.shift() : 0;
  };
  const calls = {
    __errno: () => ERRNO,
    memcpy: copy,
    memmove: copy,
    memset: async (to, byte, size) => (await cpu.write(to, Buffer.alloc(size, byte)), to),
    memcmp: async (a, b, size) => Buffer.compare(await cpu.read(a, size), await cpu.read(b, size)),
    strlen: async (text) => Buffer.byteLength(await cpu.text(text)),
    strlcpy: async (to, from, size) => cpu.write(to, Buffer.from(`${(await cpu.text(from)).slice(0, size - 1)}\0`)),
    strchr: (text, letter) => find(text, letter, "indexOf"),
    strrchr: (text, letter) => find(text, letter, "lastIndexOf"),
    strcasecmp: (a, b) => compare(a, b),
    strncasecmp: compare,
    create_thread: async (run, stack, size) => (await cpu.call(run, [], stack + size), 1),
    plugin_get_buffer: async (size) => (await put(size, bufferEnd - endAddress), endAddress),
    plugin_get_audio_buffer: async (size) => (await put(size, AUDIO_BYTES), audioBuffer),
    async lc_open(name, buffer, size) {
      const image = files.get(await cpu.text(name));
      const header = headerOf(image);
      assert.ok(header.loadAddress >= buffer && header.endAddress <= buffer + size);
      return (await cpu.write(header.loadAddress, image), header.loadAddress);
    },
    battery_level: () => 80,
    battery_level_safe: () => true,
    get_time: () => SETTINGS,
    font_get: () => FONT,
    font_getstringsize: async (text) => 6 * (await cpu.text(text)).length,
    lcd_set_viewport: () => VIEWPORT,
    splashf: async (_ticks, _format, text) => void messages.push(await cpu.text(text)),
    button_get: () => nextButton(0),
    button_get_w_tmo: nextButton,
    get_action: () => number("ACTION_STD_OK"),
    gui_synclist_init: (_list, name, data) => void (list = { name, data }),
    async gui_synclist_get_sel_pos() {
      // The release of the button that opened the list goes to the list.
      while (typeof inputs[0] === "number") inputs.shift();
      const wanted = inputs.shift();
      for (let index = 0; index < 30; index++)
        if ((await cpu.text(await cpu.call(list.name, [index, list.data, LABEL, 100]))) === wanted) return index;
      assert.fail(`the list has no ${wanted}`);
    },
    file_exists: async (name) => exists(await cpu.text(name)),
    dir_exists: () => true,
    async open(address, flags) {
      const name = await cpu.text(address);
      if (flags & number("O_TRUNC") || (flags & number("O_CREAT") && !files.has(name)))
        files.set(name, Buffer.alloc(0));
      return files.has(name) ? opened.push({ name, at: 0 }) - 1 : fail("ENOENT");
    },
    filesize: (file) => files.get(opened[file].name).length,
    lseek: (file, offset) => (opened[file].at = offset),
    async read(file, to, size) {
      const { name, at } = opened[file];
      return (await cpu.write(to, files.get(name).subarray(at, at + size)), size);
    },
    async write(file, from, size) {
      files.set(opened[file].name, Buffer.concat([files.get(opened[file].name), await cpu.read(from, size)]));
      return size;
    },
    remove: async (name) => (files.delete(await cpu.text(name)) ? 0 : fail("ENOENT")),
    async rename(from, to) {
      const [before, after] = [await cpu.text(from), await cpu.text(to)];
      if (!files.has(before)) return fail("ENOENT");
      files.set(after, files.get(before)).delete(before);
    },
  };
  cpu.onTrap = async (offset, argument) => {
    const call = calls[Object.keys(calls).find((name) => number(`plugin_api.${name}`) === offset)];
    const args = [];
    while (args.length < (call?.length ?? 0)) args.push(await argument(args.length));
    return call?.(...args);
  };

  try {
    await cpu.map(DATA, 0x200000);
    await cpu.map(audioBuffer, bufferEnd - audioBuffer);
    // The plugin must not count on memory being clear.
    await cpu.write(loadAddress, Buffer.concat([plugin, Buffer.alloc(bufferEnd - loadAddress - plugin.length, 0xa5)]));
    await cpu.write(
      API,
      cpu.words(...Array.from({ length: number("plugin_api bytes") / 4 }, (_, at) => TRAPS + 4 * at)),
    );
    await put(API + number("plugin_api.current_tick"), TICK);
    await put(API + number("plugin_api.global_settings"), SETTINGS);
    await put(API + number("plugin_api.global_status"), SETTINGS);
    await put(FONT + number("font.height"), 8);
    await put(VIEWPORT + number("viewport.buffer"), FRAME_RECORD);
    await put(FRAME_RECORD + number("frame_buffer_t.fb_ptr"), FRAME);
    await put(apiPointer, API);
    await cpu.write(LABEL + 128, Buffer.from(`${path}\0`));
    return { status: await cpu.call(entryPoint, [LABEL + 128], STACK_TOP), messages };
  } finally {
    cpu.close();
  }
}
