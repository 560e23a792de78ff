#pragma once

#include <stdint.h>

#define UTF8_REPLACEMENT 0xfffd

/* Reads one character and steps past it. */
static inline uint32_t utf8_next(const char **text) {
  uint32_t character = (unsigned char)*(*text)++;
  if (character < 0x80) return character;
  if (character < 0xc2 || character > 0xf4) return UTF8_REPLACEMENT;
  int following = character < 0xe0 ? 1 : character < 0xf0 ? 2 : 3;
  for (character &= 0x3fu >> following; following--; ++*text) {
    if ((**text & 0xc0) != 0x80) return UTF8_REPLACEMENT;
    character = character << 6 | (uint32_t)(**text & 0x3f);
  }
  return character;
}

/* The offset of the character before the one at an offset. */
static inline int utf8_previous(const char *text, int offset) {
  while (offset > 0 && (text[--offset] & 0xc0) == 0x80) continue;
  return offset;
}
