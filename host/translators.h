/* Our translators for the commonest opcodes. wasm3 keeps the blocks, the branches and the allocation of slots. They
 * trust the module, which the build has validated. Only wasm3_tuned.h includes this. */
#pragma once

#define TRY(call) \
  do { \
    M3Result failure = (call); \
    if (M3_UNLIKELY(failure)) return failure; \
  } while (0)
#define TRANSLATOR(name) static M3Result name(IM3Compilation o, m3opcode_t opcode)
#define IN_REGISTER(slot) ((slot) == d_m3Reg0SlotAlias)

enum { OP_SET_GLOBAL = 0x24, OP_LOAD = 0x28, OP_STORE = 0x36, OP_IS_ZERO = 0x45, OP_SHIFT_LEFT = 0x74 };

static inline u32 read_number(IM3Compilation o) {
  u32 value = 0;
  for (int shift = 0;; shift += 7) {
    value |= (u32)(*o->wasm & 0x7f) << shift;
    if (*o->wasm++ < 0x80) return value;
  }
}

static inline u32 slot_from_top(IM3Compilation o, int depth) { return o->wasmStack[o->stackIndex - 1 - depth]; }

static M3Result free_register(IM3Compilation o) { return PreserveRegisterIfOccupied(o, c_m3Type_i32); }

static M3Result emit_packed(IM3Compilation o, IM3Operation operation, u32 word, int pops) {
  TRY(EmitOp(o, operation));
  append_word(o->page, word);
  while (pops--) Pop(o);
  return NULL;
}

/* To fuse it with setting a slot, the word must have a byte to spare. */
static M3Result emit_producer(IM3Compilation o, const struct variants *variants, u32 word, int pops,
                              bool has_spare_byte) {
  TRY(emit_packed(o, variants->plain, word, pops));
  if (has_spare_byte || variants->jump_unless) emitter.variants = variants;
  return Push(o, c_m3Type_i32, d_m3Reg0SlotAlias);
}

/* A value that waits longer than this is better left in the slot that has it. */
static bool is_used_at_once(IM3Compilation o) {
  bytes_t next = o->wasm;
  if (*next == c_waOp_i32_const || *next == c_waOp_getLocal) {
    while (*++next & 0x80) continue;
    return next[1] > OP_IS_ZERO || (next[1] >= OP_STORE && next[1] < c_waOp_i32_const);
  }
  return *next == c_waOp_if || (*next >= c_waOp_end && *next < c_waOp_call) ||
         (*next > c_waOp_getLocal && *next != c_waOp_getGlobal);
}

static bool is_on_stack(IM3Compilation o, u32 slot) {
  for (u32 index = o->stackFirstDynamicIndex; index < o->stackIndex; index++)
    if (o->wasmStack[index] == slot) return true;
  return false;
}

TRANSLATOR(Compile_Const_i32) {
  bytes_t start = o->wasm;
  u32 value = read_number(o), bits = 7 * (o->wasm - start);
  if (bits < 32) value = (i32)(value << (32 - bits)) >> (32 - bits);
  u32 used = o->slotMaxConstIndex - o->slotFirstConstIndex, index = 0;
  while (index < used && o->constants[index] != value) index++;
  if (index == used) {
    for (index = 0; index < used; index++)
      if (!emitter.is_constant_needed[index] && !is_on_stack(o, o->slotFirstConstIndex + index)) break;
  }
  if (index == used && o->slotMaxConstIndex == o->slotFirstDynamicIndex) {
    TRY(emit_packed(o, op_Const32, value, 0));
    return PushAllocatedSlotAndEmit(o, c_m3Type_i32);
  }
  o->slotMaxConstIndex += index == used;
  o->constants[index] = value;
  return Push(o, c_m3Type_i32, o->slotFirstConstIndex + index);
}

TRANSLATOR(Compile_GetLocal) { return Push(o, c_m3Type_i32, o->wasmStack[read_number(o)]); }

TRANSLATOR(Compile_SetLocal) {
  u16 local = o->wasmStack[read_number(o)], preserved;
  TRY(FindReferencedLocalWithinCurrentBlock(o, &preserved, local));
  TRY(preserved == local ? CopyStackTopToSlot(o, local) : PreservedCopyTopSlot(o, local, preserved));
  if (opcode == c_waOp_setLocal) return Pop(o);
  if (IN_REGISTER(slot_from_top(o, 0)) && is_used_at_once(o)) return NULL;
  Pop(o);
  return Push(o, c_m3Type_i32, local);
}

/* wasm3 asks this before a block, to look for each local on the stack in turn. Mostly none is there. */
static u32 locals_to_preserve(IM3Compilation o) {
  for (u32 index = o->stackFirstDynamicIndex; index < o->stackIndex; index++)
    if (o->wasmStack[index] < o->slotFirstConstIndex) return o->stackFirstDynamicIndex;
  return 0;
}

/* wasm3 would copy a condition that is a local. The emitter makes one jump of these two. */
TRANSLATOR(Compile_If) {
  TRY(CopyStackTopToRegister(o, true));
  return wasm3_if(o, opcode);
}

enum form { RS, SR, SS, RI, SI };

TRANSLATOR(translate_operator) {
  static const struct variants is_zero[] = {{op_is_zero_r, op_jump_unless_r, op_jump_if_r},
                                            {op_is_zero_s, op_jump_unless_s, op_jump_if_s}};
  u32 right = slot_from_top(o, 0), left = slot_from_top(o, opcode != OP_IS_ZERO);
  if (!IN_REGISTER(left) && !IN_REGISTER(right)) TRY(free_register(o));
  enum form form = IN_REGISTER(left) ? RS : IN_REGISTER(right) ? SR : SS;
  const struct variants *forms = operators[opcode == OP_IS_ZERO ? 0 : OPERATOR_ROW(opcode)];
  if (opcode == OP_IS_ZERO || !forms->fused) {
    const struct variants *variants = opcode == OP_IS_ZERO ? &is_zero[form == SS] : &forms[form];
    TRY(EmitOp(o, variants->plain));
    EmitSlotNumOfStackTopAndPop(o);
    if (opcode != OP_IS_ZERO) EmitSlotNumOfStackTopAndPop(o);
    if (variants->fused) emitter.variants = variants;
    return Push(o, c_m3Type_i32, d_m3Reg0SlotAlias);
  }
  u32 word;
  if (is_constant(right) && (form == RS || fits(constant_in(right), 24))) {
    word = constant_in(right) & (opcode >= OP_SHIFT_LEFT ? 31 : -1);
    form = form == RS ? RI : SI;
  } else {
    word = read_slot(form == SR ? left : right) * 4;
  }
  if (form == SS || form == SI) word = word << 8 | read_slot(left);
  return emit_producer(o, &forms[form], word, 2, fits(word, 24));
}

enum load_form { FROM_REGISTER, FROM_SLOT, FROM_FIXED };
enum store_form { REGISTER_AT_SLOT, SLOT_AT_REGISTER, SLOT_AT_SLOT, REGISTER_AT_FIXED, SLOT_AT_FIXED };

static M3Result load_fixed(IM3Compilation o, m3opcode_t opcode, i32 address, int pops) {
  TRY(free_register(o));
  return emit_producer(o, &loads[LOAD_ROW(opcode)][FROM_FIXED], address, pops, true);
}

static M3Result store_fixed(IM3Compilation o, m3opcode_t opcode, i32 address, int pops) {
  const IM3Operation *forms = stores[STORE_ROW(opcode)];
  u32 value = slot_from_top(o, 0);
  if (IN_REGISTER(value)) return emit_packed(o, forms[REGISTER_AT_FIXED], address, pops);
  return emit_packed(o, forms[SLOT_AT_FIXED], (u32)address << 8 | read_slot(value), pops);
}

/* Globals are the words before the memory's header. */
TRANSLATOR(Compile_GetSetGlobal) {
  i32 address = 4 * read_number(o) - BYTES_BEFORE_MEMORY;
  return opcode == c_waOp_getGlobal ? load_fixed(o, OP_LOAD, address, 0) : store_fixed(o, OP_STORE, address, 1);
}

TRANSLATOR(Compile_Load_Store) {
  o->wasm++;
  bool is_store = opcode >= OP_STORE;
  u32 offset = read_number(o), base = slot_from_top(o, is_store), value = slot_from_top(o, 0);
  if (offset >> 23) return "an offset is too large";
  if (is_constant(base) && constant_in(base) + offset < STATIC_BYTES)
    return (is_store ? store_fixed : load_fixed)(o, opcode, constant_in(base) + offset, 1 + is_store);
  if (!is_store) {
    const struct variants *forms = loads[LOAD_ROW(opcode)];
    if (IN_REGISTER(base)) return emit_producer(o, &forms[FROM_REGISTER], offset, 1, true);
    TRY(free_register(o));
    return emit_producer(o, &forms[FROM_SLOT], offset << 8 | read_slot(base), 1, offset < 1 << 16);
  }
  const IM3Operation *forms = stores[STORE_ROW(opcode)];
  if (IN_REGISTER(value)) return emit_packed(o, forms[REGISTER_AT_SLOT], offset << 8 | read_slot(base), 2);
  if (IN_REGISTER(base)) return emit_packed(o, forms[SLOT_AT_REGISTER], offset << 8 | read_slot(value), 2);
  TRY(emit_packed(o, forms[SLOT_AT_SLOT], read_slot(base) << 10 | read_slot(value), 2));
  append_word(o->page, offset);
  return NULL;
}

/* The slot at which a callee's frame begins, beyond its record. Pointers must be aligned. */
static u32 next_frame(IM3Compilation o) {
  return (GetMaxUsedSlotPlusOne(o) + sizeof(code_t) / 8) / (sizeof(code_t) / 4) * (sizeof(code_t) / 4) + RECORD_SLOTS;
}

/* A call leaves its result both in the register and in the frame's first slot. */
static M3Result push_result(IM3Compilation o, u32 type, u32 frame) {
  if (frame + 2 * ARGUMENTS_OF(type) >= d_m3MaxFunctionSlots) return m3Err_functionStackOverflow;
  if (!RESULTS_OF(type)) return NULL;
  if (is_used_at_once(o)) return Push(o, c_m3Type_i32, d_m3Reg0SlotAlias);
  MarkSlotAllocated(o, frame);
  return Push(o, c_m3Type_i32, frame);
}

TRANSLATOR(Compile_Call) {
  u32 function = read_number(o), count = ARGUMENTS_OF(TYPE_OF(function));
  TRY(free_register(o));
  u32 frame = next_frame(o);
  const u16 *arguments = o->wasmStack + o->stackIndex - count;
  TRY(emit_packed(o, calls[count], function << 16 | (count ? read_slot(arguments[0]) << 8 : 0) | frame, count));
  uint8_t *others = (uint8_t *)take_address(o->page);
  for (u32 index = 1; index < count; index++) others[index - 1] = read_slot(arguments[index]);
  o->page->info.lineIndex += (count + sizeof(code_t) - 2) / sizeof(code_t);
  return push_result(o, TYPE_OF(function), frame);
}

TRANSLATOR(Compile_CallIndirect) {
  u32 type = types[read_number(o)];
  o->wasm++;
  TRY(free_register(o));
  u32 frame = next_frame(o), index = read_slot(slot_from_top(o, 0));
  Pop(o);
  for (u32 argument = ARGUMENTS_OF(type); argument--; Pop(o)) TRY(CopyStackTopToSlot(o, frame + 2 * argument));
  TRY(emit_packed(o, op_call_indirect, type << 16 | index << 8 | frame, 0));
  return push_result(o, type, frame);
}
