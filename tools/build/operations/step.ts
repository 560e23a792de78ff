// An operation is written twice: in C, and in ARM code, since its four arguments leave a compiler one free register there
// and it needs twice the instructions. `make cross-test` shows that the two agree.
//
// In ARM code r0 is the next word of code, r1 the frame, r2 the memory, r3 wasm3's register and r6 the memory's length.
// calls.ts owns r7 to r9. r4 holds the operation's packed word; r5, r10, r11 and ip are free.
//
// A packed word holds, from its low end: the slot to set, if any; a slot to read, if any; and then one number, which is a
// constant, an offset in memory, or four times another slot.

export interface Step {
  c: string;
  arm: string[];
}

export const NEXT: Step = { c: "nextOp();", arm: ["ldr pc, [r0], #4"] };
export const FETCH: Step = { c: "u32 word = immediate(u32);", arm: ["ldr r4, [r0], #4"] };

/** Reads the slot whose number is the word's byte at `bit` into an ARM register. */
export function slotAt(bit: number, register: string): Step {
  return {
    c: `_sp[word >> ${bit} & 255]`,
    arm: [
      `and ${register}, r4, #${255 << bit}`,
      `ldr ${register}, [r1, ${register}, ${bit ? `lsr #${bit - 2}` : "lsl #2"}]`,
    ],
  };
}

/** The word from `bit` on, as C and as ARM's second operand. */
export function numberAt(bit: number, isSigned: boolean): { c: string; arm: string } {
  return {
    c: `(${isSigned ? "i32" : "u32"})word >> ${bit}`,
    arm: bit ? `r4, ${isSigned ? "asr" : "lsr"} #${bit}` : "r4",
  };
}

export function setSlot(condition: string = ""): Step {
  return { c: "_sp[word & 255] = _r0;", arm: ["and r4, r4, #255", `str${condition} r3, [r1, r4, lsl #2]`] };
}

export function define(name: string, steps: Step[]): string {
  const arm = JSON.stringify(steps.flatMap((step) => step.arm).join("\n"));
  return `OPERATION(${name}, ${arm}, ${steps.map(({ c }) => c).join(" ")})`;
}
