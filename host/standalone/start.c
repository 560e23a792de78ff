/* What makes our code a plugin: the header, and on a native player the few things that a C program takes for granted.
 */
#include "plugin.h"

/* Our declarations must come out as the table says. */
#include "checks.h"

/* The loader sets this before the start, so it must not lie in what is cleared then. */
__attribute__((section(".data"))) const struct plugin_api *rb;

#ifdef APPLICATION
#define ENTRY_POINT plugin_start
#define EXTENT NULL, NULL
#else
#define ENTRY_POINT clear_and_start
#define EXTENT plugin_start_addr, plugin_end_addr

extern unsigned char plugin_zeros_addr[], plugin_end_addr[];

static enum plugin_status clear_and_start(const void *parameter) {
  rb->memset(plugin_zeros_addr, 0, plugin_end_addr - plugin_zeros_addr);
  return plugin_start(parameter);
}

void *memcpy(void *to, const void *from, size_t size) { return (void *)rb->memcpy(to, from, size); }
void *memmove(void *to, const void *from, size_t size) { return (void *)rb->memmove(to, from, size); }
void *memset(void *to, int byte, size_t size) { return (void *)rb->memset(to, byte, size); }
int memcmp(const void *a, const void *b, size_t size) { return rb->memcmp(a, b, size); }

#if defined(__m68k__) || defined(__mips__)
/* Debian's libgcc is for later CPUs of these families, and for Linux. */
uint32_t __bswapsi2(volatile uint32_t value) {
  return value >> 24 | (value >> 8 & 0xff00) | (value << 8 & 0xff0000) | value << 24;
}
#endif
#endif

/* A hosted player looks it up by this name. */
__attribute__((section(".header"), used, visibility("default"))) const struct plugin_header __header = {
    {PLUGIN_MAGIC, TARGET_ID, PLUGIN_API_VERSION, EXTENT}, ENTRY_POINT, &rb, sizeof(struct plugin_api)};
