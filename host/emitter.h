/* All that wasm3's translator writes passes through here, where an operation is fused with the one that uses its
 * result. Only wasm3_tuned.h includes this. */
#pragma once

static struct {
  /* The last operation and its place, unless something may have taken the address that follows it. */
  IM3Operation operation;
  code_t *at;
  const struct variants *variants;
  bool awaits_source;
  /* The constants that an operation reads from the frame. Others became immediates, and their slots are free again. */
  bool is_constant_needed[d_m3MaxConstantTableSize];
} emitter;

static M3Compilation *const compilation = &runtime.compilation;

static inline aliased_word *operand_word(void) { return (aliased_word *)(emitter.at + 1); }

static inline void append_word(IM3CodePage page, u32 word) {
  *(aliased_word *)&page->code[page->info.lineIndex++] = word;
}

static inline bool is_constant(u32 slot) {
  return slot >= compilation->slotFirstConstIndex && slot < compilation->slotMaxConstIndex;
}

static inline i32 constant_in(u32 slot) { return compilation->constants[slot - compilation->slotFirstConstIndex]; }

static inline bool fits(i32 value, int bits) { return (i32)((u32)value << (32 - bits)) >> (32 - bits) == value; }

static u32 read_slot(u32 slot) {
  if (is_constant(slot)) emitter.is_constant_needed[slot - compilation->slotFirstConstIndex] = true;
  return slot;
}

/* A jump may land at an address that has been asked for, so nothing is fused across it. */
static inline pc_t take_address(IM3CodePage page) {
  emitter.operation = NULL;
  emitter.variants = NULL;
  return page->code + page->info.lineIndex;
}

static bool fuses(IM3Operation user) {
  const struct variants *variants = emitter.variants;
  if (variants->jump_unless) {
    if (user != op_jump_if_r && user != op_jump_unless_r) return false;
    *emitter.at = (code_t)(user == op_jump_if_r ? variants->fused : variants->jump_unless);
  } else {
    if (user != op_set_slot) return false;
    *emitter.at = (code_t)variants->fused;
    *operand_word() <<= 8;
  }
  return true;
}

static void emit_word(IM3CodePage page, IM3Operation word) {
  if (word != op_leave && word != (IM3Operation)compilation->function && !(emitter.variants && fuses(word))) {
    *(emitter.at = page->code + page->info.lineIndex++) = (code_t)word;
    if (word == op_set_slot) append_word(page, 0);
  }
  emitter.operation = word;
  emitter.variants = NULL;
}

static void emit_source(u32 slot) {
  bool is_immediate = is_constant(slot) && fits(constant_in(slot), 24);
  if (is_immediate) *emitter.at = (code_t)op_copy_constant;
  *operand_word() |= (is_immediate ? (u32)constant_in(slot) : read_slot(slot) * 4) << 8;
}

static void emit_operand(IM3CodePage page, u32 slot) {
  static const struct variants slot_as_condition = {op_set_register, op_jump_if_s, op_jump_unless_s};
  if (emitter.operation == op_set_slot) *operand_word() |= slot;
  else if (emitter.awaits_source) emit_source(slot);
  else append_word(page, read_slot(slot));
  emitter.awaits_source = emitter.operation == op_copy_slot && !emitter.awaits_source;
  if (emitter.operation == op_set_register) emitter.variants = &slot_as_condition;
}
