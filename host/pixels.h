/* Copying tiles into a little-endian RGB565 framebuffer. The plugin and the benchmark's guest share it. */
#pragma once

#include <stdint.h>

/* A tile's rows are too short for memcpy to pay, so this jumps into an unrolled loop. */
static inline void pixels_copy(uint16_t *to, int stride, const uint8_t *pixels, int width, int height) {
  const uint16_t __attribute__((may_alias)) *from = (const void *)pixels;
  for (; height--; to += stride, from += width) {
    int left = width;
    for (; left > 12; left--) to[left - 1] = from[left - 1];
#define COPY(count) \
  case count: to[count - 1] = from[count - 1]; __attribute__((fallthrough))
    switch (left) {
      COPY(12);
      COPY(11);
      COPY(10);
      COPY(9);
      COPY(8);
      COPY(7);
      COPY(6);
      COPY(5);
      COPY(4);
      COPY(3);
      COPY(2);
    default: to[0] = from[0];
    }
#undef COPY
  }
}
