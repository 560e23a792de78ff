/* All of wasm3, unedited, with our settings around it. Only engine.c includes this. */
#pragma once
/* wasm3's warnings are not ours to mend. */
#pragma GCC system_header

/* Thumb-1 has no tail calls. */
#if defined(__thumb__) && !defined(__thumb2__)
#pragma GCC target("arm")
#endif

#include "budget.h"
#include "import_call.h"
#include "platform.h"

#define M3_IMPLEMENT_ERROR_STRINGS
#define d_m3HasFloat 0
#define d_m3NoFloatDynamic 0
#define d_m3VerboseErrorMessages 0
/* Most of the heap is pointers, so it doubles on a 64-bit desktop. */
#define d_m3FixedHeap (ENGINE_HEAP_KIB * 256 * __SIZEOF_POINTER__)
#define d_m3FixedHeapAlign 8
#define d_m3CodePageAlignSize (256 * __SIZEOF_POINTER__)
#define d_m3MaxFunctionStackHeight 128
#define d_m3MaxConstantTableSize 64
#define d_m3MaxDuplicateFunctionImpl 1
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define M3_BIG_ENDIAN
#endif

#include <limits.h>
#include <stdarg.h>
#include <stddef.h>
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

#define M3_COMPILE_OPCODES
#include "wasm3/m3_exec.h"

#include "no_wide_operations.h"
#include "operations.h"
#include "short_cuts.h"

/* The translator's dealings with functions and pages go through code_cache.h. */
static IM3Function function_to_call(uint32_t index);
static void release_page(IM3Runtime runtime, IM3CodePage page);
static inline void emit_word(IM3CodePage page, const void *word);
static inline void emit_operand(IM3CodePage page, uint32_t operand);
#undef EmitWord
#define EmitWord(page, word) emit_word(page, (const void *)(word))
#define EmitWord32 emit_operand
/* The translator copies only constants, which are aligned words. Each would else be a call. */
#undef memcpy
#define memcpy(to, from, size) \
  __builtin_memcpy(__builtin_assume_aligned(to, 4), __builtin_assume_aligned(from, 4), size)
#define Module_GetFunction(module, index) function_to_call(index)
#define ReleaseCodePage release_page
#define m3_CopyMem(constants, size) (constants)
#undef M3_NOINLINE
#define M3_NOINLINE
/* A macro with arguments renames a definition, but not its mention in the table of operations. */
static M3Result Compile_Const_i32(IM3Compilation o, m3opcode_t opcode);
#define Compile_Const_i32(o, opcode) unused_const_i32(o, opcode)
static M3Result Compile_GetSetGlobal(IM3Compilation o, m3opcode_t opcode);
#define Compile_GetSetGlobal(o, opcode) unused_global(o, opcode)
/* The build refuses a module that has these, so their translators need no room. */
#define REFUSED(name) \
  static M3Result name(IM3Compilation o, m3opcode_t opcode) { return m3Err_unknownOpcode; }
REFUSED(Compile_Const_i64)
REFUSED(Compile_Memory_Size)
REFUSED(Compile_Memory_Grow)
#define Compile_Const_i64(o, opcode) unused_const_i64(o, opcode)
#define Compile_Memory_Size(o, opcode) unused_memory_size(o, opcode)
#define Compile_Memory_Grow(o, opcode) unused_memory_grow(o, opcode)
#undef memset
#define memset(compilation, byte, size) clear_compilation(compilation)
#include "wasm3/m3_compile.c"
#undef memset
#define memset __builtin_memset
#undef Compile_Const_i32
#undef Compile_GetSetGlobal
#include "translators.h"
#undef memcpy
#define memcpy __builtin_memcpy
#undef EmitWord32
#undef Module_GetFunction
#undef ReleaseCodePage
#undef m3_CopyMem
#undef Is64BitType
#undef IsFpType
#undef ReadLEB_i32

#include "wasm3/m3_code.c"
#include "wasm3/m3_core.c"
#include "wasm3/m3_env.c"
/* These run once, at the start. */
#pragma GCC push_options
#pragma GCC optimize("Os")
#include "wasm3/m3_function.c"
#include "wasm3/m3_info.c"
#include "wasm3/m3_module.c"
#define M3Compilation struct constant_walk
#define CompileBlockStatements skip_constant
#include "wasm3/m3_parse.c"
#undef M3Compilation
#undef CompileBlockStatements
#pragma GCC pop_options
