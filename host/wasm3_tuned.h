/* wasm3's translator and interpreter, unedited, with our settings around them. The build has parsed the module.
 * Only engine.c includes this. */
#pragma once
/* wasm3's warnings are not ours to mend. */
#pragma GCC system_header

/* Thumb-1 has no tail calls. */
#if defined(__thumb__) && !defined(__thumb2__)
#pragma GCC target("arm")
#endif

#include "budget.h"
#include "import_call.h"
#include "module_bytes.h"
#include "platform.h"

#define M3_IMPLEMENT_ERROR_STRINGS
#define d_m3HasFloat 0
#define d_m3NoFloatDynamic 0
#define d_m3VerboseErrorMessages 0
/* Nothing calls its allocator. This only keeps the C library's out. */
#define d_m3FixedHeap 8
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

/* A plugin has no C library beyond the mem functions. */
#undef abort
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

static M3Runtime runtime;
/* The globals, and the header that wasm3 gives a memory. */
#define BYTES_BEFORE_MEMORY ((i32)((GLOBAL_BYTES + 7) / 8 * 8 + sizeof(M3MemoryHeader)))

#include "operations.h"

#include "emitter.h"

#undef EmitWord
#define EmitWord(page, word) emit_word(page, (IM3Operation)(word))
#define EmitWord32 emit_operand
#define GetPagePC take_address
#define m3_CopyMem(constants, size) (constants)
#undef M3_NOINLINE
#define M3_NOINLINE

/* These hold because the module has only 32-bit integers. */
#define Is64BitType(type) false
#define IsFpType(type) false
#define IsFpRegisterSlotAlias(slot) false

/* A result needs no slots of its own. */
#define GetFunctionNumReturns(function) 0
static u32 locals_to_preserve(IM3Compilation o);
#define GetFunctionNumArgsAndLocals(function) locals_to_preserve(o)

/* The tables between these two parts are always written before they are read. */
static inline void clear_compilation(IM3Compilation o) {
  memset(o, 0, offsetof(M3Compilation, constants));
  memset(o->m3Slots, 0, sizeof *o - offsetof(M3Compilation, m3Slots));
  memset(&emitter, 0, sizeof emitter);
}
#undef memset
#define memset(compilation, byte, size) clear_compilation(compilation)

/* A macro with arguments renames a definition, but not its mention in the table of opcodes. So the table gets the
 * functions of translators.h, and nothing for what the build refuses. */
static M3Result Compile_Const_i32(IM3Compilation, m3opcode_t), Compile_GetLocal(IM3Compilation, m3opcode_t),
    Compile_SetLocal(IM3Compilation, m3opcode_t), Compile_GetSetGlobal(IM3Compilation, m3opcode_t),
    Compile_Load_Store(IM3Compilation, m3opcode_t), Compile_If(IM3Compilation, m3opcode_t),
    Compile_Call(IM3Compilation, m3opcode_t), Compile_CallIndirect(IM3Compilation, m3opcode_t),
    translate_operator(IM3Compilation, m3opcode_t);
#define REFUSED(name) \
  static M3Result name(IM3Compilation o, m3opcode_t opcode) { return m3Err_unknownOpcode; }
REFUSED(Compile_Const_i64)
REFUSED(Compile_Memory_Size)
REFUSED(Compile_Memory_Grow)
#define Compile_Const_i64(o, opcode) wasm3_wide_constant(o, opcode)
#define Compile_Memory_Size(o, opcode) wasm3_memory_size(o, opcode)
#define Compile_Memory_Grow(o, opcode) wasm3_memory_grow(o, opcode)
#define Compile_Const_i32(o, opcode) wasm3_constant(o, opcode)
#define Compile_GetLocal(o, opcode) wasm3_get_local(o, opcode)
#define Compile_SetLocal(o, opcode) wasm3_set_local(o, opcode)
#define Compile_GetSetGlobal(o, opcode) wasm3_global(o, opcode)
#define Compile_Load_Store(o, opcode) wasm3_access(o, opcode)
#define Compile_If(o, opcode) wasm3_if(o, opcode)
#define Compile_Call(o, opcode) wasm3_call(o, opcode)
#define Compile_CallIndirect(o, opcode) wasm3_call_indirect(o, opcode)

/* That table needs none of wasm3's operations, and so takes a third of the room. */
typedef struct {
  M3Compiler compiler;
  i8 stackOffset;
  u8 type;
  IM3Operation operations[0];
} opcode_entry;
#define M3OpInfo opcode_entry
#define IM3OpInfo const opcode_entry *
#define GetOpInfo entry_of_opcode
static IM3OpInfo GetOpInfo(m3opcode_t opcode);
#undef M3OP
#define M3OP(name, stack_change, type, operations, translator) \
  { _Generic(translator, M3Compiler : translator, default : translate_operator) }

#include "wasm3/m3_compile.c"

#undef memset
#define memset __builtin_memset
#undef Compile_Const_i32
#undef Compile_GetLocal
#undef Compile_SetLocal
#undef Compile_GetSetGlobal
#undef Compile_Load_Store
#undef Compile_If
#undef Compile_Call
#undef Compile_CallIndirect
#include "translators.h"
#undef EmitWord32
#undef GetPagePC
#undef m3_CopyMem
#undef Is64BitType
#undef IsFpType
#undef GetFunctionNumReturns
#undef GetFunctionNumArgsAndLocals

#include "wasm3/m3_code.c"
#include "wasm3/m3_core.c"
#include "wasm3/m3_function.c"
