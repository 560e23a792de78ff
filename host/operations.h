/* Operations that stand in for wasm3's own, and what they need. Theirs take a word for each operand, and ours pack them
 * into one, so that translated code takes less room. Only wasm3_tuned.h includes this. */
#pragma once

#include "frames.h"

typedef uint16_t __attribute__((may_alias)) aliased_half;
typedef uint32_t __attribute__((may_alias)) aliased_word;

/* An operation, and what takes its place when its result is used at once. */
struct variants {
  IM3Operation plain;
  /* For a comparison, this jumps if it holds. For all else, it sets a slot too. */
  IM3Operation fused;
  /* Only a comparison has this. */
  IM3Operation jump_unless;
};

#define MEMORY_BYTES ((char *)_mem)
#define MEMORY_LENGTH (_mem[-1].length)
#define CHECK_ADDRESS(address) \
  if (M3_UNLIKELY(address >= MEMORY_LENGTH)) return (m3ret_t)m3Err_trapOutOfBoundsMemoryAccess

#define ACCESSORS(type, stored) \
  static inline type read_##type(const char *at) { \
    type value = (type) * (const stored *)at; \
    M3_BSWAP_##type(value); \
    return value; \
  } \
  static inline void write_##type(char *at, type value) { \
    M3_BSWAP_##type(value); \
    *(stored *)at = (stored)value; \
  }
ACCESSORS(i8, uint8_t)
ACCESSORS(u8, uint8_t)
ACCESSORS(i16, aliased_half)
ACCESSORS(u16, aliased_half)
ACCESSORS(i32, aliased_word)

/* Afterwards the frame's function has a translation, or was an import and has run. */
__attribute__((used, noinline)) static m3ret_t prepare_call(m3slot_t *frame, int calls_until_yield);

#if defined(__arm__) && !defined(__thumb__) && !defined(__ARMEB__)
_Static_assert(offsetof(M3MemoryHeader, length) == sizeof(M3MemoryHeader) - 4, "the ARM operations count on it");
__attribute__((used)) static m3ret_t out_of_bounds(void) { return m3Err_trapOutOfBoundsMemoryAccess; }
#define OPERATION(name, arm, ...) \
  __attribute__((naked)) static m3ret_t op_##name(d_m3OpSig) { __asm__(".syntax unified\n" arm); }
#else
/* A copy that GCC makes for a constant argument lacks that argument's place on the stack, and so makes no tail call. */
#if __has_attribute(noclone)
#define AS_WRITTEN __attribute__((noinline, noclone))
#else
#define AS_WRITTEN __attribute__((noinline))
#endif
#define OPERATION(name, arm, ...) \
  M3_NO_UBSAN AS_WRITTEN static m3ret_t op_##name(d_m3OpSig) { __VA_ARGS__ }
static int calls_until_yield;
#endif

#ifdef FUNCTION_NAMES
/* For the report of a trap. */
static m3slot_t *running_frame;
#define NOTE_FRAME() running_frame = _sp
#else
#define NOTE_FRAME()
#endif

#define JUMP_TO(operation) M3_MUSTTAIL return operation(d_m3OpAllArgs)

#define OPEN_FRAME(frame) \
  RECORD_OF(frame)->resume_at = _pc; \
  RECORD_OF(frame)->outer_frame = _sp; \
  _sp = frame

/* wasm3 gives each argument two slots. */
#define CALL(word, count) \
  m3slot_t *frame = _sp + (word & 255); \
  if (count > 0) frame[0] = _sp[word >> 8 & 255]; \
  for (int index = 1; index < count; index++) frame[2 * index] = _sp[((const uint8_t *)_pc)[index - 1]]; \
  _pc += (count + sizeof(code_t) - 2) / sizeof(code_t); \
  OPEN_FRAME(frame); \
  _r0 = word >> 16; \
  JUMP_TO(op_enter)

/* A result takes the first argument's place. */
#define RESUME() \
  _r0 = _sp[0]; \
  _pc = RECORD_OF(_sp)->resume_at; \
  _sp = RECORD_OF(_sp)->outer_frame; \
  NOTE_FRAME(); \
  nextOp()

/* The register has the function. */
#define ENTER() \
  RECORD_OF(_sp)->function = _r0; \
  NOTE_FRAME(); \
  if (M3_UNLIKELY(--calls_until_yield <= 0 || !machine.translations[_r0] || _sp >= machine.highest_frame)) { \
    int calls_left = calls_until_yield; \
    if (calls_left <= 0) calls_until_yield = CALLS_BETWEEN_YIELDS; \
    m3ret_t trap = prepare_call(_sp, calls_left); \
    if (trap) return trap; \
    _mem = machine.memory; \
    if (!machine.translations[_r0]) { \
      RESUME(); \
    } \
  } \
  _pc = fill_frame(_sp, machine.translations[_r0]); \
  nextOp()

static inline pc_t fill_frame(m3slot_t *frame, const struct translation *code) {
  /* This keeps the optimiser from making calls of these short loops. */
  volatile m3slot_t *slot = frame + code->first_local;
  for (int left = code->locals; left--;) *slot++ = 0;
  for (int index = 0; index < code->constants; index++) *slot++ = code->constant[index];
  return code->start;
}

#include "packed_operations.h"

/* Where the function that the host called returns to. */
d_m3Op(leave) { return (m3ret_t)m3Err_none; }

/* The arguments are in place. The word holds the frame's slot, the slot of the index, and the type. */
d_m3Op(call_indirect) {
  u32 word = immediate(u32), index = _sp[word >> 8 & 255];
  if (index >= M3_COUNT_OF(function_table) || !function_table[index] || TYPE_OF(function_table[index]) != word >> 16)
    return (m3ret_t)m3Err_trapIndirectCallTypeMismatch;
  m3slot_t *frame = _sp + (word & 255);
  OPEN_FRAME(frame);
  _r0 = function_table[index];
  JUMP_TO(op_enter);
}

#define CHECK_RANGE(start, size) \
  if (M3_UNLIKELY(start > MEMORY_LENGTH || size > MEMORY_LENGTH - start)) \
  return (m3ret_t)m3Err_trapOutOfBoundsMemoryAccess

d_m3Op(copy_memory) {
  size_t size = (u32)_r0, from = slot(u32), to = slot(u32);
  CHECK_RANGE(from, size);
  CHECK_RANGE(to, size);
  memmove(MEMORY_BYTES + to, MEMORY_BYTES + from, size);
  nextOp();
}

d_m3Op(fill_memory) {
  size_t size = (u32)_r0, byte = slot(u32), to = slot(u32);
  CHECK_RANGE(to, size);
  memset(MEMORY_BYTES + to, (uint8_t)byte, size);
  nextOp();
}

/* What wasm3's translator emits, in our terms. The emitter leaves op_Loop and op_Entry out. */
#define op_Branch op_jump
#define op_ContinueLoop op_jump
#define op_If_r op_jump_unless_r
#define op_If_s op_jump_unless_s
#define op_BranchIfPrologue_r op_jump_unless_r
#define op_BranchIfPrologue_s op_jump_unless_s
#define op_BranchIf_r op_jump_if_r
#define op_BranchIf_s op_jump_if_s
#define op_ContinueLoopIf op_jump_if_r
#define op_Loop op_leave
#define op_Entry op_leave
#define op_Return op_resume
#define op_SetSlot_i32 op_set_slot
#define op_SetRegister_i32 op_set_register
#define op_CopySlot_32 op_copy_slot
#define op_Select_i32_rss op_select_rss
#define op_Select_i32_srs op_select_srs
#define op_Select_i32_ssr op_select_ssr
#define op_Select_i32_sss op_select_sss
#define op_MemCopy op_copy_memory
#define op_MemFill op_fill_memory
/* The module has no 64-bit values. */
#define op_SetSlot_i64 NULL
#define op_SetRegister_i64 NULL
#define op_PreserveSetSlot_i64 NULL
#define op_Select_i64_rss NULL
#define op_Select_i64_srs NULL
#define op_Select_i64_ssr NULL
#define op_Select_i64_sss NULL
