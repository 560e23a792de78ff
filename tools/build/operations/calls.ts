// Calls and returns, on the records of host/frames.h. A call's word holds, from its low end, the slot at which the new
// frame begins, the first argument's slot, and the function. The other arguments' slots follow, a byte each.
//
// In ARM code r7 is `machine.translations`, r8 counts the calls until a yield, and r9 is the highest frame.

import { FETCH, NEXT, type Step, define, slotAt } from "./step.js";

export const MOST_ARGUMENTS = 9;
/**
 * Rockbox's threads take turns, and the music's decoder has one only when we give it. Long work is made of calls, so
 * counting those serves all of it. A loop that makes none must call `progress` itself.
 */
const CALLS_BETWEEN_YIELDS = 1000;

const RESUME_ARM = ["ldmdb r1, {r0, r1}", ...NEXT.arm];
const LOAD_MACHINE = ["ldr r2, [r7, #-4]", "ldr r6, [r2, #-4]"];

/** With the function in r3, and the rest of the caller's record written. */
const ENTER_ARM = [
  "str r3, [r1, #-12]",
  "ldr r4, [r7, r3, lsl #2]",
  "subs r8, r8, #1",
  "cmpne r4, #0",
  "cmpne r9, r1",
  "bls 4f",
  // A translation holds its start, the first local, the numbers of locals and of constants, and the constants.
  "1: ldr r0, [r4], #8",
  "ldrb r5, [r4, #-4]",
  "add r5, r1, r5, lsl #2",
  "ldrb ip, [r4, #-3]",
  "mov r3, #0",
  "2: subs ip, ip, #1",
  "strge r3, [r5], #4",
  "bgt 2b",
  "ldrb ip, [r4, #-2]",
  // What this copies beyond the last constant lands in slots that are not yet in use.
  "3: subs ip, ip, #3",
  "ldmia r4!, {r3, r10, r11}",
  "stmia r5!, {r3, r10, r11}",
  "bgt 3b",
  ...NEXT.arm,
  "4: push {r1, lr}",
  "mov r0, r1",
  "movs r1, r8",
  `moveq r8, #${CALLS_BETWEEN_YIELDS}`,
  "bl prepare_call",
  "pop {r1, lr}",
  "cmp r0, #0",
  "bxne lr",
  ...LOAD_MACHINE,
  "ldr r3, [r1, #-12]",
  "ldr r4, [r7, r3, lsl #2]",
  "cmp r4, #0",
  "bne 1b",
  "ldr r3, [r1]",
  ...RESUME_ARM,
];

/** Takes the frame in r1 and the machine in r2. A trap returns here through lr, from whatever depth. */
const RUN_ARM = [
  "push {r4-r12, lr}",
  "ldr r9, [r2], #8",
  "mov r7, r2",
  `mov r8, #${CALLS_BETWEEN_YIELDS}`,
  ...LOAD_MACHINE,
  "bl op_enter",
  "pop {r4-r12, lr}",
  "bx lr",
];

function call(count: number): string {
  const first = count ? slotAt(8, "ip") : undefined;
  const others = Array.from({ length: Math.max(count - 1, 0) }, (_, index) => [
    `ldrb ip, [r0], #${index === count - 2 ? 4 - (index & 3) : 1}`,
    "ldr ip, [r1, ip, lsl #2]",
    `str ip, [r5, #${8 * (index + 1)}]`,
  ]);
  const step: Step = {
    c: `CALL(word, ${count});`,
    arm: [
      "and r5, r4, #255",
      "add r5, r1, r5, lsl #2",
      ...(first ? [...first.arm, "str ip, [r5]"] : []),
      ...others.flat(),
      "stmdb r5, {r0, r1}",
      "mov r1, r5",
      "mov r3, r4, lsr #16",
      "b op_enter",
    ],
  };
  return define(`call_${count}`, [FETCH, step]);
}

export function calls(): string[] {
  const counts = Array.from({ length: MOST_ARGUMENTS + 1 }, (_, count) => count);
  return [
    `#define CALLS_BETWEEN_YIELDS ${CALLS_BETWEEN_YIELDS}\n#define MOST_ARGUMENTS ${MOST_ARGUMENTS}`,
    define("enter", [{ c: "ENTER();", arm: ENTER_ARM }]),
    define("run", [{ c: "(void)_mem; _mem = machine.memory; JUMP_TO(op_enter);", arm: RUN_ARM }]),
    define("resume", [{ c: "RESUME();", arm: ["ldr r3, [r1]", ...RESUME_ARM] }]),
    ...counts.map(call),
    `static const IM3Operation calls[] = {${counts.map((count) => `op_call_${count}`)}};`,
  ];
}
