/* The mem functions that Rockbox gives a plugin. Rockbox's are assembly; these are plain C. */
#include <stdint.h>
#include <string.h>

typedef uint16_t __attribute__((may_alias)) half;
typedef uint32_t __attribute__((may_alias)) word;
typedef struct __attribute__((may_alias)) {
  uint32_t words[4];
} block;

#define COPY_IN(type) \
  for (; size >= sizeof(type); size -= sizeof(type), out += sizeof(type), in += sizeof(type)) \
  *(type *)out = *(const type *)in

void *memcpy(void *to, const void *from, size_t size) {
  char *out = to;
  const char *in = from;
  if (!(((uintptr_t)out | (uintptr_t)in) & 3)) COPY_IN(block);
  if (!(((uintptr_t)out | (uintptr_t)in) & 1)) COPY_IN(half);
  COPY_IN(char);
  return to;
}

void *memmove(void *to, const void *from, size_t size) {
  if ((uintptr_t)to - (uintptr_t)from >= size) return memcpy(to, from, size);
  while (size--) ((char *)to)[size] = ((const char *)from)[size];
  return to;
}

void *memset(void *to, int byte, size_t size) {
  char *out = to;
  for (; size && (uintptr_t)out & 3; size--) *out++ = (char)byte;
  word pattern = (uint8_t)byte * 0x01010101u;
  for (; size >= sizeof(block); size -= sizeof(block), out += sizeof(block))
    *(block *)out = (block){{pattern, pattern, pattern, pattern}};
  while (size--) *out++ = (char)byte;
  return to;
}

#ifdef __m68k__
/* The one in Debian's libgcc is for the 68020, whose rotates a ColdFire lacks. */
uint32_t __bswapsi2(volatile uint32_t value) {
  return value >> 24 | (value >> 8 & 0xff00) | (value << 8 & 0xff0000) | value << 24;
}
#endif

int memcmp(const void *a, const void *b, size_t size) {
  const unsigned char *first = a, *second = b;
  for (; size && *first == *second; size--) first++, second++;
  return size ? *first - *second : 0;
}
