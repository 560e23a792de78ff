/* Operations that stand in for wasm3's own: its translator is given these under their names. Calls go through the
 * code cache, loops are plain jumps, and a bounds check is one comparison. Only wasm3_tuned.h includes this. */
#pragma once

typedef uint16_t __attribute__((may_alias)) aliased_half;
typedef uint32_t __attribute__((may_alias)) aliased_word;
typedef struct __attribute__((may_alias)) {
  m3slot_t slots[4];
} four_slots;

struct translation {
  pc_t start;
  /* How many calls of it have not returned. Its pages outlast a flush until this is 0. */
  uint16_t running;
  uint16_t stack_slots;
  uint8_t first_local, locals, constants, page_count;
  /* 16 bits for each page that it lies in follows these. */
  m3slot_t constant[];
};

/* Translated code points only here, never at other code, so any function that is not running can be dropped. */
struct function {
  struct translation *translation;
  uint32_t offset : 24, type : 8;
};

static M3MemoryHeader *linear_memory;
/* Operations are handed the memory's first byte in place of its header, which saves an addition in every access. */
#define MEMORY_BYTES ((char *)_mem)
#define MEMORY_LENGTH (_mem[-1].length)
/* Where the frame of an event begins: after the caller's, when a widget sends one. */
static m3slot_t *free_stack;

/* Rockbox's threads take turns, and the music's decoder has one only when we give it. Long work is made of calls, so
 * counting those serves all of it. A loop that makes none must call `progress` itself. */
#define CALLS_BETWEEN_YIELDS 1000
static int calls_until_yield;

__attribute__((noinline)) static void let_others_run(void) {
  calls_until_yield = CALLS_BETWEEN_YIELDS;
  platform_progress("", 0, 0);
}

static M3Result translate(struct function *function);
static struct function *function_in_table(uint32_t index, IM3FuncType type);

#if defined(__arm__) && !defined(__thumb__) && !defined(__ARMEB__)
#define HAS_ARM_OPERATIONS
#endif

static inline __attribute__((always_inline)) m3ret_t run_code(pc_t start, m3slot_t *frame) {
#ifdef HAS_ARM_OPERATIONS
  /* Those overwrite r4 and r5, which no C function would. */
  register const void *next __asm__("r0") = start;
  register m3slot_t *slots __asm__("r1") = frame;
  register M3MemoryHeader *bytes __asm__("r2") = linear_memory + 1;
  __asm__ volatile("mov lr, pc\nldr pc, [r0], #4"
                   : "+r"(next), "+r"(slots), "+r"(bytes)
                   :
                   : "r3", "r4", "r5", "ip", "lr", "cc", "memory");
  return next;
#else
  return ((IM3Operation)*start)(start + 1, frame, linear_memory + 1, 0);
#endif
}

static inline __attribute__((always_inline)) m3ret_t run_function(struct function *function, m3slot_t *frame) {
  if (M3_UNLIKELY(!function->translation)) {
    M3Result failure = translate(function);
    if (failure) return (m3ret_t)failure;
  }
  if (M3_UNLIKELY(--calls_until_yield < 0)) let_others_run();
  struct translation *code = function->translation;
  if (M3_UNLIKELY((void *)(frame + code->stack_slots) >= linear_memory->maxStack))
    return (m3ret_t)m3Err_trapStackOverflow;
  m3slot_t *local = frame + code->first_local;
  for (int left = code->locals; left > 0; left--) {
    *local++ = 0;
    /* Keeps each loop as it is written; the optimiser's versions are longer. */
    __asm__("" : "+r"(local), "+r"(left));
  }
  /* This may overshoot by three slots: they are not yet in use, and wasm3 gives its stack four to spare. */
  four_slots *to = (four_slots *)local;
  const four_slots *from = (const four_slots *)code->constant;
  for (int left = code->constants; left > 0; left -= 4) {
    *to++ = *from++;
    __asm__("" : "+r"(to), "+r"(from), "+r"(left));
  }
  code->running++;
  m3ret_t trap = run_code(code->start, frame);
  code->running--;
  return trap;
}

#define CONTINUE_UNLESS(trap) \
  m3ret_t outcome = (trap); \
  if (M3_UNLIKELY(outcome)) return outcome; \
  _mem = linear_memory + 1; \
  nextOp()

d_m3Op(call) {
  struct function *function = immediate(struct function *);
  CONTINUE_UNLESS(run_function(function, slot_ptr(m3slot_t)));
}

d_m3Op(call_indirect) {
  uint32_t index = slot(u32);
  skip_immediate(IM3Module);
  struct function *function = function_in_table(index, immediate(IM3FuncType));
  if (!function) return (m3ret_t)m3Err_trapIndirectCallTypeMismatch;
  CONTINUE_UNLESS(run_function(function, slot_ptr(m3slot_t)));
}

d_m3Op(call_import) {
  const M3Function *declared = immediate(IM3Function);
  const struct import *import = declared->constants;
  m3slot_t *outer = free_stack;
  struct slot *result = (struct slot *)(free_stack = slot_ptr(m3slot_t));
  const char *trap = import->run(result + declared->funcType->numRets, &result->value);
  free_stack = outer;
  CONTINUE_UNLESS((m3ret_t)trap);
}

/* A quarter of all code is these, so both operands share a word: see `emit_operand`. */
d_m3Op(copy_slot) {
  uint32_t slots = immediate(u32);
  _sp[slots & 0xffff] = _sp[slots >> 16];
  nextOp();
}

/* Stands for the three operations of `sum += a * b`: see `emit_operand`. */
d_m3Op(accumulate) {
  uint32_t product = (u32)_r0 * slot(u32);
  _r0 = *slot_ptr(u32) += product;
  nextOp();
}

/* Never run: `run_function` does its work. */
d_m3Op(entry) { return (m3ret_t)m3Err_trapUnreachable; }

d_m3Op(nothing) { nextOp(); }

/* Memory has three spare bytes after its end, so only the first byte of an access needs checking. */
#define LOCATE(base) \
  size_t address = (base); \
  address += immediate(u32); \
  if (M3_UNLIKELY(address >= MEMORY_LENGTH)) return (m3ret_t)m3Err_trapOutOfBoundsMemoryAccess

#define LOAD(name, base, type, stored) \
  d_m3Op(name) { \
    LOCATE(base); \
    type value = (type) * (stored *)(MEMORY_BYTES + address); \
    M3_BSWAP_##type(value); \
    _r0 = value; \
    nextOp(); \
  }
#define LOADS(type, stored) LOAD(load_##type##_r, (u32)_r0, type, stored) LOAD(load_##type##_s, slot(u32), type, stored)

#define STORE(name, given, base, type, stored) \
  d_m3Op(name) { \
    type value = (type)(given); \
    LOCATE(base); \
    M3_BSWAP_##type(value); \
    *(stored *)(MEMORY_BYTES + address) = (stored)value; \
    nextOp(); \
  }
#define STORES(type, stored) \
  STORE(store_##type##_rs, _r0, slot(u32), type, stored) \
  STORE(store_##type##_sr, slot(u32), (u32)_r0, type, stored) \
  STORE(store_##type##_ss, slot(u32), slot(u32), type, stored)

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

/* clang-format off */
LOADS(i8, uint8_t)
LOADS(u8, uint8_t)
LOADS(i16, aliased_half)
LOADS(u16, aliased_half)
LOADS(i32, aliased_word)
STORES(u8, uint8_t)
STORES(i16, aliased_half)
STORES(i32, aliased_word)
/* clang-format on */

#ifdef HAS_ARM_OPERATIONS
_Static_assert(offsetof(M3MemoryHeader, length) == 8 && sizeof(M3MemoryHeader) == 12, "arm_operations.h counts on it");
__attribute__((used)) static m3ret_t out_of_bounds(void) { return m3Err_trapOutOfBoundsMemoryAccess; }
#include "arm_operations.h"
#endif

#define op_Call op_call
#define op_CallIndirect op_call_indirect
#define op_Compile op_call_import
#define op_Loop op_nothing
#define op_ContinueLoop op_Branch
#define op_ContinueLoopIf op_BranchIf_r
#define op_Entry op_entry
#define op_CopySlot_32 op_copy_slot
#define op_MemCopy op_copy_memory
#define op_MemFill op_fill_memory
#define op_i32_Load_i8_r op_load_i8_r
#define op_i32_Load_i8_s op_load_i8_s
#define op_i32_Load_u8_r op_load_u8_r
#define op_i32_Load_u8_s op_load_u8_s
#define op_i32_Load_i16_r op_load_i16_r
#define op_i32_Load_i16_s op_load_i16_s
#define op_i32_Load_u16_r op_load_u16_r
#define op_i32_Load_u16_s op_load_u16_s
#define op_i32_Load_i32_r op_load_i32_r
#define op_i32_Load_i32_s op_load_i32_s
#define op_i32_Store_u8_rs op_store_u8_rs
#define op_i32_Store_u8_sr op_store_u8_sr
#define op_i32_Store_u8_ss op_store_u8_ss
#define op_i32_Store_i16_rs op_store_i16_rs
#define op_i32_Store_i16_sr op_store_i16_sr
#define op_i32_Store_i16_ss op_store_i16_ss
#define op_i32_Store_i32_rs op_store_i32_rs
#define op_i32_Store_i32_sr op_store_i32_sr
#define op_i32_Store_i32_ss op_store_i32_ss
