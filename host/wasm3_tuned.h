/* All of wasm3, unedited, with our settings around it. Only engine.c includes this. */
#pragma once
/* wasm3's warnings are not ours to mend. */
#pragma GCC system_header

/* Thumb-1 has no tail calls. */
#if defined(__thumb__) && !defined(__thumb2__)
#pragma GCC target("arm")
#endif

#include "budget.h"

#define M3_IMPLEMENT_ERROR_STRINGS
#define d_m3HasFloat 0
#define d_m3NoFloatDynamic 0
#define d_m3VerboseErrorMessages 0
/* Most of the heap is pointers, so it doubles on a 64-bit desktop. */
#define d_m3FixedHeap (ENGINE_HEAP_KIB * 256 * __SIZEOF_POINTER__)
#define d_m3FixedHeapAlign 8
#define d_m3CodePageAlignSize 2048
#define d_m3MaxFunctionStackHeight 128
#define d_m3MaxConstantTableSize 64
#define d_m3MaxDuplicateFunctionImpl 1
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define M3_BIG_ENDIAN
#endif

#include <limits.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A plugin has no C library beyond the mem functions. Nothing calls the parts of wasm3 that read numbers. */
static size_t text_length(const char *text) {
  const volatile char *end = text;
  while (*end) end++;
  return (size_t)(end - text);
}

static int text_compare(const char *a, const char *b) {
  while (*a && *a == *b) a++, b++;
  return *a - *b;
}

#undef strlen
#undef strcmp
#undef strtoul
#undef abort
#define strlen text_length
#define strcmp text_compare
#define strtoul(text, end, base) 0
#define strtoull(text, end, base) 0
#define abort() __builtin_trap()

/* The module has no 64-bit values. With a 32-bit register, all of an operation's arguments travel in CPU registers. */
#define m3reg_t unused_wide_register
/* Some m68k ABIs return a pointer in two registers, which rules out tail calls; a number has no such trouble. */
#define m3ret_t pointer_result
#include "wasm3/m3_core.h"
#undef m3reg_t
#undef m3ret_t
typedef int32_t m3reg_t;
#ifdef __m68k__
#pragma GCC diagnostic ignored "-Wint-conversion"
typedef uintptr_t m3ret_t;
#else
typedef pointer_result m3ret_t;
#endif

#include "wasm3/m3_env.h"
#include "wasm3/m3_info.h"

typedef uint16_t __attribute__((may_alias)) aliased_half;
typedef uint32_t __attribute__((may_alias)) aliased_word;
typedef struct __attribute__((may_alias)) {
  uint32_t words[4];
} four_slots;

/* Operations copy only values, which the module keeps aligned, and a function's constants at its entry. Those may
 * overshoot by three slots: the slots after them are not yet in use, and wasm3 gives its stack four to spare. */
static inline __attribute__((always_inline)) void copy_aligned(void *to, const void *from, size_t size) {
  if (__builtin_constant_p(size) && size == 1) {
    *(uint8_t *)to = *(const uint8_t *)from;
  } else if (__builtin_constant_p(size) && size == 2) {
    *(aliased_half *)to = *(const aliased_half *)from;
  } else if (__builtin_constant_p(size)) {
    *(aliased_word *)to = *(const aliased_word *)from;
  } else {
    const four_slots *next = from;
    four_slots *slots = to;
    do *slots++ = *next++;
    while ((const char *)next < (const char *)from + size);
  }
}

/* A function's entry zeroes a few slots, for which a call costs more than the work. */
static inline __attribute__((always_inline)) void fill_memory(void *to, int byte, size_t size) {
  if (__builtin_constant_p(byte)) {
    for (; size; size -= 4) *(volatile aliased_word *)((char *)to + size - 4) = 0;
  } else {
    memset(to, byte, size);
  }
}

#undef memcpy
#undef memset
#define memcpy copy_aligned
#define memset fill_memory
#define m3_Yield() m3Err_none
#define M3_COMPILE_OPCODES
#include "wasm3/m3_exec.h"
#undef memcpy
#undef memset
#undef m3_Yield

#include "no_wide_operations.h"

#include "wasm3/m3_bind.c"
#include "wasm3/m3_code.c"
#include "wasm3/m3_compile.c"
#include "wasm3/m3_core.c"
#include "wasm3/m3_env.c"
#include "wasm3/m3_function.c"
#include "wasm3/m3_info.c"
#include "wasm3/m3_module.c"
#include "wasm3/m3_parse.c"
