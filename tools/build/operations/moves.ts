// Copies, jumps and choices. Most keep the whole-word operands of the operations of wasm3 whose place they take.

import { FETCH, NEXT, type Step, define } from "./step.js";

const inSlot = (register: string): string[] => [
  `ldr ${register}, [r0], #4`,
  `ldr ${register}, [r1, ${register}, lsl #2]`,
];

function jump(name: string, condition: string, isInSlot: boolean): string {
  const fetch = isInSlot
    ? ["ldmia r0!, {r4, ip}", "ldr r4, [r1, r4, lsl #2]", "cmp r4, #0"]
    : ["ldr ip, [r0], #4", "cmp r3, #0"];
  const c = `u32 value = ${isInSlot ? "slot(u32)" : "_r0"}; _pc = ${condition === "eq" ? "!" : ""}value ? *(pc_t *)_pc : _pc + 1;`;
  return define(`${name}_${isInSlot ? "s" : "r"}`, [{ c, arm: [...fetch, `mov${condition} r0, ip`] }, NEXT]);
}

/** wasm3 lists the condition, then what is chosen if it is zero, then what is chosen otherwise. */
function select(form: string): string {
  const sources = [...form].map((letter, index) => (letter === "r" ? "r3" : ["r4", "r5", "ip"][index]));
  const slots = sources.filter((register) => register !== "r3");
  const [condition, ifZero, otherwise] = sources;
  const fetch = (register: string, when: string): string =>
    register === "r3" ? "" : `ldr${when} r3, [r1, ${register}, lsl #2]`;
  const [first, second, third] = [...form].map((letter) => (letter === "r" ? "_r0" : "slot(u32)"));
  const step: Step = {
    c: `u32 condition = ${first}; u32 if_zero = ${second}; u32 otherwise = ${third}; _r0 = condition ? otherwise : if_zero;`,
    arm: [
      `ldmia r0!, {${slots}}`,
      condition === "r3" ? "" : "ldr r4, [r1, r4, lsl #2]",
      `cmp ${condition}, #0`,
      fetch(ifZero, "eq"),
      fetch(otherwise, "ne"),
    ],
  };
  return define(`select_${form}`, [step, NEXT]);
}

export function moves(): string[] {
  const isZero = ["rsbs r3, r3, #1", "movlo r3, #0"];
  const setFromWord = (c: string, fetch: string): Step[] => [
    FETCH,
    { c: `_sp[word & 255] = ${c};`, arm: [fetch, "and r4, r4, #255", "str r5, [r1, r4, lsl #2]"] },
  ];
  const simple: Record<string, Step[]> = {
    jump: [{ c: "_pc = *(pc_t *)_pc;", arm: ["ldr r0, [r0]"] }],
    is_zero_r: [{ c: "_r0 = !_r0;", arm: isZero }],
    is_zero_s: [{ c: "_r0 = !slot(u32);", arm: [...inSlot("r3"), ...isZero] }],
    set_register: [{ c: "_r0 = slot(u32);", arm: inSlot("r3") }],
    set_slot: [FETCH, { c: "_sp[word] = _r0;", arm: ["str r3, [r1, r4, lsl #2]"] }],
    copy_slot: setFromWord("_sp[word >> 10]", "ldr r5, [r1, r4, lsr #8]"),
    copy_constant: setFromWord("(i32)word >> 8", "mov r5, r4, asr #8"),
  };
  return [
    ...Object.entries(simple).map(([name, steps]) => define(name, [...steps, NEXT])),
    ...[false, true].flatMap((isInSlot) => [jump("jump_if", "ne", isInSlot), jump("jump_unless", "eq", isInSlot)]),
    ...["rss", "srs", "ssr", "sss"].map(select),
  ];
}
