// Writes wasm3's commonest operations in ARM code. Their four arguments leave a compiler one free register, so that it
// spills in each and needs twice the instructions. r0 is the next word of code, r1 the frame, r2 the memory and r3
// wasm3's register; ip, r4 and r5 are free. Other CPUs use the operations in C, and `make cross-test` shows that all agree.

import { inRoot, writeCreatingFolders } from "../paths.js";

const NEXT = "ldr pc, [r0], #4";
const operations: Record<string, string[]> = {};

function slotInto(register: string): string[] {
  return [`ldr ${register}, [r0], #4`, `ldr ${register}, [r1, ${register}, lsl #2]`];
}

function binary(name: string, isCommutative: boolean, body: (left: string, right: string) => string[]): void {
  operations[`${name}_rs`] = [...slotInto("ip"), ...body("ip", "r3")];
  operations[`${name}_ss`] = [
    "ldmia r0!, {r3, ip}",
    "ldr r3, [r1, r3, lsl #2]",
    "ldr ip, [r1, ip, lsl #2]",
    ...body("ip", "r3"),
  ];
  if (!isCommutative) operations[`${name}_sr`] = [...slotInto("ip"), ...body("r3", "ip")];
}

const ARITHMETIC = {
  i32_Add: "add",
  i32_Subtract: "sub",
  i32_Multiply: "mul",
  u32_And: "and",
  u32_Or: "orr",
  u32_Xor: "eor",
};
for (const [name, mnemonic] of Object.entries(ARITHMETIC))
  binary(name, mnemonic !== "sub", (left, right) => [`${mnemonic} r3, ${left}, ${right}`]);

for (const [name, shift] of Object.entries({ u32_ShiftLeft: "lsl", i32_ShiftRight: "asr", u32_ShiftRight: "lsr" }))
  binary(name, false, (left, right) => [`and ${right}, ${right}, #31`, `mov r3, ${left}, ${shift} ${right}`]);

binary("i32_Equal", true, (left, right) => [`subs r3, ${left}, ${right}`, "moveq r3, #1", "movne r3, #0"]);
binary("i32_NotEqual", true, (left, right) => [`subs r3, ${left}, ${right}`, "movne r3, #1"]);
const ORDERS = {
  LessThan: ["lt", "lo"],
  GreaterThan: ["gt", "hi"],
  LessThanOrEqual: ["le", "ls"],
  GreaterThanOrEqual: ["ge", "hs"],
};
for (const [name, conditions] of Object.entries(ORDERS)) {
  conditions.forEach((condition, isUnsigned) =>
    binary(`${"iu"[isUnsigned]}32_${name}`, false, (left, right) => [
      `cmp ${left}, ${right}`,
      "mov r3, #0",
      `mov${condition} r3, #1`,
    ]),
  );
}

/** `r` is the form that takes its operand from the register, `s` the one that takes it from a slot. */
function unary(name: string, scratch: string, body: (operand: string) => string[]): void {
  operations[`${name}_r`] = body("r3");
  operations[`${name}_s`] = [...slotInto(scratch), ...body(scratch)];
}

unary("i32_EqualToZero", "r3", () => ["rsbs r3, r3, #1", "movlo r3, #0"]);
for (const [name, taken, skipped] of [
  ["If", "eq", "ne"],
  ["BranchIfPrologue", "eq", "ne"],
  ["BranchIf", "ne", "eq"],
])
  unary(name, "ip", (operand) => [`cmp ${operand}, #0`, `ldr${taken} r0, [r0]`, `add${skipped} r0, r0, #4`]);

const LEAVE_ACCESS = ["ldrlo pc, [r0], #4", "b out_of_bounds"];

// The memory's length lies just before it.
for (const [type, width] of Object.entries({ i8: "sb", u8: "b", i16: "sh", u16: "h", i32: "" })) {
  const load = ["add r3, r3, ip", "ldr ip, [r2, #-4]", "cmp r3, ip", `ldrlo${width} r3, [r2, r3]`];
  operations[`load_${type}_r`] = ["ldr ip, [r0], #4", ...load, ...LEAVE_ACCESS];
  operations[`load_${type}_s`] = ["ldmia r0!, {r3, ip}", "ldr r3, [r1, r3, lsl #2]", ...load, ...LEAVE_ACCESS];
}

for (const [type, width] of Object.entries({ u8: "b", i16: "h", i32: "" })) {
  const store = (address: string, value: string): string[] => [
    `add ip, ip, ${address}`,
    "ldr r5, [r2, #-4]",
    "cmp ip, r5",
    `strlo${width} ${value}, [r2, ip]`,
    ...LEAVE_ACCESS,
  ];
  const slot = ["ldmia r0!, {r4, ip}", "ldr r4, [r1, r4, lsl #2]"];
  const slots = ["ldmia r0!, {r4, r5, ip}", "ldr r4, [r1, r4, lsl #2]", "ldr r5, [r1, r5, lsl #2]"];
  operations[`store_${type}_rs`] = [...slot, ...store("r4", "r3")];
  operations[`store_${type}_sr`] = [...slot, ...store("r3", "r4")];
  operations[`store_${type}_ss`] = [...slots, ...store("r5", "r4")];
}

Object.assign(operations, {
  Branch: ["ldr r0, [r0]"],
  SetRegister_i32: slotInto("r3"),
  SetSlot_i32: ["ldr ip, [r0], #4", "str r3, [r1, ip, lsl #2]"],
  SetGlobal_i32: ["ldr ip, [r0], #4", "str r3, [ip]"],
  copy_slot: ["ldr ip, [r0], #4", "ldr r4, [r1, ip, lsr #14]", "mov ip, ip, lsl #16", "str r4, [r1, ip, lsr #14]"],
  GetGlobal_s32: ["ldmia r0!, {r4, ip}", "ldr r4, [r4]", "str r4, [r1, ip, lsl #2]"],
  accumulate: [
    "ldmia r0!, {r4, ip}",
    "ldr r4, [r1, r4, lsl #2]",
    "ldr r5, [r1, ip, lsl #2]",
    "mla r3, r4, r3, r5",
    "str r3, [r1, ip, lsl #2]",
  ],
  Select_i32_rss: ["cmp r3, #0", "ldmia r0!, {r3, ip}", "movne r3, ip", "ldr r3, [r1, r3, lsl #2]"],
});

const definitions = Object.entries(operations).map(
  ([name, lines]) =>
    `__attribute__((naked)) static m3ret_t arm_${name}(d_m3OpSig) {\n` +
    `  __asm__(${JSON.stringify([...lines, NEXT].join("\n"))});\n}\n#define op_${name} arm_${name}\n`,
);
writeCreatingFolders(
  inRoot("build/generated/arm_operations.h"),
  `/* Generated by arm-operations.ts. */\n${definitions.join("")}`,
);
