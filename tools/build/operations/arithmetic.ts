// Operators of two operands. The letters of a form say where each is: in the register, in a slot, or immediate.

import { FETCH, NEXT, type Step, define, numberAt, setSlot, slotAt } from "./step.js";

/** As `enum form` in host/translators.h. */
const FORMS = ["rs", "sr", "ss", "ri", "si"];
const FIRST_OPCODE = 0x46;

interface Operands {
  fetch: Step;
  left: string;
  /** ARM's second operand, which may be a shifted register. */
  right: string;
}

function operands(form: string, bit: number): Operands {
  const hasLeftSlot = form === "ss" || form === "si";
  const left = hasLeftSlot ? slotAt(bit, "r3") : { c: "_r0", arm: [] };
  const isImmediate = form[1] === "i";
  const number = numberAt(hasLeftSlot ? bit + 8 : bit, isImmediate);
  const right = isImmediate ? number.c : `_sp[(${number.c}) >> 2]`;
  const [a, b] = form === "sr" ? [right, left.c] : [left.c, right];
  return {
    fetch: {
      c: `u32 a = ${a}, b = ${b};`,
      arm: [...left.arm, ...(isImmediate ? [] : [`ldr r5, [r1, ${number.arm}]`])],
    },
    left: form === "sr" ? "r5" : "r3",
    right: form === "sr" ? "r3" : isImmediate ? number.arm : "r5",
  };
}

type Code = (left: string, right: string, isImmediate: boolean) => string[];

const plain =
  (mnemonic: string): Code =>
  (left, right) => [`${mnemonic} r3, ${left}, ${right}`];

/** For instructions that take no shifted operand. */
const unshifted =
  (code: Code): Code =>
  (left, right, isImmediate) =>
    right.includes(",") ? [`mov r5, ${right}`, ...code(left, "r5", isImmediate)] : code(left, right, isImmediate);

/** The translator has masked an immediate count. */
const shift = (kind: string): Code =>
  unshifted((left, right, isImmediate) => [
    ...(isImmediate ? [] : [`and ${right}, ${right}, #31`]),
    `mov r3, ${left}, ${kind} ${right}`,
  ]);

const rotateLeft = unshifted((left, right) => [`rsb ip, ${right}, #32`, `mov r3, ${left}, ror ip`]);

/** By opcode: the name, C, ARM, and whether the operands may change places. */
const ARITHMETIC: Record<number, [string, string, Code, boolean]> = {
  0x6a: ["add", "a + b", plain("add"), true],
  0x6b: ["subtract", "a - b", plain("sub"), false],
  0x6c: ["multiply", "a * b", unshifted((left, right) => [`mul r3, ${right}, ${left}`]), true],
  0x71: ["and", "a & b", plain("and"), true],
  0x72: ["or", "a | b", plain("orr"), true],
  0x73: ["xor", "a ^ b", plain("eor"), true],
  0x74: ["shift_left", "a << (b & 31)", shift("lsl"), false],
  0x75: ["shift_right", "(i32)a >> (b & 31)", shift("asr"), false],
  0x76: ["shift_unsigned", "a >> (b & 31)", shift("lsr"), false],
  0x77: ["rotate_left", "a << (b & 31) | a >> (-b & 31)", rotateLeft, false],
};

/** These are wasm3's own, whose operands are whole words, and whose forms name the right one first. */
const DIVISIONS: Record<number, string> = {
  0x6d: "i32_Divide",
  0x6e: "u32_Divide",
  0x6f: "i32_Remainder",
  0x70: "u32_Remainder",
};

/** ARM's conditions in the order of the opcodes, each with its C, its opposite, and its mirror image. */
const COMPARISONS: Record<string, [string, string, string]> = {
  eq: ["a == b", "ne", "eq"],
  ne: ["a != b", "eq", "ne"],
  lt: ["(i32)a < (i32)b", "ge", "gt"],
  lo: ["a < b", "hs", "hi"],
  gt: ["(i32)a > (i32)b", "le", "lt"],
  hi: ["a > b", "ls", "lo"],
  le: ["(i32)a <= (i32)b", "gt", "ge"],
  ls: ["a <= b", "hi", "hs"],
  ge: ["(i32)a >= (i32)b", "lt", "le"],
  hs: ["a >= b", "lo", "ls"],
};

function arithmetic(name: string, c: string, code: Code, form: string): string[] {
  return [0, 8].map((bit) => {
    const { fetch, left, right } = operands(form, bit);
    const work = { c: `_r0 = ${c};`, arm: code(left, right, form[1] === "i") };
    return define(`${name}_${form}${bit ? "_set" : ""}`, [FETCH, fetch, work, ...(bit ? [setSlot()] : []), NEXT]);
  });
}

function comparison(condition: string, c: string, form: string): string[] {
  const { fetch, left, right } = operands(form, 0);
  const compare = `cmp ${left}, ${right}`;
  const value = { c: `_r0 = ${c};`, arm: [compare, "mov r3, #0", `mov${condition} r3, #1`] };
  const jump = { c: `_pc = ${c} ? *(pc_t *)_pc : _pc + 1;`, arm: [compare, `mov${condition} r0, ip`] };
  return [
    define(`${condition}_${form}`, [FETCH, fetch, value, NEXT]),
    define(`${condition}_${form}_jump`, [{ c: FETCH.c, arm: ["ldmia r0!, {r4, ip}"] }, fetch, jump, NEXT]),
  ];
}

/** The operations, and `operators`, which has their `struct variants` by opcode and form. */
export function operators(): string[] {
  const definitions: string[] = [];
  const rows: string[][] = [];
  Object.entries(COMPARISONS).forEach(([condition, [c, opposite, mirror]]) => {
    definitions.push(...FORMS.flatMap((form) => (form === "sr" ? [] : comparison(condition, c, form))));
    const [mirrorsOpposite] = COMPARISONS[mirror].slice(1);
    rows.push(
      FORMS.map((form) => {
        const [own, other] =
          form === "sr" ? [`${mirror}_rs`, `${mirrorsOpposite}_rs`] : [`${condition}_${form}`, `${opposite}_${form}`];
        return `{op_${own}, op_${own}_jump, op_${other}_jump}`;
      }),
    );
  });
  for (let opcode = 0x6a; opcode <= 0x77; opcode++) {
    if (opcode in DIVISIONS) {
      rows.push(["sr", "rs", "ss"].map((form) => `{op_${DIVISIONS[opcode]}_${form}, NULL, NULL}`));
      continue;
    }
    const [name, c, code, commutes] = ARITHMETIC[opcode];
    const forms = FORMS.map((form) => (commutes && form === "sr" ? "rs" : form));
    definitions.push(...[...new Set(forms)].flatMap((form) => arithmetic(name, c, code, form)));
    rows.push(forms.map((form) => `{op_${name}_${form}, op_${name}_${form}_set, NULL}`));
  }
  return [
    ...definitions,
    `#define OPERATOR_ROW(opcode) ((opcode) < 0x6a ? (opcode) - ${FIRST_OPCODE} : (opcode) - 0x6a + ${Object.keys(COMPARISONS).length})`,
    `static const struct variants operators[][${FORMS.length}] = {\n${rows.map((row) => `{${row.join(", ")}}`).join(",\n")}};`,
  ];
}
