// Talks to tests/native/cpu_server.c, and knows how each family passes arguments.

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { inRoot } from "../../tools/paths.js";

export const TRAPS = 0x4000;
const RETURNED = TRAPS + 4000;
const [STACK, LINK, RESULT, FIRST_ARGUMENT] = [0, 1, 2, 3];

export class Cpu {
  /** Called with the offset into TRAPS, and a function that gives an argument. Returns the result. */
  onTrap;
  private stack;

  constructor(private family) {
    this.server = spawn(inRoot("build/cpu-server"), [family], { stdio: ["pipe", "pipe", "inherit"] });
    this.replies = createInterface(this.server.stdout)[Symbol.asyncIterator]();
    this.isColdFire = family === "coldfire";
  }

  private async ask(verb, ...values) {
    const words = values.map((value) => (Buffer.isBuffer(value) ? value.toString("hex") : (value >>> 0).toString(16)));
    this.server.stdin.write(`${verb} ${words.join(" ")}\n`);
    const { value, done } = await this.replies.next();
    if (done) throw new Error(`the ${this.family} CPU stopped at "${verb} ${words[0]}"`);
    return value;
  }

  /** MIPS code runs at a window onto the first 512 MB. */
  private physical = (address) => (this.family === "mips" ? address & 0x1fffffff : address);
  map = (address, size) => this.ask("map", this.physical(address), size);
  write = (address, bytes) => this.ask("write", this.physical(address), bytes);
  read = async (address, size) => Buffer.from(await this.ask("read", this.physical(address), size), "hex");
  close = () => this.server.stdin.end();

  words(...values) {
    const bytes = Buffer.alloc(4 * values.length);
    values.forEach((value, at) => bytes[this.isColdFire ? "writeUInt32BE" : "writeUInt32LE"](value >>> 0, 4 * at));
    return bytes;
  }

  word = async (address) => (await this.read(address, 4))[this.isColdFire ? "readUInt32BE" : "readUInt32LE"]();

  async text(address) {
    const bytes = await this.read(address, 300);
    return bytes.toString("utf8", 0, bytes.indexOf(0));
  }

  /** With up to four arguments, on the given stack or below the caller's. */
  async call(address, args, top = this.stack) {
    const outer = this.stack;
    const stack = (top - 64) & ~7;
    await this.ask("set", STACK, stack);
    if (this.isColdFire) await this.write(stack, this.words(RETURNED, ...args));
    else
      for (const [at, value] of [...args.entries(), [LINK - FIRST_ARGUMENT, RETURNED]])
        await this.ask("set", FIRST_ARGUMENT + at, value);
    for (;;) {
      const [trap, sp, link, result, ...registers] = (await this.ask("run", address))
        .split(" ")
        .map((hex) => parseInt(hex, 16));
      this.stack = trap === RETURNED ? outer : sp;
      if (trap === RETURNED) return result;
      const argument = async (at) =>
        this.isColdFire
          ? this.word(sp + 4 + 4 * at)
          : at < 4
            ? registers[at]
            : this.word(sp + 4 * (this.family === "arm" ? at - 4 : at));
      address = this.isColdFire ? await this.word(sp) : link;
      await this.ask("set", RESULT, Number((await this.onTrap(trap - TRAPS, argument)) ?? 0));
      await this.ask("set", STACK, this.isColdFire ? sp + 4 : sp);
      if (this.isColdFire) await this.ask("set", LINK, 0xdead0000);
    }
  }
}
