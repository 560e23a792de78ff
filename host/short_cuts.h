/* Quicker stand-ins for helpers of wasm3's translator and parser, which hold because the module has only 32-bit
 * integers. */
#pragma once

#define Is64BitType(type) false
#define IsFpType(type) false
#define IsFpRegisterSlotAlias(slot) false

/* Most numbers in a module take one byte or two. */
static inline M3Result read_signed(i32 *value, bytes_t *at, cbytes_t end) {
  bytes_t from = *at;
  if (end - from < 2 || from[0] & from[1] & 0x80) return ReadLEB_i32(value, at, end);
  *value = from[0] < 0x80 ? (i32)((u32)from[0] << 25) >> 25 : (i32)((u32)from[1] << 25 | (from[0] & 0x7f) << 18) >> 18;
  *at = from + 1 + (from[0] >> 7);
  return NULL;
}
#define ReadLEB_i32 read_signed

/* The tables between these two parts are always written before they are read. */
static inline void clear_compilation(IM3Compilation o) {
  __builtin_memset(o, 0, offsetof(M3Compilation, constants));
  __builtin_memset(o->m3Slots, 0, sizeof *o - offsetof(M3Compilation, m3Slots));
}

/* To find the end of a constant, the parser would clear a whole M3Compilation and translate it. */
struct constant_walk {
  IM3Runtime runtime;
  IM3Module module;
  bytes_t wasm, wasmEnd;
};

static M3Result skip_constant(struct constant_walk *walk) {
  i32 value;
  if (*walk->wasm++ != c_waOp_i32_const || read_signed(&value, &walk->wasm, walk->wasmEnd)) return m3Err_wasmMalformed;
  return *walk->wasm++ == c_waOp_end ? NULL : m3Err_wasmMalformed;
}
