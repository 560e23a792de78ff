/* The module's code stays packed in the image, and a function is unpacked only to be translated.
 * tools/build/byte-pairs.ts has the format. Only code_cache.h includes this. */
#pragma once

#include <stdint.h>

#include "module_bytes.h"

static inline uint8_t *expand(unsigned symbol, uint8_t *out) {
  uint16_t waiting[PAIR_DEPTH + 1], *top = waiting;
  while (true) {
    while (symbol < LITERAL) {
      const uint8_t *pair = byte_pairs + 3 * symbol;
      unsigned high = pair[0], second = (high & 15) << 8 | pair[2];
      symbol = (high & 240) << 4 | pair[1];
      if (second != NOTHING) *top++ = second;
    }
    *out++ = symbol;
    if (top == waiting) return out;
    symbol = *--top;
  }
}

/* Returns the end of what it wrote. It reads up to two bytes beyond `end`. */
__attribute__((noinline)) static uint8_t *unpack(const uint8_t *from, const uint8_t *end, uint8_t *out) {
  for (uint32_t at = 0, last = 8 * (end - from);;) {
    const uint8_t *next = from + (at >> 3);
    uint32_t bits = ((uint32_t)next[0] << 24 | next[1] << 16 | next[2] << 8) << (at & 7);
    const struct tier *tier = tiers + (bits >> 30);
    if ((at += tier->bits) > last) return out;
    out = expand(tier->offset + (bits >> (32 - tier->bits)), out);
  }
}
