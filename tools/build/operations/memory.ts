// Loads and stores. The letters of a form say where the base, and before it a stored value, is: in the register, in a
// slot, or fixed. A fixed address was checked when it was translated. Memory has three spare bytes after its end, so
// only the first byte of an access needs checking.

import { FETCH, NEXT, type Step, define, numberAt, setSlot, slotAt } from "./step.js";

/** By opcode: the type, and ARM's suffix. */
const LOADS: Record<number, [string, string]> = {
  0x28: ["i32", ""],
  0x2c: ["i8", "sb"],
  0x2d: ["u8", "b"],
  0x2e: ["i16", "sh"],
  0x2f: ["u16", "h"],
};
const STORES: Record<number, [string, string]> = { 0x36: ["i32", ""], 0x3a: ["u8", "b"], 0x3b: ["u16", "h"] };

const LEAVE_CHECKED: Step = { c: NEXT.c, arm: ["ldrlo pc, [r0], #4", "b out_of_bounds"] };

function locate(base: Step, register: string, offset: { c: string; arm: string }): Step {
  return {
    c: `u32 address = ${base.c} + (${offset.c}); CHECK_ADDRESS(address);`,
    arm: [...base.arm, `add r5, ${register}, ${offset.arm}`, "cmp r5, r6"],
  };
}

/** Globals lie before the memory, so this address has a sign. Halfwords take no shifted offset. */
function fixedPlace(bit: number, suffix: string): { locate: Step; operand: string } {
  const { c, arm } = numberAt(bit, true);
  const mustShift = bit > 0 && suffix.length > 0 && suffix !== "b";
  return {
    locate: { c: `i32 address = ${c};`, arm: mustShift ? [`mov r5, ${arm}`] : [] },
    operand: mustShift ? "r5" : arm,
  };
}

const IN_REGISTER: Step = { c: "(u32)_r0", arm: [] };

function load(type: string, suffix: string, form: string, bit: number): string {
  const name = `load_${type}_${form}${bit ? "_set" : ""}`;
  const c = `_r0 = read_${type}(MEMORY_BYTES + address);`;
  if (form === "f") {
    const place = fixedPlace(bit, suffix);
    const work = { c, arm: [`ldr${suffix} r3, [r2, ${place.operand}]`] };
    return define(name, [FETCH, place.locate, work, ...(bit ? [setSlot()] : []), NEXT]);
  }
  const place =
    form === "r"
      ? locate(IN_REGISTER, "r3", numberAt(bit, false))
      : locate(slotAt(bit, "r3"), "r3", numberAt(bit + 8, false));
  return define(name, [
    FETCH,
    place,
    { c, arm: [`ldr${suffix}lo r3, [r2, r5]`] },
    ...(bit ? [setSlot("lo")] : []),
    LEAVE_CHECKED,
  ]);
}

function store(type: string, suffix: string, form: string): string {
  const name = `store_${type}_${form}`;
  const [value, register] = form[0] === "r" ? [IN_REGISTER, "r3"] : [slotAt(0, "r10"), "r10"];
  const work = (instruction: string): Step => ({
    c: `write_${type}(MEMORY_BYTES + address, ${value.c});`,
    arm: [...value.arm, instruction],
  });
  if (form[1] === "f") {
    const place = fixedPlace(form === "sf" ? 8 : 0, suffix);
    return define(name, [FETCH, place.locate, work(`str${suffix} ${register}, [r2, ${place.operand}]`), NEXT]);
  }
  // Two slots leave no room for an offset, so that has a word of its own.
  const places: Record<string, Step[]> = {
    rs: [FETCH, locate(slotAt(0, "r5"), "r5", numberAt(8, false))],
    sr: [FETCH, locate(IN_REGISTER, "r3", numberAt(8, false))],
    ss: [
      { c: FETCH.c, arm: ["ldmia r0!, {r4, ip}"] },
      locate({ c: "_sp[word >> 10]", arm: ["ldr r5, [r1, r4, lsr #8]"] }, "r5", { c: "immediate(u32)", arm: "ip" }),
    ],
  };
  return define(name, [...places[form], work(`str${suffix}lo ${register}, [r2, r5]`), LEAVE_CHECKED]);
}

/** The orders of `enum load_form` and `enum store_form` in host/translators.h. */
const LOAD_FORMS = ["r", "s", "f"];
const STORE_FORMS = ["rs", "sr", "ss", "rf", "sf"];

function rowOf(table: Record<number, unknown>): string {
  return Object.keys(table).reduceRight((rest, opcode, row) => `(opcode) == ${opcode} ? ${row} : ${rest}`, "0");
}

export function accesses(): string[] {
  const [loads, stores] = [Object.values(LOADS), Object.values(STORES)];
  const loadRows = loads.map(([type]) =>
    LOAD_FORMS.map((form) => `{op_load_${type}_${form}, op_load_${type}_${form}_set, NULL}`),
  );
  const storeRows = stores.map(([type]) => STORE_FORMS.map((form) => `op_store_${type}_${form}`));
  return [
    ...loads.flatMap((kind) => LOAD_FORMS.flatMap((form) => [0, 8].map((bit) => load(...kind, form, bit)))),
    ...stores.flatMap((kind) => STORE_FORMS.map((form) => store(...kind, form))),
    `#define LOAD_ROW(opcode) (${rowOf(LOADS)})`,
    `#define STORE_ROW(opcode) (${rowOf(STORES)})`,
    `static const struct variants loads[][${LOAD_FORMS.length}] = {${loadRows.map((row) => `{${row}}`)}};`,
    `static const IM3Operation stores[][${STORE_FORMS.length}] = {${storeRows.map((row) => `{${row}}`)}};`,
  ];
}
